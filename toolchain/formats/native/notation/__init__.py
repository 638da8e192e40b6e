"""The bracket notation for feature structures and trees."""
