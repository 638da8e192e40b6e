"""The lines around the sentence box: the grammar and any progress above, the verdict below."""

from __future__ import annotations

from time import monotonic

from textual.content import Content
from textual.strip import Strip
from textual.widget import Widget
from textual.widgets import Static

from toolchain.errors import counted
from toolchain.tui.analysis import verdict
from toolchain.tui.paint import Tone, content_strip, line, place
from toolchain.tui.session import Session
from toolchain.tui.widgets.sentence import Hints

_SPINNER = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏"
_TICK, _PATIENCE = 0.1, 0.2  # seconds; work that ends sooner shows no progress


class TitleBar(Widget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._busy_since: float | None = None
        self._progress = line()

    def on_mount(self) -> None:
        self.set_interval(_TICK, self.tick)

    def tick(self) -> None:
        labels, progress = self._session.jobs.labels(), line()
        self._busy_since = (self._busy_since or monotonic()) if labels else None
        if self._busy_since and (seconds := monotonic() - self._busy_since) >= _PATIENCE:
            progress = line(
                (f"{_SPINNER[int(seconds / _TICK) % len(_SPINNER)]} {labels[0]}", Tone.CURRENT),
                (f" {seconds:.0f} s" if seconds >= 1 else "", Tone.WARNING),
                (" · Esc cancels", Tone.MUTED),
            )
        if progress != self._progress:
            self._progress = progress
            self.refresh()

    def render_line(self, y: int) -> Strip:
        left, right = line(("ltag", Tone.HEADING)), self._progress
        if grammar := self._session.grammar:
            request = self._session.analysis.request if self._session.analysis else None
            facts = f"  {counted(len(grammar.family_names()), 'family', 'families')}"
            facts += f" · axiom {(request.grammar if request else grammar).axiom}"
            left = line(left, "  ", (grammar.name, Tone.STRONG), (facts, Tone.MUTED))
            if not right and self._session.reloads:
                right = line((f"↻ reloaded {counted(self._session.reloads, 'time')}", Tone.MUTED))
        width, base = self.size.width, self.visual_style
        left = left.truncate(max(4, width - right.cell_length - 1), ellipsis=True)
        text = line(left, " " * (width - left.cell_length - right.cell_length), right)
        return content_strip(text, base).crop_extend(0, width, base.rich_style)


class Line(Static):
    """Text that is laid out anew only when it changes."""

    def say(self, text: Content, layout: bool = True) -> None:
        if not isinstance(self.content, Content) or not text.is_same(self.content):
            self.update(text, layout=layout)


def verdict_line(session: Session, hints: Hints | None) -> Content:
    """With `hints`, the user is typing another sentence."""
    if hints:
        return hints.line()
    if session.cancelled:
        return line(
            ("! Cancelled. ", Tone.CURRENT), ("Enter in the box runs it again.", Tone.MUTED)
        )
    if session.analysis:
        return verdict(session.analysis)
    if session.broken:
        return line()
    return line(("…" if session.sentence or not session.grammar else "", Tone.MUTED))


def fault_lines(session: Session) -> Content:
    if not (error := session.broken):
        return line()
    where = f"{place(error.source)}: " if error.source else ""
    first, *rest = f"{error.message}\n{error.excerpt}".rstrip().split("\n")
    advice = "The last good grammar is still in use. " * bool(session.grammar)
    advice += "Press e to edit the file; saving it reloads." if error.source else "^r tries again."
    lines = [line(("✗ ", Tone.FAILED), (where, Tone.STRONG), first), *map(line, rest[:4])]
    return Content("\n").join([*lines, line((advice, Tone.MUTED))])
