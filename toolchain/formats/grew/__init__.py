"""Grew's formats: rule systems in `.grs`, and graphs in CoNLL-U or JSON."""
