"""Writes trees, features and literals in the bracket notation that `notation` reads."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from toolchain.errors import LtagError
from toolchain.features.graph import Graph
from toolchain.features.printing import PLAIN_ATOM, shared_cells
from toolchain.formats.native.notation.frames import FRAME_NAME, PATH_STEP
from toolchain.formats.native.notation.reader import MARKS, MAX_DEPTH, PLAIN_LABEL
from toolchain.grammar.trees import ADJOINABLE_KINDS, Kind, Literal, Node
from toolchain.semantics.descriptions import Frame, FrameNode
from toolchain.semantics.hierarchy import Condition, Constraint, Path, SameNode

_MARK_OF = {kind: mark for mark, kind in reversed(MARKS.items())}
_ATOM = re.compile(PLAIN_ATOM)
_FEATURE = re.compile(rf"(?!.*\.){PLAIN_ATOM}")
_LABEL = re.compile(f"(?!ε){PLAIN_LABEL}")
_NEVER = re.compile("(?!)")
_WIDTH = 80
_MOST_NESTED = 30


class NotationWriter:
    """Writes the texts of one tree or one entry, with a variable wherever `roots` share a cell."""

    def __init__(self, graph: Graph, roots: Iterable[int]) -> None:
        self._graph = graph
        self._shared = shared_cells(graph, roots)
        self._names: dict[int, str] = {}

    def features(self, cell: int) -> str:
        """With no outer brackets, which YAML would read as a list."""
        text = self._value(cell)
        return text[1:-1] if text.startswith("[") else text

    def tree(self, nodes: Sequence[Node], number: int = 0, depth: int = 0) -> str:
        """On one line if it is short. No node's top or bottom may be shared as a whole."""
        _check_depth(depth)
        node = nodes[number]
        head = self._node(node)
        if node.kind is not Kind.INNER:
            return head
        parts = [head, *(self.tree(nodes, child, depth + 1) for child in node.children)]
        line = " ".join(parts)
        fits = "\n" not in line and len(line) + 2 * depth < _WIDTH
        return f"({line if fits else (chr(10) + '  ' * (depth + 1)).join(parts)})"

    def literal(self, literal: Literal) -> str:
        label = "" if literal.label is None else f"{self._term(literal.label)}: "
        arguments = ", ".join(map(self._term, literal.arguments))
        return f"{'not ' * literal.negated}{label}{self._term(literal.predicate)}({arguments})"

    def _node(self, node: Node) -> str:
        text = self._value(node.label, _NEVER if node.kind is Kind.WORD else _LABEL)
        text += f":{_quoted(node.name, _LABEL)}" if node.name else ""
        text += _MARK_OF.get(node.kind, "")
        text += "/na" if node.kind in ADJOINABLE_KINDS and not node.adjoinable else ""
        top, bottom = self._value(node.top), self._value(node.bottom)
        return text + (top + bottom if bottom != "[]" else top if top != "[]" else "")

    def _term(self, cell: int) -> str:
        """A literal's term is a variable or atoms, never both and never a structure."""
        value = self._graph.value(cell := self._graph.find(cell))
        if isinstance(value, frozenset) and cell not in self._names:
            return "|".join(_quoted(atom, _LABEL) for atom in sorted(value))
        return self._names.setdefault(cell, f"?{len(self._names) + 1}")

    def _value(self, cell: int, plain: re.Pattern[str] = _ATOM, depth: int = 0) -> str:
        _check_depth(depth)
        value = self._graph.value(cell := self._graph.find(cell))
        if cell in self._names:
            return self._names[cell]
        parts = []
        if value is None or cell in self._shared:
            parts.append(self._names.setdefault(cell, f"?{len(self._names) + 1}"))
        if isinstance(value, frozenset):
            parts.append("|".join(_quoted(atom, plain) for atom in sorted(value)))
        elif value is not None:
            pairs = [
                f"{_quoted(name, _FEATURE)}={self._value(value[name], depth=depth + 1)}"
                for name in sorted(value)
            ]
            parts.append(f"[{', '.join(pairs)}]")
        return "&".join(parts)


class FrameNotationWriter(NotationWriter):
    def __init__(self, graph: Graph, roots: Iterable[int], frame: Frame) -> None:
        super().__init__(graph, [*roots, *frame.cells()])
        self._frame = frame
        self._unwritten: dict[int, list[FrameNode]] = {}
        for node in frame.nodes:
            self._unwritten.setdefault(graph.find(node.cell), []).append(node)

    def frame(self) -> str:
        parts = []
        for cell, nodes in self._unwritten.items():
            while nodes:
                parts.append(self._frame_value(cell, 0))
        for name, arguments in self._frame.relations:
            values = ", ".join(self._frame_value(cell, 0) for cell in arguments)
            parts.append(f"{_quoted(name, FRAME_NAME)}({values})")
        return ", ".join(parts)

    def _frame_value(self, cell: int, depth: int) -> str:
        nodes = self._unwritten.get(cell := self._graph.find(cell))
        if nodes is None:
            return self._value(cell)
        mentioned = cell in self._shared or cell in self._names or depth >= _MOST_NESTED
        name = self._names.setdefault(cell, f"?{len(self._names) + 1}") if mentioned else ""
        if not nodes or depth >= _MOST_NESTED:
            return name
        node = nodes.pop(0)
        types = [_quoted(each, FRAME_NAME) for each in node.types]
        types += [] if node.type_variable is None else [self._term(node.type_variable)]
        pairs = [
            f"{_quoted(attribute, FRAME_NAME)}={self._frame_value(to, depth + 1)}"
            for attribute, to in node.attributes
        ]
        return f"{name}[{', '.join(filter(None, [' & '.join(types), *pairs]))}]"


def write_constraint(constraint: Constraint) -> str:
    def path(steps: Path) -> str:
        return ".".join(_quoted(step, PATH_STEP) for step in steps)

    def condition(each: Condition) -> str:
        if isinstance(each, SameNode):
            return f"{path(each.left)}={path(each.right)}"
        return (f"{path(each.path)}:" if each.path else "") + _quoted(each.type, PATH_STEP)

    sides = constraint.antecedent, constraint.consequent
    return " -> ".join(" ".join(map(condition, side)) or "+" for side in sides)


def _quoted(text: str, plain: re.Pattern[str]) -> str:
    return text if plain.fullmatch(text) else '"' + re.sub(r'["\\]', r"\\\g<0>", text) + '"'


def _check_depth(depth: int) -> None:
    if depth >= MAX_DEPTH:
        raise LtagError(f"a tree or a feature structure nests {MAX_DEPTH} deep, the limit of YAML")
