# The XTAG English grammar, with its full morphology behind the small one, and no guesses.
ltag: 1
name: XTAG English
include:
  - ../../shared/data/xtag-english/english.gram
  - {file: ../../shared/data/xtag-english/morphology/morph_english.flat.gz, layer: fallback}
