"""Renders a layout as a self-contained SVG picture."""

from __future__ import annotations

from html import escape

from toolchain.drawing.cells import printable
from toolchain.drawing.layout.grid import Label, Layout, Wire
from toolchain.drawing.renderers.geometry import BOLD, COLOURS, course

_CELL, _ROW, _MARGIN = 8.6, 22, 12
_FONT = "ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace"


def to_svg(layout: Layout) -> str:
    return svg_picture(*layout.size(), *map(svg_wire, layout.wires), *map(svg_label, layout.labels))


def svg_picture(columns: int, rows: int, *parts: str) -> str:
    width, height = round(columns * _CELL + 2 * _MARGIN), rows * _ROW + 2 * _MARGIN
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="{_FONT}" font-size="14">',
        '<rect width="100%" height="100%" fill="#FFFFFF"/>',
        *parts,
        "</svg>",
    ]
    return "\n".join(lines) + "\n"


def _place(x: float, y: float) -> tuple[float, float]:
    return round(x * _CELL + _MARGIN, 1), round(y * _ROW + _MARGIN, 1)


def svg_wire(wire: Wire) -> str:
    path = "M" + " L".join("{},{}".format(*_place(*point)) for point in course(wire))
    back = -6 * wire.heading
    tip = f" m{back},-3.5 l{-back},3.5 l{back},3.5" if wire.arrow else ""
    tip = " m-3.5,-6 l3.5,6 l3.5,-6" if tip and wire.descends else tip
    dashes = ' stroke-dasharray="4 3"' if wire.dashed or wire.loose else ""
    return f'<path d="{path}{tip}" fill="none" stroke="#{COLOURS[wire.role]}"{dashes}/>'


def svg_label(label: Label) -> str:
    x, y = _place(label.x + (0 if label.flush else label.cells / 2), label.y + 0.72)
    style = ' xml:space="preserve"' if label.flush else ' text-anchor="middle"'
    style += ' font-weight="bold"' if label.role in BOLD else ""
    text = escape(printable(label.text))
    return f'<text x="{x}" y="{y}" fill="#{COLOURS[label.role]}"{style}>{text}</text>'
