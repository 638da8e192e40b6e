"""Feature structures: variables, sharing, nesting, atomic disjunction and unification."""
