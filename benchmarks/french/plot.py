"""Draws series of means against sentence length as an SVG, on a logarithmic scale."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import pairwise
from math import ceil, log10
from typing import NamedTuple

WIDTH, HEIGHT = 760, 420
LEFT, RIGHT, TOP, BOTTOM = 64, 610, 40, 370
LABEL_GAP = 15
# Okabe and Ito's colours, which colour-blind readers can tell apart.
COLOURS = ("#555555", "#d55e00", "#e69f00", "#0072b2", "#009e73", "#cc79a7", "#56b4e9")


class Point(NamedTuple):
    value: float
    lower_bound: bool = False  # drawn dashed


def plot(title: str, series: Mapping[str, Mapping[int, Point]], decades: int) -> str:
    """Values above 10 ** decades run off the top."""
    lengths = sorted({length for points in series.values() for length in points})

    def x(length: int) -> float:
        return round(LEFT + (RIGHT - LEFT) * (length - lengths[0]) / max(1, span), 1)

    def y(value: float) -> float:
        return round(BOTTOM - (BOTTOM - TOP) * log10(value) / decades, 1)

    def axes() -> Iterator[str]:
        for power in range(0, decades + 1, ceil(decades / 12)):
            level = y(10.0**power)
            yield f'<path d="M{LEFT} {level}H{RIGHT}" stroke="#ddd"/>'
            exponent = f'<tspan dy="-5" font-size="10">{power}</tspan>'
            yield _text(LEFT - 34, level + 4, f"10{exponent}")
        for length in lengths:
            yield _text(x(length), BOTTOM + 18, str(length), 'text-anchor="middle"')
        yield _text((LEFT + RIGHT) / 2, HEIGHT - 10, "tokens", 'text-anchor="middle"')
        yield _text(LEFT - 34, 22, title, 'font-weight="bold"')

    def lines() -> Iterator[str]:
        free = float(TOP)
        ends = {name: y(points[max(points)].value) for name, points in series.items()}
        colours = dict(zip(series, COLOURS, strict=False))
        for name in sorted(series, key=ends.__getitem__):
            yield f'<g stroke="{colours[name]}" stroke-width="2" clip-path="url(#frame)">'
            for (start, first), (end, second) in pairwise(sorted(series[name].items())):
                dashes = ' stroke-dasharray="3 4"' if second.lower_bound else ""
                yield f'<path d="M{x(start)} {y(first.value)}L{x(end)} {y(second.value)}"{dashes}/>'
            yield "</g>"
            level = max(free, ends[name] + 4)
            yield _text(RIGHT + 8, level, name, f'fill="{colours[name]}"')
            free = level + LABEL_GAP

    span = lengths[-1] - lengths[0]
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}"'
            f' width="{WIDTH}" font-family="sans-serif" font-size="13">',
            f"<title>{title}</title>",
            f'<rect width="{WIDTH}" height="{HEIGHT}" fill="white"/>',
            f'<clipPath id="frame"><rect y="{TOP}" width="{WIDTH}" height="{HEIGHT}"/></clipPath>',
            *axes(),
            *lines(),
            "</svg>\n",
        ]
    )


def _text(x: float, y: float, content: str, style: str = "") -> str:
    return f'<text x="{x:g}" y="{y:g}" {style}>{content}</text>'
