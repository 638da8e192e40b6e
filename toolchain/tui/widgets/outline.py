"""A list of rows that fold, of any length: only those in view are rendered."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import ClassVar, NamedTuple

from textual import events
from textual.binding import Binding, BindingType
from textual.content import Content
from textual.geometry import Region, Size
from textual.message import Message
from textual.scroll_view import ScrollView
from textual.strip import Strip

from toolchain.tui.editing import Place
from toolchain.tui.jobs import Job, Jobs
from toolchain.tui.paint import Tone, content_strip, line, parsed
from toolchain.tui.widgets.pager import Page

_NOTE_CELLS = 9  # a longer note gives way to the label


@dataclass(eq=False)
class Row:
    """`key` tells a row from its siblings, so the cursor and the folds outlive new rows.

    `page` makes the row's details, with or without features. It runs off the UI thread, as does
    `fetch`, which gives the children when the row is first opened.
    """

    key: str
    label: Content
    note: Content = field(default_factory=Content)
    children: Sequence[Row] = ()
    is_open: bool = False
    fetch: Callable[[Job], Sequence[Row]] | None = None
    page: Callable[[bool], Page] | None = None
    places: Sequence[Place] = ()
    value: object = None


class _Line(NamedTuple):
    path: tuple[str, ...]
    row: Row


class Outline(ScrollView, can_focus=True):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up", "move(-1)", "Previous row", show=False),
        Binding("down", "move(1)", "Next row", show=False),
        Binding("pageup", "page(-1)", "A page up", show=False),
        Binding("pagedown", "page(1)", "A page down", show=False),
        Binding("home", "jump(False)", "First row", show=False),
        Binding("end", "jump(True)", "Last row", show=False),
        Binding("right", "unfold", "Unfold", show=False),
        Binding("left", "fold", "Fold, or go to the parent", show=False),
        Binding("enter", "choose", "Choose the row, or fold it", show=False),
    ]

    @dataclass
    class Moved(Message):
        """The cursor may be on another row."""

        outline: Outline

    @dataclass
    class Chosen(Message):
        row: Row

    def __init__(self, jobs: Jobs, title: str = "") -> None:
        super().__init__(classes="pane")
        self.border_title = title or None
        self._jobs = jobs
        self._roots: Sequence[Row] = ()
        self._lines: list[_Line] = []
        self._opened: dict[tuple[str, ...], bool] = {}
        self._cursor = 0
        self._nested = False

    @property
    def current(self) -> Row | None:
        return self._lines[self._cursor].row if self._lines else None

    @property
    def rows(self) -> list[Row]:
        return [each.row for each in self._lines]

    def show(self, rows: Sequence[Row], keep_place: bool = True) -> None:
        if not keep_place:
            self._opened.clear()
            self._lines, self._cursor = [], 0
        self._roots = rows
        self._nested = any(row.children or row.fetch for row in rows)
        self._flatten()

    def go_to(self, index: int) -> None:
        self.refresh_line(self._cursor)
        self._cursor = max(0, min(index, len(self._lines) - 1))
        region = Region(0, self._cursor, 1, 1)
        self.scroll_to_region(region, animate=False, immediate=True, force=True, x_axis=False)
        self.refresh_line(self._cursor)
        self.post_message(self.Moved(self))

    def action_move(self, rows: int) -> None:
        self.go_to(self._cursor + rows)

    def action_page(self, pages: int) -> None:
        self.action_move(pages * max(1, self.size.height - 1))

    def action_jump(self, to_end: bool) -> None:
        self.go_to(len(self._lines) * to_end)

    def action_unfold(self) -> None:
        if self._lines and self._is_open(self._lines[self._cursor]):
            self.action_move(1)
        else:
            self._toggle()

    def action_fold(self) -> None:
        if self._lines and self._is_open(here := self._lines[self._cursor]):
            self._toggle()
        elif self._lines and len(here.path) > 1:
            self.go_to([each.path for each in self._lines].index(here.path[:-1]))

    def action_choose(self) -> None:
        if (row := self.current) and not self._toggle():
            self.post_message(self.Chosen(row))

    def on_click(self, event: events.Click) -> None:
        offset = event.get_content_offset(self)
        if offset and (index := offset.y + self.scroll_offset.y) < len(self._lines):
            again = index == self._cursor
            self.go_to(index)
            if offset.x < 2 * len(self._lines[index].path) and self._toggle():
                return
            if again and event.chain == 2:
                self.action_choose()

    def on_focus(self) -> None:
        self.refresh()

    def on_blur(self) -> None:
        self.refresh()

    def render_line(self, y: int) -> Strip:
        base, width = self.visual_style, self.scrollable_content_region.width
        if (index := y + self.scroll_offset.y) >= len(self._lines):
            return Strip.blank(width, base.rich_style)
        path, row = here = self._lines[index]
        if current := index == self._cursor:
            base += parsed("bold on $primary 28%" if self.has_focus else "on $foreground 10%")
        fold = "▾ " if self._is_open(here) else "▸ " if row.children or row.fetch else "  "
        margin = "  " * (len(path) - 1) + fold * self._nested
        label = line(("▌" if current else " ", Tone.PRIMARY), (margin, Tone.MUTED), row.label)
        note, cells = row.note, row.note.cell_length
        label = label.truncate(width - (cells + 2) * (0 < cells <= _NOTE_CELLS), ellipsis=True)
        if cells > (room := width - label.cell_length - 2):
            note = note.truncate(room, ellipsis=True) if room >= _NOTE_CELLS else line()
        gap = " " * (width - label.cell_length - note.cell_length - 1)
        return content_strip(line(label, gap, note), base).crop_extend(0, width, base.rich_style)

    def _is_open(self, here: _Line) -> bool:
        row = here.row
        return bool(row.children or row.fetch) and self._opened.get(here.path, row.is_open)

    def _toggle(self) -> bool:
        """Fold or unfold the current row, if it has children."""
        if not self.current or not (self.current.children or self.current.fetch):
            return False
        here = self._lines[self._cursor]
        self._opened[here.path] = not self._is_open(here)
        self._flatten()
        return True

    def _flatten(self) -> None:
        path = self._lines[self._cursor].path if self._lines else ()
        self._lines = list(self._walk(self._roots, ()))
        self.virtual_size = Size(0, len(self._lines))
        self.refresh()
        numbers = {each.path: index for index, each in enumerate(self._lines)}
        nearest = (path[:depth] for depth in range(len(path), 0, -1))
        self.go_to(next((numbers[each] for each in nearest if each in numbers), 0))
        if waiting := [e.row for e in self._lines if e.row.fetch and self._is_open(e)]:
            self._jobs.start(
                f"unfold {id(self)}",
                lambda job: [(row, row.fetch(job)) for row in waiting if row.fetch],
                self._fetched,
                "Reading the grammar",
            )

    def _fetched(self, results: list[tuple[Row, Sequence[Row]]]) -> None:
        for row, children in results:
            row.children, row.fetch = children, None
        self._flatten()

    def _walk(self, rows: Sequence[Row], above: tuple[str, ...]) -> Iterator[_Line]:
        for row in rows:
            yield (here := _Line((*above, row.key), row))
            if self._is_open(here):
                yield from self._walk(row.children, here.path)
