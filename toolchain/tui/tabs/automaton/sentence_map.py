"""A strip of all the words, which shows where the view is in a picture that is wider than it."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count

from toolchain.drawing.cells import clip
from toolchain.drawing.layout.grid import Label, measure
from toolchain.drawing.model import Role
from toolchain.tui.tabs.automaton.tables import Row, Word

_ROWS, _LONGEST_WORD = 2, 16


class SentenceMap:
    """Words are cut short until they fit in two rows; failing that, some are passed over."""

    def __init__(self, words: Sequence[str], width: int) -> None:
        tries = ((max(1, _LONGEST_WORD - n), max(1, n - _LONGEST_WORD + 2)) for n in count())
        layouts = (_wrapped(words, max(width, 8), *each) for each in tries)
        self._labels = next(labels for labels in layouts if labels[-1][1].y < _ROWS)
        self.height = self._labels[-1][1].y + 1

    def rows(self, in_view: range, current: int | None) -> list[Row]:
        """The words in view stand between brackets."""
        rows: list[list[Label]] = [[] for _ in range(self.height)]
        seen = [label for place, label in self._labels if place in in_view]
        for place, label in self._labels:
            role = Role.FOOT if place == current else Role.HEADING if label in seen else Role.DETAIL
            rows[label.y].append(label._replace(y=0, role=role))
        if seen:
            rows[seen[0].y].append(Label(seen[0].x - 1, 0, "[", Role.HEADING))
            rows[seen[-1].y].append(Label(seen[-1].x + seen[-1].cells, 0, "]", Role.HEADING))
        return [Row("map" * (y == 0), tuple(row), fixed=True) for y, row in enumerate(rows)]


def _wrapped(words: Sequence[str], width: int, cells: int, every: int) -> list[tuple[int, Label]]:
    labels, x, y = [], 1, 0
    for place in range(0, len(words), every):
        # In two cells or fewer, an ellipsis would take the place of the word.
        text = clip(words[place], cells) if cells > 3 else words[place][:cells]
        if x + measure(text) >= width:
            x, y = 1, y + 1
        labels.append((place, Label(x, y, text, Role.DETAIL, Word(place))))
        x += measure(text) + 1
    return labels
