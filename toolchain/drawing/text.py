"""Renders a layout with box-drawing characters, a row at a time."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from enum import IntEnum
from itertools import groupby, pairwise
from types import MappingProxyType
from typing import NamedTuple

from toolchain.drawing.cells import steady
from toolchain.drawing.layout import Label, Layout, Wire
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
_ALL_NORMAL: Mapping[object, Look] = MappingProxyType({})


class Span(NamedTuple):
    text: str
    role: Role
    key: object = None
    look: Look = Look.NORMAL


class _Stroke(NamedTuple):
    """What a wire leaves on one row: arms in the cells from `first` to `last`."""

    first: int
    last: int
    arms: int
    wire: Wire


class Canvas:
    """Only the rows that are asked for are drawn."""

    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.width, self.height = layout.size()
        self._labels: defaultdict[int, list[Label]] = defaultdict(list)
        self._strokes: defaultdict[int, list[_Stroke]] = defaultdict(list)
        for label in layout.labels:
            self._labels[label.y].append(label)
        for wire in layout.wires:
            self._add(wire)

    def row(
        self, y: int, looks: Mapping[object, Look] = _ALL_NORMAL, window: range | None = None
    ) -> list[Span]:
        """The row from its first cell. What lies wholly outside the `window` may be left blank."""
        window = range(self.width) if window is None else window
        cells = self._wiring(y, looks, window)
        spans: list[Span] = []
        blank, x = Span(" ", Role.PLAIN), 0

        def wires_until(end: int) -> None:
            for cell, run in groupby(cells.get(each, blank) for each in range(x, end)):
                spans.append(cell._replace(text=cell.text * len(list(run))))

        for label in sorted(self._labels.get(y, ()), key=lambda label: label.x):
            look = looks.get(label.key, Look.NORMAL)
            if look and label.x < window.stop and label.x + label.cells > window.start:
                wires_until(label.x)
                spans.append(Span(steady(label.text), label.role, label.key, look))
                x = label.x + label.cells
        wires_until(max(cells, default=-1) + 1)
        return spans

    def label_at(self, x: int, y: int) -> Label | None:
        return next((at for at in self._labels.get(y, ()) if 0 <= x - at.x < at.cells), None)

    def __str__(self) -> str:
        rows = ("".join(span.text for span in self.row(y)) for y in range(self.height))
        return "".join(f"{row.rstrip()}\n" for row in rows)

    def _add(self, wire: Wire) -> None:
        for one, other in pairwise(wire.points):
            (left, top), (right, bottom) = sorted((one, other))
            if left < right:
                self._strokes[top].append(_Stroke(left, right - 1, _RIGHT, wire))
                self._strokes[top].append(_Stroke(left + 1, right, _LEFT, wire))
            for y in range(top, bottom + 1) if top < bottom else ():
                arms = _UP * (y > top) | _DOWN * (y < bottom)
                self._strokes[y].append(_Stroke(left, left, arms, wire))

    def _wiring(self, y: int, looks: Mapping[object, Look], window: range) -> dict[int, Span]:
        strokes = [
            (look, stroke)
            for stroke in self._strokes.get(y, ())
            if stroke.first < window.stop and stroke.last >= window.start
            if (look := looks.get(stroke.wire.key, Look.NORMAL))
        ]
        # The last stroke in a cell gives its style. Where two nets cross, that is the upright one.
        strokes.sort(key=lambda s: (s[0], s[1].arms < _LEFT, s[1].wire.role is Role.LINE))
        arms: defaultdict[tuple[int, int], int] = defaultdict(int)
        owners: dict[int, tuple[Look, Wire]] = {}
        for look, (first, last, stroke_arms, wire) in strokes:
            for x in range(first, last + 1):
                arms[x, wire.net] |= stroke_arms
                owners[x] = look, wire
        cells = {}
        for x, (look, wire) in owners.items():
            tip = wire.arrow and wire.points[-1] == (x, y)
            character = "▸" if tip else _LINES[look][arms[x, wire.net]]
            cells[x] = Span(character, wire.role, wire.key, look)
        return cells
