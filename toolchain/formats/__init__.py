"""A folder or a module for each file format, and the compiled cache."""
