"""XMG's XML."""
