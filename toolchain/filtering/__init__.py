"""Filters: each takes a selection automaton and gives one that accepts fewer sequences."""
