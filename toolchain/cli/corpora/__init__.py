"""The commands that take a suite or a treebank."""
