"""The derivations of a sentence: the chart's forest, under the user's options."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from math import log

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.lattice import Token
from toolchain.automaton import Automaton, union
from toolchain.filtering.base import Problem
from toolchain.parsing.base import Derivations
from toolchain.parsing.tag.costs import Cost, Ranking, plain_cost
from toolchain.parsing.tag.derivation import Derivation
from toolchain.parsing.tag.parser import run_parser
from toolchain.parsing.tag.seeds import Material
from toolchain.parsing.tag.unpacking import derivations
from toolchain.ranking.options import ParseOptions
from toolchain.ranking.weights import hopeless


class TagDerivations(Derivations[Derivation]):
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
