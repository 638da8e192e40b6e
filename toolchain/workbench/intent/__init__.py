"""The intended analysis of a sentence, among all that it has."""
