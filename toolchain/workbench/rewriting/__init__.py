"""Rewriting graphs from corpora and from parses, and reports on what the rules did."""
