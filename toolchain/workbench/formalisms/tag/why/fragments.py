"""The largest pieces of a sentence that do parse."""

from __future__ import annotations

from typing import NamedTuple

from toolchain.anchoring.lattice import Lattice
from toolchain.parsing.tag.kernel.chart import Chart
from toolchain.parsing.tag.kernel.walks import Role
from toolchain.reasons import Cause, Reason

_NAMES = {Role.INITIAL: "{}", Role.LEFT: "before {}", Role.RIGHT: "after {}"}


class _Cover(NamedTuple):
    """Less is better: the fewest loose words, then the fewest pieces, then the largest."""

    loose: int
    size: int
    evenness: int
    pieces: tuple[tuple[int, int], ...]


def fragments(chart: Chart, lattice: Lattice, axiom: str) -> Reason:
    labels = _labels(chart, axiom)
    automaton = chart.material.automaton
    covers = {0: _Cover(0, 0, 0, ())}
    for start, arcs in enumerate(automaton.arcs):
        before = covers[start]
        for end in {*(to for _, to in arcs), *labels.get(start, ())}:
            cover = _Cover(
                before.loose + (end not in labels.get(start, ())),
                before.size + 1,
                before.evenness - (end - start) ** 2,
                (*before.pieces, (start, end)),
            )
            covers[end] = min(covers.get(end, cover), cover)
    pieces = min(covers[final] for final in automaton.finals).pieces
    shown = []
    for start, end in pieces:
        text = _text(lattice, automaton.places[start], automaton.places[end])
        label = labels.get(start, {}).get(end)
        shown.append(f"[{label}: {text}]" if label else text)
    if len(pieces) == 1 and pieces[0][1] in labels.get(0, ()):
        return Reason(Cause.FRAGMENTS, f"it parses whole, but not as the axiom {axiom}: {shown[0]}")
    message = f"no derivation covers it; the largest pieces that parse are {' '.join(shown)}"
    seam = automaton.places[max(pieces, key=lambda p: p[1] - p[0])[1] if len(pieces) > 1 else 0]
    token = next((each for each in lattice.tokens if each.start == seam), lattice.tokens[0])
    return Reason(Cause.FRAGMENTS, message, None, token.position, token.text)


def _labels(chart: Chart, axiom: str) -> dict[int, dict[int, str]]:
    """By start and end. A whole phrase is named before a modifier, and the axiom before others."""
    found: dict[int, dict[int, str]] = {}
    for role, pattern in reversed(_NAMES.items()):
        categories: dict[tuple[int, int], set[str]] = {}
        for row, start, end in chart.constituents(role):
            if start < end:
                names = map(str, row.group.state.labels or "?")
                categories.setdefault((start, end), set()).update(names)
        for (start, end), each in categories.items():
            ordered = sorted(each, key=lambda name: (name != axiom, name))
            found.setdefault(start, {})[end] = pattern.format("|".join(ordered))
    return found


def _text(lattice: Lattice, start: int, end: int) -> str:
    texts = {start: ""}
    for token in sorted(lattice.tokens):
        if token.start in texts:
            texts.setdefault(token.end, f"{texts[token.start]} {token.text}")
    return texts[end].strip()
