"""Polarized tree descriptions, the structures of Interaction Grammars, and their merging."""
