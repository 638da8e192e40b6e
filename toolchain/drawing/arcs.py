"""A dependency graph: words in a row, and labelled arcs above them.

An arc stands above the shorter ones that it overlaps. Those that leave a word on one side share a
stem, and those that enter it come down between its two stems, so a projective tree has no crossing.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from toolchain.drawing.layout.grid import Label, Layout, Wire, measure
from toolchain.drawing.model import Picture, Role
from toolchain.drawing.renderers.dot import look

_GAP, _PITCH = 2, 2
_LEFT_STEM, _FROM_LEFT, _FROM_RIGHT, _RIGHT_STEM, _LOOP = range(5)
# A word, the kind of place on it, and what orders the places of that kind.
_Port = tuple[int, int, int, int]


class Word(NamedTuple):
    """`lines` stand under the text."""

    text: str
    lines: tuple[str, ...] = ()
    role: Role = Role.WORD
    key: object = None


class Arc(NamedTuple):
    source: int
    target: int
    label: str
    role: Role = Role.PLAIN
    loose: bool = False


@dataclass(eq=False)
class Arcs(Picture):
    words: Sequence[Word]
    arcs: Sequence[Arc]

    def lay_out(self) -> Layout:
        arcs = sorted(self.arcs, key=lambda arc: abs(arc.source - arc.target))
        ends = [_ends(arc, number) for number, arc in enumerate(arcs)]
        columns, centres = self._columns(arcs, ends)
        spans = [sorted((columns[start], columns[end])) for start, end in ends]
        levels: list[int] = []
        for left, right in spans:
            below = (n for (a, b), n in zip(spans, levels, strict=False) if a < right and left < b)
            levels.append(1 + max(below, default=0))
        base = max(levels, default=-1) + 1
        layout = Layout()
        for word, centre in zip(self.words, centres, strict=True):
            for y, text in enumerate((word.text, *word.lines)):
                role = Role.DETAIL if y else word.role
                layout.labels.append(
                    Label(centre - measure(text) // 2, base + y, text, role, word.key)
                )
        stems = {start: net for net, (start, _) in enumerate(ends)}
        for arc, (start, end), level in zip(arcs, ends, levels, strict=True):
            a, b, y = columns[start], columns[end], base - 1 - level
            role = Role.LINE if arc.role is Role.PLAIN else arc.role
            # The label stands by the dependent, and the wire stops on both sides of it.
            size = measure(arc.label)
            x = b - 1 - size if a < b else b + 2
            layout.labels.append(Label(x, y, arc.label, arc.role))
            near, far = (x, x + size - 1) if a < b else (x + size - 1, x)
            first, second = ((a, base - 1), (a, y), (near, y)), ((far, y), (b, y), (b, base - 1))
            layout.wires.append(Wire(first, stems[start], role, loose=arc.loose))
            layout.wires.append(Wire(second, stems[start], role, arrow=True, loose=arc.loose))
        return layout

    def _columns(
        self, arcs: Sequence[Arc], ends: Sequence[tuple[_Port, _Port]]
    ) -> tuple[dict[_Port, int], list[int]]:
        """Of each port, and of each word's centre. An arc is as long as its label needs."""
        ports: defaultdict[int, set[_Port]] = defaultdict(set)
        closing: defaultdict[_Port, list[tuple[_Port, int]]] = defaultdict(list)
        for arc, pair in zip(arcs, ends, strict=True):
            left, right = sorted(pair)
            ports[left[0]].add(left)
            ports[right[0]].add(right)
            closing[right].append((left, measure(arc.label) + 3))
        columns: dict[_Port, int] = {}
        centres, free = [], 0
        for number, word in enumerate(self.words):
            offsets: dict[_Port, int] = {}
            last = -_PITCH
            for port in sorted(ports[number]):
                loops = (offsets[other] + size for other, size in closing[port] if other in offsets)
                offsets[port] = last = max([last + _PITCH, *loops])
            last = max(last, 0)
            width = max(last + 1, *map(measure, (word.text, *word.lines)))
            first = free + width // 2 - (last + 1) // 2
            for port, offset in offsets.items():
                needs = (columns[other] + size for other, size in closing[port] if other in columns)
                first = max([first, *(need - offset for need in needs)])
            columns |= {port: first + offset for port, offset in offsets.items()}
            centres.append(centre := first + (last + 1) // 2)
            free = centre - width // 2 + width + _GAP
        return columns, centres

    def dot(self) -> Iterator[str]:
        yield "node [shape=box, style=rounded]"
        for number, word in enumerate(self.words):
            yield f"{number} [{look(word.role, word.text, *word.lines)}]"
        for arc in self.arcs:
            style = look(arc.role, arc.label) + ", style=dashed" * arc.loose
            yield f"{arc.source} -> {arc.target} [{style}]"


def _ends(arc: Arc, number: int) -> tuple[_Port, _Port]:
    source, target = arc.source, arc.target
    if source > target:
        return (source, _LEFT_STEM, 0, 0), (target, _FROM_RIGHT, -source, -number)
    kind = _LOOP if source == target else _FROM_LEFT
    return (source, _RIGHT_STEM, 0, 0), (target, kind, -source, number)
