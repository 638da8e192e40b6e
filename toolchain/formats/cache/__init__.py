"""The compiled cache: one SQLite file per source file, read lazily."""
