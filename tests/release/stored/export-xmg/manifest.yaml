ltag: 1
axiom: S
include:
- grammar.xml
- lemma.xml
- morph.xml
