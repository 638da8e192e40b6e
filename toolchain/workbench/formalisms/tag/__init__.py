"""Lexicalized Tree Adjoining Grammars."""
