"""Gives each part of a drawing its place."""
