"""A trained network, and its verdict on the spans of a sentence."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Mapping, Sequence
from itertools import combinations

import numpy as np

from toolchain.anchoring.lattice import Token
from toolchain.ranking.model.cues import Cue
from toolchain.ranking.model.spans.network import Array, Parameters, read, span_scores
from toolchain.ranking.model.spans.sketches import longest_path, signs

UNKNOWN, EDGE = range(2)  # the rows before those of `known`
_MOST_TOKENS = 200  # a score for each pair takes memory


class SpanScorer:
    def __init__(self, known: Sequence[str], parameters: Parameters) -> None:
        self.known, self.parameters = known, parameters
        self._rows = {sign: row for row, sign in enumerate(known, EDGE + 1)}

    def rows(self, tokens: Sequence[Sequence[str]]) -> Array:
        """The rows of each token's signs, with an edge before and after the sentence."""
        inner = [[self._rows.get(sign, UNKNOWN) for sign in token] for token in tokens]
        edge = [EDGE] + [UNKNOWN] * (len(inner[0]) - 1)
        return np.array([edge, *inner, edge], np.int32)

    def costs(self, cues: Mapping[Token, Cue]) -> Callable[[int, int], float]:
        """Minus the logarithm of the chance that a node between two lattice nodes fits."""
        path = longest_path(cues)
        if not 1 < len(path) <= _MOST_TOKENS:
            return lambda start, end: 0
        rows = self.rows([signs(token, cues[token]) for token in path])
        states, _ = read(self.parameters, self.parameters["signs"][rows].sum(1)[:, None])
        odds, _ = span_scores(self.parameters, states)
        pairs = combinations(range(len(path)), 2)
        costs = dict(zip(pairs, np.logaddexp(0, -odds[:, 0]).tolist(), strict=True))
        starts = [token.start for token in path]
        return lambda start, end: costs.get(
            (bisect_left(starts, start), bisect_left(starts, end) - 1), 0
        )
