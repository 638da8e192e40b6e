"""The nodes of several descriptions in classes, each of which will be one node of a model.

The lists are indexed by node, and hold for a class at its representative. Their items are replaced
and never changed, so a shallow copy is independent. Sets of nodes, and the places in the sentence
where a class may start or end, are integers with a bit for each.
"""

from __future__ import annotations

from collections.abc import Iterator
from copy import copy
from typing import Self, TypeAlias

from toolchain.features.graph import Graph
from toolchain.polarization.descriptions.description import CATEGORY, Path, Polarity

# The polarities that a feature has met.
POSITIVE, NEGATIVE, NEUTRAL, VIRTUAL = 1, 2, 4, 8
SATURATED = POSITIVE | NEGATIVE
REAL = SATURATED | NEUTRAL
CHARGES = {
    Polarity.POSITIVE: POSITIVE,
    Polarity.NEGATIVE: NEGATIVE,
    Polarity.NEUTRAL: NEUTRAL,
    Polarity.VIRTUAL: VIRTUAL,
    Polarity.SATURATED: SATURATED,
}
# What is known of a class.
FULL, EMPTY, WORD, ROOT, IS_FIRST, HAS_EARLIER, IS_LAST, HAS_LATER = (1 << n for n in range(8))
# What another class is to it. It has at most one of each kind up to LAST.
MOTHER, NEXT, PREVIOUS, FIRST, LAST = range(5)
DAUGHTER, ABOVE, BELOW, LATER, EARLIER, FIRST_OF, LAST_OF, NOT_EARLIER = range(5, 13)

# A feature's cell, its polarities, and the node that brought the one that matters most.
Feature: TypeAlias = tuple[int, int, int]


def lacking(charge: int) -> int:
    """The polarities of which a feature needs one; 0 if it is saturated."""
    if charge & SATURATED:
        return ~charge & SATURATED
    return REAL if charge == VIRTUAL else 0


def polarity_of(charge: int) -> Polarity:
    own = charge & SATURATED or (VIRTUAL if charge == VIRTUAL else NEUTRAL)
    return next(polarity for polarity, bits in CHARGES.items() if bits == own)


class Nodes:
    def __init__(self) -> None:
        self.graph = Graph()
        self.rep: list[int] = []
        self.members: list[int] = []
        self.apart: list[int] = []  # the nodes that it can never be merged with
        self.flags: list[int] = []
        self.features: list[dict[str, Feature]] = []
        self.limits: list[Path] = []  # of the constrained paths that it is on
        self.mother: list[int] = []  # -1 if none is known
        self.links: list[tuple[tuple[int, int], ...]] = []
        self.closed: list[tuple[int, ...] | None] = []  # all the daughters that it may have
        self.start: list[int] = []
        self.end: list[int] = []
        self.tolerance = 0  # how many more clashes of values may pass, to explain a failure

    def copy(self) -> Self:
        twin = copy(self)
        vars(twin).update({key: it[:] for key, it in vars(self).items() if type(it) is list})
        twin.graph = Graph(self.graph.cells)
        return twin

    def linked(self, node: int, kind: int) -> list[int]:
        rep = self.rep
        return list(dict.fromkeys([rep[other] for own, other in self.links[node] if own == kind]))

    def ancestors(self, node: int) -> list[int]:
        """The class itself, then its mother and so on. A cycle is cut when it comes round."""
        rep, mother, found = self.rep, self.mother, [node]
        while (node := mother[node]) >= 0 and (node := rep[node]) not in found:
            found.append(node)
        return found

    def covered(self, node: int) -> int:
        """The places from the latest start of a class up to, but without, its earliest end."""
        end = self.end[node]
        return end and (end & -end) - 1 & -(1 << self.start[node].bit_length() >> 1)

    def needs(self, node: int) -> Iterator[tuple[str, int, int]]:
        """Each unsaturated feature of a class, with what it lacks and the node that brought it."""
        for name, (_, charge, origin) in self.features[node].items():
            if wanted := lacking(charge):
                is_axiom = wanted == NEGATIVE and name == CATEGORY and self.flags[node] & ROOT
                if not is_axiom:
                    yield name, wanted, origin

    def may_merge(self, a: int, b: int) -> bool:
        """A quick test of two classes and their ancestors. Only False is certain."""
        start, end, flags, mother, rep = self.start, self.end, self.flags, self.mother, self.rep
        cells, features = self.graph.cells, self.features
        while a != b:
            if not (start[a] & start[b] and end[a] & end[b]) or self.apart[a] & self.members[b]:
                return False
            either = flags[a] | flags[b]
            if flags[a] & flags[b] & WORD or (either & FULL and either & EMPTY):
                return False
            others = features[b]
            for name, (cell, charge, _) in features[a].items():
                if other := others.get(name):
                    if charge & other[1] & SATURATED:
                        return False
                    x, y = cells[cell], cells[other[0]]
                    while type(x) is int:
                        x = cells[x]
                    while type(y) is int:
                        y = cells[y]
                    apart = type(x) is frozenset and type(y) is frozenset and x.isdisjoint(y)
                    if apart and (name == CATEGORY or not self.tolerance):
                        return False
            a, b = mother[a], mother[b]
            if a < 0 or b < 0:
                return not either & ROOT or a == b
            a, b = rep[a], rep[b]
        return True
