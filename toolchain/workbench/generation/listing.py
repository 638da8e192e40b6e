"""Every sentence of a length, lazily, and each once however many derivations it has."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from toolchain.budget import Budget
from toolchain.workbench.generation.yields import Node, Place, Words, Yields

_BYTES_PER_PHRASE = 200


class Lister:
    def __init__(self, yields: Yields, budget: Budget) -> None:
        self._yields, self._budget = yields, budget
        self._known: dict[tuple[Node, int], tuple[list[Words], Iterator[Words]]] = {}
        self._held = 0

    def sentences(self, length: int) -> Iterator[Words]:
        return self._phrases(self._yields.root, length)

    def having(self, places: Iterable[Place], length: int) -> Iterator[Words]:
        """Those with one of these leaves."""
        seen: set[tuple[Node, Words]] = set()

        def rise(node: Node, words: Words, rest: int) -> Iterator[Words]:
            if (node, words) not in seen:
                seen.add((node, words))
                self._hold()
                if node is self._yields.root:
                    yield words
                for way, sister, follows, taken in node.ways_up(rest):
                    for other in self._phrases(sister, taken):
                        pair = (words, other) if follows else (other, words)
                        yield from rise(way.whole, way.joined(*pair), rest - taken)

        for node, leaf, lengths in places:
            if lengths >> length & 1:
                yield from rise(node, leaf.words, length - leaf.length)

    def _phrases(self, node: Node, length: int) -> Iterator[Words]:
        """All who read one node at one length share what has been found of it."""
        if (node, length) not in self._known:
            self._known[node, length] = [], self._distinct(node, length)
        found, more = self._known[node, length]
        index = 0
        while True:
            if index == len(found):
                if (words := next(more, None)) is None:
                    return
                found.append(words)
            yield found[index]
            index += 1

    def _distinct(self, node: Node, length: int) -> Iterator[Words]:
        seen: set[Words] = set()
        for words in self._built(node, length):
            self._budget.check(self._held)
            if words not in seen:
                seen.add(words)
                self._hold()
                yield words

    def _built(self, node: Node, length: int) -> Iterator[Words]:
        yield from (leaf.words for leaf in node.leaves if leaf.length == length)
        for way in node.ways:
            for split in way.splits(length):
                for first in self._phrases(way.first, split):
                    for second in self._phrases(way.second, length - split):
                        yield way.joined(first, second)

    def _hold(self) -> None:
        self._held += _BYTES_PER_PHRASE
        self._budget.check(self._held)
