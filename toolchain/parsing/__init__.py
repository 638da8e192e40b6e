"""A parser for each formalism, and what they all give."""
