# Adverbs, degree words and interjections. trees/adverbs.yaml shows each family's place.
ltag: 1

lemmas:
  - cat: Adv
    families: adverb
    lemma: [a lot, a little, as well, at all, at once, much, more, less, right now, next door]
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
  - cat: Intj
    families: interjection
    lemma: [good morning, good evening, good night, good luck, happy birthday]
  - {cat: Intj, families: salutation, lemma: [hello, hi, goodbye, good morning, good night]}
  - {cat: Intj, families: thanks, lemma: [thanks, sorry]}
  - {cat: Intj, trees: interjection-first, lemma: excuse me}
  - {cat: Intj, families: interjection-last, lemma: [thanks, thank you, sorry]}
  - cat: Deg
    families: degree
    lemma: [a bit, a little, absolutely, at all, completely, even, extremely, fairly, far, highly,
      incredibly, least, less, more, most, much, pretty, quite, rather, really, relatively,
      slightly, so, somewhat, terribly, too, totally, truly, very]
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
  sooner: soon Adv [degree=comp]
  most: Deg [of=pos, long=+, degree=sup, onset=consonant]
  less:
    - Adv [degree=comp]
    - Deg [of=pos, degree=comp, onset=consonant]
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
  thank you: Intj
  good morning: Intj
  good evening: Intj
  good night: Intj
  good luck: Intj
  happy birthday: Intj
  excuse me: Intj
  a lot: Adv [degree=none]
  as well: Adv [degree=none]
  at all:
    - Adv [degree=none]
    - Deg [of=pos, degree=pos, onset=none]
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
    families: adverb adverb-before adverb-inside adverb-first adverb-conjunct how-adverb
    columns: ["degree=pos, long=+"]
    rows: [accidentally, accurately, angrily, anxiously, automatically, badly, beautifully, bravely,
      briefly, brightly, calmly, carefully, carelessly, cheerfully, clearly, closely, comfortably,
      constantly, correctly, deeply, deliberately, differently, directly, eagerly, easily,
      effectively, efficiently, equally, firmly, fluently, freely, frequently, furiously, gently,
      gladly, gracefully, happily, heavily, honestly, kindly, lazily, lightly, loudly, neatly,
      nervously, nicely, patiently, peacefully, perfectly, personally, politely, poorly, properly,
      proudly, quickly, quietly, rapidly, regularly, rudely, sadly, safely, secretly, seriously,
      sharply, silently, slowly, smoothly, softly, soundly, strongly, successfully, sweetly,
      terribly, thoroughly, tightly, warmly, widely, wildly, wisely]
  # "faster", never "more fast"
  - cat: Adv
    families: adverb adverb-inside adverb-conjunct how-adverb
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
    rows: [absolutely, almost, always, barely, definitely, entirely, even, ever, fully, hardly,
      just, mainly, merely, mostly, nearly, never, only, rather, really, simply, still, totally,
      truly]
  - cat: Adv
    families: adverb-before
    columns: ["degree=pos, long=+"]
    rows: [rarely, seldom]
  - cat: Adv
    families: adverb-before adverb-first
    columns: ["degree=none"]
    rows: [actually, also, apparently, basically, certainly, currently, essentially, generally,
      indeed, initially, naturally, normally, obviously, originally, possibly, previously, probably,
      surely, therefore, thus, typically, ultimately, usually]
  - cat: Adv
    families: adverb-first adverb-last
    columns: ["degree=none"]
    rows: [fortunately, hopefully, however, luckily, maybe, meanwhile, perhaps, unfortunately]
  - cat: Adv
    families: adverb adverb-first adverb-last
    columns: ["degree=none"]
    rows: [afterwards, anyway, instead, otherwise, please, somehow]
  - cat: Adv
    families: adverb adverb-last
    columns: ["degree=none"]
    rows: [either, though, too]
  - cat: Adv
    families: adverb
    columns: ["degree=none"]
    rows: [aloud, anymore, before, daily, exactly, forever, lately, online, overnight, regardless,
      yet]
  - cat: Adv
    families: adverb adverb-inside
    columns: ["degree=none"]
    rows: [alone, straight, together]
  - cat: Adv
    families: adverb adverb-inside adverb-first day point
    columns: ["degree=none"]
    rows: [today, tomorrow, tonight, yesterday]
  # Place.
  - cat: Adv
    families: adverb adverb-inside place place-first place-after-noun
    columns: ["degree=none"]
    rows: [here, there]
  - cat: Adv
    families: adverb place
    columns: ["degree=none"]
    rows: [abroad, ahead, anywhere, downstairs, downtown, elsewhere, everywhere, home, indoors,
      inside, nearby, nowhere, outdoors, outside, overseas, somewhere, upstairs]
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
    rows: [bye, congratulations, goodbye, hello, hey, hi, no, oh, okay|OK, oops, sorry, thanks,
      well, wow, yeah, yes]
  - cat: Deg
    columns: ["of=pos, degree=pos, onset=consonant"]
    rows: [completely, fairly, highly, pretty, quite, rather, really, relatively, so, somewhat,
      terribly, too, totally, truly, very]
  - cat: Deg
    columns: ["of=pos, degree=pos, onset=vowel"]
    rows: [absolutely, extremely, incredibly]
