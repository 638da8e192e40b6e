# The lexicon of Example 1 of Bonfante, Guillaume and Morey (2009), "Dependency Constraints for
# Lexical Disambiguation". Its structures have only a category, so each tree is a single node.
ltag: 1
axiom: TrV
families:
  Det: (Det@)
  LAdj: (LAdj@)
  RAdj: (RAdj@)
  CN: (CN@)
  Clit: (Clit@)
  TrV: (TrV@)
  IntrV: (IntrV@)
lemmas:
  la: [Det Det, CN CN, Clit Clit]
  belle: [LAdj LAdj, RAdj RAdj, CN CN]
  ferme: [LAdj LAdj, RAdj RAdj, CN CN, TrV TrV, IntrV IntrV]
  porte: [CN CN, TrV TrV]
forms:
  la: [Det, CN, Clit]
  belle: [LAdj, RAdj, CN]
  ferme: [LAdj, RAdj, CN, TrV, IntrV]
  porte: [CN, TrV]
