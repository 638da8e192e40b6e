"""Which derivations are meant, and which come first."""
