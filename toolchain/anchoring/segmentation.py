"""Finds the words of scripts that are written with no spaces, by the lexicon alone."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

MAX_TEXT = 5000
_MOST_UNITS_IN_A_FORM = 24
# Thai and Lao, Tibetan, Burmese, Khmer, the Tai scripts, kana, Han, Yi, Javanese.
_UNSPACED = (
    "[\u0e00-\u0fff\u1000-\u109f\u1780-\u17ff\u1950-\u19df\u1a20-\u1aaf\u3005-\u3007\u3040-\u30ff"
    "\u31f0-\u31ff\u3400-\u9fff\ua000-\ua48f\ua980-\ua9df\uf900-\ufaff\uff66-\uff9f"
    "\U00020000-\U000323af]"
)


class Segmentation(NamedTuple):
    """The text, cut wherever one of its best readings cuts it."""

    pieces: list[str]
    joined: list[tuple[int, int]]  # the runs of several pieces that are one form
    complete: bool  # whether forms cover all of it


def is_unspaced(text: str) -> bool:
    """Whether it has any such script. The pattern is slow to compile, so other text spares it."""
    return max(text, default="") >= _UNSPACED[1] and bool(re.search(_UNSPACED, text))


def segment(text: str, known: Callable[[str], bool]) -> Segmentation:
    """All the ways to cover the text with forms that leave the fewest characters unknown."""
    cuts = [0, *(at for at in range(1, len(text)) if _may_cut(text, at)), len(text)]
    last = len(cuts) - 1
    steps: list[tuple[int, int, int]] = []  # from a cut, to a cut, and the unknown characters
    for start in range(last):
        ends = range(start + 1, min(last, start + _MOST_UNITS_IN_A_FORM) + 1)
        steps += [(start, end, 0) for end in ends if known(text[cuts[start] : cuts[end]])]
        steps.append((start, start + 1, cuts[start + 1] - cuts[start]))
    before, after = [0] + [len(text)] * last, [len(text)] * last + [0]
    for start, end, cost in steps:
        before[end] = min(before[end], before[start] + cost)
    for start, end, cost in reversed(steps):
        after[start] = min(after[start], cost + after[end])
    forms = [(s, e) for s, e, cost in steps if not cost and before[s] + after[e] == before[last]]
    kept = sorted({0, last, *(cut for form in forms for cut in form)})
    number = {cut: index for index, cut in enumerate(kept)}
    return Segmentation(
        [text[cuts[start] : cuts[end]] for start, end in pairwise(kept)],
        [(number[start], number[end]) for start, end in forms if number[end] > number[start] + 1],
        not before[last],
    )


def _may_cut(text: str, at: int) -> bool:
    """Not inside a word of a script with spaces, nor between a letter and its marks."""
    marked = unicodedata.category(text[at]) in ("Mn", "Mc", "Me", "Cf")
    return not marked and is_unspaced(text[max(at - 1, 0) : at + 1])
