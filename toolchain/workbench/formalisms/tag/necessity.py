"""What every derivation of a forest uses, without listing them."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from functools import reduce
from operator import and_
from typing import TypeVar

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.automaton import members, union
from toolchain.parsing.tag.forest import Forest
from toolchain.parsing.tag.kernel.seeds import Seed
from toolchain.parsing.tag.kernel.ways import Item, Way

_Part = TypeVar("_Part", bound=Hashable)


def needed_in(forest: Forest, parts_of: Callable[[AnchoredTree], Iterable[_Part]]) -> list[_Part]:
    """An item needs what each of its ways needs, and a way what either of its halves needs."""
    numbers: dict[_Part, int] = {}
    own = {
        tree: union(1 << numbers.setdefault(part, len(numbers)) for part in parts_of(tree))
        for tree in forest.used.trees
    }
    needs: dict[Item | None, int] = {None: 0}

    def of_way(way: Way) -> int:
        if isinstance(way, Seed):
            return _common(own[tree] for trees in way.trees for tree in trees if tree in own)
        return needs[way[0]] | needs[way[1]]

    for item in forest.items:
        needs[item] = _common(map(of_way, item.ways))
    parts = list(numbers)
    return [parts[number] for number in members(_common(needs[r.item] for r in forest.roots))]


def _common(sets: Iterable[int]) -> int:
    return max(0, reduce(and_, sets, -1))
