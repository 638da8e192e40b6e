"""Reads the forest off a chart, from the top down, finding again the ways to build each item."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from toolchain.automaton import members
from toolchain.parsing.tag.chart import AROUND, LEFT, NOTHING, RIGHT, Chart, Group, Row
from toolchain.parsing.tag.forest import Forest, Item, Root
from toolchain.parsing.tag.programs import Role
from toolchain.parsing.tag.states import State

_BYTES_PER_WAY = 90
_CHECK_EVERY = 128


class _Reader:
    def __init__(self) -> None:
        self._items: list[Item] = []
        self._known: dict[tuple[Row, int, int], Item] = {}
        self._rows: dict[Item, Row] = {}
        self._wrappers: dict[tuple[Group, int], list[Row]] = {}

    def forest(self, chart: Chart, tops: Iterable[tuple[Row, int, int, int]]) -> Forest:
        """Each of `tops` is a row, a start, an end, and the members that count."""
        roots = [Root(self._item(row, start, end), accepted) for row, start, end, accepted in tops]
        self._unfold(chart, roots)
        places = chart.material.automaton.places
        return Forest(chart.states, chart.tokens, places, self._items, roots, chart.items)

    def _item(self, row: Row, start: int, end: int) -> Item:
        item = self._known.get((row, start, end))
        if item is None:
            item = self._known[row, start, end] = Item(row.group.state, start, end)
            self._rows[item] = row
        return item

    def _unfold(self, chart: Chart, roots: list[Root]) -> None:
        opened: set[Item] = set()
        pending = [(root.item, False) for root in roots]
        size = 0
        while pending:
            item, done = pending.pop()
            if done:
                self._items.append(item)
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
    return _Reader().forest(chart, [(*top, accepted) for top, accepted in tops.items()])
