"""Some transitions of a timeline as a diagram, and how each of its parts looks at a step."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection
from typing import NamedTuple

from toolchain.drawing.automata import edge_label, headings
from toolchain.drawing.cells import clip
from toolchain.drawing.model import Diagram, Edge, Role, Vertex
from toolchain.drawing.renderers.text import Look
from toolchain.errors import counted
from toolchain.tui.tabs.automaton.timeline import Act, Timeline
from toolchain.tui.tabs.automaton.trace import REFUSED

_WIDEST_STATE, _WIDEST_EDGE = 30, 28


class Part(NamedTuple):
    """The key of a state or a transition in the diagram."""

    is_state: bool
    number: int


class Graph:
    """`states` are in reading order: by column, then by number."""

    def __init__(self, timeline: Timeline, transitions: Collection[int], polarities: bool) -> None:
        self._timeline, self._trace = timeline, timeline.trace
        self._polarities = polarities
        self.transitions = sorted(transitions)
        self._arrivals = {0: -1}  # the first edge in view into each state
        for each in self.transitions:
            self._arrivals.setdefault(self._trace.targets[each], each)
        self._arrivals.pop(REFUSED, None)
        self.states = sorted(self._arrivals, key=lambda state: (self._trace.places[state], state))

    def diagram(self, step: int | None = None) -> Diagram:
        """All of it; or for print, as it stands at a step and with nothing cut short."""
        trace = self._trace
        looks = {} if step is None else self.looks(step)
        words = headings(trace.anchoring.lattice)
        notes = {at: text for at, text in self._notes().items() if looks.get(at) is not Look.HIDDEN}
        diagram, vertices = Diagram(words, notes=notes), {}
        for state in self.states:
            look = looks.get(key := Part(True, state))
            if look is not Look.HIDDEN:
                label = compact(trace.label(state)) if self._polarities else ""
                label = clip(label, _WIDEST_STATE) if step is None else label
                dead = step is not None and self._timeline.verdict(state, step) is False
                text = f"{'✗ ' * dead}{state}{': ' * bool(label)}{label}"
                place, role = trace.places[state], Role.DEAD if dead else Role.PLAIN
                vertices[state] = len(diagram.vertices)
                diagram.vertices.append(Vertex(place, text, role, place == trace.end, key))
        for each in self.transitions:
            if looks.get(key := Part(False, each)) is not Look.HIDDEN:
                source, target = trace.sources[each], trace.targets[each]
                heading = words[trace.places[source]]
                label = edge_label(trace.anchoring, trace.choices[each], heading, 1)
                label = _clip_names(label) if step is None else label
                role, end = (Role.CLASH, "✗") if target == REFUSED else (Role.PLAIN, "")
                if step is not None and self._timeline.is_gone(each, step):
                    role = Role.DEAD
                edge = Edge(vertices[source], vertices.get(target), label, role, end, key)
                diagram.edges.append(edge)
        return diagram

    def looks(self, step: int, selected: int | None = None) -> dict[object, Look]:
        """The step's own parts are strong; or else a selected state, and the paths through it."""
        timeline, trace = self._timeline, self._trace
        tried = timeline.tried(step)
        scene, item = timeline.at(step)
        looks: dict[object, Look] = {}
        for place, transitions in enumerate(trace.column_transitions):
            if transitions.start >= tried < len(trace.sources):
                looks[place] = Look.HIDDEN
        for state, arrival in self._arrivals.items():
            if timeline.verdict(state, step) is False:
                looks[Part(True, state)] = Look.FAINT
            elif arrival >= tried and not self._is_left(state, tried):
                looks[Part(True, state)] = Look.HIDDEN
        for each in self.transitions:
            if each >= tried:
                looks[Part(False, each)] = Look.HIDDEN
            elif timeline.is_gone(each, step):
                looks[Part(False, each)] = Look.FAINT
        if selected is not None:
            strong = [Part(True, selected), *self._paths_through(selected, tried)]
        elif scene.act in (Act.JUDGE, Act.SWEEP):
            strong = [Part(True, item)]
        elif (focus := timeline.focus(step)) is not None:
            strong = [Part(False, focus), Part(True, trace.targets[focus])]
        else:
            strong = []
        return looks | dict.fromkeys(strong, Look.STRONG)

    def _is_left(self, state: int, tried: int) -> bool:
        leaving = self._trace.leaving[state]
        return bool(leaving) and leaving.start < tried

    def _paths_through(self, state: int, tried: int) -> list[Part]:
        trace, found = self._trace, []
        edges = [each for each in self.transitions if each < tried]
        for near, far, order in (
            (trace.sources, trace.targets, edges),
            (trace.targets, trace.sources, edges[::-1]),
        ):
            reached = {state}
            for each in order:
                if near[each] in reached:
                    reached.add(far[each])
                    reached.discard(REFUSED)
                    found.append(Part(False, each))
        return found

    def _notes(self) -> dict[int, str]:
        trace, live_only = self._trace, self._timeline.live_only
        states = Counter(trace.places[state] for state in self.states)
        edges = Counter(trace.places[trace.sources[each]] for each in self.transitions)
        built = {s.place: len(s.items) for s in self._timeline.scenes if s.act is Act.BUILD}
        notes = {}
        for place, column in enumerate(trace.columns):
            every = built.get(place, 0)
            if trace.given:
                every = sum(map(self._timeline.is_told, trace.column_transitions[place]))
            present = sum(map(trace.live.__getitem__, column)) if live_only else len(column)
            folded = (present - states[place], "state"), (every - edges[place], "edge")
            if text := ", ".join(counted(*each) for each in folded if each[0] > 0):
                notes[place] = f"… {text} folded"
        return notes


def compact(label: str) -> str:
    """`NP -1, S +1` as `NP-1 S+1`."""
    label = re.sub(r"^0(?= \||$)", "∅", label)
    return re.sub(r" (?=[≤≥]?[-+]\d)", "", label).replace(", ", " ").replace("  ", " ")


def _clip_names(label: str) -> str:
    """Cut a long name short, but keep the count of the other trees."""
    name, plus, others = label.rpartition(" +")
    return clip(name, _WIDEST_EDGE) + plus + others if plus else clip(label, _WIDEST_EDGE)
