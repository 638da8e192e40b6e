"""A comparison as an SVG picture: each figure against the length of the sentence."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from html import escape
from math import ceil, floor, inf, log10

from toolchain.workbench.compare.ladder import Summary, Trial, by_filter, by_length

_WIDTH, _HEIGHT, _LEFT, _TOP, _LEGEND = 330, 210, 60, 40, 190
_COLOURS = ("#000000", "#E69F00", "#56B4E9", "#009E73", "#0072B2", "#D55E00", "#CC79A7")
_DASHES = ("none", "6 3", "2 3")
_PANELS: dict[str, Callable[[Summary], float | None]] = {
    "Trees left a word": lambda summary: summary.trees_a_word,
    "States built (median)": lambda summary: summary.states_built,
    "Filtering (ms)": lambda summary: 1000 * summary.seconds,
    "Filtering and parsing (ms)": lambda summary: 1000 * (summary.total_seconds or 0),
}


def plot(trials: Sequence[Trial]) -> str:
    """Scales are logarithmic. A length at which most sentences passed a limit has no point."""
    series = {name: by_length(own) for name, own in by_filter(trials).items()}
    lengths = sorted({each.words for each in trials})
    across, down = _WIDTH + _LEFT + 20, _HEIGHT + _TOP + 40
    width, height = 2 * across + _LEGEND, max(2 * down, _TOP + 20 * len(series))
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="12">',
        '<rect width="100%" height="100%" fill="#FFFFFF"/>',
    ]
    for number, (title, figure) in enumerate(_PANELS.items()):
        lines = [
            {
                words: log10(value)
                for words, summary in summaries.items()
                if summary.states_built != inf and (value := figure(summary))
            }
            for summaries in series.values()
        ]
        if any(lines):
            corner = f"{number % 2 * across + _LEFT},{number // 2 * down + _TOP}"
            parts += [
                f'<g transform="translate({corner})">',
                *_panel(title, lines, lengths),
                "</g>",
            ]
    for number, name in enumerate(series):
        x, y = 2 * across, _TOP + 20 * number
        parts += [
            f'<path d="M{x},{y} h28" {_stroke(number)}/>',
            _text(x + 34, y + 4, name, "start"),
        ]
    return "\n".join([*parts, "</svg>\n"])


def _panel(title: str, lines: list[dict[int, float]], lengths: list[int]) -> Iterator[str]:
    powers = [power for line in lines for power in line.values()]
    low = floor(min(powers))
    high = max(low + 1, ceil(max(powers)))
    first, last = lengths[0] - 1, lengths[-1] + 1

    def place(words: int, power: float) -> tuple[float, float]:
        x = _WIDTH * (words - first) / (last - first)
        return round(x, 1), round(_HEIGHT * (high - power) / (high - low), 1)

    yield _text(0, -14, title, "start")
    for exponent in range(low, high + 1):
        y = place(first, exponent)[1]
        yield f'<path d="M0,{y} h{_WIDTH}" stroke="#DDDDDD"/>'
        yield _text(-6, y + 4, f"{10**exponent:,}", "end")
    for words in range(first + 1, last, ceil((last - first) / 10)):
        yield _text(place(words, low)[0], _HEIGHT + 16, str(words), "middle")
    yield _text(_WIDTH / 2, _HEIGHT + 32, "words", "middle")
    for number, line in enumerate(lines):
        points = [place(*point) for point in line.items()]
        yield f'<polyline points="{" ".join(f"{x},{y}" for x, y in points)}" {_stroke(number)}/>'
        colour = _COLOURS[number % len(_COLOURS)]
        yield from (f'<circle cx="{x}" cy="{y}" r="2" fill="{colour}"/>' for x, y in points)


def _stroke(number: int) -> str:
    style, colour = divmod(number, len(_COLOURS))
    dashes = _DASHES[style % len(_DASHES)]
    return f'fill="none" stroke="{_COLOURS[colour]}" stroke-width="1.5" stroke-dasharray="{dashes}"'


def _text(x: float, y: float, text: str, anchor: str) -> str:
    return f'<text x="{x}" y="{y}" text-anchor="{anchor}">{escape(text)}</text>'
