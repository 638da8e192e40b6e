ltag-suite: 1
items:
  agreement:
    - Zoé rests
    - "*Zoé rest"
  adverbs:
    - {sentence: Zoé rests often, derivations: 1, id: often}
    - {sentence: Zoé, axiom: NP, category: NP}
