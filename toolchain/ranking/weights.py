"""Weights on trees, as costs: minus the logarithm of a score."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from math import log
from operator import itemgetter
from typing import TYPE_CHECKING, TypeAlias

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.lattice import Lattice, Token
from toolchain.parsing.tag.costs import Cost

if TYPE_CHECKING:
    from toolchain.ranking.model.ranker import Model

Scores: TypeAlias = Mapping[str, float]  # by the name of the tree
ANY_WORD = "*"


@dataclass(frozen=True)
class Weights:
    """A tree takes its score from the first of these tables that has a row for its word.

    A row's scores are scaled to add up to 1. A tree that the row lacks gets half of the least.
    A trained `model` stands in for all the tables. With nothing at all, no weights apply.
    """

    by_position: Mapping[tuple[str, int], Scores] = field(default_factory=dict)  # of a sentence
    by_word: Mapping[str, Scores] = field(default_factory=dict)
    by_category: Mapping[str, Scores] = field(default_factory=dict)
    model: Model | None = None

    def __bool__(self) -> bool:
        return bool(self.by_position or self.by_word or self.by_category or self.model)

    def overlooks(self, sentence: str, length: int) -> bool:
        """Whether the scores are all by position, and none is in this sentence."""
        text = " ".join(sentence.split())
        scored = any((text, position) in self.by_position for position in range(length))
        return not (scored or self.by_word or self.by_category or self.model)

    def costs(self, lattice: Lattice, trees: Collection[AnchoredTree]) -> Cost:
        """Readings that give the same tree on the same token all cost what the cheapest does."""
        sentence = " ".join(lattice.sentence.split())
        rows = {tree: self._row(sentence, tree) for tree in trees}
        totals = {id(row): (sum(row.values()), min(row.values())) for row in rows.values() if row}
        unweighted = max((-log(least / 2 / total) for total, least in totals.values()), default=0)
        costs: dict[tuple[Token | None, str], float] = {}
        for tree, row in rows.items():
            cost, key = unweighted, (tree.token, tree.schema.name)
            if row:
                total, least = totals[id(row)]
                cost = -log(row.get(tree.schema.name, least / 2) / total)
            costs[key] = min(costs.get(key, cost), cost)
        return lambda tree: costs[tree.token, tree.schema.name]

    def _row(self, sentence: str, tree: AnchoredTree) -> Scores | None:
        token = tree.token
        rows = (
            token and self.by_position.get((sentence, token.position)),
            *(self.by_word.get(word) for word in ((token.text, *token.forms) if token else ())),
            tree.entry and self.by_category.get(tree.entry.category),
            self.by_word.get(ANY_WORD),
        )
        return next(filter(None, rows), None)


def hopeless(trees: Sequence[AnchoredTree], cost: Cost, margin: float) -> set[AnchoredTree]:
    """The trees whose figure of merit falls short of the best by more than `margin` (Halber 1998).

    A figure of merit is an inside score times an estimate of the outside one. Before parsing, the
    estimate is the best tree of every other word, so only the tree's own word makes a difference.
    """
    costs = [(tree, cost(tree)) for tree in trees]
    best = {tree.token: own for tree, own in sorted(costs, key=itemgetter(1), reverse=True)}
    return {tree for tree, own in costs if own > best[tree.token] + margin}
