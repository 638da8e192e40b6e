ltag: 1

# lemma: category families...
lemmas:
  Kim: N name
  the: Det determiner
  a: Det determiner
  old: A adjective
  quietly: Adv adverb
  sleep: V intransitive
  read: V intransitive transitive

# form: lemma category [features]; the lemma may be left out where it is the form
forms:
  Kim: N [num=sg]
  the: Det
  a: Det [num=sg]
  old: A
  quietly: Adv

# One row for each lemma. A row of one word is inflected by `endings`.
inflections:
  - cat: V
    columns: [num=pl, num=sg]
    rows:
      - sleep sleeps
      - read reads
  - cat: N
    families: noun
    columns: [num=sg, num=pl]
    endings: [{"": s}]
    rows:
      - book
      - cat
      - child children
