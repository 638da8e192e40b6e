"""The searches for a TAG derivation that nearly stands."""
