"""What the printed formats share: colours, and wires as lines in the plane."""

from __future__ import annotations

from toolchain.drawing.layout.grid import Wire
from toolchain.drawing.model import Role

COLOURS = {
    Role.PLAIN: "1F2328",
    Role.LINE: "57606A",
    Role.DETAIL: "57606A",
    Role.HEADING: "1F2328",
    Role.ANCHOR: "8250DF",
    Role.SUBSTITUTION: "0969DA",
    Role.FOOT: "9A6700",
    Role.WORD: "1A7F37",
    Role.CLASH: "CF222E",
    Role.DEAD: "8C959F",
}
BOLD = (Role.HEADING, Role.WORD, Role.CLASH)


def course(wire: Wire) -> list[tuple[float, float]]:
    """The wire's corners, in cells from the top left, with its ends clear of the text there."""
    points = [(x + 0.5, y + 0.5) for x, y in dict.fromkeys(wire.points)]
    (x, y), (last_x, last_y) = points[0], points[-1]
    if wire.direct:
        return [(x, y + 0.5), (last_x, last_y - 0.5)]
    start = _moved(points[0], points[min(1, len(points) - 1)], 0.5)
    return [start, *points[1:-1], _moved(points[-1], points[-2:][0], -0.5 if wire.arrow else 0.5)]


def _moved(
    end: tuple[float, float], towards: tuple[float, float], by: float
) -> tuple[float, float]:
    x, y = (own + by * ((to > own) - (to < own)) for own, to in zip(end, towards, strict=True))
    return x, y
