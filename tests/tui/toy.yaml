# The trees that Gardent et al. (2014) name for their figures 3 and 4, and a few to adjoin.
ltag: 1
name: toy
axiom: S

families:
  intransitive: (S NP![num=?n] (VP V@[num=?n]))
  transitive: (S NP![num=?n] (VP V@[num=?n] NP!))
  imperative: (S (VP V@ NP! (PP "to" NP!)))
  name: (NP[][num=?n] N@[num=?n])
  noun: (NP[][num=?n] D![num=?n] N@[num=?n])
  determiner: (D@)
  adverb: (VP VP* Adv@)
  preposition:
    on-verb: (VP VP* (PP P@ NP!))
    on-noun: (NP[][num=?n] NP*[num=?n] (PP P@ NP!))

lemmas:
  eat: V intransitive transitive
  sleep: V intransitive
  say: V transitive imperative
  John: N name
  it: N name
  they: N name
  apple: N noun
  an: D determiner
  deeply: Adv adverb
  with: P preposition

forms:
  eats: eat V [num=sg]
  sleeps: sleep V [num=sg]
  say: V [num=pl]
  John: N [num=sg]
  it: N [num=sg]
  they: N [num=pl]
  apple: N [num=sg]
  apples: apple N [num=pl]
  an: D [num=sg]
  deeply: Adv
  with: P
