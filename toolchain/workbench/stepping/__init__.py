"""A filter's run as steps to go through, and what of it fits in a picture."""
