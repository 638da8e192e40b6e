# Prepositions, conjunctions, complementisers and punctuation.
ltag: 1

lemmas:
  - cat: P
    families: verb-modifier clause-modifier noun-modifier predicate
    lemma: [above, across, after, against, along, among, around, at, before, behind, below, beneath,
      beside, between, beyond, by, during, for, from, in, in front of, inside, like, near, next to,
      on, on top of, opposite, outside, over, through, under, underneath, with, within, without]
  - cat: P
    families: noun-modifier predicate question-modifier suggestion
    trees: stranded-preposition
    lemma: about
  - cat: P
    families: verb-modifier predicate
    lemma: [all over, down, into, next door to, off, onto, out of, past, towards, up]
  - cat: P
    families: verb-modifier clause-modifier
    lemma: [according to, as, because of, besides, despite, except, instead of, per, since,
      throughout, unlike, until, via]
  # "of" only follows a noun, unless a verb or an adjective selects it. "to" is always selected.
  - {cat: P, families: noun-modifier, lemma: of}
  - {cat: P, families: from-to, lemma: from}
  - {cat: P, families: than, lemma: than}

  - cat: Sub
    families: subordinator
    lemma: [after, although, as, as if, as long as, as soon as, because, before, by the time,
      even if, even though, every time, if, in case, like, now that, once, since, so that, though,
      unless, until, when, whenever, whereas, wherever, while]
  - {cat: Sub, families: subordinator-participle, lemma: [when, while]}
  - {cat: Sub, families: counterfactual, lemma: [if, as if, even if]}
  - {cat: To, families: infinitive-subject, lemma: to}
  - {cat: Sub, families: purpose, lemma: [to, in order to]}
  - {cat: C, families: complementiser, lemma: that}
  - {cat: C, families: whether, lemma: [whether, if]}
  - {cat: C, families: for-to, lemma: for}

  - {cat: Conj, families: coordination, lemma: [and, or, but]}
  - {cat: Conj, families: noun-and, lemma: and}
  - {cat: Conj, families: noun-or, lemma: [or, but not]}
  - {cat: Conj, families: clause-link, lemma: [so, yet, ";"]}
  - {cat: Conj, families: correlative, lemma: both, coanchors: {second: and}}
  - {cat: Conj, families: correlative, lemma: either, coanchors: {second: or}}
  - {cat: Conj, families: correlative, lemma: neither, coanchors: {second: nor}}
  - {cat: Conj, families: correlative, lemma: not only, coanchors: {second: [but, but also]}}

  - {cat: Punct, families: list apposed participial, lemma: ","}
  - {cat: Punct, families: full-stop, lemma: "."}
  - {cat: Punct, families: exclamation-mark, lemma: "!"}
  - {cat: Punct, families: question-mark, lemma: "?"}

forms:
  in front of: P [place=+]
  next to: P [place=+]
  on top of: P [place=+]
  all over: P [place=+]
  next door to: P [place=+]
  out of: P [place=+]
  according to: P
  because of: P
  instead of: P
  as if: Sub
  as long as: Sub
  as soon as: Sub
  even if: Sub
  even though: Sub
  every time: Sub
  by the time: Sub
  in case: Sub
  now that: Sub
  so that: Sub
  to: Sub [purpose=+]
  in order to: Sub
  and: Conj [agr=pl]
  both: Conj [agr=pl]
  but not: Conj
  not only: Conj [agr=3sg|pl]
  either: Conj [agr=3sg|pl]
  neither: Conj [agr=3sg|pl]
  ",": Punct
  ".": Punct
  "!": Punct
  "?": Punct

inflections:
  - cat: P
    columns: [place=+]
    rows: [above, across, against, along, among, around, at, behind, below, beneath, beside,
      between, beyond, by, down, in, inside, into, near, off, on, onto, opposite, outside, over,
      past, through, towards|toward, under, underneath, up, within]
  - cat: P
    columns: [place=-]
    rows: [about, after, as, before, besides, despite, during, except, for, from, like, of, per,
      since, than, throughout, unlike, until|till, via, with, without]
  - cat: Sub
    columns: [""]
    rows: [after, although, as, because, before, if, like, once, since, though, unless, until|till,
      when, whenever, whereas, wherever, while]
  - {cat: C, columns: [""], rows: [that, whether, if, for]}
  - {cat: Conj, columns: [""], rows: [or, but, so, yet, ";"]}
