"""Lambek grammars: tables, the `formulas` of our YAML, and Grail's files."""
