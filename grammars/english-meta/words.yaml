# The lexicon. A word's features go to the bottom of its anchor.
ltag: 1

lemmas:
  - {cat: v, families: intransitive, lemma: [sleep, laugh]}
  - {cat: v, families: transitive, lemma: [like, see, eat, read]}
  - {cat: v, families: ditransitive, lemma: [give, show]}
  - {cat: v, families: passive-auxiliary, lemma: be}
  - {cat: np, families: name, lemma: [John, Mary, they, who]}
  - {cat: det, families: determiner, lemma: [the, a, an]}
  - {cat: adj, families: adjective, lemma: [old, red, small]}
  - {cat: adv, families: adverb, lemma: [often, quietly]}

forms:
  John: np [num=sg, wh=-]
  Mary: np [num=sg, wh=-]
  they: np [num=pl, wh=-]
  who: np [num=sg, wh=+]
  the: det
  a: det [num=sg]
  an: det [num=sg]
  old: adj
  red: adj
  small: adj
  often: adv
  quietly: adv
  is: be v [mode=ind, num=sg]
  are: be v [mode=ind, num=pl]

inflections:
  - cat: n
    families: noun
    columns: [num=sg, num=pl]
    rows: [apple apples, book books, cat cats, child children]
  - cat: v
    columns:
      - [mode=base, "mode=ind, num=pl"]
      - mode=ind, num=sg
      - mode=ppart
    rows:
      - sleep sleeps -
      - laugh laughs -
      - like likes liked
      - see sees seen
      - eat eats eaten
      - read reads read
      - give gives given
      - show shows shown
