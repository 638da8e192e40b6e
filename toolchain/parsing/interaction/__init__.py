"""The parser for Interaction Grammars: all the minimal saturated models of a sentence."""
