"""Alto's `.tag` format."""
