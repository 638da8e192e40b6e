"""A tree description with its features boiled down to which nodes may be one.

Nodes are numbers and sets of nodes are bit masks. A model maps the nodes onto an ordered tree that
has no other node.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple, TypeAlias

Link: TypeAlias = tuple[str, int, int]

SAME = "="
PARENT_OF = ("->", "-L>", "-R>")
DOMINANCE = frozenset({*PARENT_OF, "->+", "->*"})
PRECEDENCE = frozenset({">>", ">>+", ">>*"})
REFLEXIVE = frozenset({"->*", ">>*"})
NEGATION = "!"


class Problem(NamedTuple):
    """A node may be one with those in its `partners`. With colours, `whites` must find a black."""

    partners: tuple[int, ...]
    whites: int | None
    links: tuple[Link, ...]
    ranks: tuple[tuple[int, int], ...]  # a node and its rank


class ExhaustedError(Exception):
    """The search has used up its steps."""


class Steps:
    def __init__(self, allowed: int) -> None:
        self._left = allowed

    def take(self, count: int = 1) -> None:
        self._left -= count
        if self._left < 0:
            raise ExhaustedError


def bits(mask: int) -> Iterator[int]:
    while mask:
        lowest = mask & -mask
        yield lowest.bit_length() - 1
        mask ^= lowest


def entailed(
    nodes: Sequence[int], strict: Iterable[Link]
) -> tuple[dict[int, int], dict[int, int]] | None:
    """For each node, those that must be below it and after it; None if that is contradictory.

    The two nodes of each link are known to differ. Both orders are transitive, and what is below
    a node inherits its precedences.
    """
    below, after = dict.fromkeys(nodes, 0), dict.fromkeys(nodes, 0)
    precedences = []
    for operator, left, right in strict:
        if operator in DOMINANCE:
            below[left] |= 1 << right
        elif operator in PRECEDENCE:
            precedences.append((left, right))
    _close(below)
    for left, right in precedences:
        later = below[right] | 1 << right
        for node in bits(below[left] | 1 << left):
            after[node] |= later
    _close(after)
    for node, lower in below.items():
        if (lower | after[node]) >> node & 1 or lower & after[node]:
            return None
    return below, after


def _close(relation: dict[int, int]) -> None:
    """Warshall's transitive closure."""
    sources = [node for node, targets in relation.items() if targets]
    for middle in sources:
        bit, onward = 1 << middle, relation[middle]
        for node in sources:
            if relation[node] & bit:
                relation[node] |= onward
