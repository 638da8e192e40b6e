# Adjectives, by how they compare and by their first sound: "an old cat", "a useful cat".
ltag: 1

# Complements, for some of the adjectives below.
lemmas:
  # "afraid of dogs"
  - {cat: A, families: adjective-preposition, coanchors: {preposition: of},
     lemma: [afraid, aware, fond, full, jealous, proud, scared, sure, tired]}
  - {cat: A, families: adjective-preposition, coanchors: {preposition: about},
     lemma: [angry, anxious, curious, excited, happy, nervous, sad, sorry, sure, worried]}
  - {cat: A, families: adjective-preposition, coanchors: {preposition: at},
     lemma: [angry, bad, good]}
  - {cat: A, families: adjective-preposition, coanchors: {preposition: for},
     lemma: [bad, famous, good, late, ready, responsible, sorry]}
  - {cat: A, families: adjective-preposition, coanchors: {preposition: from},
     lemma: [different, far]}
  - {cat: A, families: adjective-preposition, coanchors: {preposition: in}, lemma: [interested]}
  - {cat: A, families: adjective-preposition, coanchors: {preposition: to},
     lemma: [close, equal, grateful, important, kind, married, nice, polite, rude, similar]}
  - {cat: A, families: adjective-preposition, coanchors: {preposition: with},
     lemma: [angry, bored, busy, familiar, happy, pleased, satisfied, wrong]}
  # "sure that John sleeps"
  - cat: A
    families: adjective-clause
    lemma: [afraid, angry, aware, certain, confident, disappointed, glad, happy, lucky, pleased,
      proud, sad, sorry, sure, surprised, worried]
  - cat: A
    families: adjective-question
    lemma: [certain, sure]
  # "happy to help"
  - cat: A
    families: adjective-infinitive
    lemma: [able, afraid, anxious, careful, certain, eager, excited, free, glad, happy, likely,
      lucky, pleased, proud, ready, sad, sorry, sure, surprised, unable, unlikely, willing]
  # "it is clear that John sleeps"
  - cat: A
    families: extraposed-clause
    lemma: [amazing, certain, clear, essential, funny, good, great, important, impossible,
      interesting, likely, nice, obvious, odd, possible, sad, strange, surprising, true, unlikely]
  # "it is easy to sleep"
  - cat: A
    families: extraposed-infinitive
    lemma: [bad, cheap, dangerous, difficult, easy, essential, expensive, good, great, hard,
      illegal, important, impossible, interesting, necessary, nice, normal, okay, possible, rude,
      safe, useful, wise, wrong]
  # "this book is easy to read"
  - cat: A
    families: tough
    lemma: [dangerous, difficult, easy, hard, impossible, interesting, nice, safe]
  # "Nice to meet you"
  - {cat: A, families: greeting, lemma: [glad, good, nice, pleased, sorry]}
  # "ten years old"
  - cat: A
    families: measured
    lemma: [deep, early, high, late, long, old, tall, thick, wide]

inflections:
  # Never without their complement.
  - {cat: A, families: adjective-infinitive, columns: [""], rows: [about, supposed]}
  - cat: A
    families: adjective-preposition
    coanchors: {preposition: to}
    columns: [degree=pos]
    rows: [accustomed, used]
  # "older", never "more old"
  - cat: A
    families: attributive predicative
    columns:
      - degree=pos, long=-, onset=consonant
      - degree=comp, onset=consonant
      - degree=sup, onset=consonant
    endings: &degrees
      - {"": er, e: er, y: ier}
      - {"": est, e: est, y: iest}
    rows: [bad worse worst, big bigger biggest, black, blue, brave, brief, bright, broad, brown,
      calm, cheap, clean, clear, close, cold, cool, cute, damp, dark, dear, deep, dry, dull, fair,
      far farther|further farthest|furthest, fast, fat fatter fattest, fine, firm,
      flat flatter flattest, free, fresh, full, good better best, great, green,
      grey|gray greyer|grayer greyest|grayest, hard, heavy, high, hot hotter hottest, huge, kind,
      large, late, light, long, loud, low, mad madder maddest, mild, neat, new, nice, pale, pink,
      plain, poor, proud, pure, quick, rare, red redder reddest, rich, ripe, rough, round, rude,
      sad sadder saddest, safe, sharp, short, shy shyer shyest, sick, slim slimmer slimmest, slow,
      small, smart, smooth, soft, sour, steep, strange, strict, strong, sweet, tall, thick,
      thin thinner thinnest, tight, tiny, tough, true, warm, weak, wet wetter wettest, white, wide,
      wild, wise, young]
  - cat: A
    families: attributive predicative
    columns:
      - degree=pos, long=-, onset=vowel
      - degree=comp, onset=vowel
      - degree=sup, onset=vowel
    endings: *degrees
    rows: [early, easy, odd, old]
  # "happier" or "more happy"
  - cat: A
    families: attributive predicative
    columns:
      - degree=pos, onset=consonant
      - degree=comp, onset=consonant
      - degree=sup, onset=consonant
    endings: *degrees
    rows: [busy, clever, cloudy, crazy, dirty, friendly, funny, gentle, guilty, happy, healthy,
      hungry, lazy, lonely, lovely, lucky, narrow, noisy, polite, pretty, quiet, rainy, scary,
      silly, simple, sleepy, stupid, sunny, sure, tasty, thirsty, tidy, windy, yellow]
  - cat: A
    families: attributive predicative
    columns:
      - degree=pos, onset=vowel
      - degree=comp, onset=vowel
      - degree=sup, onset=vowel
    endings: *degrees
    rows: [angry, empty, ugly, unhappy]
  # "more careful"
  - cat: A
    families: attributive predicative
    columns: ["degree=pos, long=+, onset=consonant"]
    rows: [basic, beautiful, bitter, blind, bored, boring, brilliant, British, Canadian, capable,
      careful, careless, central, certain, cheerful, chemical, Chinese, classic, classical, closed,
      colorless|colourless, colourful|colorful, comfortable, commercial, common, competitive,
      complete, complex, complicated, confident, confused, conscious, constant, convenient, correct,
      cosy|cozy, creative, critical, crowded, cruel, cultural, curious, dangerous, dead, deaf,
      delicious, delighted, desperate, detailed, different, difficult, digital, direct,
      disappointed, dizzy, dramatic, European, fake, false, familiar, famous, fantastic,
      fascinating, female, financial, flexible, foolish, foreign, formal, fortunate, fragile,
      French, frequent, frightened, general, generous, German, glad, global, golden, gorgeous,
      grammatical, grateful, handsome, harmful, helpful, historical, hopeful, horrible, human,
      Japanese, jealous, legal, likely, local, logical, loose, lost, loyal, magical, major, male,
      married, massive, medical, mental, Mexican, miserable, missing, modern, musical, mysterious,
      nasty, national, natural, naughty, necessary, negative, nervous, normal, northern, painful,
      particular, patient, peaceful, perfect, permanent, personal, physical, pleasant, pleased,
      political, popular, positive, possible, powerful, practical, precious, pregnant, private,
      professional, profitable, public, purple, random, ready, real, reasonable, recent, regular,
      relaxed, relevant, reliable, religious, remarkable, remote, responsible, ridiculous, right,
      romantic, royal, rural, Russian, salty, satisfied, scared, scientific, secret, selfish,
      sensible, sensitive, separate, serious, severe, shiny, significant, silent, similar, single,
      social, solid, sorry, southern, Spanish, special, specific, spicy, stable, successful,
      suitable, super, surprised, surprising, suspicious, talented, technical, temporary, terrible,
      thankful, tired, traditional, typical, unique, useful, useless, usual, valid, valuable,
      various, violent, visible, vital, wealthy, weird, welcome, western, wicked, willing,
      wonderful, wooden, worried, wrong]
  - cat: A
    families: attributive predicative
    columns: ["degree=pos, long=+, onset=vowel"]
    rows: [able, accurate, active, additional, alternative, amazing, ambiguous, American, amused,
      ancient, annoying, anxious, appropriate, artificial, ashamed, attentive, attractive,
      Australian, available, average, aware, awesome, awful, awkward, eager, eastern, economic,
      effective, efficient, electric, electronic, elegant, embarrassed, emotional, English,
      enormous, enthusiastic, environmental, equal, essential, evil, exact, excellent, excited,
      exciting, exhausted, expensive, experienced, extra, extraordinary, extreme, honest, ideal,
      ill, illegal, impatient, important, impossible, impressive, incredible, independent, Indian,
      industrial, inexpensive, informal, innocent, intelligent, interested, interesting,
      international, invisible, Irish, Italian, obvious, official, open, orange, ordinary, original,
      unable, uncomfortable, unfair, ungrammatical, unknown, unlikely, unnecessary, unusual, upset,
      urban, urgent]
  # Never before a noun.
  - cat: A
    families: predicative
    columns: ["degree=pos, long=+, onset=consonant"]
    rows: [due, fond, gone, well]
  - cat: A
    families: predicative
    columns: ["degree=pos, long=+, onset=vowel"]
    rows: [afraid, alive, alone, asleep, awake, okay|OK, over]
  # Only before a noun.
  - cat: A
    families: attributive
    columns: ["degree=none, onset=consonant"]
    rows: [daily, favourite|favorite, final, former, fried, little, main, native, present, previous,
      sudden, total, weekly, whole]
  - cat: A
    families: attributive
    columns: ["degree=none, onset=vowel"]
    rows: [annual, entire, everyday, own, upper]
  - cat: A
    families: ordinal
    columns: ["onset=consonant"]
    rows: [fifth, first, fourth, last, next, ninth, same, second, seventh, sixth, tenth, third]
  - cat: A
    families: ordinal
    columns: ["onset=vowel"]
    rows: [eighth, only, other]
