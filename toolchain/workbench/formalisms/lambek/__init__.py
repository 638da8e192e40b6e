"""Lambek grammars."""
