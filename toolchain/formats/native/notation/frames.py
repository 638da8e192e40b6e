"""The notation for frames and constraints. See docs/reference/frames.md.

?e[eat & past, actor=?x[person], manner=slow], near(?x, ?y)
activity -> actor:entity agent=actor
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from toolchain.errors import Source
from toolchain.features.printing import PLAIN_ATOM
from toolchain.formats.native.notation.reader import Notation
from toolchain.semantics.descriptions import NO_FRAME, Frame, FrameNode, Relation
from toolchain.semantics.hierarchy import Condition, Constraint, HasType, Path, SameNode

_ATOM = re.compile(PLAIN_ATOM)
FRAME_NAME = re.compile(r"""[^\s\[\]()=,;|&?"$:]+""")
PATH_STEP = re.compile(r"""(?:(?!<?->)[^\s\[\]()=,;|&?"$:.])+""")


class FrameNotation(Notation):
    """`frame` is all that its texts have said."""

    def __init__(self) -> None:
        super().__init__()
        self._nodes: list[FrameNode] = []
        self._relations: list[Relation] = []

    @property
    def frame(self) -> Frame:
        return Frame(tuple(self._nodes), tuple(self._relations)) or NO_FRAME

    def frames(self, text: str, source: Source) -> int:
        """Nodes, relations, and `feature=value` for the interface, whose cell is returned."""
        self._start(text, source)
        interface = self.graph.add({})
        while self._peek():
            start = self._at
            if self._peek() in "?[":
                self._frame_value(0)
            else:
                name = self._name(FRAME_NAME, "a node, a relation or a feature of the interface")
                if self._take("("):
                    self._relations.append(Relation(name, tuple(self._arguments())))
                elif self._take("="):
                    self._merge(interface, self.graph.add({name: self._frame_value(0)}), start)
                else:
                    raise self._unexpected("( for a relation, or = for a feature")
            _ = self._take(",") or self._take(";")
        return interface

    def constraints(self, text: str, source: Source) -> list[Constraint]:
        self._start(text, source)
        found: list[Constraint] = []
        while self._peek():
            place, left = self._here(), self._conditions()
            both_ways = self._take("<->")
            if not both_ways:
                self._expect("->")
            right = self._conditions()
            found.append(Constraint(left, right, place))
            found += [Constraint(right, left, place)] if both_ways else []
            if self._peek():
                self._expect(",")
        return found

    def _here(self) -> Source:
        return self._source._replace(line=self._source.line + self._text.count("\n", 0, self._at))

    def _arguments(self) -> Iterator[int]:
        while not self._take(")"):
            yield self._frame_value(1)
            self._take(",")

    def _frame_value(self, depth: int) -> int:
        self._check_depth(depth)
        if self._peek() == "[":
            cell = self.graph.add()
        else:
            start, cell = self._at, self._term(_ATOM, "a value")
            if self._text[start] != "?":
                return cell
            if self._touching("&") and self._peek() != "[":
                self._merge(cell, self._term(_ATOM, "a value"), start)
        if self._touching("["):
            self._frame_node(cell, depth)
        return cell

    def _frame_node(self, cell: int, depth: int) -> None:
        opening, place, source = self._at - 1, len(self._nodes), self._here()
        types, attributes, variable = [], [], None
        while not self._take("]"):
            if not self._peek():
                raise self._error("this bracket is never closed", opening)
            if self._peek() == "?" and variable is None:
                variable = self._term(FRAME_NAME, "a type")
            else:
                name = self._name(FRAME_NAME, "a type or an attribute")
                if self._take("=") or self._take(":"):
                    attributes.append((name, self._frame_value(depth + 1)))
                else:
                    types.append(name)
            _ = self._take(",") or self._take("&")
        self._nodes.insert(
            place, FrameNode(cell, tuple(types), tuple(attributes), source, variable)
        )

    def _conditions(self) -> tuple[Condition, ...]:
        found = [self._condition()]
        while self._peek() not in ("", ",") and not self._text.startswith(("->", "<->"), self._at):
            found.append(self._condition())
        return tuple(found)

    def _condition(self) -> Condition:
        path = self._path("a type or a path")
        if self._take("="):
            return SameNode(path, self._path("a path"))
        if self._take(":"):
            return HasType(path, self._name(PATH_STEP, "a type"))
        if len(path) > 1:
            raise self._unexpected(": and a type, or = and a path")
        return HasType((), path[0])

    def _path(self, what: str) -> Path:
        steps = [self._name(PATH_STEP, what)]
        while self._touching("."):
            steps.append(self._name(PATH_STEP, "an attribute"))
        return tuple(steps)
