"""The commands that take a grammar alone."""
