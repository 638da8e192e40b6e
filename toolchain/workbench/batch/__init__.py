"""Runs one job on many sentences."""
