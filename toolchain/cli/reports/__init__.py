"""Results as reports for people."""
