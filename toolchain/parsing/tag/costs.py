"""Costs over a forest: its derivations from the cheapest up, and the pruning of dear ones."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from heapq import heappop, heappush
from itertools import count
from math import inf
from typing import TypeAlias

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.parsing.tag.forest import Forest, Item, Root, Way
from toolchain.parsing.tag.seeds import Seed

Cost: TypeAlias = Callable[[AnchoredTree], float]
_Items: TypeAlias = "tuple[Item, _Items] | None"
_Ways: TypeAlias = "tuple[Way, _Ways] | None"
_ROUNDING = 1e-9


def plain_cost(tree: AnchoredTree) -> float:
    """With no weights, the derivations with the fewest wordless trees come first."""
    return 0 if tree.token else 1


class Ranking:
    """A derivation costs the sum of its trees."""

    def __init__(self, forest: Forest, cost: Cost) -> None:
        self._forest = forest
        self._cost = cost
        self._inside: dict[Item, float] = {}
        for item in forest.items:
            self._inside[item] = min(map(self._least, item.ways), default=0)

    def cheapest_first(self) -> Iterator[tuple[Root, list[Way]]]:
        """Each derivation as its ways: an item's, then those of the earlier item, then the taken.

        A search over partial derivations whose estimate is exact, so it never goes astray.
        """
        ties = count(0, -1)
        queue: list[tuple[float, int, Root, _Items, _Ways]] = []
        for root in reversed(self._forest.roots):
            heappush(queue, (self._inside[root.item], next(ties), root, (root.item, None), None))
        while queue:
            cost, _, root, pending, chosen = heappop(queue)
            if pending is None:
                ways = []
                while chosen:
                    way, chosen = chosen
                    ways.append(way)
                yield root, ways[::-1]
                continue
            item, rest = pending
            for way in reversed(item.ways):
                onward = rest
                for part in reversed(_parts(way)):
                    onward = (part, onward) if part.ways else onward
                total = cost + (self._least(way) - self._inside[item])
                heappush(queue, (total, next(ties), root, onward, (way, chosen)))

    def prune(self, margin: float) -> None:
        """Drop each way whose cheapest derivation costs `margin` more than the cheapest of all."""
        forest, inside = self._forest, self._inside
        most = min((inside[root.item] for root in forest.roots), default=0) + margin + _ROUNDING
        forest.roots = [root for root in forest.roots if inside[root.item] <= most]
        outside = {root.item: 0.0 for root in forest.roots}
        for item in reversed(forest.items):
            around = outside.get(item, inf)
            item.ways = [way for way in item.ways if around + self._least(way) <= most]
            for way in item.ways:
                for part in _parts(way):
                    others = around + self._least(way) - inside[part]
                    outside[part] = min(outside.get(part, inf), others)
        forest.recount()

    def _least(self, way: Way) -> float:
        if isinstance(way, Seed):
            return self._cost(way.trees[0][0]) if way.trees else 0
        before, taken = way
        return self._inside[before] + (self._inside[taken] if taken else 0)


def _parts(way: Way) -> list[Item]:
    return [] if isinstance(way, Seed) else [part for part in way if part]
