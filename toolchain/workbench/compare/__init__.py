"""Compares the filters on the same sentences."""
