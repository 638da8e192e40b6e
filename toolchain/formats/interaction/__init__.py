"""Polarized tree descriptions as XMG-2 compiles them, and as our YAML writes them."""
