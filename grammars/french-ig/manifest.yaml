# A fragment of French as an Interaction Grammar: clitics, negation, relatives and coordination.
# All of it is model-written, and no native speaker has checked it.
ltag: 1
name: french-ig
axiom: s
start: mode=ind
tokeniser:
  language: fr
  punctuation: skip
  contractions: {auquel: à lequel, duquel: de lequel}

include:
  - french.mg
  - words.yaml
