"""The readings of a sentence, the likeliest first."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import cached_property

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.automaton import Automaton, members
from toolchain.filtering.base import Problem
from toolchain.formats.lambek.lexicon import COUNT, NUMBER, stated
from toolchain.parsing.base import Derivations
from toolchain.parsing.lambek.chart import Chart
from toolchain.parsing.lambek.nets import Net
from toolchain.parsing.lambek.sentences import Sentence, goal_of
from toolchain.ranking.weights import Weights

# Costs are whole numbers, so that equal ones stay equal in any order of adding.
_UNITS = 1 << 30


class Readings(Derivations[Net]):
    """Without `weights`, the lexicon's counts serve as such, if it has any."""

    def __init__(
        self, problem: Problem, automaton: Automaton, weights: Weights | None, empty: bool
    ) -> None:
        anchoring = problem.anchoring
        # Flattening loses no reading, and leaves one word for each formula of each token.
        self._sentence = Sentence(automaton.flattened(), anchoring, goal_of(problem.grammar))
        trees = problem.trees((1 << len(anchoring.choices)) - 1)
        weights = weights or _counts(anchoring.lattice.sentence, trees)
        self._cost = weights.costs(anchoring.lattice, trees) if weights else None
        costs = [round(_UNITS * self._least(entries)) for entries in self._sentence.entries]
        self._chart = Chart(self._sentence.lattice, costs, empty, problem.budget)
        self.count, self.items = self._chart.count, self._chart.items
        self._problem = problem

    def __iter__(self) -> Iterator[Net]:
        for net in map(self._sentence.net, self._chart.linkings()):
            ordered = (sorted(each, key=lambda tree: self._least([tree])) for each in net.entries)
            yield replace(net, entries=tuple(ordered))

    @cached_property
    def trees(self) -> Collection[AnchoredTree]:
        return set(self._problem.trees(self._sentence.choices(members(self._chart.used))))

    def log_score(self, derivation: Net) -> float | None:
        return 0.0 - sum(map(self._least, derivation.entries)) if self._cost else None

    def _least(self, entries: Collection[AnchoredTree]) -> float:
        return min(map(self._cost, entries)) if self._cost else 0


def _counts(sentence: str, trees: list[AnchoredTree]) -> Weights | None:
    rows: dict[tuple[str, int], dict[str, float]] = {}
    text = " ".join(sentence.split())
    for tree in trees:
        if (number := NUMBER.fullmatch(stated(tree, COUNT))) and (count := float(number[0])):
            row = rows.setdefault((text, tree.position or 0), {})
            row[tree.schema.name] = row.get(tree.schema.name, 0) + count
    return Weights(by_position=rows) if rows else None
