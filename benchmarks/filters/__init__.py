"""What the filters are worth, on XTAG and on the papers' examples."""
