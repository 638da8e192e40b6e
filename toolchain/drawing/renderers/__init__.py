"""A module for each format that a drawing can take."""
