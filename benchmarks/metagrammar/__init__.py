"""The metagrammar compiler against XMG-2."""
