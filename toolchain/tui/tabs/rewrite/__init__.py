"""The Rewrite tab."""
