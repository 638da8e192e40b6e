"""From the records of the parsed lessons to a model."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from toolchain.errors import LtagError
from toolchain.grammar.grammar import Grammar
from toolchain.parsing.facts import Anchors
from toolchain.ranking.constraints.naming import SHAPE_DIGITS, shape_of
from toolchain.ranking.model import learning
from toolchain.ranking.model.examples import Example
from toolchain.ranking.model.features import Features
from toolchain.ranking.model.ranker import Model
from toolchain.ranking.model.spans import fitting
from toolchain.ranking.model.spans.sketches import Sketch
from toolchain.ranking.model.usage import Usage, contexts
from toolchain.workbench.training.examples import Outcome

PASSES = learning.EPOCHS + fitting.EPOCHS
_FEWEST_SKETCHES = 200  # with fewer, the network knows no better than the features
_LEAST_WEIGHT, _LEAST_USE = 0.02, 0.02
_SHAPES = 30


class Trainer:
    """Takes the records one at a time, and keeps only arrays of them."""

    def __init__(self) -> None:
        self.outcomes: Counter[Outcome] = Counter()
        self._numbers: dict[str, int] = {}
        self._examples: list[learning.Encoded] = []
        # For each example: how many facts it has, and the tree and contexts of some of them.
        self._trees: list[tuple[int, list[tuple[int, str, tuple[str, ...]]]]] = []
        self._sketches: list[Sketch] = []

    def add(self, record: Mapping[str, Any]) -> None:
        self.outcomes[Outcome(record["outcome"])] += 1
        if "sketch" in record:
            self._sketches.append(Sketch(*record["sketch"]))
        if "example" in record:
            example = Example.from_json(record["example"])
            features = map(Features(example.cues).of, example.facts)
            self._examples.append(learning.encoded(example, features, self._numbers))
            trees = [
                (number, fact.tree, contexts(fact.token, fact.token and example.cues[fact.token]))
                for number, fact in enumerate(example.facts)
                if isinstance(fact, Anchors)
            ]
            self._trees.append((len(example.facts), trees))

    def model(
        self, grammar: Grammar, seed: int, advance: Callable[[], None] = lambda: None
    ) -> Model:
        if not self._examples:
            raise LtagError(
                "no sentence has its intended analysis, so there is nothing to learn from; "
                "`ltag coverage` says why"
            )
        batches = learning.batches(self._examples)
        weights = learning.learnt(batches, len(self._numbers), seed, advance)
        features = {
            name: round(weight, 3)
            for name, weight in zip(self._numbers, weights.tolist(), strict=True)
            if abs(weight) >= _LEAST_WEIGHT
        }
        uses = np.concatenate([each.expected(weights[each.features], (0, 1)) for each in batches])
        usage = self._usage(uses)
        shapes = {
            name: shape_of(schema)[:SHAPE_DIGITS]
            for name in usage.commonest("", _SHAPES)
            for schema in grammar.trees_named(name)[:1]
        }
        enough = len(self._sketches) >= _FEWEST_SKETCHES
        spans = fitting.trained(self._sketches, seed, advance) if enough else None
        return Model(grammar.name, shapes, features, usage, spans)

    def _usage(self, uses: learning.Array) -> Usage:
        """`uses` has the expected count of every fact, in the intended derivations."""
        counts: defaultdict[str, defaultdict[str, float]] = defaultdict(lambda: defaultdict(float))
        done = 0
        for size, trees in self._trees:
            own, done = uses[done : done + size].tolist(), done + size
            for number, tree, among in trees:
                for context in among:
                    counts[context][tree] += own[number]
        return Usage(
            {
                context: {
                    tree: round(count, 2) for tree, count in row.items() if count >= _LEAST_USE
                }
                for context, row in counts.items()
            }
        )
