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
    rows: [baby, baker, boss, boy, boyfriend, captain, chef, child children, citizen, classmate,
      client, coach, colleague, cook, customer, dad, dancer, dentist, director, doctor, driver, fan,
      farmer, fool, gentleman gentlemen, ghost, girl, girlfriend, god, grandchild grandchildren,
      grandfather, grandma, grandmother, grandparent, guard, guest, guide, guy, hero heroes,
      journalist, judge, kid, king, lady, lawyer, leader, linguist, man men, manager, member, mom,
      mum, musician, nurse, painter, parent, passenger, patient, person people, pilot, player, poet,
      policeman policemen, politician, president, priest, prince, princess, prisoner, professor,
      programmer, pupil, queen, reader, researcher, scientist, secretary, singer, soldier, speaker,
      stranger, student, teacher, teenager, thief thieves, tourist, twin, user, visitor, waiter,
      waitress, winner, witness, woman women, worker, writer]
  - cat: N
    families: noun
    columns: ["$singular, sort=person, onset=vowel", "$plural, sort=person, onset=vowel"]
    endings: *plural
    rows: [actor, actress, adult, architect, artist, assistant, athlete, author, editor, employee,
      enemy, engineer, expert, officer, owner]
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
    rows: [bank, bear, bee, bird, butterfly, cat, class, club, committee, company, couple, cow,
      crowd, deer deer, dog, dolphin, donkey, duck, family, fly, fox, frog, giraffe, goat,
      goose geese, government, group, horse, kitten, lion, monkey, mouse mice, penguin, pet, pig,
      puppy, rabbit, rat, robot, shark, sheep sheep, snake, spider, squirrel, team, tiger, turtle,
      whale, wolf wolves, zebra]
  - cat: N
    families: noun
    columns: ["$singular, sort=agent, onset=vowel", "$plural, sort=agent, onset=vowel"]
    endings: *plural
    rows: [animal, ant, army, audience, eagle, elephant, insect, owl, unicorn]
  # Things that are counted.
  - cat: N
    families: noun
    columns: ["$singular, sort=thing, onset=consonant", "$plural, sort=thing, onset=consonant"]
    endings: *plural
    rows: [backpack, bag, balcony, ball, balloon, banana, band, bar, basket, bath, bathroom,
      battery, battle, beach, bean, beard, bed, bedroom, bell, belt, bench, bicycle, bike, bill,
      biscuit, bit, blanket, board, boat, body, bomb, bone, book, boot, border, bottle, bottom,
      bowl, box, brain, branch, break, bridge, brush, bug, building, burger, bus, bush, button,
      cafe, call, camera, candle, cap, capital, car, card, career, carpet, carrot, case, castle,
      cause, ceiling, centre|center, chair, chance, chapter, character, cherry, choice, church,
      cinema, circle, city, clock, cloud, coast, coat, coin, cold, college, colour|color, comment,
      computer, concert, conference, contract, conversation, cookie, copy, corner, cost, country,
      course, cup, cupboard, curtain, decision, degree, desert, design, desk, detail, diary,
      dictionary, difference, direction, disease, dish, document, doll, door, drawer, drawing,
      dream, dress, drink, face, fact, factory, farm, favour|favor, feature, feeling, fence, field,
      file, film, finger, flag, flat, flight, floor, flower, foot feet, forest, fork, form, fridge,
      future, game, garage, garden, gate, gift, glove, goal, grape, ground, guitar, gun, gym, habit,
      hall, hammer, hand, hat, head, headache, heart, hill, hobby, hole, holiday, hospital, hotel,
      house, jacket, job, joke, journey, key, keyboard, kind, kitchen, knee, knife knives, ladder,
      lake, lamp, laptop, leaf leaves, lecture, leg, lemon, lesson, letter, level, library, line,
      lip, list, loaf loaves, lock, look, machine, magazine, map, market, match, meal, meaning,
      meeting, menu, mess, message, method, middle, mind, mirror, mistake, model, moon, mountain,
      mouth, movie, museum, name, nap, neck, nest, newspaper, nose, note, notebook, noun, novel,
      number, nut, package, page, painting, pair, pan, parcel, park, parser, part, party, passport,
      password, past, path, peach, pear, pen, pencil, phone, photo, photograph, phrase, piano,
      picture, piece, pillow, pity, place, plan, plane, planet, plant, plate, play, pocket, poem,
      point, pool, post, pot, potato potatoes, present, price, prize, problem, product, program,
      programme, project, promise, pub, puzzle, question, radio, reason, recipe, relationship,
      report, rest, restaurant, result, ride, right, ring, river, road, rock, roof, rope, rose,
      rule, sandwich, saw, school, screen, sea, seat, secret, sentence, shame, shelf shelves, ship,
      shirt, shoe, shop, shoulder, show, shower, side, sign, situation, size, skill, skirt, sky,
      slice, smile, sock, sofa, solution, song, sort, spoon, square, stair, star, state, station,
      step, stick, stomach stomachs, store, storm, story, strawberry, street, subject, suit,
      suitcase, sun, supermarket, surprise, sweater, system, table, tail, task, taxi, telephone,
      telescope, tent, test, text, theatre|theater, theory, thing, ticket, tie, toe, toilet,
      tomato tomatoes, tool, tooth teeth, top, towel, tower, town, toy, train, tree, trip, truck,
      type, uniform, university, vacation, valley, vase, vegetable, verb, video, view, village,
      visit, voice, walk, wall, wallet, watch, way, website, wedding, wheel, window, wing, word,
      world, yard, zoo]
  - cat: N
    families: noun
    columns: ["$singular, sort=thing, onset=vowel", "$plural, sort=thing, onset=vowel"]
    endings: *plural
    rows: [accident, account, action, activity, address, adjective, advantage, adventure, airport,
      alarm, album, algorithm, analysis analyses, answer, apartment, apple, application,
      appointment, area, argument, arm, article, attempt, ear, earth, edge, effect, egg, election,
      email, end, engine, entrance, envelope, error, essay, event, exam, example, exercise,
      experiment, explanation, eye, idea, image, internet, interview, invitation, island, issue,
      object, ocean, office, one, onion, opinion, opportunity, option, orange, oven, umbrella]
  # Things that are counted or not: "a cake", "some cake".
  - cat: N
    families: noun
    columns: ["$either, sort=thing, onset=consonant", "$plural, sort=thing, onset=consonant"]
    endings: *plural
    rows: [beer, breakfast, business, cake, change, cheese, chicken, chocolate, coffee, crime,
      culture, danger, dessert, dinner, fear, fire, fish fish, food, fruit, glass, grammar, hair,
      history, home, hope, juice, language, law, life lives, light, love, lunch, material, medicine,
      memory, noise, pain, paper, pizza, power, practice, room, salad, sauce, science, service,
      smell, sound, soup, space, speech, sport, stone, success, supper, taste, tea, technology,
      television, thought, truth, TV, war, wind, wine, wood, work]
  - cat: N
    families: noun
    columns: ["$either, sort=thing, onset=vowel", "$plural, sort=thing, onset=vowel"]
    endings: *plural
    rows: [art, education, experience, industry, interest, oil]
  # Things that are not counted.
  - cat: N
    families: noun
    columns: ["$mass, sort=thing, onset=consonant"]
    rows: [baseball, basketball, beef, biology, blood, bread, butter, cash, chemistry, chess,
      Chinese, coal, corn, cream, damage, data, dust, flour, football, freedom, French, fun,
      furniture, German, gold, golf, grass, happiness, health, heat, help, homework, honey, jam,
      Japanese, jazz, knowledge, linguistics, literature, luck, luggage, mail,
      mathematics|maths|math, meat, milk, money, mud, music, nature, news, pasta, patience, peace,
      pepper, permission, physics, plastic, poetry, pollution, progress, rain, research, rice,
      rubbish, Russian, safety, salt, sand, silence, silver, sleep, smoke, snow, soap, soccer,
      software, Spanish, steel, stuff, sugar, sunshine, syntax, tennis, toast, traffic, trouble,
      water, weather, wool]
  - cat: N
    families: noun
    columns: ["$mass, sort=thing, onset=vowel"]
    rows: [advice, air, anger, attention, electricity, energy, English, equipment, evidence, ice,
      information, Italian]
  - cat: N
    families: noun
    columns: ["$plural, sort=thing, onset=consonant"]
    rows: [clothes, groceries, jeans, pants, scissors, trousers]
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
    rows: [centimetre|centimeter, dollar, euro, kilo, kilometre|kilometer, litre|liter, metre|meter,
      mile, pound]
  - cat: N
    families: noun
    columns: ["$singular, sort=measure, onset=vowel", "$plural, sort=measure, onset=vowel"]
    endings: *plural
    rows: [inch]
