"""A scrolling page of text and drawings, of which only the rows in view are rendered."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import ClassVar, NamedTuple, TypeAlias

from textual import events
from textual.binding import Binding, BindingType
from textual.content import Content
from textual.geometry import Offset, Region, Size, Spacing
from textual.message import Message
from textual.scroll_view import ScrollView
from textual.strip import Strip

from toolchain.budget import Budget
from toolchain.drawing.model import Drawing, Role
from toolchain.drawing.render import lay_out
from toolchain.drawing.renderers.text import Canvas, Look, Span
from toolchain.tui.paint import Tone, content_strip, line, strip_of

_TONES = {
    Role.PLAIN: Tone.PLAIN,
    Role.LINE: Tone.MUTED,
    Role.DETAIL: Tone.MUTED,
    Role.HEADING: Tone.HEADING,
    Role.ANCHOR: Tone.ACCENT,
    Role.SUBSTITUTION: Tone.PRIMARY,
    Role.FOOT: Tone.WARNING,
    Role.WORD: Tone.GOOD,
    Role.CLASH: Tone.BAD,
    Role.DEAD: Tone.FAINT,
}


class Figure:
    """A drawing, laid out. `name` is what an export of it is called."""

    def __init__(self, drawing: Drawing, name: str) -> None:
        self.drawing = drawing
        self.name = name
        self.canvas = Canvas(lay_out(drawing))
        self.looks: Mapping[object, Look] = {}

    def paint(self, span: Span) -> tuple[str, Tone]:
        if span.look is Look.STRONG:
            return span.text, Tone.SELECTED
        return span.text, Tone.FAINT if span.look is Look.FAINT else _TONES[span.role]


Block: TypeAlias = Content | Figure


@dataclass(frozen=True)
class Page:
    """`fuller` makes a page to take this one's place, when part of it is slow to find."""

    title: str = ""
    blocks: Sequence[Block] = field(default_factory=list)
    fuller: Callable[[Budget], Page] | None = None

    @property
    def figures(self) -> list[Figure]:
        return [block for block in self.blocks if isinstance(block, Figure)]


class _FigureRow(NamedTuple):
    figure: Figure
    y: int


class Pager(ScrollView, can_focus=True):
    """Text wraps and stays put, while drawings scroll sideways. `frozen_rows` stay at the top."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("h", "pan(-1, 0)", "Scroll the drawing left", show=False),
        Binding("j", "pan(0, 1)", "Scroll it down", show=False),
        Binding("k", "pan(0, -1)", "Scroll it up", show=False),
        Binding("l", "pan(1, 0)", "Scroll it right", show=False),
    ]

    @dataclass
    class Clicked(Message):
        key: object

    def __init__(self) -> None:
        super().__init__(classes="pane")
        self.page = Page()
        self.frozen_rows = 0
        self._rows: list[Content | _FigureRow] = []
        self._wrapped_to = 0

    def show(self, page: Page, keep_scroll: bool = False) -> None:
        self.page = page
        self.border_title = line(page.title) if page.title else None
        self._arrange()
        if not keep_scroll:
            self.scroll_to(self._root_in_view(), 0, animate=False, immediate=True, force=True)

    def reveal(self, *keys: object) -> None:
        """Scroll so that these parts of the first drawing show; the last matters most."""
        for figure in self.page.figures[:1]:
            top = self._rows.index(_FigureRow(figure, 0))
            labels = {each.key: each for each in figure.canvas.layout.labels if each.key in keys}
            view = Region(*self.scroll_offset, *self.scrollable_content_region.size)
            for label in filter(None, map(labels.get, keys)):
                region = Region(label.x, top + label.y, label.cells, 1)
                margin = Spacing(self.frozen_rows + 1, 3, 1, 3)
                move = Region.get_scroll_to_visible(view, region.grow(margin))
                # A step further than needed, so that most of the next steps do not scroll.
                view += Offset(move.x, move.y + (view.height // 3 if move.y > 0 else 0))
            self.scroll_to(view.x, view.y, animate=False, immediate=True, force=True)

    def action_pan(self, right: int, down: int) -> None:
        x, y = self.scroll_offset + Offset(right * 8, down * 3)
        self.scroll_to(x, y, animate=False, immediate=True)

    def on_resize(self) -> None:
        if self._wrapped_to != self._text_width():
            self._arrange()

    def on_click(self, event: events.Click) -> None:
        offset = event.get_content_offset(self)
        if offset and isinstance(row := self._row(offset.y), _FigureRow):
            label = row.figure.canvas.label_at(offset.x + self._left(row.figure), row.y)
            self.post_message(self.Clicked(label and label.key))

    def render_line(self, y: int) -> Strip:
        base, width, row = self.visual_style, self.size.width, self._row(y)
        if not isinstance(row, _FigureRow):
            return content_strip(row, base).crop_extend(0, width, base.rich_style)
        figure, left = row.figure, self._left(row.figure)
        spans = figure.canvas.row(row.y, figure.looks, range(left, left + width))
        indent = max(0, -left)
        strip = strip_of([(" " * indent, Tone.PLAIN), *map(figure.paint, spans)], base)
        return strip.crop_extend(left + indent, left + indent + width, base.rich_style)

    def _row(self, y: int) -> Content | _FigureRow:
        index = y if y < self.frozen_rows else y + self.scroll_offset.y
        return self._rows[index] if index < len(self._rows) else Content()

    def _left(self, figure: Figure) -> int:
        """The figure's cell at the left edge. A narrow one is centred, unless it has headings."""
        spare = self._text_width() - figure.canvas.width
        return -(spare // 2) if spare > 0 and not self.frozen_rows else self.scroll_offset.x

    def _root_in_view(self) -> int:
        labels = (f.canvas.layout.labels for f in self.page.figures[:1] if not self.frozen_rows)
        return next((each[0].x - self._text_width() // 2 for each in labels), 0)

    def _text_width(self) -> int:
        # The scroll bar's column is always spared, so that its coming does not wrap the text anew.
        return max(self.size.width - 1, 20)

    def _arrange(self) -> None:
        self._wrapped_to = width = self._text_width()
        self._rows = []
        for block in self.page.blocks:
            if isinstance(block, Figure):
                self._rows += [_FigureRow(block, y) for y in range(block.canvas.height)]
            else:
                self._rows += [block] if block.cell_length <= width else _hanging(block, width)
        widest = max((figure.canvas.width for figure in self.page.figures), default=0)
        self.virtual_size = Size(widest, len(self._rows))
        self.refresh()


def _hanging(text: Content, width: int) -> list[Content]:
    """Wrapped, with every line as far in as the first."""
    indent = min(len(text.plain) - len(text.plain.lstrip(" ")), width // 2)
    return [each.pad_left(indent) for each in text[indent:].wrap(width - indent)]
