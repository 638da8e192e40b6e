ltag: 1
name: toy
axiom: S
families:
  name: (NP[][num=?n] N@[num=?n])
  intransitive: (S NP![num=?n] (VP V@[num=?n]))
  adverb: (VP VP* Adv@)
lemmas:
  Zoé: N name
  rest: V intransitive
  often: Adv adverb
forms:
  Zoé: N [num=sg]
  rests: rest V [num=sg]
  rest: rest V [num=pl]
  often: Adv
