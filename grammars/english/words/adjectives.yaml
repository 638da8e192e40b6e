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
  # "ten years old"
  - cat: A
    families: measured
    lemma: [deep, early, high, late, long, old, tall, thick, wide]

inflections:
  # "older", never "more old"
  - cat: A
    families: attributive predicative
    columns: ["degree=pos, long=-, onset=consonant", "degree=comp, onset=consonant", "degree=sup, onset=consonant"]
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
    columns: ["degree=pos, long=-, onset=vowel", "degree=comp, onset=vowel", "degree=sup, onset=vowel"]
    endings: *degrees
    rows: [early, easy, odd, old]
  # "happier" or "more happy"
  - cat: A
    families: attributive predicative
    columns: ["degree=pos, onset=consonant", "degree=comp, onset=consonant", "degree=sup, onset=consonant"]
    endings: *degrees
    rows: [busy, clever, cloudy, crazy, dirty, friendly, funny, gentle, guilty, happy, healthy,
      hungry, lazy, lonely, lovely, lucky, narrow, noisy, polite, pretty, quiet, rainy, scary,
      silly, simple, sleepy, stupid, sunny, sure, tasty, thirsty, tidy, windy, yellow]
  - cat: A
    families: attributive predicative
    columns: ["degree=pos, onset=vowel", "degree=comp, onset=vowel", "degree=sup, onset=vowel"]
    endings: *degrees
    rows: [angry, empty, ugly, unhappy]
  # "more careful"
  - cat: A
    families: attributive predicative
    columns: ["degree=pos, long=+, onset=consonant"]
    rows: [basic, beautiful, bitter, blind, bored, boring, brilliant, British, careful, careless,
      certain, cheerful, Chinese, closed, colorless|colourless, colourful|colorful, comfortable,
      common, complete, complex, complicated, confident, confused, convenient, correct, crowded,
      cruel, curious, dangerous, dead, deaf, delicious, different, difficult, disappointed,
      European, familiar, famous, fantastic, foreign, formal, French, frightened, generous, German,
      glad, golden, gorgeous, grammatical, grateful, helpful, horrible, human, Japanese, jealous,
      legal, likely, local, married, modern, national, natural, necessary, nervous, normal, painful,
      patient, peaceful, perfect, personal, pleasant, pleased, popular, possible, powerful, private,
      public, purple, ready, real, recent, regular, responsible, right, Russian, satisfied, scared,
      serious, similar, single, social, sorry, Spanish, special, successful, surprised, surprising,
      terrible, tired, traditional, typical, useful, useless, usual, valuable, weird, willing,
      wonderful, wooden, worried, wrong]
  - cat: A
    families: attributive predicative
    columns: ["degree=pos, long=+, onset=vowel"]
    rows: [able, active, amazing, ambiguous, American, ancient, annoying, anxious, attractive,
      available, average, aware, awful, eager, efficient, electric, elegant, English, enormous,
      equal, essential, excellent, excited, exciting, expensive, honest, ill, illegal, important,
      impossible, incredible, independent, innocent, intelligent, interested, interesting,
      international, Italian, obvious, open, orange, ordinary, unable, unfair, unlikely, unusual,
      upset, urgent]
  # Never before a noun.
  - cat: A
    families: predicative
    columns: ["degree=pos, long=+, onset=consonant"]
    rows: [fond, well]
  - cat: A
    families: predicative
    columns: ["degree=pos, long=+, onset=vowel"]
    rows: [afraid, alive, alone, asleep, awake, okay|OK, over]
  # Only before a noun.
  - cat: A
    families: attributive
    columns: ["degree=none, onset=consonant"]
    rows: [broken, daily, favourite|favorite, final, former, fried, frozen, little, main, present,
      previous, stolen, whole]
  - cat: A
    families: attributive
    columns: ["degree=none, onset=vowel"]
    rows: [entire, own]
  - cat: A
    families: ordinal
    columns: ["onset=consonant"]
    rows: [fifth, first, fourth, last, next, ninth, same, second, seventh, sixth, tenth, third]
  - cat: A
    families: ordinal
    columns: ["onset=vowel"]
    rows: [eighth, only, other]
