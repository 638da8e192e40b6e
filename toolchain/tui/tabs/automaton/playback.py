"""Where the user stands in a timeline, and the picture and the caption for that."""

from __future__ import annotations

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple

from textual.strip import Strip
from textual.widget import Widget

from toolchain.drawing.model import Diagram, Role
from toolchain.drawing.renderers.text import Look, Span
from toolchain.tui.paint import Tone, content_strip, line
from toolchain.tui.tabs.automaton.captions import tell_state, tell_step, word_of
from toolchain.tui.tabs.automaton.folding import Folding
from toolchain.tui.tabs.automaton.graph import Graph, Part
from toolchain.tui.tabs.automaton.timeline import Act, Timeline
from toolchain.tui.tabs.automaton.trace import Trace
from toolchain.tui.widgets.pager import Figure

_MARKS = {True: "✓", False: "✗"}


class Playback:
    """`changed` has the keys of the parts that the last call of `figure` gave another look."""

    class Style(NamedTuple):
        live_only: bool = False
        polarities: bool = True
        rows: int = 12  # edges in a column, before it folds

    def __init__(self, trace: Trace, style: Style, axiom: str) -> None:
        self.style, self.axiom = style, axiom
        self.timeline = Timeline(trace, style.live_only)
        self.step = 0
        self.changed: set[object] = set()
        self.selected: int | None = None
        self._folding = Folding(self.timeline, style.rows)
        self._drawn: frozenset[int] | None = None
        self.figure()

    def restyled(self, style: Style) -> Playback:
        """The same place in the timeline, or the nearest that the new style has."""
        playback = Playback(self.timeline.trace, style, self.axiom)
        playback.step = playback.timeline.step_like(*self.timeline.at(self.step))
        playback.figure()
        return playback

    def go_to(self, step: int) -> None:
        self.step, self.selected = max(0, min(step, self.timeline.last)), None

    def select_next(self, direction: int) -> None:
        """Go round the states in view, from the step's own."""
        looks = self._graph.looks(self.step)
        states = [s for s in self._graph.states if looks.get(Part(True, s)) is not Look.HIDDEN]
        if self.selected in states:
            self.selected = states[(states.index(self.selected) + direction) % len(states)]
        else:
            own = (part.number for part in reversed(self.in_focus()) if part.is_state)
            self.selected = next((state for state in own if state in states), 0)

    def point_at(self, part: Part | None) -> None:
        """Select a state, or go to the step of a transition."""
        self.selected = None
        if part and self._figure.looks.get(part) is not Look.HIDDEN:
            if part.is_state:
                self.selected = part.number
            elif (step := self.timeline.step_of(part.number)) is not None:
                self.step = step

    def in_focus(self) -> list[Part]:
        """What should be in view, the most important last."""
        trace = self.timeline.trace
        scene, item = self.timeline.at(self.step)
        if self.selected is not None:
            return [Part(True, self.selected)]
        if scene.act in (Act.JUDGE, Act.SWEEP):
            return [Part(True, item)]
        if (edge := self.timeline.focus(self.step)) is None:
            ends = (s for s in self._graph.states if trace.places[s] == trace.end and trace.live[s])
            return [Part(True, next(ends, 0) if scene.act is Act.END else 0)]
        return [Part(True, trace.sources[edge]), Part(True, trace.targets[edge]), Part(False, edge)]

    def figure(self) -> Figure:
        """It stays the same object for as long as the same edges are drawn."""
        if (drawn := self._folding.drawn(self.step)) != self._drawn:
            self._drawn = drawn
            self._graph = Graph(self.timeline, drawn, self.style.polarities)
            self._figure = _Picture(self._graph.diagram(), "automaton")
        figure, states = self._figure, self._graph.states
        before = figure.looks.items() | figure.verdicts.items()
        figure.looks = self._graph.looks(self.step, self.selected)
        verdicts = (
            (Part(True, state), self.timeline.verdict(state, self.step)) for state in states
        )
        figure.verdicts = {part: _MARKS[each] for part, each in verdicts if each is not None}
        self.changed = {key for key, _ in before ^ (figure.looks.items() | figure.verdicts.items())}
        return figure

    def for_print(self) -> Diagram:
        return self._graph.diagram(self.step)


class _Picture(Figure):
    """A state's verdict takes the place of its outer brackets, so nothing moves."""

    verdicts: Mapping[object, str] = MappingProxyType({})

    def paint(self, span: Span) -> tuple[str, Tone]:
        text, tone = super().paint(span)
        if isinstance(span.key, Part) and span.key.is_state:
            if mark := self.verdicts.get(span.key):
                text = f"{mark}{text[1:-1]} "
            if span.look is Look.NORMAL:
                tone = Tone.PASSED if mark else Tone.PRIMARY
        elif span.look is Look.STRONG:
            tone = Tone.FAILED if span.role is Role.CLASH else Tone.CURRENT
        return text, tone


class Caption(Widget):
    """The words for the step or the selected state, under a title that says where we are."""

    def __init__(self) -> None:
        super().__init__()
        self._lines = [line()]
        self._title = line()
        self._done = 0.0

    def show(self, playback: Playback | None, playing: bool) -> None:
        self._lines, self._title, self._done = [], line(), 0.0
        if playback:
            timeline, step = playback.timeline, playback.step
            word = word_of(timeline, step)
            self._title = line(
                ("▶ " if playing else "", Tone.GOOD),
                (timeline.at(step)[0].act.value, Tone.HEADING),
                (f" at {word}" if word else "", Tone.STRONG),
                (f"  step {step:,} of {timeline.last:,} ", Tone.MUTED),
            )
            self._done = step / timeline.last
            if playback.selected is None:
                self._lines = tell_step(timeline, step, playback.axiom)
            else:
                self._lines = tell_state(timeline.trace, playback.selected)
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
            rows = [each for whole in self._lines for each in whole.wrap(width)]
            if len(rows) >= self.size.height and len(self._lines) > 1:
                rows = self._lines
            text = rows[y - 1] if 0 < y <= len(rows) else line()
        text = text.truncate(width, ellipsis=True)
        return content_strip(text, base).crop_extend(0, width, base.rich_style)
