"""A folded automaton on the grid, in the richest lettering that the width has room for."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from enum import Enum
from typing import NamedTuple

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.drawing.automata import choice_names, headings
from toolchain.drawing.cells import clip
from toolchain.drawing.layout.grid import Label, Layout, Wire, measure
from toolchain.drawing.model import Role
from toolchain.drawing.renderers.text import Canvas
from toolchain.workbench.stepping.folding import Folding, Line
from toolchain.workbench.stepping.trace import REFUSED, Trace

DOT, BUNDLE = "●", "◆"
_WIDEST_STATE, _WIDEST_EDGE, _WIDEST_WORD = 30, 28, 16
_LEAST_EDGE, _SCROLLED_EDGE, _MOST_SPARE = 4, 10, 10
_LETTERS = {"alpha": "α", "beta": "β"}
_GREEK = re.compile("^(alpha|beta)")


class Lettering(Enum):
    DETAIL = "(3: NP-1 S+1 | S+1)"
    TOTALS = "(3: NP-1 S+1)"
    NUMBERS = "(3)"
    DOTS = DOT


class Part(NamedTuple):
    """The key of a state or a line in the picture."""

    is_state: bool
    number: int


class Column(NamedTuple):
    """Where the states before a word start, then its edges' stem, their names and their lanes."""

    x: int
    stem: int
    name: int
    lane: int
    onward: int

    @property
    def room(self) -> int:
        return self.lane - self.name - 1


class _Need(NamedTuple):
    state: int
    name: int
    lanes: int


class Trellis:
    """It is drawn in two stages, so that two of them can share their columns. `parsed` has
    the lines of the surviving paths on which every tree is `used`."""

    def __init__(self, folding: Folding, lettering: Lettering, used: int) -> None:
        self.folding, self.trace, self.used = folding, folding.trace, used
        self.words = headings(self.trace.anchoring.lattice)
        self.lettering = lettering
        self.texts = {state: self._vertex_text(state) for state in folding.states}
        self._pad = int(lettering is not Lettering.DOTS)
        self._greek = lettering is Lettering.DOTS and _is_spelt_greek(self.trace)
        self._rows = rows = folding.arrange(folding.lines)
        self._edges: defaultdict[int, list[int]] = defaultdict(list)
        for number, edge in enumerate(rows.edges):
            self._edges[rows.vertices[edge.source].column].append(number)
        self._lanes = [rows.lanes(self._edges[place]) for place in range(self.trace.end + 1)]
        self._names = {line.first: self.name(line.first, line.choices) for line in folding.lines}
        self.parsed = _joined_up(
            [each for each in folding.lines if each.choices & used], self.trace
        )
        self.columns: Sequence[Column] = ()
        self.canvas = Canvas(Layout())

    def name(self, transition: int, choices: int) -> tuple[str, str]:
        """A line's first tree, which is a used one if it has any, and how many more it has."""
        anchoring = self.trace.anchoring
        names = choice_names(anchoring, choices & self.used) + choice_names(anchoring, choices)
        token = anchoring.choices[choices.bit_length() - 1].token
        heading = self.words[self.trace.places[self.trace.sources[transition]]]
        word = f"{token.text}: " if token and token.text != heading else ""
        name = _GREEK.sub(lambda found: _LETTERS[found[0]], names[0]) if self._greek else names[0]
        return word + name, f"+{more}" if (more := len(set(names)) - 1) else ""

    def state_text(self, state: int) -> str:
        sums = "" if self.lettering is Lettering.NUMBERS else compact(self.trace.label(state))
        sums = sums.partition(" |")[0] if self.lettering is Lettering.TOTALS else sums
        text = f"({state}{': ' * bool(sums)}{clip(sums, _WIDEST_STATE)})"
        return f"({text})" if self.trace.places[state] == self.trace.end else text

    def needs(self) -> list[_Need]:
        states = [1] * (self.trace.end + 1)
        # The tables under a word count its transitions, in two figures.
        names = [2 * len(str(len(each))) for each in self.trace.column_transitions]
        for state, text in self.texts.items():
            place = self.trace.places[state]
            states[place] = max(states[place], measure(text))
            if self.lettering is Lettering.DETAIL:  # the step's path spells out folded states too
                last = self.state_text(self.trace.columns[place][-1])
                states[place] = max(states[place], measure(last))
        for line in self.folding.lines:
            place = self.trace.places[line.source]
            cells = measure(shortened(*self._names[line.first], _WIDEST_EDGE))
            names[place] = max(names[place], cells + self._pad * bool(_ending(line)))
        lanes = (max(each.values(), default=-1) + 1 for each in self._lanes)
        return [*map(_Need, states, names, lanes)]

    def draw(self, columns: Sequence[Column]) -> None:
        self.columns, rows, layout = columns, self._rows, Layout()
        for number, state in enumerate(self.folding.states):
            x, y = columns[self.trace.places[state]].x, rows.vertex_rows[number] - 1
            key = Part(True, state)
            layout.labels.append(Label(x, y, self.texts[state], Role.SUBSTITUTION, key, True))
        for place, numbers in self._edges.items():
            for number in numbers:
                self._draw_edge(layout, place, number)
        self.canvas = Canvas(layout)

    def _draw_edge(self, layout: Layout, place: int, number: int) -> None:
        rows, column, edge = self._rows, self.columns[place], self._rows.edges[number]
        line = edge.key
        assert isinstance(line, Line)
        key, refused, ending = Part(False, line.first), line.target == REFUSED, _ending(line)
        y, from_y = rows.edge_rows[number] - 1, rows.vertex_rows[edge.source] - 1
        wire, past, start = Role.CLASH if refused else Role.LINE, column.name, column.x
        if edge.source < len(self.folding.states):  # or else a longer token passes through
            start += measure(self.texts[line.source]) - 1
            room = column.room - self._pad * bool(ending)
            text = shortened(*self._names[line.first], min(room, _WIDEST_EDGE))
            text += (" " * self._pad + ending) * bool(ending)
            role = Role.CLASH if refused else Role.PLAIN
            layout.labels.append(Label(column.name, y, text, role, key, True))
            past += measure(text)
        out = (start, from_y), (column.stem, from_y), (column.stem, y), (column.name, y)
        layout.wires.append(Wire(out, -1 - edge.source, wire, key))
        if edge.target is not None:
            to_y = rows.vertex_rows[edge.target] - 1
            lane = column.lane + self._lanes[place].get(edge.target, 0)
            arrow = bool(self._pad) and edge.target < len(self.folding.states)
            into = (past - 1, y), (lane, y), (lane, to_y), (column.onward - arrow, to_y)
            layout.wires.append(Wire(into, edge.target, wire, key, arrow=arrow))

    def _vertex_text(self, state: int) -> str:
        crowd = self.folding.bundles.get(state)
        if self.lettering is Lettering.DOTS:
            return BUNDLE if crowd else DOT
        if crowd:
            return f"[{crowd:,}{' states' * (self.lettering is not Lettering.NUMBERS)}]"
        return self.state_text(state)


def overviews(foldings: Sequence[Folding], width: int, sums: bool, used: int) -> list[Trellis]:
    """States give way before the trees' names do. They are wider than `width` only if even
    dots and the shortest names are."""
    rich = [Lettering.TOTALS] * sums + [Lettering.NUMBERS]
    for lettering in () if any(each.trace.given for each in foldings) else rich:
        found = [Trellis(each, lettering, used) for each in foldings]
        if _end(_columns(_needs(found), found[0].words, _WIDEST_EDGE, 1)) <= width:
            return _drawn(found, _WIDEST_EDGE, 1, width)
    found = [Trellis(each, Lettering.DOTS, used) for each in foldings]
    needs, rooms = _needs(found), range(_WIDEST_EDGE, _LEAST_EDGE - 1, -1)
    fitting = (room for room in rooms if _end(_columns(needs, found[0].words, room, 0)) <= width)
    return _drawn(found, next(fitting, _SCROLLED_EDGE), 0, width)


def details(foldings: Sequence[Folding], sums: bool, used: int) -> list[Trellis]:
    lettering = Lettering.DETAIL if sums else Lettering.NUMBERS
    return _drawn([Trellis(each, lettering, used) for each in foldings], _WIDEST_EDGE, 1, 0)


def shortened(name: str, more: str, cells: int) -> str:
    """Cut a long name short, but keep the count of the other trees while that leaves any name."""
    if more and measure(name) + len(more) < cells:
        return f"{name} {more}"
    return clip(name, cells - len(more)) + more if cells - len(more) >= 3 else clip(name, cells)


def compact(label: str) -> str:
    """`NP -1, S +1` as `NP-1 S+1`."""
    label = re.sub(r"^0(?= \||$)", "∅", label)
    return re.sub(r" (?=[≤≥]?[-+]\d)", "", label).replace(", ", " ").replace("  ", " ")


def _joined_up(lines: list[Line], trace: Trace) -> list[Line]:
    """Those that lie on a surviving path from the start to the end."""
    lines = sorted((each for each in lines if each.survives), key=lambda e: trace.places[e.source])
    reached, ending = {0}, set(trace.columns[-1])
    for line in lines:
        if line.source in reached:
            reached.add(line.target)
    for line in reversed(lines):
        if line.target in ending:
            ending.add(line.source)
    return [line for line in lines if line.source in reached and line.target in ending]


def _is_spelt_greek(trace: Trace) -> bool:
    """Whether most names start as XTAG's do, with a letter that half a column would go to."""
    trees = [each for each in trace.anchoring.choices if isinstance(each, AnchoredTree)]
    return 2 * sum(1 for tree in trees if _GREEK.match(tree.schema.name)) > len(trees)


def _ending(line: Line) -> str:
    return "✗" if line.target == REFUSED else "=" * line.loose


def _needs(trellises: Sequence[Trellis]) -> list[_Need]:
    columns = zip(*(each.needs() for each in trellises), strict=True)
    return [_Need(*map(max, zip(*needs, strict=True))) for needs in columns]


def _drawn(trellises: list[Trellis], room: int, pad: int, width: int) -> list[Trellis]:
    needs, words = _needs(trellises), trellises[0].words
    spare = max(0, width - _end(_columns(needs, words, room, pad)))
    columns = _columns(needs, words, room, pad, min(spare, _MOST_SPARE * len(words)))
    for each in trellises:
        each.draw(columns)
    return trellises


def _columns(
    needs: Sequence[_Need], words: Sequence[str], room: int, pad: int, spare: int = 0
) -> list[Column]:
    """A name has at most `room`, or what its word takes, and a share of the `spare` cells."""
    columns, x = [], 0
    for place, (need, word) in enumerate(zip(needs, words, strict=False)):
        stem = x + need.state + pad
        after = 1 + need.lanes + 2 * pad
        cells = max(min(need.name, room), min(measure(word), _WIDEST_WORD) - after - 1, _LEAST_EDGE)
        lane = stem + 1 + pad + cells + (spare + place) // len(words) + 1
        columns.append(Column(x, stem, stem + 1 + pad, lane, x := lane + after - 1))
    return [*columns, Column(x, *[x + max(needs[-1].state, 2)] * 4)]


def _end(columns: Sequence[Column]) -> int:
    return columns[-1].onward
