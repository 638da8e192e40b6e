# The Persian noun and adjective phrases of Ghayoomi and Guillaume (2009), as an Interaction Grammar.
# All of it is model-written, and no native speaker has checked it.
# As in the paper, Ezafeh and the suffixes are written as words: ketâb e dâniyâl, کتاب اضافه دانیال.
ltag: 1
name: persian-ig
axiom: n|adj
tokeniser: {language: none, punctuation: skip}

include:
  - phrases.mg
  - words.yaml
