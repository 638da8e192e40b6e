"""The commands that take sentences."""
