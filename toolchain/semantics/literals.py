"""Flat semantics at anchoring: a tree's literals with those of its lemma's macros."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import product

from toolchain.features.graph import Graph, atoms_of
from toolchain.semantics.descriptions import Literal


def conjoined(
    graph: Graph, own: Sequence[Literal], brought: Sequence[Literal]
) -> tuple[Literal, ...]:
    """The tree's `own`, and each one `brought` that describes none of them.

    A macro may restate its tree's literals, as GenI's do. One that unifies with a literal of the
    tree is that literal, unless the interface has given the two different variables.
    """
    free, added = list(own), list(brought)
    while fitting := [pair for pair in product(free, added) if _fits(graph, *pair, own)]:
        # The surest pair goes first, since its variables settle which of the others fit.
        rivals = Counter(literal for _, literal in fitting)
        old, new = min(fitting, key=lambda pair: (rivals[pair[1]], _differences(graph, *pair)))
        free.remove(old)
        added.remove(new)
        for cells in _pairs(old, new):
            graph.unify(*cells)
    return (*own, *added)


def _pairs(one: Literal, other: Literal) -> Iterable[tuple[int, int]]:
    """A label comes last, so it pairs only with another."""
    return zip(one.cells(), other.cells(), strict=False)


def _fits(graph: Graph, one: Literal, other: Literal, own: Sequence[Literal]) -> bool:
    if (one.negated, len(one.arguments)) != (other.negated, len(other.arguments)):
        return False
    trial = Graph(graph.cells)
    if any(trial.unify(*pair) for pair in _pairs(one, other)):
        return False
    variables = {graph.find(c) for each in own for c in each.cells() if graph.value(c) is None}
    return len(set(map(trial.find, variables))) == len(variables)


def _differences(graph: Graph, one: Literal, other: Literal) -> int:
    def identity(cell: int) -> object:
        return atoms_of(graph.cells, cell) or graph.find(cell)

    return sum(identity(left) != identity(right) for left, right in _pairs(one, other))
