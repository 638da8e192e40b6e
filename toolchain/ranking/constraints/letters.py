"""Places in a sentence, counted in *letters*: its characters other than spaces.

Such a place means the same under every tokenisation.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate

from toolchain.anchoring.lattice import Lattice
from toolchain.anchoring.splitting import is_punctuation
from toolchain.grammar.lexicon import form_key


def letters(text: str) -> str:
    return "".join(form_key(text).replace("\u200b", "").replace("\ufeff", "").split())


def inner_place(text: str, start: float, end: int, part: str) -> float:
    """Where a part of a contraction ends. The `de` of `du` has no letters of its own, so it gets
    half of what is left."""
    part = letters(part).lower()
    after = start + len(part)
    spelt = after < end and text[int(start) : int(after)].lower() == part
    return after if spelt else (start + end) / 2


def node_places(lattice: Lattice) -> Sequence[float]:
    """For each node of the lattice, the place where the next token begins."""
    text = "".join(lattice.words)
    starts = [0, *accumulate(map(len, lattice.words))]
    places: list[float] = [len(text)] * (lattice.end + 1)
    ending = {(token.end, token.position): token for token in lattice.tokens}
    for token in sorted(lattice.tokens):
        places[token.start] = starts[token.position]
        if part := ending.get((token.start, token.position)):
            end = starts[token.position + 1]
            places[token.start] = inner_place(text, places[part.start], end, part.text)
    return places


def nodes_at(lattice: Lattice, place: int) -> list[int]:
    """The nodes at a place, or after punctuation there that the tokeniser skipped."""
    text, places = "".join(lattice.words), node_places(lattice)
    after = min((each for each in places if each >= place), default=place)
    between = text[place : int(after)]
    last = max((token for token in lattice.tokens if places[token.start] < place), default=None)
    inside = last and places[last.start] + len(letters(last.text)) > place
    if after != place and (inside or not is_punctuation(between)):
        return []
    return [node for node, each in enumerate(places) if each == after]
