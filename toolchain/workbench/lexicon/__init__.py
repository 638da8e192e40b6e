"""Looks up words, and compares lexicons."""
