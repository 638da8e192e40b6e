"""A ranker over the forest: a log-linear model of its facts."""
