# Common nouns. To add one, put it in the table for its meaning and its first sound: "an hour",
# "a university". A row of one word is regular; otherwise it is the singular and the plural.
ltag: 1

macros:
  singular: agr=3sg, number=sg, mass=-
  plural: agr=pl, number=pl
  mass: agr=3sg, number=mass
  either: agr=3sg, number=sg|mass, mass=+

# Further trees for some of the nouns below.
lemmas:
  # "at school", "by bus"
  - cat: N
    families: institution
    lemma: [bed, bike, bus, car, church, class, college, foot, hand, hospital, phone, plane, school,
      taxi, town, train, university]
  # "the fact that John sleeps"
  - cat: N
    families: noun-clause
    lemma: [chance, fact, feeling, hope, idea, news]
  # "a chance to sleep"
  - cat: N
    families: noun-infinitive
    lemma: [attempt, chance, decision, opportunity, permission, place, plan, reason, right, time,
      way]
  # "the way to Paris"
  - cat: N
    families: noun-preposition
    coanchors: {preposition: to}
    lemma: [answer, damage, door, entrance, flight, invitation, journey, key, road, solution,
      ticket, trip, visit, way]

inflections:
  # People.
  - cat: N
    families: noun
    columns: ["$singular, sort=person, onset=consonant", "$plural, sort=person, onset=consonant"]
    endings: &plural
      - {"": s, s: ses, sh: shes, ch: ches, x: xes, y: ies, ay: ays, ey: eys, oy: oys, uy: uys}
    rows: [baby, baker, beginner, boss, boy, boyfriend, builder, butcher, candidate, captain,
      champion, chef, chief, child children, citizen, classmate, clerk, client, clown, coach,
      colleague, competitor, cook, criminal, critic, customer, dad, dancer, dentist, designer,
      detective, developer, director, doctor, driver, fairy, fan, farmer, fellow, firefighter,
      fireman firemen, fisherman fishermen, fool, gentleman gentlemen, ghost, giant, girl,
      girlfriend, god, governor, grandchild grandchildren, granddaughter, grandfather, grandma,
      grandmother, grandpa, grandparent, grandson, guard, guest, guide, guy, hero heroes, host,
      human, hunter, journalist, judge, kid, king, knight, lady, lawyer, leader, liar, librarian,
      linguist, man men, manager, master, mayor, mechanic, member, minister, mom, mum, musician,
      novelist, nurse, painter, parent, passenger, patient, person people, philosopher,
      photographer, pilot, pirate, player, plumber, poet, policeman policemen, politician,
      president, priest, prince, princess, prisoner, producer, professor, programmer, pupil, queen,
      reader, relative, reporter, researcher, resident, roommate, sailor, scientist, secretary,
      senator, servant, shopkeeper, singer, soldier, soul, speaker, stepmother, stranger, student,
      surgeon, teacher, teammate, teenager, thief thieves, tourist, traveller|traveler, tutor, twin,
      user, vet, victim, villager, visitor, volunteer, voter, waiter, waitress, winner, witch,
      witness, wizard, woman women, worker, writer]
  - cat: N
    families: noun
    columns: ["$singular, sort=person, onset=vowel", "$plural, sort=person, onset=vowel"]
    endings: *plural
    rows: [actor, actress, adult, agent, angel, architect, artist, assistant, astronaut, athlete,
      author, editor, emperor, employee, enemy, engineer, expert, idiot, instructor, officer, owner]
  # "my friend John"
  - cat: N
    families: noun apposition
    columns: ["$singular, sort=person, onset=consonant", "$plural, sort=person, onset=consonant"]
    endings: *plural
    rows: [brother, cousin, daughter, father, friend, husband, mother, neighbour|neighbor, nephew,
      niece, partner, sister, son, wife wives]
  - cat: N
    families: noun apposition
    columns: ["$singular, sort=person, onset=vowel", "$plural, sort=person, onset=vowel"]
    endings: *plural
    rows: [aunt, uncle]
  # Animals and bodies of people: "the dog who", "the dog which".
  - cat: N
    families: noun
    columns: ["$singular, sort=agent, onset=consonant", "$plural, sort=agent, onset=consonant"]
    endings: *plural
    rows: [bank, bat, bear, bee, bird, bull, butterfly, camel, cat, class, club, committee,
      community, company, council, couple, cow, creature, crew, crocodile, crowd, deer deer,
      department, dinosaur, dog, dolphin, donkey, dragon, duck, family, firm, fly, fox, frog,
      giraffe, goat, goose geese, government, group, hamster, hen, horse, jury, kitten, lamb, lion,
      monkey, monster, mosquito mosquitoes, mouse mice, nation, parrot, penguin, pet, pig, pony,
      public, puppy, rabbit, rat, robot, shark, sheep sheep, snake, spider, squirrel, staff, swan,
      team, tiger, turtle, union, whale, wolf wolves, worm, zebra]
  - cat: N
    families: noun
    columns: ["$singular, sort=agent, onset=vowel", "$plural, sort=agent, onset=vowel"]
    endings: *plural
    rows: [agency, animal, ant, army, audience, eagle, elephant, insect, organisation|organization,
      owl, unicorn]
  # Things that are counted.
  - cat: N
    families: noun
    columns: ["$singular, sort=thing, onset=consonant", "$plural, sort=thing, onset=consonant"]
    endings: *plural
    rows: [back, background, backpack, bag, bakery, balcony, ball, balloon, banana, band, bandage,
      banner, bar, barn, barrel, basement, basket, bath, bathroom, bathtub, battery, battle, bay,
      beach, bean, beard, bed, bedroom, bell, belt, bench, benefit, bicycle, bike, bill, bin, birth,
      biscuit, bit, blackboard, blade, blanket, block, blog, blouse, board, boat, body, bomb, bone,
      book, bookcase, bookshelf bookshelves, bookshop, bookstore, boot, border, bottle, bottom,
      bowl, box, bracelet, brain, branch, break, brick, bridge, broom, brush, bubble, bucket,
      budget, bug, building, bulb, bullet, bunch, burger, bus, bush, button, cabbage, cabin,
      cabinet, cafe, cage, calendar, call, camera, camp, campaign, campus, canal, candle, cap,
      capital, car, card, career, carpet, carrot, cart, cartoon, case, castle, category, cathedral,
      cause, cave, ceiling, cell, centre|center, ceremony, certificate, chain, chair, challenge,
      chance, channel, chapter, character, charger, cheek, cherry, chest, chimney, chin, chip,
      choice, church, cigarette, cinema, circle, circus, city, claim, classroom, clause, cliff,
      climate, clinic, clock, closet, cloud, clue, coast, coat, coconut, coin, cold, collection,
      college, colour|color, column, comb, comedy, comment, competition, complaint, computer,
      concept, concert, conclusion, condition, conference, connection, consequence, contest,
      context, contract, conversation, cookie, copy, corner, cost, costume, cottage, couch, country,
      county, course, cover, crisis crises, crown, cucumber, cup, cupboard, curtain, cushion, daisy,
      dam, deadline, deal, debate, debt, decision, definition, degree, delay, demand, derivation,
      description, desert, design, desk, detail, device, diamond, diary, dictionary, diet,
      difference, direction, disaster, discovery, discussion, disease, dish, dishwasher, distance,
      district, document, doll, door, doorbell, drawer, drawing, dream, dress, drill, drink, drug,
      drum, duty, face, fact, factory, failure, farm, fault, favour|favor, feather, feature, fee,
      feeling, fence, ferry, festival, fever, field, fight, figure, file, film, finger, fireplace,
      fist, flag, flame, flat, flight, flood, floor, flower, flute, folder, foot feet, forest, fork,
      form, fountain, frame, freezer, fridge, front, function, funeral, future, gallery, game, gap,
      garage, garden, gate, generation, gift, glacier, glove, goal, grade, grape, grave, ground,
      guess, guitar, gun, gym, habit, hall, hallway, hamburger, hammer, hand, handbag, handle,
      harbour|harbor, hat, head, headache, heart, hedge, helicopter, helmet, highway, hill, hobby,
      hole, holiday, hook, horn, hospital, hotel, house, hut, hypothesis hypotheses, jacket, jar,
      jet, jewel, job, joke, journey, jungle, kettle, key, keyboard, kind, kiss, kitchen, kite,
      knee, knife knives, knot, lab, label, ladder, lake, lamp, lane, laptop, lawn, layer,
      leaf leaves, lecture, leg, lemon, length, lesson, letter, level, lexicon, library, lid, lie,
      lift, lighthouse, limit, line, link, lip, list, living, loaf loaves, loan, location, lock,
      look, lorry, loss, machine, magazine, mall, map, market, marriage, mask, mat, match, meadow,
      meal, meaning, medal, meeting, melon, menu, mess, message, method, microphone, microwave,
      middle, mind, mirror, mission, mistake, model, monument, mood, moon, motorcycle, motorway,
      mountain, mouth, movie, mug, muscle, museum, mushroom, mystery, nail, name, nap, napkin, neck,
      necklace, needle, neighbourhood|neighborhood, nest, network, newspaper, nightmare, noodle,
      north, nose, note, notebook, noun, novel, number, nut, package, page, painting, pair, palace,
      pan, pancake, paragraph, parcel, park, parser, part, party, passport, password, past, path,
      pattern, paw, payment, pea, peach, peanut, pear, pen, pencil, performance, period, phone,
      photo, photograph, phrase, piano, picnic, picture, pie, piece, pill, pillow, pin, pineapple,
      pipe, pity, place, plan, plane, planet, plant, plate, platform, play, playground, pocket,
      poem, point, policy, pond, pool, population, porch, position, possibility, post, postcard,
      poster, pot, potato potatoes, present, presentation, price, printer, prison, prize, problem,
      process, product, profit, program, programme, project, promise, proposal, pub, pudding,
      puddle, pumpkin, purpose, purse, puzzle, pyramid, quarter, question, queue, race, radiator,
      radio, railway, rainbow, range, rate, razor, reaction, reason, receipt, recipe, refrigerator,
      region, relationship, reply, report, request, resource, response, rest, restaurant, result,
      review, ribbon, ride, right, ring, risk, river, road, rock, rocket, role, roof, rope, rose,
      route, row, rug, rule, ruler, rumour|rumor, sack, salary, sale, sample, sandwich, saucer,
      sausage, saw, scarf scarves, scene, schedule, school, scooter, score, screen, sea, seat,
      secret, section, seed, sentence, series series, session, set, shadow, shame, shape, shed,
      sheet, shelf shelves, shell, ship, shirt, shoe, shop, shore, shot, shoulder, show, shower,
      side, sign, signal, sink, site, situation, size, skill, skirt, sky, sleeve, slice, slide,
      slipper, smile, snack, sock, sofa, solution, song, sort, source, south, spade,
      species species, speed, sponge, spoon, spot, square, stadium, stage, stair, stamp, standard,
      star, state, statement, station, statue, step, stick, stomach stomachs, stool, store, storm,
      story, stove, strategy, strawberry, stream, street, string, structure, studio, style, subject,
      subway, suggestion, suit, suitcase, sun, supermarket, surprise, survey, sweater, sword,
      syllable, symbol, system, table, tablet, tail, talent, talk, tank, tap, target, task, tax,
      taxi, teapot, telephone, telescope, temperature, temple, tent, term, test, text,
      theatre|theater, thing, threat, throat, thumb, ticket, tie, tip, title, toe, toilet,
      tomato tomatoes, tongue, tool, tooth teeth, top, topic, tour, towel, tower, town, toy, track,
      tractor, tradition, train, tram, translation, tray, tree, trick, trip, trophy, truck, trumpet,
      tulip, tunnel, turn, type, tyre|tire, uniform, unit, university, vacation, valley, value, van,
      vase, vegetable, vehicle, verb, version, victory, video, view, village, violin, virus, visit,
      voice, vote, vowel, walk, wall, wallet, wardrobe, watch, waterfall, wave, way, weapon,
      website, wedding, weight, west, wheel, whistle, window, wing, wire, wish, word, workshop,
      world, yacht, yard, zoo]
  - cat: N
    families: noun
    columns: ["$singular, sort=thing, onset=vowel", "$plural, sort=thing, onset=vowel"]
    endings: *plural
    rows: [ability, accident, account, action, activity, address, adjective, advantage, adventure,
      agreement, airport, aisle, alarm, album, algorithm, alphabet, ambulance, amount,
      analysis analyses, angle, ankle, answer, apartment, apology, app, apple, application,
      appointment, approach, apron, area, argument, arm, arrival, arrow, article, ashtray, attack,
      attempt, attitude, avenue, award, ear, earth, earthquake, east, economy, edge, effect, effort,
      egg, elbow, election, element, elevator, email, emergency, emotion, end, engine, entrance,
      envelope, environment, episode, eraser, error, essay, event, exam, example, exception, excuse,
      exit, experiment, explanation, expression, eye, eyebrow, idea, illness, image, incident,
      ingredient, injury, instruction, instrument, internet, interview, invitation, iron, island,
      issue, item, oak, oar, object, occasion, ocean, offer, office, one, onion, operation, opinion,
      opportunity, option, orange, orchestra, order, oven, umbrella]
  # Things that are counted or not: "a cake", "some cake".
  - cat: N
    families: noun
    columns: ["$either, sort=thing, onset=consonant", "$plural, sort=thing, onset=consonant"]
    endings: *plural
    rows: [beauty, beer, belief, breakfast, business, cake, cereal, change, cheese, chicken,
      chocolate, code, coffee, comfort, conflict, control, credit, crime, culture, danger, death,
      dessert, development, dinner, doubt, fashion, fear, fire, fish fish, food, friendship, fruit,
      fuel, gas, glass, grammar, growth, hair, history, home, hope, joy, juice, language, law,
      lettuce, life lives, light, liquid, love, lunch, material, medicine, memory, metal, movement,
      murder, noise, pain, paint, paper, philosophy, pizza, pleasure, power, practice, pressure,
      property, quality, reality, religion, respect, responsibility, room, salad, sauce, science,
      security, sense, service, sight, skin, smell, society, sound, soup, space, speech, sport,
      stone, strength, stress, study, success, supper, taste, tea, technology, television, theory,
      thought, trade, training, travel, treatment, truth, TV, use, war, wind, wine, wood, work,
      yoghurt|yogurt]
  - cat: N
    families: noun
    columns: ["$either, sort=thing, onset=vowel", "$plural, sort=thing, onset=vowel"]
    endings: *plural
    rows: [ambiguity, art, education, exercise, experience, imagination, income, industry, interest,
      oil]
  # Things that are not counted.
  - cat: N
    families: noun
    columns: ["$mass, sort=thing, onset=consonant"]
    rows: [bacon, baseball, basketball, beef, behaviour|behavior, biology, blood, bread, butter,
      care, cash, chemistry, chess, Chinese, clothing, coal, confidence, corn, cotton, courage,
      cream, damage, darkness, data, dust, fiction, flour, flu, fog, football, freedom, French, fun,
      furniture, garbage, garlic, geography, German, gold, golf, grass, ham, happiness, hardware,
      harm, health, heat, heaven, help, homework, honey, housework, hunger, jam, Japanese, jazz,
      justice, knowledge, laughter, laundry, leather, lemonade, lightning, linguistics, literature,
      logic, luck, luggage, magic, mail, management, mathematics|maths|math, meat, milk, money, mud,
      music, nature, news, pasta, patience, peace, pepper, permission, physics, plastic, poetry,
      politics, pollution, popcorn, pork, poverty, pride, production, progress, psychology, rain,
      research, rice, rubbish, Russian, safety, salt, sand, semantics, silence, silver, sleep,
      smoke, snow, soap, soccer, software, Spanish, steam, steel, stuff, sugar, sunshine, support,
      syntax, tennis, thunder, toast, traffic, transport, trash, trouble, violence, water, wealth,
      weather, wheat, wildlife, wisdom, wool]
  - cat: N
    families: noun
    columns: ["$mass, sort=thing, onset=vowel"]
    rows: [access, advice, air, alcohol, anger, attention, economics, electricity, energy, English,
      entertainment, equipment, evidence, ice, importance, information, intelligence, Italian]
  - cat: N
    families: noun
    columns: ["$plural, sort=thing, onset=consonant"]
    rows: [clothes, goods, groceries, jeans, pants, scissors, shorts, stairs, sunglasses, trousers]
  - cat: N
    families: noun
    columns: ["$plural, sort=agent, onset=consonant"]
    rows: [cattle, police]
  # "last week", "twice a day"
  - cat: N
    families: noun time-noun rate
    columns: ["$singular, sort=time, onset=consonant", "$plural, sort=time, onset=consonant"]
    endings: *plural
    rows: [day, month, morning, week, weekend, year]
  - cat: N
    families: noun time-noun rate
    columns: ["$singular, sort=time, onset=vowel", "$plural, sort=time, onset=vowel"]
    endings: *plural
    rows: [afternoon, evening]
  - cat: N
    families: noun time-noun
    columns: ["$either, sort=time, onset=consonant", "$plural, sort=time, onset=consonant"]
    endings: *plural
    rows: [Friday, Monday, night, Saturday, spring, summer, Sunday, Thursday, time, Tuesday,
      Wednesday, winter]
  - cat: N
    families: noun time-noun
    columns: ["$either, sort=time, onset=vowel", "$plural, sort=time, onset=vowel"]
    endings: *plural
    rows: [autumn]
  - cat: N
    families: noun
    columns: ["$singular, sort=time, onset=consonant", "$plural, sort=time, onset=consonant"]
    endings: *plural
    rows: [birthday, century, date, decade, minute, moment, season, second, while]
  - cat: N
    families: noun
    columns: ["$singular, sort=time, onset=vowel", "$plural, sort=time, onset=vowel"]
    endings: *plural
    rows: [age, hour]
  - cat: N
    families: noun
    columns: ["$mass, sort=time, onset=consonant"]
    rows: [midnight, noon]
  # "two metres long"
  - cat: N
    families: noun
    columns: ["$singular, sort=measure, onset=consonant", "$plural, sort=measure, onset=consonant"]
    endings: *plural
    rows: [cent, centimetre|centimeter, dollar, euro, gram, kilo, kilometre|kilometer, litre|liter,
      metre|meter, mile, percent percent, pound]
  - cat: N
    families: noun
    columns: ["$singular, sort=measure, onset=vowel", "$plural, sort=measure, onset=vowel"]
    endings: *plural
    rows: [inch]
