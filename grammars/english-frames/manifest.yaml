# A small English grammar with frame semantics. All of it is model-written.
# Try "Mary eats the soup with a spoon", then ask why "the soup eats Mary" fails.
# docs/reference/frames.md has the notation.
ltag: 1
name: english-frames
axiom: S
tokeniser: {language: en}

include:
  - types.yaml
  - trees.yaml
  - frames.yaml
  - words.yaml
