"""Starts a grammar project."""
