"""Reads the forest off a chart, from the top down, finding again the ways to build each item."""

from __future__ import annotations

from typing import Final

from toolchain.parsing.tag.forest import Forest, Root
from toolchain.parsing.tag.kernel.chart import Chart
from toolchain.parsing.tag.kernel.items import AROUND, LEFT, Group, Row
from toolchain.parsing.tag.kernel.states import State
from toolchain.parsing.tag.kernel.walks import Role
from toolchain.parsing.tag.kernel.ways import Item, Way

_BYTES_PER_WAY: Final = 90
_CHECK_EVERY: Final = 128


class _Node:
    """An item of the forest, with its place in the chart."""

    __slots__ = ("end", "item", "opened", "row", "start")

    def __init__(self, row: Row, start: int, end: int) -> None:
        self.row = row
        self.start = start
        self.end = end
        self.item = Item(row.group.state, start, end)
        self.opened = False


class _Reader:
    def __init__(self, chart: Chart) -> None:
        self._chart = chart
        self._known: dict[Row, dict[int, _Node]] = {}
        self._wrappers: dict[tuple[Group, int], list[Row]] = {}
        self._pending: list[_Node | None] = []  # None: the innermost open node is complete
        self._ways: list[Way] = []

    def forest(self, tops: dict[tuple[Row, int, int], int]) -> Forest:
        """`tops` maps a row, a start and an end to the members that count."""
        chart, pending = self._chart, self._pending
        roots = [Root(self._item(top[0], top[1], top[2]), tops[top]) for top in tops]
        items: list[Item] = []
        opened: list[Item] = []
        size = 0
        while pending:
            node = pending.pop()
            if node is None:
                items.append(opened.pop())
                if not len(items) % _CHECK_EVERY:
                    chart.check(size * _BYTES_PER_WAY)
            elif not node.opened:
                node.opened = True
                opened.append(node.item)
                pending.append(None)
                node.item.ways = self._ways = []
                self._split(node.row, node.start, node.end)
                seeds = node.row.group.seeds
                if seeds is not None and node.row.gap is None:
                    self._ways += seeds.get(node.start * chart.size + node.end, [])
                size += len(self._ways) + 4
        places = chart.material.automaton.places
        return Forest(chart.states, chart.tokens, places, items, roots, chart.items)

    def _item(self, row: Row, start: int, end: int) -> Item:
        nodes = self._known.get(row)
        if nodes is None:
            nodes = self._known[row] = {}
        node = nodes.get(start * self._chart.size + end)
        if node is None:
            node = nodes[start * self._chart.size + end] = _Node(row, start, end)
        if not node.opened:
            self._pending.append(node)
        return node.item

    def _split(self, row: Row, start: int, end: int) -> None:
        gap = row.gap
        past_foot: list[Group] = []
        for link in row.group.sources:
            before, taken, how = link.before, link.taken, link.how
            mine = before.row(gap)
            if taken is None or how == AROUND:
                if mine is not None:
                    self._adjunctions(mine, taken, start, end)
                continue
            theirs = taken.plain
            if theirs is None:
                mine, theirs = before.plain, taken.row(gap)
            # Holes of two categories over one stretch are the same place for a foot.
            if mine is None or theirs is None or (past_foot and before in past_foot):
                continue
            left, right = (theirs, mine) if how == LEFT else (mine, theirs)
            middles = left.ends[start] & right.starts[end]
            if middles and theirs.gap is not None and len(taken.state.members) == 0:
                past_foot.append(before)
            while middles:
                middle = (middles & -middles).bit_length() - 1
                middles &= middles - 1
                first, second = self._item(left, start, middle), self._item(right, middle, end)
                self._ways.append((second, first) if how == LEFT else (first, second))

    def _adjunctions(self, host: Row, wrapper: Group | None, start: int, end: int) -> None:
        if wrapper is None:
            if host.ends[start] >> end & 1:
                self._ways.append((self._item(host, start, end), None))
            return
        rows = self._wrappers.get((wrapper, start))
        if rows is None:
            gapped = [] if wrapper.gapped is None else list(wrapper.gapped.rows.values())
            rows = [row for row in gapped if row.ends[start]]
            self._wrappers[wrapper, start] = rows
        for row in rows:
            gap = row.gap
            if gap is not None and row.ends[start] >> end & host.ends[gap.start] >> gap.end & 1:
                inside = self._item(host, gap.start, gap.end)
                self._ways.append((inside, self._item(row, start, end)))


def sentences(chart: Chart, axiom: State, least: int = 0) -> Forest:
    """The forest of the derivations that span the automaton, with the fewest faults of at
    `least` so many."""
    finals = chart.material.automaton.finals
    tops: dict[tuple[Row, int, int], int] = {}
    fewest = chart.states.terms.tolerance
    for row in chart.finished(Role.INITIAL):
        ends = [end for end in sorted(finals) if row.ends[0] >> end & 1]
        for _, theirs, member in chart.states.outcomes(axiom, row.group.state) if ends else []:
            if least <= member[1].faults < fewest:
                fewest, tops = member[1].faults, {}
            for end in ends if member[1].faults == fewest else []:
                tops[row, 0, end] = tops.get((row, 0, end), 0) | 1 << theirs
    return _Reader(chart).forest(tops)
