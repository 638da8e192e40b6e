"""A packed forest of strings, with no positions: what sampling and listing work on.

A node stands for phrases of many lengths. `inside` has those lengths as a bit set, and `outside`
the numbers of words that a whole sentence can have around such a phrase. With both, a choice that
leads to no sentence is never made. The graph has cycles, but none over one length.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.automaton import members
from toolchain.budget import Budget

# Forms, with None for the foot of an auxiliary tree.
Words: TypeAlias = tuple[str | None, ...]
_CHECK_EVERY = 1024


class Leaf(NamedTuple):
    """`trees` are what `words` stand for: none for a co-anchor, a foot or nothing."""

    words: Words
    length: int
    trees: Sequence[AnchoredTree] = ()

    @classmethod
    def of(cls, words: tuple[str, ...], trees: Sequence[AnchoredTree] = ()) -> Leaf:
        return cls(words, sum(len(word.split()) for word in words), trees)


class Node:
    __slots__ = ("inside", "leaves", "outside", "uses", "ways")

    def __init__(self, *leaves: Leaf) -> None:
        self.leaves = list(leaves)
        self.ways: list[Way] = []
        self.uses: list[Way] = []
        self.inside = self.outside = 0

    def ways_up(self, rest: int) -> Iterator[tuple[Way, Node, bool, int]]:
        """With `rest` words still to come: a way, the sister, whether she follows, her length."""
        for way in self.uses:
            if way.first is self:
                for length in _splits(way.second.inside, way.whole.outside, rest):
                    yield way, way.second, True, length
            if way.second is self:
                for length in _splits(way.first.inside, way.whole.outside, rest):
                    yield way, way.first, False, length


class Way(NamedTuple):
    """`whole` is `first` then `second`; or if it `wraps`, `first` with `second` at its foot."""

    whole: Node
    first: Node
    second: Node
    wraps: bool = False

    def joined(self, first: Words, second: Words) -> Words:
        if not self.wraps:
            return first + second
        foot = first.index(None)
        return first[:foot] + second + first[foot + 1 :]

    def splits(self, length: int) -> Sequence[int]:
        """The lengths that `first` can have, in a phrase of this length."""
        return _splits(self.first.inside, self.second.inside, length)


class Yields:
    """Add the ways, then `close` it. It is `complete` unless some sentences were left out."""

    def __init__(self, longest: int) -> None:
        self.longest = longest
        self.complete = True
        self.size = 0
        self.nodes: list[Node] = []
        self.root = self.node()
        self.nothing = self.node(Leaf((), 0))

    def node(self, *leaves: Leaf) -> Node:
        self.nodes.append(node := Node(*leaves))
        return node

    def add(self, whole: Node, first: Node, second: Node, wraps: bool = False) -> None:
        way = Way(whole, first, second, wraps)
        whole.ways.append(way)
        first.uses.append(way)
        if second is not first:
            second.uses.append(way)
        self.size += 1

    def close(self, budget: Budget) -> Yields:
        every = (2 << self.longest) - 1
        for node in self.nodes:
            for leaf in node.leaves:
                node.inside |= 1 << leaf.length & every
        pending = _Agenda([node for node in self.nodes if node.inside], budget)
        for node in pending:
            for whole, first, second, _ in node.uses:
                if new := _sums(first.inside, second.inside) & every & ~whole.inside:
                    whole.inside |= new
                    pending.add(whole)
        self.root.outside = 1
        pending = _Agenda([self.root], budget)
        for node in pending:
            for _, first, second, _ in node.ways:
                if new := _sums(node.outside, second.inside) & every & ~first.outside:
                    first.outside |= new
                    pending.add(first)
                if new := _sums(node.outside, first.inside) & every & ~second.outside:
                    second.outside |= new
                    pending.add(second)
        return self

    def places(self) -> Iterator[Place]:
        """Each leaf that is in some sentence."""
        every = (2 << self.longest) - 1
        for node in self.nodes:
            for leaf in node.leaves:
                if lengths := node.outside << leaf.length & every:
                    yield Place(node, leaf, lengths)


class Place(NamedTuple):
    node: Node
    leaf: Leaf
    lengths: int  # of the sentences that have it, as a bit set


class _Agenda:
    """A queue that holds a node once."""

    def __init__(self, nodes: list[Node], budget: Budget) -> None:
        self._queue, self._waiting, self._budget = nodes, set(nodes), budget

    def add(self, node: Node) -> None:
        if node not in self._waiting:
            self._waiting.add(node)
            self._queue.append(node)

    def __iter__(self) -> Iterator[Node]:
        for done, node in enumerate(self._queue):
            if not done % _CHECK_EVERY:
                self._budget.check()
            self._waiting.remove(node)
            yield node


@lru_cache(maxsize=1 << 16)
def _sums(some: int, others: int) -> int:
    """Each number of one bit set plus each of another."""
    total = 0
    for number in members(some):
        total |= others << number
    return total


@lru_cache(maxsize=1 << 16)
def _splits(some: int, others: int, total: int) -> tuple[int, ...]:
    """The numbers of one bit set that make `total` with one of another."""
    return tuple(n for n in members(some) if n <= total and others >> total - n & 1)
