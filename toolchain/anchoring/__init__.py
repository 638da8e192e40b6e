"""From text to anchored trees: tokenising, look-up and anchoring."""
