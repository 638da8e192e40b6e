# Adverbs, degree words and interjections. trees/adverbs.yaml shows each family's place.
ltag: 1

lemmas:
  - cat: Adv
    families: adverb
    lemma: [a lot, a little, as well, at all, at once, much, more, right now, next door]
  - {cat: Adv, families: adverb adverb-first, lemma: [at last, at first]}
  - {cat: Adv, families: adverb-first adverb-last, lemma: [of course, for example, in fact]}
  - {cat: Adv, families: adverb-before, lemma: no longer}
  - {cat: Adv, families: floating, lemma: [all, both]}
  - {cat: Adv, families: focus, lemma: [only, even]}
  - {cat: Adv, families: point, lemma: [now, then, here, there]}
  - {cat: Adv, families: wh-adverb, lemma: [where, when, why, how, what time]}
  - {cat: Adv, families: wh-predicate, lemma: [where, when, how]}
  - {cat: Adv, families: relative-adverb, lemma: [where, when, why]}
  - {cat: Adv, trees: how-adverb, lemma: much}
  - {cat: Intj, families: interjection, lemma: [good morning, good evening, good night]}
  - cat: Deg
    families: degree
    lemma: [very, so, too, quite, really, rather, pretty, fairly, extremely, absolutely, completely,
      totally, incredibly, slightly, a bit, a little, more, most, less, least, much, far, even]
  - {cat: Deg, families: enough, lemma: enough}
  - {cat: Deg, families: too-to, lemma: too}
  - {cat: Deg, families: so-that, lemma: so}
  - {cat: Deg, families: as-as, lemma: as}

forms:
  much:
    - Adv [degree=pos, long=-]
    - Deg [of=comp, degree=comp, onset=consonant]
  more:
    - Adv [degree=comp]
    - Deg [of=pos, long=+, degree=comp, onset=consonant]
  most: Deg [of=pos, long=+, degree=sup, onset=consonant]
  less: Deg [of=pos, degree=comp, onset=consonant]
  least: Deg [of=pos, degree=sup, onset=consonant]
  far: Deg [of=comp, degree=comp, onset=consonant]
  even: Deg [of=comp, degree=comp, onset=vowel]
  slightly: Deg [of=?d & pos|comp, degree=?d, onset=consonant]
  a bit: Deg [of=?d & pos|comp, degree=?d, onset=none]
  a little:
    - Adv [degree=none]
    - Deg [of=?d & pos|comp, degree=?d, onset=none]
  enough: Deg
  as: Deg
  where: Adv [place=+, sort=thing]
  when: Adv [place=-, sort=time]
  why: Adv [sort=thing]
  how: Adv [place=-]
  what time: Adv
  all: Adv [agr=2|pl]
  both: Adv [agr=2|pl]
  good morning: Intj
  good evening: Intj
  good night: Intj
  a lot: Adv [degree=none]
  as well: Adv [degree=none]
  at all: Adv [degree=none]
  at first: Adv [degree=none]
  at last: Adv [degree=none]
  at once: Adv [degree=none]
  for example: Adv [degree=none]
  in fact: Adv [degree=none]
  next door: Adv [degree=none]
  no longer: Adv [degree=none]
  of course: Adv [degree=none]
  right now: Adv [degree=none]

inflections:
  # Manner.
  - cat: Adv
    families: adverb adverb-before adverb-inside adverb-first how-adverb
    columns: ["degree=pos, long=+"]
    rows: [angrily, badly, beautifully, bravely, briefly, calmly, carefully, carelessly, clearly,
      closely, correctly, deeply, directly, eagerly, easily, fluently, frequently, furiously,
      gently, gladly, happily, heavily, honestly, kindly, loudly, nervously, nicely, patiently,
      peacefully, perfectly, politely, properly, proudly, quickly, quietly, rapidly, regularly,
      rudely, sadly, safely, secretly, seriously, silently, slowly, smoothly, softly, soundly,
      strongly, successfully, tightly, warmly, wisely]
  # "faster", never "more fast"
  - cat: Adv
    families: adverb adverb-inside how-adverb
    columns: ["degree=pos, long=-", degree=comp, degree=sup]
    rows: [early earlier earliest, far farther|further farthest|furthest, fast faster fastest,
      hard harder hardest, high higher highest, late later latest, long longer longest,
      well better best]
  # Frequency, time and likelihood.
  - cat: Adv
    families: adverb adverb-before adverb-first how-adverb
    columns: ["degree=pos"]
    rows: [often, soon]
  - cat: Adv
    families: adverb adverb-before adverb-first
    columns: ["degree=none"]
    rows: [eventually, finally, first, gradually, immediately, now, occasionally, once, recently,
      sometimes, suddenly, then]
  - cat: Adv
    families: adverb adverb-before
    columns: ["degree=none"]
    rows: [again, already, completely, twice]
  - cat: Adv
    families: adverb-before
    columns: ["degree=none"]
    rows: [almost, always, barely, definitely, even, ever, hardly, just, nearly, never,
      only, rather, really, simply, still, totally]
  - cat: Adv
    families: adverb-before
    columns: ["degree=pos, long=+"]
    rows: [rarely, seldom]
  - cat: Adv
    families: adverb-before adverb-first
    columns: ["degree=none"]
    rows: [actually, also, apparently, certainly, currently, generally, normally, obviously,
      possibly, probably, surely, therefore, usually]
  - cat: Adv
    families: adverb-first adverb-last
    columns: ["degree=none"]
    rows: [fortunately, hopefully, however, luckily, maybe, meanwhile, perhaps, unfortunately]
  - cat: Adv
    families: adverb adverb-first adverb-last
    columns: ["degree=none"]
    rows: [anyway, instead, please]
  - cat: Adv
    families: adverb adverb-last
    columns: ["degree=none"]
    rows: [either, though, too]
  - cat: Adv
    families: adverb
    columns: ["degree=none"]
    rows: [aloud, anymore, before, enough, forever, lately, online, overnight, yet]
  - cat: Adv
    families: adverb adverb-inside
    columns: ["degree=none"]
    rows: [alone, straight, together]
  - cat: Adv
    families: adverb adverb-first day
    columns: ["degree=none"]
    rows: [today, tomorrow, tonight, yesterday]
  # Place.
  - cat: Adv
    families: adverb adverb-inside adverb-first place place-after-noun
    columns: ["degree=none"]
    rows: [here, there]
  - cat: Adv
    families: adverb place
    columns: ["degree=none"]
    rows: [abroad, anywhere, downstairs, everywhere, home, indoors, inside, nearby, nowhere,
      outdoors, outside, somewhere, upstairs]
  - cat: Adv
    families: place
    columns: ["degree=none"]
    rows: [away, back, down, in, off, on, out, up]
  - cat: Adv
    families: ago
    columns: ["degree=none"]
    rows: [ago]
  - cat: Intj
    families: interjection
    columns: [""]
    rows: [goodbye, hello, hi, no, oh, okay|OK, sorry, thanks, well, wow, yes]
  - cat: Deg
    columns: ["of=pos, degree=pos, onset=consonant"]
    rows: [completely, fairly, pretty, quite, rather, really, so, too, totally, very]
  - cat: Deg
    columns: ["of=pos, degree=pos, onset=vowel"]
    rows: [absolutely, extremely, incredibly]
