"""What can be drawn: a labelled tree, a graph in columns, or a picture that lays itself out."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import StrEnum
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from toolchain.drawing.cells import is_right_to_left

if TYPE_CHECKING:
    from toolchain.drawing.layout.grid import Layout


class Role(StrEnum):
    """What a part of a drawing is, for its style. Its text always says the same."""

    PLAIN = "plain"
    LINE = "line"
    DETAIL = "detail"
    HEADING = "heading"
    ANCHOR = "anchor"
    SUBSTITUTION = "substitution"
    FOOT = "foot"
    WORD = "word"
    CLASH = "clash"
    DEAD = "dead"


class Follows(StrEnum):
    """How a node of a description stands to the sister before it: an arrow, solid or dashed."""

    AT_ONCE = "at once"
    LATER = "later"


@dataclass(slots=True, eq=False, repr=False)
class Tree:
    """`lines` stand under the label. `edge` and `dashed` describe the edge from the parent. A
    `loose` edge stands for a path of any length, and is dashed even in text.

    `key` is the caller's own: it says which node a place in the drawing belongs to.
    """

    label: str
    children: list[Tree] = field(default_factory=list)
    lines: tuple[str, ...] = ()
    role: Role = Role.PLAIN
    edge: str = ""
    dashed: bool = False
    key: object = None
    loose: bool = False
    follows: Follows | None = None
    right_to_left: bool | None = None  # of a root; None goes by the script of its words

    def runs_right_to_left(self) -> bool:
        if self.right_to_left is not None:
            return self.right_to_left
        texts = (text for node in self.walk() for text in node.words())
        return is_right_to_left(texts)

    def words(self) -> list[str]:
        """Those of a word node, or those between ‹ and › under any other."""
        if self.role is Role.WORD:
            return [self.label.removeprefix("ε")]
        return [line for line in self.lines[:1] if line.startswith("‹") and line != "‹ε›"]

    def walk(self) -> list[Tree]:
        """This node and all below it, in preorder."""
        found, pending = [], [self]
        while pending:
            found.append(node := pending.pop())
            pending += reversed(node.children)
        return found


class Vertex(NamedTuple):
    column: int
    label: str
    role: Role = Role.PLAIN
    final: bool = False
    key: object = None


class Edge(NamedTuple):
    """It goes to a later column. With no `target` it stops short, at the words of `end`."""

    source: int
    target: int | None
    label: str
    role: Role = Role.PLAIN
    end: str = ""
    key: object = None


@dataclass(slots=True)
class Diagram:
    """Heading n stands over the edges that leave column n, and note n, whose key is n, below."""

    headings: list[str] = field(default_factory=list)
    vertices: list[Vertex] = field(default_factory=list)
    edges: list[Edge] = field(default_factory=list)
    notes: dict[int, str] = field(default_factory=dict)


class Picture(ABC):
    """Any other drawing. Text, SVG and TikZ all come from its layout."""

    @abstractmethod
    def lay_out(self) -> Layout: ...

    @abstractmethod
    def dot(self) -> Iterable[str]:
        """The statements of a digraph. `renderers.dot.look` makes a label safe."""


Drawing: TypeAlias = Tree | Diagram | Picture
