"""What a grammar accepts: sentences sampled or listed, examples of trees, and differences.

vocabulary  words that behave alike       draws    the part of the lexicon that a round uses
packer      a formalism's packed strings  yields   that forest
sampling    a random string of it         listing  all its strings
generator   the rounds, and the words put back
"""
