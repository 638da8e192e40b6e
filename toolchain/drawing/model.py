"""What can be drawn: a labelled tree, or a graph whose vertices stand in columns."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple, TypeAlias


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


@dataclass(slots=True, eq=False, repr=False)
class Tree:
    """`lines` stand under the label. `edge` and `dashed` describe the edge from the parent.

    `key` is the caller's own: it says which node a place in the drawing belongs to.
    """

    label: str
    children: list[Tree] = field(default_factory=list)
    lines: tuple[str, ...] = ()
    role: Role = Role.PLAIN
    edge: str = ""
    dashed: bool = False
    key: object = None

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


Drawing: TypeAlias = Tree | Diagram
