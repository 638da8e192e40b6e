"""Writes a drawing in Graphviz's DOT language. Graphviz lays it out itself."""

from __future__ import annotations

from collections.abc import Iterator

from toolchain.drawing.cells import printable
from toolchain.drawing.model import Diagram, Drawing, Role, Tree
from toolchain.drawing.renderers.geometry import COLOURS

# Graphviz reads entities and backslash escapes even in a quoted label.
_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "&": "&amp;"})


def to_dot(drawing: Drawing) -> str:
    statements = _tree(drawing) if isinstance(drawing, Tree) else _diagram(drawing)
    return "digraph {\n" + "".join(f"  {statement};\n" for statement in statements) + "}\n"


def _look(role: Role, *lines: str) -> str:
    label = "\\n".join(printable(line).translate(_ESCAPES) for line in lines)
    return f'label="{label}", fontcolor="#{COLOURS[role]}", color="#{COLOURS[role]}"'


def _tree(root: Tree) -> Iterator[str]:
    yield from ("ordering=out", "node [shape=plain]", "edge [arrowhead=none]")
    numbers = {node: number for number, node in enumerate(root.walk())}
    for node, number in numbers.items():
        yield f"{number} [{_look(node.role, node.label, *node.lines)}]"
        for child in node.children:
            style = _look(Role.LINE, child.edge) + ", style=dashed" * child.dashed
            yield f"{number} -> {numbers[child]} [{style}]"


def _diagram(diagram: Diagram) -> Iterator[str]:
    yield from ("rankdir=LR", "node [shape=box, style=rounded]")
    for number, vertex in enumerate(diagram.vertices):
        yield f"{number} [{_look(vertex.role, vertex.label)}{', peripheries=2' * vertex.final}]"
    for number, edge in enumerate(diagram.edges):
        column = diagram.vertices[edge.source].column
        look = _look(edge.role, *diagram.headings[column : column + 1], edge.label)
        if edge.target is None:
            yield f"end{number} [{_look(edge.role, edge.end)}, shape=plain]"
            yield f"{edge.source} -> end{number} [{look}, style=dashed]"
        else:
            span = diagram.vertices[edge.target].column - column
            yield f"{edge.source} -> {edge.target} [{look}, minlen={span}]"
    for column, note in diagram.notes.items():
        yield f"note{column} [{_look(Role.DETAIL, note)}, shape=plain]"
        for number, vertex in enumerate(diagram.vertices):
            if vertex.column == column:
                yield f"{{rank=same; {number}; note{column}}}"
                break
