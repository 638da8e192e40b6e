"""The packed forest: the items that some derivation uses, and every way to build each."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from functools import cached_property
from typing import NamedTuple, Self

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.lattice import Token
from toolchain.automaton import members
from toolchain.parsing.facts import Fact
from toolchain.parsing.tag.kernel.seeds import Seed
from toolchain.parsing.tag.kernel.states import State, States
from toolchain.parsing.tag.kernel.ways import Item, count_ways, useful_leaves


class Root(NamedTuple):
    item: Item
    members: int  # those that the start features accept, as a bit set
    facts: int = 0


class Use(NamedTuple):
    trees: frozenset[AnchoredTree]
    tokens: frozenset[Token]  # those that fill a co-anchor or a fixed word


class Forest:
    """`items` has every item after those that it is built from.

    Once it is annotated, `facts` has what its ways make true, and `costs` may price each of those.
    """

    def __init__(
        self,
        states: States,
        tokens: Mapping[tuple[State, int, int], Token],
        places: Sequence[int],
        items: list[Item],
        roots: list[Root],
        chart_items: int,
    ) -> None:
        self.states = states
        self.tokens = tokens
        self.places = places  # the lattice node of each start and end
        self.items, self.roots = items, roots
        self.chart_items = chart_items
        self.facts: Sequence[tuple[Fact, ...]] = ()
        self.costs: Sequence[float] = ()
        self.repeats = False  # whether a derivation may tell one constituent twice
        self.recount()

    @property
    def count(self) -> int:
        """The number of derivations."""
        return sum(root.item.count for root in self.roots)

    def rebuilt(self, items: list[Item], roots: list[Root]) -> Self:
        """A forest of the same sentence with other items, less those that no root needs."""
        forest = copy(self)
        vars(forest).pop("used", None)
        needed = {root.item for root in roots}
        for item in reversed(items):
            if item in needed:
                for way in item.ways:
                    if not isinstance(way, Seed):
                        needed.add(way[0])
                        if way[1]:
                            needed.add(way[1])
        forest.items, forest.roots = [item for item in items if item in needed], roots
        forest.recount()
        return forest

    def recount(self) -> None:
        count_ways(self.items)

    @cached_property
    def used(self) -> Use:
        """The readings and the words that some derivation uses."""
        wanted = {root.item: root.members for root in self.roots}
        trees, words = useful_leaves(self.items, wanted, self.origins)
        tokens = (self.tokens[word.state, word.start, word.end] for word in words)
        return Use(frozenset(trees), frozenset(tokens))

    def origins(
        self, before: State, taken: State | None, after: State, wanted: int
    ) -> Iterator[tuple[int, int]]:
        """The pairs of members of `before` and `taken` that give a `wanted` member of `after`."""
        if len(before.members) == 1 and not (taken and len(taken.members) > 1):
            yield 0, 0
            return
        targets = [after.members[number] for number in members(wanted)]
        for mine, theirs, member in self.states.outcomes(before, taken):
            if member in targets:
                yield mine, theirs
