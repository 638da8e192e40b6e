"""A trellis as coloured text, kept word by word: a step changes few words, and a scroll none."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import pairwise
from typing import TypeAlias

from toolchain.drawing.cells import width
from toolchain.drawing.model import Role
from toolchain.drawing.renderers.text import Look, Span
from toolchain.tui.paint import Tone
from toolchain.tui.tabs.automaton.looks import Looks
from toolchain.tui.tabs.automaton.trellis import Part, Trellis
from toolchain.workbench.stepping.trace import REFUSED

Pieces: TypeAlias = list[tuple[str, Tone]]
TONES = {
    Role.PLAIN: Tone.PLAIN,
    Role.HEADING: Tone.HEADING,
    Role.ANCHOR: Tone.ACCENT,
    Role.SUBSTITUTION: Tone.PRIMARY,
    Role.FOOT: Tone.CURRENT,
    Role.WORD: Tone.PASSED,
    Role.CLASH: Tone.BAD,
    Role.DEAD: Tone.FAINT,
}
_KEPT_TILES = 400


class Tiles:
    """A tile has the rows of one column, for one way that the column's parts can look."""

    def __init__(self, trellis: Trellis) -> None:
        self._canvas, trace = trellis.canvas, trellis.trace
        edges = [column.x for column in trellis.columns] + [trellis.columns[-1].onward]
        self._cells = [range(*each) for each in pairwise(edges)]
        self._parts: list[list[Part]] = [[] for _ in self._cells]
        for state in trellis.folding.states:
            self._parts[trace.places[state]].append(Part(True, state))
        for line in trellis.folding.lines:
            start = trace.places[line.source]
            end = start + 1 if line.target == REFUSED else trace.places[line.target]
            for place in range(start, end):
                self._parts[place].append(Part(False, line.first))
        self._tiles: dict[object, dict[int, Pieces]] = {}
        self._looks: Looks | None = None
        self._current: dict[int, dict[int, Pieces]] = {}

    def row(self, y: int, looks: Looks, window: range) -> tuple[int, Pieces]:
        """The cell at which the pieces start, and pieces that cover the window."""
        if looks is not self._looks:
            self._looks, self._current = looks, {}
        places = [
            place
            for place, cells in enumerate(self._cells)
            if cells.start < window.stop and cells.stop > window.start
        ]
        pieces: Pieces = []
        for place in places:
            tile = self._tile(place, looks)
            if y not in tile:
                tile[y] = self._paint(place, y, looks)
            pieces += tile[y]
        return self._cells[places[0]].start if places else window.start, joined(pieces)

    def _tile(self, place: int, looks: Looks) -> dict[int, Pieces]:
        if place not in self._current:
            if len(self._tiles) > _KEPT_TILES:
                self._tiles.clear()
            parts = self._parts[place]
            key = place, looks.done, *map(looks.of.get, parts), *map(looks.texts.get, parts)
            self._current[place] = self._tiles.setdefault(key, {})
        return self._current[place]

    def _paint(self, place: int, y: int, looks: Looks) -> Pieces:
        cells, pieces, x = self._cells[place], [], 0
        for span in self._canvas.row(y, looks.of, cells):
            text, tone = _painted(span, looks)
            start, x = x, x + (len(text) if span.key is None else width(text))
            if span.key is None:  # wires and blanks, which may run on into the neighbours
                text = text[max(0, cells.start - start) : max(0, cells.stop - start)]
            pieces.append((text, tone))
        return joined([*pieces, (" " * (cells.stop - max(x, cells.start)), Tone.PLAIN)])


def joined(pieces: Iterable[tuple[str, Tone]]) -> Pieces:
    """Fewer pieces are less for the terminal to do. A blank takes the tone before it."""
    found: Pieces = []
    for text, tone in pieces:
        blank = found and not text.strip() and found[-1][1] is not Tone.SELECTED
        if blank or (found and found[-1][1] is tone):
            found[-1] = found[-1][0] + text, found[-1][1]
        else:
            found.append((text, tone))
    return found


def _painted(span: Span, looks: Looks) -> tuple[str, Tone]:
    tone = TONES.get(looks.role(span.role, span.look), Tone.MUTED)
    if span.look is Look.STRONG and span.role is Role.CLASH:
        tone = Tone.FAILED
    elif span.look is Look.STRONG and span.role is Role.SUBSTITUTION and not looks.done:
        tone = Tone.SELECTED
    return looks.texts.get(span.key, span.text), tone
