"""How likely a stretch of words is to fit, learnt from a treebank alone.

It needs no derivation, so it also learns from the sentences that the grammar cannot parse.
"""
