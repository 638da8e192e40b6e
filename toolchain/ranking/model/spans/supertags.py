"""Learns which tree a word takes from the trained network's state there: a softmax on top of it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from toolchain.ranking.model.spans.network import log_softmax
from toolchain.ranking.model.spans.scorer import SpanScorer

_EPOCHS, _TOKENS_A_STEP = 12, 128
_RATE, _DROPOUT = 0.1, 0.2


class Tagged(NamedTuple):
    """A sentence's signs, and at each token the expected count of each tree."""

    signs: Sequence[Sequence[str]]
    trees: Sequence[Mapping[str, float]]


def with_trees(scorer: SpanScorer, sentences: Sequence[Tagged], seed: int) -> SpanScorer:
    random = np.random.default_rng(seed)
    tokens = [token for each in sentences for token in each.trees]
    columns = {tree: n for n, tree in enumerate(sorted({tree for t in tokens for tree in t}))}
    wanted = np.zeros((len(tokens), len(columns)), np.float32)
    for row, token in enumerate(tokens):
        wanted[row, [columns[tree] for tree in token]] = list(token.values())
    states = np.concatenate([scorer.states(each.signs)[1:-1, 0] for each in sentences])
    weights, squares = np.zeros((2, states.shape[1], len(columns)), np.float32)
    bias = np.log(wanted.mean(0) + 1e-7)
    for _ in range(_EPOCHS):
        order = random.permutation(len(tokens))
        for rows in np.array_split(order, len(tokens) // _TOKENS_A_STEP + 1):
            kept = random.random(states[rows].shape, np.float32) >= _DROPOUT
            given, right = states[rows] * kept / (1 - _DROPOUT), wanted[rows]
            guessed = np.exp(log_softmax(given @ weights + bias)) * right.sum(1, keepdims=True)
            gradient = given.T @ (right - guessed)
            squares += gradient**2
            weights += _RATE * gradient / (np.sqrt(squares) + 0.1)
    parameters = scorer.parameters | {"trees": weights, "tree bias": bias}
    return SpanScorer(scorer.known, parameters, list(columns))
