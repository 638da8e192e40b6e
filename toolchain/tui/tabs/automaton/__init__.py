"""A filter's automaton, built and swept one step at a time."""
