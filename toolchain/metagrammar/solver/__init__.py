"""Finds the minimal models of a tree description: first which nodes are one, then the trees."""
