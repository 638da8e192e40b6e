# Determiners, quantities and numerals.
ltag: 1

lemmas:
  - cat: Det
    families: determiner
    lemma: [a, a little, a lot of, all, another, any, at least one, both, each, either, enough,
      every, her, his, how many, how much, its, last, lots of, more than one, most, my, neither,
      next, no, one, our, plenty of, some, such, that, the, their, this, very little, what, which,
      whose, your]
  - {cat: Predet, families: predeterminer, lemma: [all, both, half, such, quite]}
  - {cat: Poss, families: possessive, lemma: "'s"}
  - {cat: Num, families: quantity, lemma: [many, much, few, a few, several, more, less, fewer]}
  - {cat: Num, families: quantity numeral, lemma: "%s"}
  - cat: Num
    families: quantity numeral tens
    lemma: [twenty, thirty, forty, fifty, sixty, seventy, eighty, ninety]
  - {cat: Num, families: multiplier, lemma: [hundred, thousand, million]}
  - {cat: Deg, families: approximator, lemma: [about, almost, at least, fewer than, less than,
      more than, nearly]}

macros:
  definite: wh=-, article=the
  other: wh=-, article=none
  amount: $other, number=pl|mass, layer=noun|participle|adjective|more   # no numeral follows
  cardinal: number=pl, degree=none, layer=numeral, over=noun|adjective|participle|more
  vague: onset=consonant, layer=numeral, over=noun|adjective|participle|more, unit=-, exact=-
  comparative: onset=consonant, degree=comp, layer=more, over=noun|adjective, unit=-

forms:
  the: Det [$definite]
  a: Det [wh=-, article=a, number=sg, onset=consonant]
  an: a Det [wh=-, article=a, number=sg, onset=vowel]
  this: Det [$definite, number=sg|mass]
  that: Det [$definite, number=sg|mass]
  these: this Det [$definite, number=pl]
  those: that Det [$definite, number=pl]
  my: Det [$definite]
  your: Det [$definite]
  his: Det [$definite]
  her: Det [$definite]
  its: Det [$definite]
  our: Det [$definite]
  their: Det [$definite]
  some: Det [$other]
  any: Det [$other]
  no: Det [$other]
  each: Det [$other, number=sg]
  every: Det [$other, number=sg]
  another: Det [$other, number=sg]
  either: Det [$other, number=sg]
  neither: Det [$other, number=sg]
  one: Det [$other, number=sg]
  "1": one Det [$other, number=sg]
  both:
    - Det [$other, number=pl]
    - Predet [article=the, number=pl]
  all:
    - Det [$other, number=pl|mass]
    - Predet [article=the]
  half: Predet [article=the|a]
  such:
    - Det [$amount]
    - Predet [article=a]
  quite: Predet [article=a]
  most: Det [$amount]
  enough: Det [$amount]
  a lot of: Det [$amount]
  lots of: Det [$amount]
  plenty of: Det [$amount]
  a little: Det [$other, number=mass]
  very little: Det [$other, number=mass]
  at least one: Det [$other, number=sg]
  more than one: Det [$other, number=sg]
  last: Det [$other, number=sg, sort=time]
  next: Det [$other, number=sg, sort=time]
  which: Det [wh=+]
  what: Det [wh=+]
  whose: Det [wh=+]
  how many: Det [wh=+, number=pl]
  how much: Det [wh=+, number=mass]
  "'s": Poss
  "'": "'s Poss [agr=pl]"

  many: Num [$vague, number=pl, degree=pos]
  too many: many Num [$vague, number=pl, degree=none]
  so many: many Num [$vague, number=pl, degree=none]
  much: Num [$vague, number=mass, degree=pos]
  too much: much Num [$vague, number=mass, degree=none]
  so much: much Num [$vague, number=mass, degree=none]
  few: Num [$vague, number=pl, degree=pos]
  a few: Num [$vague, number=pl, degree=none]
  several: Num [$vague, number=pl, degree=none]
  more: Num [$comparative, number=pl|mass]
  less: Num [$comparative, number=mass]
  fewer: Num [$comparative, number=pl]
  a dozen: Num [$cardinal, onset=vowel, unit=-]
  a hundred: Num [$cardinal, onset=vowel, unit=-]
  one hundred: a hundred Num [$cardinal, onset=vowel, unit=-]
  100: a hundred Num [$cardinal, onset=vowel, unit=-]
  a thousand: Num [$cardinal, onset=vowel, unit=-]
  one thousand: a thousand Num [$cardinal, onset=vowel, unit=-]
  1000: a thousand Num [$cardinal, onset=vowel, unit=-]
  a million: Num [$cardinal, onset=vowel, unit=-]
  about: Deg [onset=vowel]
  at least: Deg [onset=vowel]
  more than: Deg [onset=consonant]
  fewer than: Deg [onset=consonant]
  almost: Deg [onset=vowel]
  nearly: Deg [onset=consonant]
  less than: Deg [onset=consonant]

inflections:
  # Words, then digits.
  - cat: Num
    columns: ["$cardinal, onset=consonant, unit=+"]
    rows: [two|2, three|3, four|4, five|5, six|6, seven|7, nine|9]
  - cat: Num
    columns: ["$cardinal, onset=vowel, unit=+"]
    rows: [eight|8]
  - cat: Num
    columns: ["$cardinal, onset=consonant, unit=-"]
    rows: [ten|10, twelve|12, thirteen|13, fourteen|14, fifteen|15, sixteen|16, seventeen|17,
      nineteen|19, twenty|20, thirty|30, forty|40, fifty|50, sixty|60, seventy|70, ninety|90,
      hundred, thousand, million]
  - cat: Num
    columns: ["$cardinal, onset=vowel, unit=-"]
    rows: [eleven|11, eighteen|18, eighty|80]
  - cat: Num
    columns: ["$cardinal, unit=-"]
    rows: [eighty-eight, eighty-five, eighty-four, eighty-nine, eighty-one, eighty-seven,
      eighty-six, eighty-three, eighty-two, fifty-eight, fifty-five, fifty-four, fifty-nine,
      fifty-one, fifty-seven, fifty-six, fifty-three, fifty-two, forty-eight, forty-five,
      forty-four, forty-nine, forty-one, forty-seven, forty-six, forty-three, forty-two,
      ninety-eight, ninety-five, ninety-four, ninety-nine, ninety-one, ninety-seven, ninety-six,
      ninety-three, ninety-two, seventy-eight, seventy-five, seventy-four, seventy-nine,
      seventy-one, seventy-seven, seventy-six, seventy-three, seventy-two, sixty-eight, sixty-five,
      sixty-four, sixty-nine, sixty-one, sixty-seven, sixty-six, sixty-three, sixty-two,
      thirty-eight, thirty-five, thirty-four, thirty-nine, thirty-one, thirty-seven, thirty-six,
      thirty-three, thirty-two, twenty-eight, twenty-five, twenty-four, twenty-nine, twenty-one,
      twenty-seven, twenty-six, twenty-three, twenty-two]
