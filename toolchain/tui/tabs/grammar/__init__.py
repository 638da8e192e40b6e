"""The Grammar tab: a browser of families, lemmas and forms."""
