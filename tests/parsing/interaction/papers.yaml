# The two toy grammars of Bonfante, Guillaume and Morey (2009), with descriptions of our own.
axiom: S
descriptions:
  name: +NP:B1@
  determiner: +Det@
  noun: (+NP -Det/first CN@)
  left-adjective: (~NP Adj@ ~CN)
  right-adjective: (~NP ~CN Adj@)
  clitic: (~S:A2 (~V:C2 Cl:E2@ >> ~V:F2) >> +NP:D2/empty/closed)
  transitive: (+S:A3 -NP:B3 >> (V:C3 V:F3@) >> -NP:D3)
  intransitive: (+S -NP >> (V V@))
lemmas:
  Jean: NP name
  demande: V transitive
  la: [Det determiner, CN noun, Cl clitic]
  belle: [Adj left-adjective right-adjective, CN noun]
  ferme: [Adj left-adjective right-adjective, CN noun, V transitive intransitive]
  porte: [CN noun, V transitive]
forms:
  Jean: NP
  demande: V
  la: [Det, CN, Cl]
  belle: [Adj, CN]
  ferme: [Adj, CN, V]
  porte: [CN, V]
