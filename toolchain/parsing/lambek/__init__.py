"""The Lambek calculus: formulas, their proof nets, and what is read off a net."""
