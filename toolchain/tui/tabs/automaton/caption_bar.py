"""The lines under the automaton."""

from __future__ import annotations

from collections.abc import Sequence

from textual.content import Content
from textual.strip import Strip
from textual.widget import Widget

from toolchain.tui.paint import Tone, content_strip, line


class Caption(Widget):
    """The words for the step or the selected state, under a title that says where we are."""

    def __init__(self) -> None:
        super().__init__()
        self._lines: Sequence[Content] = ()
        self._title = line()
        self._done = 0.0

    def show(self, title: Content, done: float = 0, lines: Sequence[Content] = ()) -> None:
        self._title, self._done, self._lines = title, done, lines
        self.refresh()

    def render_line(self, y: int) -> Strip:
        base, width = self.visual_style, self.size.width
        if y == 0 and self._title:
            start = max(self._title.cell_length, width // 2)
            done = round(self._done * (bar := max(0, width - start)))
            gap = " " * (start - self._title.cell_length)
            text = line(
                self._title, gap, ("━" * done, Tone.PRIMARY), ("─" * (bar - done), Tone.FAINT)
            )
        else:
            rows = self._lines
            if any(each.cell_length > width for each in rows):
                wrapped = [each for whole in rows for each in whole.wrap(width)]
                rows = wrapped if len(wrapped) < self.size.height or len(rows) == 1 else rows
            text = rows[y - 1] if 0 < y <= len(rows) else line()
        text = text.truncate(width, ellipsis=True)
        return content_strip(text, base).crop_extend(0, width, base.rich_style)
