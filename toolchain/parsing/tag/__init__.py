"""The chart parser for TAG, its packed forest, and the derivations in it."""
