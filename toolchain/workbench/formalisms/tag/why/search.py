"""Parses with a relaxed grammar, for the derivations that could be the intended one."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from copy import copy
from typing import TYPE_CHECKING

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.parsing.tag.costs import Cost
from toolchain.parsing.tag.derivation import Derivation
from toolchain.parsing.tag.derived import Derived
from toolchain.parsing.tag.forest import Forest
from toolchain.parsing.tag.kernel.seeds import Material
from toolchain.parsing.tag.parser import run_parser
from toolchain.parsing.tag.unpacking import derivations
from toolchain.ranking import packed
from toolchain.ranking.annotation import annotated, facts_of
from toolchain.workbench.formalisms.tag.why.misses import NearMiss, material_of, oddness
from toolchain.workbench.why.case import Case

if TYPE_CHECKING:
    from toolchain.ranking.model.ranker import Prices

# Costs are counted in nodes of trees. Weights give theirs as logarithms, each worth so many.
_PER_TREE_LOG, _PER_FACT_LOG = 1.5, 1.0


class Search:
    """With weights, a derivation is likely if they say so. Without, if it is small."""

    def __init__(self, case: Case) -> None:
        self.case = case
        self.material = material_of(case)
        self.prices: Prices | None = None
        if case.weights and case.weights.model:
            from toolchain.ranking.model import ranker

            self.prices = ranker.Prices(
                case.weights.model, case.problem.grammar, case.selection.lattice
            )

    @property
    def is_guided(self) -> bool:
        """Whether anything but the words says what was meant."""
        return bool(self.case.demands or self.case.weights)

    def if_affordable(self, find: Callable[[Search], Iterable[NearMiss]]) -> list[NearMiss]:
        def within(case: Case) -> Iterable[NearMiss]:
            smaller = copy(self)
            smaller.case = case
            return find(smaller)

        return self.case.if_affordable(within)

    def forest(
        self, material: Material, faults: int = 0, clashes: bool = False, features: bool = True
    ) -> Forest:
        """The derivations with just so many faults."""
        grammar, budget = self.case.problem.grammar, self.case.budget
        return self.intended(
            run_parser(grammar, material, budget, features, faults, clashes or not faults, faults)
        )

    def intended(self, forest: Forest) -> Forest:
        if (demands := self.case.demands) and forest.count:
            forest = annotated(forest, self.case.budget, demands.refuses)
            for need in demands.needs():
                forest = packed.having(forest, need)
        return forest

    def priced(self, forest: Forest) -> Forest:
        if self.prices and forest.count and not forest.costs:
            forest = forest if forest.facts else annotated(forest, self.case.budget)
            price = self.prices.of_fact
            forest.costs = [_PER_FACT_LOG * sum(map(price, facts)) for facts in forest.facts]
        return forest

    def likeliest(self, forest: Forest, doubt: Cost = lambda _: 0) -> Iterator[Derivation]:
        return derivations(self.priced(forest), lambda tree: self.tree_cost(tree) + doubt(tree))

    def cost(self, derivation: Derivation, derived: Derived | None = None) -> float:
        total = sum(self.tree_cost(part.tree) for part in derivation.walk())
        if self.prices:
            total += _PER_FACT_LOG * sum(map(self.prices.of_fact, facts_of(derivation, derived)))
        return total

    def tree_cost(self, tree: AnchoredTree) -> float:
        if not (weights := self.case.weights) or _is_stand_in(tree):
            return oddness(tree)
        if self.prices:
            return _PER_TREE_LOG * self.prices.of_tree(tree)
        # A table may say nothing of a word.
        cost = weights.costs(self.case.selection.lattice, [tree])
        return oddness(tree) + _PER_TREE_LOG * cost(tree)


def _is_stand_in(tree: AnchoredTree) -> bool:
    return not tree.schema.source.file
