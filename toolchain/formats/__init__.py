"""One module per file format, and the compiled cache."""
