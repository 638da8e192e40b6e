# Pronouns.
ltag: 1

macros:
  personal: wh=-, head=pronoun
  reflexive: wh=-, head=pronoun, case=acc
  alone: wh=-, head=quantifier, sort=thing
  indefinite: wh=-, head=noun, agr=3sg
  part: agr=?a & 3sg|2|pl, whole=?a
  asking: wh=+, head=pronoun

lemmas:
  - cat: Pron
    families: pronoun
    lemma: [I, you, he, she, it, we, they, oneself, each other, mine, this, that, whose,
      where, others]
  - cat: Pron
    families: pronoun indefinite
    lemma: [someone, anyone, everyone, no one, something, anything, everything, nothing]
  - {cat: Pron, families: pronoun, trees: indefinite-else, lemma: [who, what]}
  - cat: Pron
    families: pronoun partitive
    lemma: [a few, a lot, all, any, both, each, either, enough, half, how many, how much, less,
      many, more, most, much, neither, none, one, plenty, several, some, which]
  - {cat: Rel, families: relative-pronoun, lemma: [who, which, that]}

forms:
  I: Pron [$personal, agr=1sg, case=nom, sort=person]
  me: I Pron [$personal, agr=1sg, case=acc, sort=person]
  you: Pron [$personal, agr=2, sort=person]
  he: Pron [$personal, agr=3sg, case=nom, sort=person]
  him: he Pron [$personal, agr=3sg, case=acc, sort=person]
  she: Pron [$personal, agr=3sg, case=nom, sort=person]
  her: she Pron [$personal, agr=3sg, case=acc, sort=person]
  it: Pron [$personal, agr=3sg, sort=thing|agent|dummy]
  we: Pron [$personal, agr=pl, case=nom, sort=person]
  us: we Pron [$personal, agr=pl, case=acc, sort=person]
  they: Pron [$personal, agr=pl, case=nom, sort=person|thing]
  them: they Pron [$personal, agr=pl, case=acc, sort=person|thing]

  myself: oneself Pron [$reflexive, agr=1sg, self=1sg]
  yourself: oneself Pron [$reflexive, agr=2, self=2]
  yourselves: oneself Pron [$reflexive, agr=2, self=2]
  himself: oneself Pron [$reflexive, agr=3sg, self=3sg]
  herself: oneself Pron [$reflexive, agr=3sg, self=3sg]
  itself: oneself Pron [$reflexive, agr=3sg, self=3sg]
  ourselves: oneself Pron [$reflexive, agr=pl, self=pl]
  themselves: oneself Pron [$reflexive, agr=pl, self=pl]
  each other: Pron [$reflexive, agr=pl, self=pl|2]

  no one: Pron [$indefinite, sort=person]
  nobody: no one Pron [$indefinite, sort=person]
  all: Pron [wh=-, head=modified, $part, sort=thing]   # "all that John has"
  a few: Pron [$alone, agr=pl]
  a lot: Pron [$alone, $part]
  both: Pron [$alone, agr=pl, whole=pl|2]
  this: Pron [$alone, agr=3sg]
  these: this Pron [$alone, agr=pl]
  those: that Pron [wh=-, head=noun, sort=thing|person, agr=pl]
  that:
    - Pron [$alone, agr=3sg]
    - Rel [commas=-, head=noun|modified]
  who:
    - Pron [$asking, agr=3sg, sort=person]
    - Rel [sort=person|agent]
  whom:
    - who Pron [$asking, agr=3sg, sort=person, case=acc]
    - who Rel [sort=person, subject=overt]
  which:
    - Pron [$asking, agr=3sg|pl, sort=thing]
    - Rel [sort=agent|thing|time|measure]
  what: Pron [$asking, agr=3sg, sort=thing]
  where: Pron [$asking, case=acc, sort=act]   # only for a preposition: "where are you from"
  others: Pron [wh=-, head=quantifier, agr=pl, sort=person|thing]
  the others: others Pron [wh=-, head=quantifier, agr=pl, sort=person|thing]
  one another: each other Pron [$reflexive, agr=pl, self=pl|2]
  whose: Pron [$asking, agr=3sg|pl, sort=thing]
  how many: Pron [$asking, agr=pl, sort=thing]
  how much: Pron [$asking, agr=3sg, sort=thing]

inflections:
  - cat: Pron
    columns: ["$indefinite, sort=person"]
    rows: [someone|somebody, anyone|anybody, everyone|everybody]
  - cat: Pron
    columns: ["$indefinite, sort=thing"]
    rows: [something, anything, everything, nothing]
  - cat: Pron
    columns: ["$alone, agr=3sg"]
    rows: [one, much, less]
  - cat: Pron
    columns: ["$alone, agr=3sg, whole=pl|2"]
    rows: [each, either, neither]
  - cat: Pron
    columns: ["$alone, agr=pl"]
    rows: [many, several]
  - cat: Pron
    columns: ["$alone, agr=3sg|pl"]
    rows: [any, mine|yours|his|hers|ours|theirs, none]
  - cat: Pron
    columns: ["$alone, $part"]
    rows: [enough, half, more, most, plenty, some]
