"""A trained network, and its verdict on the spans and the trees of a sentence."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from itertools import combinations

import numpy as np

from toolchain.anchoring.lattice import Token
from toolchain.ranking.model.cues import Cue
from toolchain.ranking.model.spans.network import Array, Parameters, log_softmax, read, span_scores
from toolchain.ranking.model.spans.sketches import longest_path, signs

UNKNOWN, EDGE = range(2)  # the rows before those of `known`
UNSEEN_COST = 14.0
_MOST_TOKENS = 200  # a score for each pair takes memory


class SpanScorer:
    def __init__(
        self, known: Sequence[str], parameters: Parameters, trees: Sequence[str] = ()
    ) -> None:
        self.known, self.parameters = known, parameters
        self.trees = {tree: column for column, tree in enumerate(trees)}
        self._rows = {sign: row for row, sign in enumerate(known, EDGE + 1)}

    def rows(self, tokens: Sequence[Sequence[str]]) -> Array:
        """The rows of each token's signs, with an edge before and after the sentence."""
        inner = [[self._rows.get(sign, UNKNOWN) for sign in token] for token in tokens]
        edge = [EDGE] + [UNKNOWN] * (len(inner[0]) - 1)
        return np.array([edge, *inner, edge], np.int32)

    def states(self, tokens: Sequence[Sequence[str]]) -> Array:
        inputs = self.parameters["signs"][self.rows(tokens)].sum(1)
        return read(self.parameters, inputs[:, None])[0]


class Verdict:
    """Its costs are minus the logarithms of chances. A very long sentence gets none."""

    def __init__(self, scorer: SpanScorer, cues: Mapping[Token, Cue]) -> None:
        path = longest_path(cues)
        self._starts, self._columns = [token.start for token in path], scorer.trees
        self._spans: dict[tuple[int, int], float] = {}
        self._trees: list[list[float]] = []
        if 0 < len(path) <= _MOST_TOKENS:
            parameters = scorer.parameters
            states = scorer.states([signs(token, cues[token]) for token in path])
            costs = np.logaddexp(0, -span_scores(parameters, states)[0][:, 0]).tolist()
            self._spans = dict(zip(combinations(range(len(path)), 2), costs, strict=True))
            scores = states[1:-1, 0] @ parameters["trees"] + parameters["tree bias"]
            self._trees = np.minimum(-log_softmax(scores), UNSEEN_COST).tolist()

    def of_span(self, start: int, end: int) -> float:
        """That a node between two lattice nodes fits."""
        first, after = (bisect_left(self._starts, node) for node in (start, end))
        return self._spans.get((first, after - 1), 0)

    def of_tree(self, token: Token, tree: str) -> float:
        if not self._trees or tree not in self._columns:
            return UNSEEN_COST
        return self._trees[bisect_right(self._starts, token.start) - 1][self._columns[tree]]
