"""The keys that work now. Unlike Textual's footer, it always has room for help."""

from __future__ import annotations

from itertools import groupby

from textual import events
from textual.binding import Binding
from textual.content import Content
from textual.strip import Strip
from textual.widget import Widget

from toolchain.tui.paint import Tone, content_strip, line

_ALWAYS = ("help", "command_palette")


class KeyBar(Widget):
    def __init__(self) -> None:
        super().__init__()
        self._keys: list[tuple[range, str]] = []

    def on_mount(self) -> None:
        self.screen.bindings_updated_signal.subscribe(self, lambda _: self.refresh())

    def on_click(self, event: events.Click) -> None:
        for cells, key in self._keys:
            if event.x - self.gutter.left in cells:
                self.app.simulate_key(key)

    def render_line(self, y: int) -> Strip:
        width, base = self.size.width, self.visual_style
        by_action: dict[str, Binding] = {}
        for active in self.screen.active_bindings.values():
            if active.enabled and (active.binding.show or active.binding.action in _ALWAYS):
                by_action.setdefault(active.binding.action, active.binding)
        right = [self._entry([by_action.pop(each)]) for each in _ALWAYS if each in by_action]
        groups = groupby(by_action.values(), key=lambda each: each.group or each)
        left = [self._entry([*bindings]) for _, bindings in groups]
        while left and _cells(left + right) > width:
            (right if len(right) > 1 else left).pop()
        gap = line(" " * max(0, width - _cells(left + right)))
        text, self._keys = line(), []
        for label, key in (*left, (gap, ""), *right):
            if key:
                self._keys.append((range(text.cell_length, (text + label).cell_length), key))
            text += label
        return content_strip(text, base).crop_extend(0, width, base.rich_style)

    def _entry(self, bindings: list[Binding]) -> tuple[Content, str]:
        """A group's keys stand together, and a click on it presses the last."""
        last, keys = bindings[-1], " ".join(map(self.app.get_key_display, bindings))
        name = last.group.description if last.group else last.description
        return line((f" {keys}", Tone.HEADING), f" {name.capitalize()} "), last.key


def _cells(entries: list[tuple[Content, str]]) -> int:
    return sum(label.cell_length for label, _ in entries)
