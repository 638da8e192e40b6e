# A small English grammar whose trees come from an XMG metagrammar. All of it is model-written.
# Read header.mg, fragments.mg and families.mg in that order; docs/reference/formats/metagrammar.md has the language.
ltag: 1
name: english-meta
axiom: s
start: mode=ind|base
tokeniser: {language: en}

include:
  - families.mg
  - words.yaml
