"""XMG metagrammars."""
