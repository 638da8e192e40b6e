"""Tree schemas, families, and the morphological and syntactic lexicons."""
