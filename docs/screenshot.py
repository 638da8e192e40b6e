"""Regenerates screenshot.svg beside this file: python docs/screenshot.py

Textual's own SVG needs a web font, and without it the lines of a drawing do not meet. Here the
lines are paths and each letter has its place, so it looks the same in any viewer.
"""

from __future__ import annotations

import asyncio
import os
import tempfile
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from html import escape
from pathlib import Path

from rich.cells import cell_len
from rich.style import Style
from textual.app import App
from textual.worker import WorkerCancelled

from toolchain import load
from toolchain.tui.app import Workbench
from toolchain.tui.session import Options

SENTENCE, SIZE, KEYS = "John saw the man with a telescope", (124, 36), ("2", "end")
CELL, ROW, MARGIN = 9, 19, 10
FONT = "ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace"
ARMS = {
    "UP": [(0, -1)],
    "DOWN": [(0, 1)],
    "LEFT": [(-1, 0)],
    "RIGHT": [(1, 0)],
    "VERTICAL": [(0, -1), (0, 1)],
    "HORIZONTAL": [(-1, 0), (1, 0)],
}


def svg_of(app: App) -> str:
    width, height = app.size.width * CELL + 2 * MARGIN, app.size.height * ROW + 2 * MARGIN
    page = app.current_theme.background
    parts, paths = [], defaultdict(str)
    for y, strip in enumerate(app.screen._compositor.render_strips()):
        x = 0
        for text, style, _ in strip.simplify():
            ink, paper = colours(style or Style())
            left, top = MARGIN + x * CELL, MARGIN + y * ROW
            if paper != page.lower():
                size = f'width="{cell_len(text) * CELL}" height="{ROW}"'
                parts.insert(0, f'<rect x="{left}" y="{top}" {size} fill="{paper}"/>')
            letters, places = "", []
            for character in text:
                if (name := unicodedata.name(character, "")).startswith("BOX DRAWINGS"):
                    stroke = f'stroke="{ink}" stroke-width="{2.4 if "HEAVY" in name else 1.1}"'
                    paths[stroke] += "".join(arms(name, x, y))
                elif character != " " and cell_len(character):
                    letters += character
                    places.append(MARGIN + x * CELL)
                x += cell_len(character)
            weight = ' font-weight="bold"' if style and style.bold else ""
            if spans := "".join(
                map('<tspan x="{}">{}</tspan>'.format, places, map(escape, letters))
            ):
                parts.append(f'<text y="{top + 14}" fill="{ink}"{weight}>{spans}</text>')
    return "\n".join(
        (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" '
            f'width="{width}" height="{height}" font-family="{FONT}" font-size="14.9">',
            "<title>The ltag workbench</title>",
            f'<rect width="100%" height="100%" rx="8" fill="{page}"/>',
            *parts,
            *(f'<path d="{path}" fill="none" {stroke}/>' for stroke, path in paths.items()),
            "</svg>\n",
        )
    )


def colours(style: Style) -> tuple[str, str]:
    ink, paper = (c.get_truecolor().hex if c else "none" for c in (style.color, style.bgcolor))
    return (paper, ink) if style.reverse else (ink, paper)


def arms(name: str, x: int, y: int) -> Iterator[str]:
    """The strokes of a box-drawing character, read off its Unicode name."""
    across, down = (CELL / 4, ROW / 4) if "DASH" in name else (CELL / 2, ROW / 2)
    ends = [(dx * across, dy * down) for word in name.split() for dx, dy in ARMS.get(word, ())]
    middle_x, middle_y = MARGIN + (x + 0.5) * CELL, MARGIN + (y + 0.5) * ROW
    if "ARC" in name:
        (ax, ay), (bx, by) = ends
        yield f"M{middle_x + ax:g} {middle_y + ay:g}q{-ax:g} {-ay:g} {bx - ax:g} {by - ay:g}"
    else:
        yield from (f"M{middle_x:g} {middle_y:g}l{dx:g} {dy:g}" for dx, dy in ends)


async def take() -> str:
    app = Workbench(Options(partial(load, "english"), SENTENCE))
    async with app.run_test(size=SIZE) as pilot:
        for key in (*KEYS, None):
            await pilot.pause()
            while app.workers:
                with suppress(WorkerCancelled):
                    await app.workers.wait_for_complete()
                await pilot.pause()
            await (pilot.press(key) if key else pilot.pause(0.2))
        return svg_of(app)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.environ["XDG_STATE_HOME"] = folder  # the user's own theme and history stay out of it
        Path(__file__).with_suffix(".svg").write_text(asyncio.run(take()), encoding="utf-8")
