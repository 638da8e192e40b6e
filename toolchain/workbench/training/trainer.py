"""From the records of the parsed lessons to a model."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np

from toolchain.anchoring.lattice import Token
from toolchain.grammar.grammar import Grammar
from toolchain.parsing.facts import Anchors
from toolchain.ranking.constraints.naming import SHAPE_DIGITS, shape_of
from toolchain.ranking.model import learning
from toolchain.ranking.model.cues import Cue
from toolchain.ranking.model.examples import Example
from toolchain.ranking.model.features import Features
from toolchain.ranking.model.ranker import Model
from toolchain.ranking.model.spans import fitting
from toolchain.ranking.model.spans.sketches import Sketch, longest_path, signs
from toolchain.ranking.model.spans.supertags import Tagged, with_trees
from toolchain.ranking.model.usage import Usage, contexts
from toolchain.workbench.training.examples import Outcome

PASSES = learning.EPOCHS + fitting.EPOCHS
_FEWEST_SKETCHES = 200  # with fewer, the network knows no better than the features
_LEAST_WEIGHT, _LEAST_USE = 0.05, 0.02
_SHAPES = 30


class _Anchorings(NamedTuple):
    """The facts about trees, by their number among an example's `size` facts."""

    cues: Mapping[Token, Cue]
    facts: Mapping[int, Anchors]
    size: int


class Trainer:
    """Takes the records one at a time, and keeps only arrays of them."""

    def __init__(self) -> None:
        self.outcomes: Counter[Outcome] = Counter()
        self._numbers: dict[str, int] = {}
        self._examples: list[learning.Encoded] = []
        self._anchorings: list[_Anchorings] = []
        self._sketches: list[Sketch] = []

    def add(self, record: Mapping[str, Any]) -> None:
        self.outcomes[Outcome(record["outcome"])] += 1
        if "sketch" in record:
            self._sketches.append(Sketch(*record["sketch"]))
        if "example" in record:
            example = Example.from_json(record["example"])
            features = map(Features(example.cues).of, example.facts)
            self._examples.append(learning.encoded(example, features, self._numbers))
            facts = {n: fact for n, fact in enumerate(example.facts) if isinstance(fact, Anchors)}
            self._anchorings.append(_Anchorings(example.cues, facts, len(example.facts)))

    @property
    def has_examples(self) -> bool:
        return bool(self._examples)

    def model(
        self, grammar: Grammar, seed: int, advance: Callable[[], None] = lambda: None
    ) -> Model:
        batches = learning.batches(self._examples)
        weights = learning.learnt(batches, len(self._numbers), seed, advance)
        features = {
            name: round(weight, 3)
            for name, weight in zip(self._numbers, weights.tolist(), strict=True)
            if abs(weight) >= _LEAST_WEIGHT
        }
        uses = np.concatenate([each.expected(weights[each.features], (0, 1)) for each in batches])
        usage, tagged = self._usage(uses)
        shapes = {
            name: shape_of(schema)[:SHAPE_DIGITS]
            for name in usage.commonest("", _SHAPES)
            for schema in grammar.trees_named(name)[:1]
        }
        spans = None
        if len(self._sketches) >= _FEWEST_SKETCHES:
            spans = with_trees(fitting.trained(self._sketches, seed, advance), tagged, seed)
        return Model(grammar.name, shapes, features, usage, spans)

    def _usage(self, uses: learning.Array) -> tuple[Usage, list[Tagged]]:
        """`uses` has the expected count of every fact, in the intended derivations."""
        counts: defaultdict[str, defaultdict[str, float]] = defaultdict(lambda: defaultdict(float))
        tagged, done = [], 0
        for cues, facts, size in self._anchorings:
            own, done = uses[done : done + size].tolist(), done + size
            path = longest_path(cues)
            trees: dict[int, dict[str, float]] = {token.start: {} for token in path}
            for number, (token, tree) in facts.items():
                for context in contexts(token, cues[token] if token else None):
                    counts[context][tree] += own[number]
                if token and token.start in trees and own[number] >= _LEAST_USE:
                    trees[token.start][tree] = own[number]
            if path:
                tagged.append(Tagged([signs(t, cues[t]) for t in path], list(trees.values())))
        rows = {
            context: {tree: round(count, 2) for tree, count in row.items() if count >= _LEAST_USE}
            for context, row in counts.items()
        }
        return Usage(rows), tagged
