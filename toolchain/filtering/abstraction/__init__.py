"""The filters that parse an abstraction of the grammar."""
