"""Any drawing, in any format."""

from __future__ import annotations

from dataclasses import replace

from toolchain.drawing.layout.diagrams import lay_out_diagram
from toolchain.drawing.layout.grid import Layout
from toolchain.drawing.layout.trees import lay_out_tree
from toolchain.drawing.model import Drawing, Picture, Tree
from toolchain.drawing.renderers.dot import to_dot
from toolchain.drawing.renderers.svg import to_svg
from toolchain.drawing.renderers.text import Canvas
from toolchain.drawing.renderers.tikz import to_tikz
from toolchain.errors import LtagError

# Each format's file suffix. `tikz` is a picture to \input, and `latex` a whole document.
FORMATS = {"text": ".txt", "svg": ".svg", "tikz": ".tikz", "latex": ".tex", "dot": ".dot"}


def lay_out(drawing: Drawing) -> Layout:
    if isinstance(drawing, Picture):
        return drawing.lay_out()
    return lay_out_tree(drawing) if isinstance(drawing, Tree) else lay_out_diagram(drawing)


def render(drawing: Drawing, to: str = "text", direction: str | None = None) -> str:
    """The drawing in one of `FORMATS`, with a newline at its end. A tree runs in the `direction`
    "ltr" or "rtl", or else as the script of its words does."""
    if direction and isinstance(drawing, Tree):
        drawing = replace(drawing, right_to_left=direction == "rtl")
    if to not in FORMATS:
        raise LtagError(f"unknown drawing format {to!r}; the formats are {', '.join(FORMATS)}")
    if to == "dot":
        return to_dot(drawing)
    layout = lay_out(drawing)
    if to == "text":
        return str(Canvas(layout))
    return to_svg(layout) if to == "svg" else to_tikz(layout, document=to == "latex")
