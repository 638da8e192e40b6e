"""What each tree supplies and demands, in all and on either side of its anchor."""
