"""A drawing with a place for each part, in terminal cells. Every format renders this."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from toolchain.drawing.cells import steady, width
from toolchain.drawing.model import Role

Point: TypeAlias = tuple[int, int]


class Label(NamedTuple):
    """One line of text, from its first cell. In print it is centred unless it is `flush` left."""

    x: int
    y: int
    text: str
    role: Role
    key: object = None
    flush: bool = False

    @property
    def cells(self) -> int:
        return measure(self.text)


class Wire(NamedTuple):
    """A line through `points`, each level with or plumb to the last.

    Wires of one `net` join where they meet; others cross. In print, a `direct` wire is one straight
    line between its ends. A `dashed` one is dashed in print, and a `loose` one in text too. An
    `arrow` points along the last stretch, which is level or goes down.
    """

    points: tuple[Point, ...]
    net: int = 0
    role: Role = Role.LINE
    key: object = None
    dashed: bool = False
    direct: bool = False
    arrow: bool = False
    loose: bool = False

    @property
    def descends(self) -> bool:
        last = self.points[-1]
        return next((x == last[0] for x, y in self.points[::-1] if (x, y) != last), False)

    @property
    def heading(self) -> int:
        """1 if it ends going right, and -1 if it ends going left."""
        last = self.points[-1][0]
        return next((1 if x < last else -1 for x, _ in self.points[::-1] if x != last), 1)


@dataclass(slots=True)
class Layout:
    labels: list[Label] = field(default_factory=list)
    wires: list[Wire] = field(default_factory=list)

    def size(self) -> Point:
        corners = [(label.x + label.cells, label.y + 1) for label in self.labels]
        corners += [(x + 1, y + 1) for wire in self.wires for x, y in wire.points]
        return max((x for x, _ in corners), default=0), max((y for _, y in corners), default=0)


def measure(text: str) -> int:
    return width(steady(text))
