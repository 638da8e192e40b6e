"""Renders a layout with box-drawing characters, a row at a time."""

from __future__ import annotations

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Container, Iterator, Mapping
from enum import IntEnum
from itertools import groupby, pairwise
from operator import itemgetter
from types import MappingProxyType
from typing import NamedTuple, TypeAlias

from toolchain.drawing.cells import steady
from toolchain.drawing.layout.grid import Label, Layout, Wire
from toolchain.drawing.model import Role

_UP, _DOWN, _LEFT, _RIGHT = 1, 2, 4, 8


class Look(IntEnum):
    """How the parts with some key are drawn. Where wires meet, the higher look shows."""

    HIDDEN = 0
    FAINT = 1
    NORMAL = 2
    STRONG = 3


_LINES = {
    Look.FAINT: " ╎╎╎╌┘┐┤╌└┌├╌┴┬┼",
    Look.NORMAL: " │││─┘┐┤─└┌├─┴┬┼",
    Look.STRONG: " ┃┃┃━┛┓┫━┗┏┣━┻┳╋",
}
_LOOSE = str.maketrans("│─┃━", "┆┄┇┅")
_Cell: TypeAlias = tuple[str, tuple[Role, Look]]
_BLANK: _Cell = " ", (Role.LINE, Look.NORMAL)
_ALL_NORMAL: Mapping[object, Look] = MappingProxyType({})


class Span(NamedTuple):
    """A label with its key, or a run of wires."""

    text: str
    role: Role
    key: object = None
    look: Look = Look.NORMAL


class Canvas:
    """Only the rows that are asked for are drawn."""

    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.width, self.height = layout.size()
        self._labels: defaultdict[int, list[Label]] = defaultdict(list)
        self._level: defaultdict[int, list[tuple[int, int, Wire]]] = defaultdict(list)
        self._upright: list[tuple[int, int, int, Wire]] = []
        for label in sorted(layout.labels, key=itemgetter(0)):
            self._labels[label.y].append(label)
        for wire in layout.wires:
            for (x, y), (to_x, to_y) in pairwise(wire.points):
                if x != to_x:
                    self._level[y].append((min(x, to_x), max(x, to_x), wire))
                elif y != to_y:
                    self._upright.append((x, min(y, to_y), max(y, to_y), wire))
        self._upright.sort(key=itemgetter(0))

    def row(
        self, y: int, looks: Mapping[object, Look] = _ALL_NORMAL, window: range | None = None
    ) -> list[Span]:
        """The row from its first cell. What lies wholly outside the `window` may be left blank."""
        window = range(self.width) if window is None else window
        cells = self._wiring(y, looks, window)
        spans: list[Span] = []
        x = 0

        def wires_until(end: int) -> None:
            if (start := min(max(x, window.start), end)) > x:
                spans.append(Span(" " * (start - x), Role.PLAIN))
            passed = (cells.get(each, _BLANK) for each in range(start, end))
            for (role, look), run in groupby(passed, key=itemgetter(1)):
                spans.append(Span("".join([character for character, _ in run]), role, None, look))

        for label in self._labels.get(y, ()):
            look = looks.get(label.key, Look.NORMAL)
            if look and label.x < window.stop and (end := label.x + label.cells) > window.start:
                wires_until(label.x)
                spans.append(Span(steady(label.text), label.role, label.key, look))
                x = end
        wires_until(max(cells, default=-1) + 1)
        return spans

    def rows_of(self, keys: Container[object]) -> set[int]:
        """The rows where the parts with these keys are drawn."""
        rows = {label.y for label in self.layout.labels if label.key in keys}
        for wire in self.layout.wires:
            if wire.key in keys:
                heights = [y for _, y in wire.points]
                rows.update(range(min(heights), max(heights) + 1))
        return rows

    def label_at(self, x: int, y: int) -> Label | None:
        return next((at for at in self._labels.get(y, ()) if 0 <= x - at.x < at.cells), None)

    def __str__(self) -> str:
        rows = ("".join(span.text for span in self.row(y)) for y in range(self.height))
        return "".join(f"{row.rstrip()}\n" for row in rows)

    def _strokes(self, y: int, window: range) -> Iterator[tuple[Wire, range, int]]:
        """The arms that each wire leaves in some cells of the row; upright wires come last."""
        for left, right, wire in self._level.get(y, ()):
            if left < window.stop and right >= window.start:
                yield wire, range(left, right), _RIGHT
                yield wire, range(left + 1, right + 1), _LEFT
        first, last = (
            bisect_left(self._upright, x, key=itemgetter(0)) for x in (window.start, window.stop)
        )
        for x, top, bottom, wire in self._upright[first:last]:
            if top <= y <= bottom:
                yield wire, range(x, x + 1), _UP * (y > top) | _DOWN * (y < bottom)

    def _wiring(self, y: int, looks: Mapping[object, Look], window: range) -> dict[int, _Cell]:
        strokes = [
            (look, wire.role is Role.LINE and not wire.loose, wire, cells, arms)
            for wire, cells, arms in self._strokes(y, window)
            if (look := looks.get(wire.key, Look.NORMAL))
        ]
        # The last stroke in a cell gives its style. Where two nets cross, that is the upright one.
        strokes.sort(key=itemgetter(0, 1))
        nets: defaultdict[int, dict[int, int]] = defaultdict(dict)
        drawn: dict[int, _Cell] = {}
        for look, _, wire, cells, arms in strokes:
            net, lines, style = nets[wire.net], _LINES[look], (wire.role, look)
            lines = lines.translate(_LOOSE) if wire.loose else lines
            for x in cells:
                net[x] = joined = net.get(x, 0) | arms
                drawn[x] = lines[joined], style
            if wire.arrow and wire.points[-1][1] == y and (tip := wire.points[-1][0]) in cells:
                drawn[tip] = "▾" if wire.descends else "▸" if wire.heading > 0 else "◂", style
        return drawn
