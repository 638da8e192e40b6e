"""Interaction Grammars (Guillaume and Perrier 2008) behind the seam."""
