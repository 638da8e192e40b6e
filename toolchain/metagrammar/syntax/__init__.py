"""From the text of a metagrammar to its syntax: tokens, then a recursive descent."""
