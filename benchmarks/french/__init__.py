"""FrenchTAG with the bundled lexicon: its coverage, and the experiment of 2014."""
