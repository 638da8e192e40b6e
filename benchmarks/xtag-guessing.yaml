# The same, with guesses for the words that neither morphology has.
ltag: 1
name: XTAG English with guesses
include: [xtag-full.yaml]
guesses:
  - {shape: name, like: John}
  - {shape: number, like: three}
  - {ending: ed, like: moved}
  - {ending: ing, like: moving}
  - {ending: ly, like: quickly}
  - {ending: s, like: moves}
  - {like: move}
