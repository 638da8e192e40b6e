# A model-written lexicon for FrenchTAG. The trees and Lefff are yours to supply: see
# docs/measurements/french-tag.md.
ltag: 1
name: french-tag
include:
  - words.yaml
  - layer/repairs.yaml
  - layer/variants.yaml
  - layer/words.yaml
  - {file: layer/trees.yaml, layer: override}
