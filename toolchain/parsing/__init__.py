"""The chart parser, its packed forest, and the derivations in it."""
