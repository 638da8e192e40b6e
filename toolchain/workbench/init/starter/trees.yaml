# A tree is (node children...). Marks: @ anchor, ! substitution, * foot, + co-anchor.
# Features follow a node as [top][bottom]; ?n is a variable.
ltag: 1
families:
  name: (NP[][num=?n] N@[num=?n])
  noun: (NP[][num=?n] Det![num=?n] N@[num=?n])
  determiner: (Det@)
  adjective: (N[][num=?n] A@ N*[num=?n])
  adverb: (VP VP* Adv@)
  intransitive:
    intransitive: (S NP![num=?n] (VP V@[num=?n]))
  transitive:
    transitive: (S NP![num=?n] (VP V@[num=?n] NP!))
