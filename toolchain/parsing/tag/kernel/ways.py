"""The items of a forest with the ways to build them, and the passes that every parse makes."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Final, TypeAlias

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.automaton import members
from toolchain.parsing.tag.kernel.seeds import Seed
from toolchain.parsing.tag.kernel.states import State
from toolchain.parsing.tag.kernel.walks import Role

_WORD: Final = Role.WORD


class Item:
    """An item with no way to build it is a word or a hole.

    In an annotated forest, `facts` has for each way a number in `Forest.facts`.
    """

    __slots__ = ("count", "end", "facts", "start", "state", "ways")

    def __init__(self, state: State, start: int, end: int) -> None:
        self.state = state
        self.start = start
        self.end = end
        self.ways: list[Way] = []
        self.facts: list[int] = []
        self.count = 0


# A seed, or an earlier item of the same walk and what it took: None for no adjunction.
Way: TypeAlias = Seed | tuple[Item, Item | None]


def count_ways(items: list[Item]) -> None:
    """Set the number of derivations of each item, which comes after those that it is built from."""
    for item in items:
        total = 0
        for way in item.ways:
            if isinstance(way, Seed):
                total += 1
            else:
                before, taken = way
                total += before.count if taken is None else before.count * taken.count
        item.count = total if len(item.state.members) else 1


def useful_leaves(
    items: list[Item],
    useful: dict[Item, int],
    origins: Callable[[State, State | None, State, int], Iterable[tuple[int, int]]],
) -> tuple[set[AnchoredTree], list[Item]]:
    """The readings and the words under the `useful` members of some items, given as bit sets."""
    trees: set[AnchoredTree] = set()
    words: list[Item] = []
    known: dict[object, tuple[int, int]] = {}
    for item in reversed(items):
        wanted = useful.get(item, 0)
        if wanted and item.state.role is _WORD:
            words.append(item)
        for way in item.ways if wanted else []:
            if isinstance(way, Seed):
                for number in members(wanted) if way.trees else ():
                    trees.update(way.trees[number])
                continue
            before, taken = way
            other = None if taken is None else taken.state
            mine = theirs = 1
            if len(before.state.members) > 1 or (other is not None and len(other.members) > 1):
                key: object = (before.state, other, item.state, wanted)
                if key not in known:
                    pairs = list(origins(before.state, other, item.state, wanted))
                    known[key] = sum({1 << n for n, _ in pairs}), sum({1 << n for _, n in pairs})
                mine, theirs = known[key]
            useful[before] = useful.get(before, 0) | mine
            if taken is not None:
                useful[taken] = useful.get(taken, 0) | theirs
    return trees, words
