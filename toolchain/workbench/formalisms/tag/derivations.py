"""The derivations of a sentence: the chart's forest, under the user's options."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from copy import copy
from math import log
from typing import Self

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.lattice import Token
from toolchain.automaton import Automaton, union
from toolchain.filtering.base import Problem
from toolchain.parsing.facts import Fact, Test
from toolchain.parsing.tag.costs import Cost, Ranking, plain_cost
from toolchain.parsing.tag.derivation import Derivation
from toolchain.parsing.tag.forest import Forest
from toolchain.parsing.tag.parser import run_parser
from toolchain.parsing.tag.seeds import Material
from toolchain.parsing.tag.unpacking import derivations
from toolchain.ranking import packed
from toolchain.ranking.annotation import annotated, facts_of
from toolchain.ranking.choices import Choices
from toolchain.ranking.options import ParseOptions
from toolchain.ranking.weights import hopeless


class TagDerivations(Choices[Derivation]):
    def __init__(self, problem: Problem, automaton: Automaton, options: ParseOptions) -> None:
        anchoring, threshold = problem.anchoring, options.threshold
        # Flattening loses no derivation, and makes the chart as small as the sentence.
        automaton = automaton.flattened()
        self.cost: Cost = plain_cost
        if options.weights:
            trees = problem.trees(automaton.choices())
            self.cost = options.weights.costs(anchoring.lattice, (*trees, *anchoring.wordless))
            if threshold:
                dropped = hopeless(trees, self.cost, -log(threshold))
                kept = (n for n, each in enumerate(anchoring.choices) if each not in dropped)
                automaton = automaton.keeping(union(1 << number for number in kept))
        material = Material(automaton, anchoring.choices, anchoring.wordless)
        features = not options.ignore_features
        self.forest = run_parser(problem.grammar, material, problem.budget, features)
        if threshold:
            Ranking(self.forest, self.cost).prune(-log(threshold))
            self.note = f"pruned at {threshold:g} of the best score, which can lose parses"
        self.count, self.items = self.forest.count, self.forest.chart_items

    def __iter__(self) -> Iterator[Derivation]:
        return derivations(self.forest, self.cost)

    @property
    def trees(self) -> Collection[AnchoredTree]:
        return self.forest.used.trees

    @property
    def borrowed(self) -> Collection[Token]:
        return self.forest.used.tokens

    def log_score(self, derivation: Derivation) -> float | None:
        if self.cost is plain_cost:
            return None
        return -sum(self.cost(part.tree) for part in derivation.walk())

    def annotated(self) -> Forest:
        """The forest with its facts, which are worked out when they are first wanted."""
        if not self.forest.facts:
            self.forest = annotated(self.forest)
        return self.forest

    def without(self, refuses: Test) -> Self:
        return self._with(packed.without(self.annotated(), refuses))

    def having(self, holds: Test) -> Self:
        return self._with(packed.having(self.annotated(), holds))

    def counts(self) -> Mapping[Fact, int]:
        counts = packed.fact_counts(self.annotated())
        self.repeats = self.forest.repeats
        return counts

    def facts(self, derivation: Derivation) -> Collection[Fact]:
        return facts_of(derivation)

    def _with(self, forest: Forest) -> Self:
        other = copy(self)
        other.forest, other.count = forest, forest.count
        return other
