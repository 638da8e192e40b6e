"""Text as a terminal shows it: in cells, of which a character takes none, one or two."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

_LEFT_TO_RIGHT_MARK = "\u200e"
_DIRECTIONS = {"L": 1, "R": -1, "AL": -1}
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")
# Terminals disagree on the width of emoji that are joined, tinted or restyled, and a direction
# control would reorder the rest of its line.
_UNSTEADY = re.compile(
    "[\xad\u200e\u200f\u202a-\u202e\u2066-\u2069\ufe0e\ufe0f\U0001f3fb-\U0001f3ff]"
    "|\u200d(?=[\u2190-\u2bff\U0001f000-\U0001faff]|$)"
)


def printable(text: str) -> str:
    """One line that any format can hold: control characters become spaces or `�`."""
    return _CONTROLS.sub(lambda match: " " if match[0].isspace() else "�", text)


def steady(text: str) -> str:
    """Text that takes `width` cells in any terminal, and leaves its neighbours in their order."""
    if text.isascii() and text.isprintable():
        return text
    text = unicodedata.normalize("NFC", _UNSTEADY.sub("", printable(text)))
    return text + _LEFT_TO_RIGHT_MARK if _has_right_to_left(text) else text


def in_columns(line: str) -> str:
    """A line of a table, where right-to-left text does not draw the next cells into its order."""
    if line.isascii():
        return line
    cells = re.split("(  +)", line)
    for index, cell in enumerate(cells[:-1]):
        if _has_right_to_left(cell) and _LEFT_TO_RIGHT_MARK not in cell:
            cells[index] += _LEFT_TO_RIGHT_MARK
    return "".join(cells)


def is_right_to_left(words: Iterable[str]) -> bool:
    """Whether more words start with a right-to-left letter than with a left-to-right one."""
    balance = 0
    for word in words:
        strong = (_DIRECTIONS.get(unicodedata.bidirectional(each)) for each in word)
        balance += next(filter(None, strong), 0)
    return balance < 0


def width(text: str) -> int:
    return len(text) if text.isascii() else sum(map(_cells, text))


def clip(text: str, cells: int) -> str:
    """The text, cut short with an ellipsis if it is wider than `cells`."""
    if width(text) <= cells:
        return text
    used = 0
    for index, character in enumerate(text):
        used += _cells(character)
        if used >= cells:
            return text[:index] + "…"
    return text


def _has_right_to_left(text: str) -> bool:
    return any(unicodedata.bidirectional(each) in ("R", "AL", "AN") for each in text)


@lru_cache(maxsize=4096)
def _cells(character: str) -> int:
    # Vowel signs and the later jamo of a Hangul syllable share the cell of what they follow.
    if unicodedata.category(character) in ("Mn", "Mc", "Me", "Cf"):
        return 0
    if "\u1160" <= character <= "\u11ff":
        return 0
    return 2 if unicodedata.east_asian_width(character) in "WF" else 1
