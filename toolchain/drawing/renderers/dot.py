"""Writes a drawing in Graphviz's DOT language. Graphviz lays it out itself."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

from toolchain.drawing.cells import printable
from toolchain.drawing.model import Diagram, Drawing, Follows, Picture, Role, Tree
from toolchain.drawing.renderers.geometry import COLOURS

# Graphviz reads entities and backslash escapes even in a quoted label.
_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "&": "&amp;"})


def to_dot(drawing: Drawing) -> str:
    if isinstance(drawing, Picture):
        statements = drawing.dot()
    else:
        statements = _tree(drawing) if isinstance(drawing, Tree) else _diagram(drawing)
    return "digraph {\n" + "".join(f"  {statement};\n" for statement in statements) + "}\n"


def look(role: Role, *lines: str) -> str:
    """The attributes of a node or an edge with this label."""
    label = "\\n".join(printable(line).translate(_ESCAPES) for line in lines)
    return f'label="{label}", fontcolor="#{COLOURS[role]}", color="#{COLOURS[role]}"'


def _tree(root: Tree) -> Iterator[str]:
    yield from ("ordering=out", "node [shape=plain]", "edge [arrowhead=none]")
    numbers = {node: number for number, node in enumerate(root.walk())}
    leftwards = root.runs_right_to_left()
    for node, number in numbers.items():
        yield f"{number} [{look(node.role, node.label, *node.lines)}]"
        children = node.children[::-1] if leftwards else node.children
        for child in children:
            style = look(Role.LINE, child.edge) + ", style=dashed" * (child.dashed or child.loose)
            yield f"{number} -> {numbers[child]} [{style}]"
        for left, right in pairwise(children):
            if follows := (left if leftwards else right).follows:
                style = "dir=back" if leftwards else "arrowhead=normal"
                style += ", style=dashed" * (follows is Follows.LATER)
                yield f"{{rank=same; {numbers[left]} -> {numbers[right]} [{style}]}}"


def _diagram(diagram: Diagram) -> Iterator[str]:
    yield from ("rankdir=LR", "node [shape=box, style=rounded]")
    for number, vertex in enumerate(diagram.vertices):
        yield f"{number} [{look(vertex.role, vertex.label)}{', peripheries=2' * vertex.final}]"
    for number, edge in enumerate(diagram.edges):
        column = diagram.vertices[edge.source].column
        style = look(edge.role, *diagram.headings[column : column + 1], edge.label)
        if edge.target is None:
            yield f"end{number} [{look(edge.role, edge.end)}, shape=plain]"
            yield f"{edge.source} -> end{number} [{style}, style=dashed]"
        else:
            span = diagram.vertices[edge.target].column - column
            yield f"{edge.source} -> {edge.target} [{style}, minlen={span}]"
    for column, note in diagram.notes.items():
        yield f"note{column} [{look(Role.DETAIL, note)}, shape=plain]"
        for number, vertex in enumerate(diagram.vertices):
            if vertex.column == column:
                yield f"{{rank=same; {number}; note{column}}}"
                break
