# FrenchTAG with the bundled lexicon. The trees and Lefff come from ../shared.
ltag: 1
name: french-tag
include:
  - {bundled: french-tag}
  - ../../shared/data/xmg-french/grammar.xml.gz
  - ../../shared/data/lefff/lefff-3.4.mlex.gz
