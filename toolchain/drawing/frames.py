"""A frame as a matrix or as a graph, and the type hierarchy as a graph.

A node shows its most specific types. `⟨1⟩` tags a value that is mentioned more than once.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from toolchain.drawing.layout.diagrams import lay_out_diagram
from toolchain.drawing.layout.grid import Label, Layout, measure
from toolchain.drawing.model import Diagram, Edge, Picture, Role, Vertex
from toolchain.drawing.renderers.dot import look
from toolchain.features.graph import Cell
from toolchain.features.printing import show_atoms
from toolchain.parsing.tag.derived import Derived
from toolchain.semantics.resolved import ResolvedFrame, Value
from toolchain.semantics.types import TypeSystem


def matrix(frame: ResolvedFrame) -> list[str]:
    """The roots, then the relations. A shared value is spelled out where it is first reached."""
    lines, numbers = [], range(len(frame.values))
    blocks: dict[int, list[str]] = {}
    # Values are numbered depth first, so those that a node spells out come after it.
    for number in reversed(numbers):
        value = frame.values[number]
        width = max((measure(name) for name, _ in value.attributes), default=0)
        rows = [" & ".join(value.specific)] if value.specific else []
        for name, to in value.attributes:
            own = frame.homes.get(to) == (number, name)
            head = name + " " * (width - measure(name) + 2)
            rows += _beside(head, blocks.pop(to) if own else [_mention(frame, to)])
        body = _bracketed(rows) if value.is_node else [_atoms(value)]
        tag = _tag(frame, number)
        blocks[number] = _beside(tag, body) if any(body) else [tag or "?"]
    for number in sorted(blocks):
        value = frame.values[number]
        if value.is_node or len(value.atoms) > 1:
            lines += blocks[number]
    for name, arguments in frame.relations:
        lines.append(f"{name}({', '.join(_mention(frame, each) for each in arguments)})")
    return [line.rstrip() for line in lines]


def tagged(derived: Derived) -> tuple[ResolvedFrame, list[Cell]]:
    """The frame, and the derived tree's cells, with one tag wherever they share a variable."""
    frame, graph, cells = derived.frame, derived.graph, list(derived.graph.cells)
    features = (graph.value(cell) for n in derived.root.walk() for cell in (n.top, n.bottom))
    values = [
        graph.find(cell) for each in features if isinstance(each, dict) for cell in each.values()
    ]
    shared = {
        cell: number
        for cell in values
        if cells[cell] is None
        and (number := frame.numbers.get(derived.frame_graph.find(cell))) is not None
    }
    frame = replace(frame, shown=tuple(shared.values()))
    for cell, number in shared.items():
        cells[cell] = frozenset(frame.values[number].atoms or [_tag(frame, number)])
    return frame, cells


def _tag(frame: ResolvedFrame, number: int) -> str:
    return f"⟨{frame.tags[number]}⟩" if number in frame.tags else ""


def _atoms(value: Value) -> str:
    return show_atoms(frozenset(value.atoms))


def _mention(frame: ResolvedFrame, number: int) -> str:
    return _tag(frame, number) or _atoms(frame.values[number])


def _beside(head: str, block: list[str]) -> list[str]:
    return [head + block[0], *(" " * measure(head) + line for line in block[1:])]


def _bracketed(rows: list[str]) -> list[str]:
    if len(rows) < 2:
        return [f"[{''.join(rows)}]"]
    width = max(map(measure, rows))
    sides = ["⎡⎤", *["⎢⎥"] * (len(rows) - 2), "⎣⎦"]
    return [
        left + row + " " * (width - measure(row)) + right
        for row, (left, right) in zip(rows, map(tuple, sides), strict=True)
    ]


class _Arrow(NamedTuple):
    source: int
    target: int
    label: str = ""


class _Graph(Picture):
    """Labelled nodes, from left to right, above some lines of text.

    In columns, an arrow that closes a cycle stops at the name of its target.
    """

    def __init__(
        self, nodes: Sequence[tuple[str, Role]], arrows: Sequence[_Arrow], notes: Sequence[str] = ()
    ) -> None:
        self._nodes, self._arrows, self._notes = nodes, arrows, notes

    def lay_out(self) -> Layout:
        order = {node: rank for rank, node in enumerate(self._sorted())}
        columns = [0] * len(self._nodes)
        for source, target, _ in sorted(self._arrows, key=lambda arrow: order[arrow.source]):
            if order[source] < order[target]:
                columns[target] = max(columns[target], columns[source] + 1)
        vertices = [Vertex(at, *node) for at, node in zip(columns, self._nodes, strict=True)]
        edges = [
            Edge(source, target, label)
            if order[source] < order[target]
            else Edge(source, None, label, end=f"→ ({self._nodes[target][0]})")
            for source, target, label in self._arrows
        ]
        layout = lay_out_diagram(Diagram(vertices=vertices, edges=edges))
        below = layout.size()[1] + 1
        layout.labels += [
            Label(0, row, note, Role.DETAIL, flush=True)
            for row, note in enumerate(self._notes, below)
        ]
        return layout

    def dot(self) -> Iterator[str]:
        yield from ("rankdir=LR", "node [shape=box, style=rounded]")
        for number, (label, role) in enumerate(self._nodes):
            yield f"{number} [{look(role, label)}]"
        for source, target, label in self._arrows:
            yield f"{source} -> {target} [{look(Role.LINE, label)}]"
        if self._notes:
            yield f"notes [{look(Role.DETAIL, *self._notes)}, shape=plain]"

    def _sorted(self) -> list[int]:
        """Reverse postorder: only an arrow that closes a cycle goes backwards in it."""
        leaving: dict[int, list[int]] = {}
        for source, target, _ in self._arrows:
            leaving.setdefault(source, []).append(target)
        finished: list[int] = []
        seen: set[int] = set()
        pending = [(node, False) for node in reversed(range(len(self._nodes)))]
        while pending:
            node, done = pending.pop()
            if done:
                finished.append(node)
            elif node not in seen:
                seen.add(node)
                pending += [(node, True), *((to, False) for to in leaving.get(node, [])[::-1])]
        return finished[::-1]


def frame_graph(frame: ResolvedFrame) -> Picture:
    """A relation is a node too, with a numbered arrow to each argument."""
    nodes = []
    for number, value in enumerate(frame.values):
        label = " & ".join(value.specific) or _atoms(value) or ("[]" if value.is_node else "?")
        tag = f"{frame.tags[number]}: " if number in frame.tags else ""
        nodes.append((tag + label, Role.WORD if value.atoms else Role.PLAIN))
    arrows = [
        _Arrow(number, to, name)
        for number, value in enumerate(frame.values)
        for name, to in value.attributes
    ]
    for name, arguments in frame.relations:
        arrows += [_Arrow(len(nodes), to, str(rank)) for rank, to in enumerate(arguments, 1)]
        nodes.append((name, Role.SUBSTITUTION))
    return _Graph(nodes, arrows)


def hierarchy_graph(types: TypeSystem) -> Picture:
    """An arrow from each type to its direct subtypes. The other constraints are listed below."""
    names = [each.name for each in types.hierarchy.types]
    numbers = {name: number for number, name in enumerate(names)}
    arrows = [
        _Arrow(numbers[parent], numbers[name])
        for name in names
        for parent in types.parents(name)
        if parent in numbers
    ]
    notes = [str(each) for each in types.hierarchy.constraints if not each.is_subtyping]
    return _Graph([(name, Role.PLAIN) for name in names], arrows, notes)
