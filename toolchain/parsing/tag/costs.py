"""Costs over a forest: its derivations from the cheapest up, and the pruning of dear ones."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from heapq import heappop, heappush
from itertools import compress, count
from math import inf
from typing import TypeAlias

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.parsing.tag.forest import Forest, Root
from toolchain.parsing.tag.kernel.seeds import Seed
from toolchain.parsing.tag.kernel.ways import Item, Way

Cost: TypeAlias = Callable[[AnchoredTree], float]
_Items: TypeAlias = "tuple[Item, _Items] | None"
_Ways: TypeAlias = "tuple[Way, _Ways] | None"
_ROUNDING = 1e-9


def plain_cost(tree: AnchoredTree) -> float:
    """With no weights, the derivations with the fewest wordless trees come first."""
    return 0 if tree.token else 1


class Ranking:
    """A derivation costs the sum of its trees, and of its facts if the forest prices them."""

    def __init__(self, forest: Forest, cost: Cost) -> None:
        self._forest = forest
        self._cost = cost
        self._inside: dict[Item, float] = {}
        for item in forest.items:
            self._inside[item] = min(self._least(item), default=0)

    def cheapest_first(self) -> Iterator[tuple[Root, list[Way]]]:
        """Each derivation as its ways: an item's, then those of the earlier item, then the taken.

        A search over partial derivations whose estimate is exact, so it never goes astray.
        """
        ties = count(0, -1)
        queue: list[tuple[float, int, Root, _Items, _Ways]] = []
        for root in reversed(self._forest.roots):
            heappush(queue, (self._whole(root), next(ties), root, (root.item, None), None))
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
            for way, least in zip(item.ways[::-1], self._least(item)[::-1], strict=True):
                onward = rest
                for part in reversed(_parts(way)):
                    onward = (part, onward) if part.ways else onward
                total = cost + (least - self._inside[item])
                heappush(queue, (total, next(ties), root, onward, (way, chosen)))

    def prune(self, margin: float) -> None:
        """Drop each way whose cheapest derivation costs `margin` more than the cheapest of all."""
        forest, inside = self._forest, self._inside
        most = min(map(self._whole, forest.roots), default=0) + margin + _ROUNDING
        forest.roots = [root for root in forest.roots if self._whole(root) <= most]
        outside = {root.item: self._whole(root) - inside[root.item] for root in forest.roots}
        for item in reversed(forest.items):
            totals = [outside.get(item, inf) + least for least in self._least(item)]
            kept = [total <= most for total in totals]
            item.ways, item.facts = (
                list(compress(item.ways, kept)),
                list(compress(item.facts, kept)),
            )
            for way, total in zip(item.ways, compress(totals, kept), strict=True):
                for part in _parts(way):
                    outside[part] = min(outside.get(part, inf), total - inside[part])
        forest.recount()

    def _whole(self, root: Root) -> float:
        costs = self._forest.costs
        return self._inside[root.item] + (costs[root.facts] if costs else 0)

    def _least(self, item: Item) -> list[float]:
        """For each way, what the item costs at least if it is built that way."""
        inside, least = self._inside, []
        for way in item.ways:
            if isinstance(way, Seed):
                least.append(self._cost(way.trees[0][0]) if way.trees else 0)
            else:
                before, taken = way
                least.append(inside[before] + inside[taken] if taken else inside[before])
        if costs := self._forest.costs:
            return [each + costs[facts] for each, facts in zip(least, item.facts, strict=True)]
        return least


def _parts(way: Way) -> list[Item]:
    return [] if isinstance(way, Seed) else [part for part in way if part]
