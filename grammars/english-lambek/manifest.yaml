# A Lambek grammar for a fragment of English, with lambda terms. It is model-written, as is its suite.
# Every noun phrase is third person singular, so there is no agreement to state.
ltag: 1
name: english-lambek
axiom: s
tokeniser:
  language: en
  punctuation: skip
include:
  - formulas.yaml
  - words.yaml
