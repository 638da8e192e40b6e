"""The derivations of a sentence: the chart's forest, under the user's options.

What only constraints and weights need is imported when they call for it.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping
from copy import copy
from math import log
from typing import TYPE_CHECKING, Self

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.lattice import Token
from toolchain.automaton import Automaton, members, union
from toolchain.filtering.base import Problem
from toolchain.parsing.tag.costs import Cost, Ranking, plain_cost
from toolchain.parsing.tag.derivation import Derivation
from toolchain.parsing.tag.forest import Forest
from toolchain.parsing.tag.kernel.seeds import Material
from toolchain.parsing.tag.parser import run_parser
from toolchain.parsing.tag.unpacking import derivations
from toolchain.ranking.choices import Choices
from toolchain.ranking.options import ParseOptions

if TYPE_CHECKING:
    from toolchain.parsing.facts import Fact, Test
    from toolchain.ranking.model.ranker import Prices
    from toolchain.ranking.weights import Weights

# How much more a tree may cost than its word's best, in each round of a beam but the last.
BEAM_MARGINS = (7.5,)


class TagDerivations(Choices[Derivation]):
    def __init__(self, problem: Problem, automaton: Automaton, options: ParseOptions) -> None:
        anchoring = problem.anchoring
        # Flattening loses no derivation, and makes the chart as small as the sentence.
        material = Material(automaton.flattened(), anchoring.choices, anchoring.wordless)
        prior = self._weigh(options.weights, problem, automaton)
        if options.threshold:
            material = within(material, prior, -log(options.threshold))
        for tried in _widening(material, prior, BEAM_MARGINS if options.beam else ()):
            features = not options.ignore_features
            self.forest = run_parser(problem.grammar, tried, problem.budget, features)
            self.items += self.forest.chart_items
            if self.forest.count:
                break
        if tried is not material:
            self.note = "the beam kept only each word's likely trees, which can lose derivations"
        if options.threshold:
            Ranking(self._ranked(), self.cost).prune(-log(options.threshold))
            self.forest = self.forest.rebuilt(self.forest.items, self.forest.roots)
            self.note = f"pruned at {options.threshold:g} of the best score, which can lose parses"
        self.count = self.forest.count

    def _weigh(self, weights: Weights | None, problem: Problem, automaton: Automaton) -> Cost:
        """Gives what each tree costs before the sentence is parsed."""
        anchoring = problem.anchoring
        self.cost: Cost = plain_cost
        self._prices: Prices | None = None
        self._log_total = 0.0
        if weights and weights.model:
            from toolchain.ranking.model import ranker

            self._prices = ranker.Prices(weights.model, problem.grammar, anchoring.lattice)
            self.cost = lambda _: 0
            return self._prices.of_tree
        if weights:
            trees = (*problem.trees(automaton.choices()), *anchoring.wordless)
            self.cost = weights.costs(anchoring.lattice, trees)
        return self.cost

    def weighed(self, weights: Weights | None, problem: Problem) -> Self:
        """The same derivations, in the order of other weights."""
        other = self._with(copy(self.forest))
        other.forest.costs = ()
        other._weigh(weights, problem, problem.automaton())
        return other

    def __iter__(self) -> Iterator[Derivation]:
        return derivations(self._ranked(), self.cost)

    @property
    def trees(self) -> Collection[AnchoredTree]:
        return self.forest.used.trees

    @property
    def borrowed(self) -> Collection[Token]:
        return self.forest.used.tokens

    def log_score(self, derivation: Derivation) -> float | None:
        """A model's scores add up to 1 over the sentence's derivations."""
        if self._prices:
            self._ranked()
            return -sum(map(self._prices.of_fact, self.facts(derivation))) - self._log_total
        if self.cost is plain_cost:
            return None
        return -sum(self.cost(part.tree) for part in derivation.walk())

    def annotated(self) -> Forest:
        """The forest with its facts, which are worked out when they are first wanted."""
        from toolchain.ranking import annotation, packed

        if not self.forest.facts:
            self.forest = annotation.annotated(self.forest)
        if self._prices and self.forest.count and not self.forest.costs:
            self.forest.costs = [sum(map(self._prices.of_fact, each)) for each in self.forest.facts]
            self._log_total = packed.log_total(self.forest)
        return self.forest

    def without(self, refuses: Test) -> Self:
        from toolchain.ranking import packed

        return self._with(packed.without(self.annotated(), refuses))

    def having(self, holds: Test) -> Self:
        from toolchain.ranking import packed

        return self._with(packed.having(self.annotated(), holds))

    def counts(self) -> Mapping[Fact, int]:
        from toolchain.ranking import packed

        counts = packed.fact_counts(self.annotated())
        self.repeats = self.forest.repeats
        return counts

    def count_without(self, refuses: Test) -> int:
        from toolchain.ranking import packed

        return packed.count_without(self.annotated(), refuses)

    def chances(self) -> Mapping[Fact, float] | None:
        from toolchain.ranking import packed

        return packed.fact_chances(self.annotated()) if self._prices else None

    def facts(self, derivation: Derivation) -> Collection[Fact]:
        from toolchain.ranking.annotation import facts_of

        return facts_of(derivation)

    def _ranked(self) -> Forest:
        return self.annotated() if self._prices else self.forest

    def _with(self, forest: Forest) -> Self:
        other = copy(self)
        other.forest, other.count = forest, forest.count
        return other


def within(material: Material, cost: Cost, margin: float) -> Material:
    """Without the trees that cost `margin` more than their word's best."""
    from toolchain.ranking.weights import hopeless

    choices = {n: material.choices[n] for n in members(material.automaton.choices())}
    trees = [each for each in choices.values() if isinstance(each, AnchoredTree)]
    if not (dropped := hopeless(trees, cost, margin)):
        return material
    kept = union(1 << number for number, each in choices.items() if each not in dropped)
    return material._replace(automaton=material.automaton.keeping(kept))


def _widening(material: Material, cost: Cost, margins: Iterable[float]) -> Iterator[Material]:
    for margin in margins:
        if (narrow := within(material, cost, margin)) is material:
            break
        yield narrow
    yield material
