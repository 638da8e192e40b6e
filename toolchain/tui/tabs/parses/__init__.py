"""The Parses tab."""
