ltag: 1
axiom: S

families:
  name: (NP[][num=?1] N@[num=?1])
  intransitive: (S NP![num=?1] (VP V@[num=?1]))

lemmas:
  Zoé: N name
  rest: V intransitive

forms:
  Zoé: N [num=sg]
  rests: rest V [num=sg]
