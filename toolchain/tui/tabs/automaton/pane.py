"""The widget that shows a still. Only the rows that a step changes are drawn again."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import ClassVar

from textual import events
from textual.binding import BindingType
from textual.content import Content
from textual.geometry import Region
from textual.message import Message
from textual.strip import Strip
from textual.widget import Widget

from toolchain.drawing.layout.grid import Layout
from toolchain.drawing.renderers.text import Canvas, Look
from toolchain.tui.paint import Tone, content_strip, line, strip_of
from toolchain.tui.tabs.automaton.playback import Still
from toolchain.tui.tabs.automaton.tables import GUTTER, Row
from toolchain.tui.tabs.automaton.tiles import TONES, Pieces, joined
from toolchain.tui.tabs.automaton.trellis import Column
from toolchain.tui.widgets.pager import Pager


class Pane(Widget, can_focus=True):
    """The tables stay put, while the automaton between them scrolls."""

    DEFAULT_CSS = "Pane { padding: 0 0 0 1; }"
    BINDINGS: ClassVar[list[BindingType]] = Pager.BINDINGS

    @dataclass
    class Clicked(Message):
        pane: Pane
        key: object

    class Resized(Message):
        pass

    def __init__(self) -> None:
        super().__init__(classes="pane")
        self.still: Still | None = None
        self._left = self._top = 0
        self._titles = "", ""
        self._rows: Sequence[Content | Row | int] = ()  # a number is a row of the automaton

    def say(self, lines: Iterable[Content]) -> None:
        width = max(20, self.size.width)
        self.still, self._rows = None, [each for whole in lines for each in whole.wrap(width)]
        self.entitle("", "")
        self.refresh()

    def entitle(self, title: str, legend: str) -> None:
        if self._titles != (title, legend):
            self._titles = title, legend
            self.border_title, self.border_subtitle = (line(t) if t else None for t in self._titles)

    def show(self, still: Still) -> None:
        before, self.still = self.still, still
        canvas, columns = still.picture.trellis.canvas, still.picture.trellis.columns
        place = max(0, min(still.place, len(columns) - 2))
        left, top, least = self._left, self._top, columns[place + 1].stem - self._width
        if not least <= left <= max(least, columns[place].x):
            # To the start of a column, as few columns away as will do.
            starts = [each.x for each in columns[: place + 1] if each.x >= least] or [least]
            left = starts[0] if left < least else starts[-1]
        for y in (label.y for label in canvas.layout.labels if label.key == still.focus):
            top = min(max(top, y + 1 - still.picture.plan.rows), y)
        if before and before.picture is still.picture and before.looks.done == still.looks.done:
            self._arrange(left, top, canvas.rows_of(still.looks.changes(before.looks)))
        else:
            self._arrange(left, top, None)

    def action_pan(self, right: int, down: int) -> None:
        self._arrange(self._left + 8 * right, self._top + 3 * down, set())

    def on_mouse_scroll_down(self, event: events.MouseScrollDown) -> None:
        self.action_pan(event.shift, not event.shift)

    def on_mouse_scroll_up(self, event: events.MouseScrollUp) -> None:
        self.action_pan(-event.shift, -(not event.shift))

    def on_resize(self) -> None:
        self.post_message(self.Resized())

    def on_click(self, event: events.Click) -> None:
        offset = event.get_content_offset(self)
        if not offset or not self.still or offset.y >= len(self._rows):
            return
        row, x, label = self._rows[offset.y], offset.x - GUTTER, None
        if isinstance(row, Row):
            label = _canvas(row).label_at(x + self._left * (not row.fixed), 0)
        elif isinstance(row, int):
            label = self.still.picture.trellis.canvas.label_at(x + self._left, row)
        shown = label and x >= 0 and self.still.looks.of.get(label.key) is not Look.HIDDEN
        self.post_message(self.Clicked(self, label.key if label and shown else None))

    def render_line(self, y: int) -> Strip:
        base, row = self.visual_style, self._rows[y] if y < len(self._rows) else Content()
        if isinstance(row, Content) or not self.still:
            text = row if isinstance(row, Content) else Content()
            return content_strip(text, base).crop_extend(0, self.size.width, base.rich_style)
        if isinstance(row, Row):
            name, left = row.name, self._left * (not row.fixed)
            if any(left == column.x for column in self.still.picture.trellis.columns):
                # The tail of the word before would read as a figure of its own.
                row = row._replace(labels=tuple(each for each in row.labels if each.x >= left))
            pieces = _pieces(row)
        else:
            window = range(self._left, self._left + self._width)
            start, pieces = self.still.picture.tiles.row(row, self.still.looks, window)
            name, left = self._beyond(row), self._left - start
        gutter = strip_of([(name.ljust(GUTTER), Tone.MUTED)], base)
        return gutter + strip_of(pieces, base).crop_extend(
            left, left + self._width, base.rich_style
        )

    @property
    def _width(self) -> int:
        return max(1, self.size.width - GUTTER)

    def _furthest(self, columns: Sequence[Column]) -> int:
        least = columns[-1].onward - self._width
        return next((each.x for each in columns[:-1] if each.x >= least), least)

    def _beyond(self, row: int) -> str:
        """Beside the first and the last row in view: how many more there are."""
        assert self.still
        below = self.still.picture.trellis.canvas.height - row - 1
        if below and row == self._top + self.still.picture.plan.rows - 1:
            return f"↓ {below}"
        return f"↑ {row}" if row and row == self._top else ""

    def _arrange(self, left: int, top: int, changed: set[int] | None) -> None:
        """`changed` has the automaton's rows to draw again; None is everything."""
        if not (still := self.still):
            return
        trellis, _, plan, strip, _ = still.picture
        left = max(0, min(left, self._furthest(trellis.columns)))
        top = max(0, min(top, trellis.canvas.height - plan.rows))
        rows: list[Content | Row | int] = []
        if strip:
            starts = [column.name for column in trellis.columns[:-1]]
            in_view = range(bisect_left(starts, left), bisect_left(starts, left + self._width))
            rows += strip.rows(in_view, still.place)
        rows += [*still.head, *range(top, min(top + plan.rows, trellis.canvas.height)), *still.foot]
        if changed is None or (left, top, len(rows)) != (self._left, self._top, len(self._rows)):
            self.refresh()
        else:
            for y, (old, new) in enumerate(zip(self._rows, rows, strict=True)):
                if old != new or (isinstance(new, int) and new in changed):
                    self.refresh(Region(0, y, self.size.width, 1))
        self._left, self._top, self._rows = left, top, rows


def _canvas(row: Row) -> Canvas:
    return Canvas(Layout([*row.labels]))


@lru_cache(maxsize=256)
def _pieces(row: Row) -> Pieces:
    return joined((span.text, TONES.get(span.role, Tone.MUTED)) for span in _canvas(row).row(0))
