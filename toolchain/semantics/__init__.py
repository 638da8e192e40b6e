"""Typed frames, their type hierarchy, and the semantic classes that lemmas name."""
