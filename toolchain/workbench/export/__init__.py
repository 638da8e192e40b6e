"""Writes a grammar, or what some sentences need of it, for another program."""
