"""A run as tables, CSV, HTML and JUnit XML."""
