"""The packed forest: the items that some derivation uses, and every way to build each."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import NamedTuple, TypeAlias

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.lattice import Token
from toolchain.automaton import members
from toolchain.parsing.tag.chart import AROUND, LEFT, NOTHING, RIGHT, Chart, Group, Row
from toolchain.parsing.tag.programs import Role
from toolchain.parsing.tag.seeds import Seed
from toolchain.parsing.tag.states import State, States

_BYTES_PER_WAY = 90
_CHECK_EVERY = 128


class Item:
    """An item with no way to build it is a word or a hole."""

    __slots__ = ("count", "end", "start", "state", "ways")

    def __init__(self, row: Row, start: int, end: int) -> None:
        self.state = row.group.state
        self.start = start
        self.end = end
        self.ways: list[Way] = []
        self.count = 0


# A seed, or an earlier item of the same walk and what it took: None for no adjunction.
Way: TypeAlias = Seed | tuple[Item, Item | None]


class Root(NamedTuple):
    item: Item
    members: int  # those that the start features accept, as a bit set


class Use(NamedTuple):
    trees: frozenset[AnchoredTree]
    tokens: frozenset[Token]  # those that fill a co-anchor or a fixed word


class Forest:
    """`items` has every item after those that it is built from."""

    def __init__(self, chart: Chart, tops: Iterable[tuple[Row, int, int, int]]) -> None:
        """Each of `tops` is a row, a start, an end, and the members that count."""
        self.states: States = chart.states
        self.tokens = chart.tokens
        self.items: list[Item] = []
        self.chart_items = chart.items
        self._known: dict[tuple[Row, int, int], Item] = {}
        self._rows: dict[Item, Row] = {}
        self._wrappers: dict[tuple[Group, int], list[Row]] = {}
        self.roots = [Root(self._item(*top[:3]), top[3]) for top in tops]
        self._unfold(chart)
        del self._known, self._rows, self._wrappers
        self.recount()

    @property
    def count(self) -> int:
        """The number of derivations."""
        return sum(root.item.count for root in self.roots)

    def recount(self) -> None:
        for item in self.items:
            total = 0
            for way in item.ways:
                if isinstance(way, Seed):
                    total += 1
                else:
                    before, taken = way
                    total += before.count * taken.count if taken else before.count
            item.count = total if item.state.members else 1

    @cached_property
    def used(self) -> Use:
        """The readings and the words that some derivation uses."""
        trees: set[AnchoredTree] = set()
        tokens: set[Token] = set()
        useful = dict.fromkeys(self.items, 0) | dict(self.roots)
        known: dict[tuple[State, State | None, State, int], tuple[int, int]] = {}
        for item in reversed(self.items):
            if not (wanted := useful[item]):
                continue
            if item.state.role is Role.WORD:
                tokens.add(self.tokens[item.state, item.start, item.end])
            for way in item.ways:
                if isinstance(way, Seed):
                    for number in members(wanted) if way.trees else ():
                        trees.update(way.trees[number])
                    continue
                before, taken = way
                key = (before.state, taken.state if taken else None, item.state, wanted)
                if key not in known:
                    pairs = list(self.origins(*key))
                    known[key] = sum({1 << n for n, _ in pairs}), sum({1 << n for _, n in pairs})
                mine, theirs = known[key]
                useful[before] |= mine
                if taken:
                    useful[taken] |= theirs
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

    def _item(self, row: Row, start: int, end: int) -> Item:
        item = self._known.get((row, start, end))
        if item is None:
            item = self._known[row, start, end] = Item(row, start, end)
            self._rows[item] = row
        return item

    def _unfold(self, chart: Chart) -> None:
        opened: set[Item] = set()
        pending = [(root.item, False) for root in self.roots]
        size = 0
        while pending:
            item, done = pending.pop()
            if done:
                self.items.append(item)
            elif item not in opened:
                opened.add(item)
                pending.append((item, True))
                row = self._rows[item]
                for before, taken in self._splits(row, item.start, item.end):
                    item.ways.append((before, taken))
                    if before not in opened:
                        pending.append((before, False))
                    if taken and taken not in opened:
                        pending.append((taken, False))
                if row.gap is None:
                    item.ways += chart.seeds.get((item.state, item.start, item.end), ())
                size += len(item.ways) + 4
                if not len(opened) % _CHECK_EVERY:
                    chart.check(size * _BYTES_PER_WAY)

    def _splits(self, row: Row, start: int, end: int) -> Iterator[tuple[Item, Item | None]]:
        gap = row.gap
        past_foot: set[Group] = set()
        for before, taken, how in row.group.sources:
            if how in (NOTHING, AROUND):
                if host := before.rows.get(gap):
                    yield from self._adjunctions(host, taken, start, end)
                continue
            assert taken
            mine, theirs = before.rows.get(gap), taken.rows.get(None)
            if theirs is None:
                mine, theirs = before.rows.get(None), taken.rows.get(gap)
            # Holes of two categories over one stretch are the same place for a foot.
            if not mine or not theirs or before in past_foot:
                continue
            left, right = (theirs, mine) if how == LEFT else (mine, theirs)
            for middle in members(left.far[RIGHT][start] & right.far[LEFT][end]):
                first, second = self._item(left, start, middle), self._item(right, middle, end)
                yield (second, first) if how == LEFT else (first, second)
                if theirs.gap and not taken.state.members:
                    past_foot.add(before)

    def _adjunctions(
        self, host: Row, wrapper: Group | None, start: int, end: int
    ) -> Iterator[tuple[Item, Item | None]]:
        ends = host.far[RIGHT]
        if wrapper is None:
            if ends[start] >> end & 1:
                yield self._item(host, start, end), None
            return
        if (wrapper, start) not in self._wrappers:
            rows = wrapper.rows.values()
            self._wrappers[wrapper, start] = [row for row in rows if row.far[RIGHT][start]]
        for row in self._wrappers[wrapper, start]:
            if row.far[RIGHT][start] >> end & 1 and (gap := row.gap) and ends[gap[0]] >> gap[1] & 1:
                yield self._item(host, *gap), self._item(row, start, end)


def sentences(chart: Chart, axiom: State) -> Forest:
    """The forest of the derivations that span the automaton, with the fewest clashes."""
    finals = chart.material.automaton.finals
    found = [
        (member[1].faults, (row, start, end), 1 << theirs)
        for row, start, end in chart.constituents(Role.INITIAL)
        if start == 0 and end in finals
        for _, theirs, member in chart.states.outcomes(axiom, row.group.state)
    ]
    fewest = min((faults for faults, _, _ in found), default=0)
    tops: dict[tuple[Row, int, int], int] = {}
    for faults, top, member_bit in found:
        if faults == fewest:
            tops[top] = tops.get(top, 0) | member_bit
    return Forest(chart, [(*top, accepted) for top, accepted in tops.items()])
