"""From the text of a metagrammar to a checked program."""
