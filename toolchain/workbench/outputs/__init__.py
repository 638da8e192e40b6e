"""Writes a command's files, and replaces only what an earlier run of ours wrote."""
