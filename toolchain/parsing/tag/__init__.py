"""The parser for feature-based TAG: its chart, its packed forest, and the trees that it derives."""
