"""Graph rewriting: the calculus of Bonfante et al. (2011), as Grew has since extended it."""
