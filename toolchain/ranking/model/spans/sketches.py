"""A sentence as the network reads it, and a treebank's answers for it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

from toolchain.anchoring.lattice import Token
from toolchain.ranking.constraints.treebank import Fit
from toolchain.ranking.model.cues import Cue

MOST_TOKENS = 40


class Sketch(NamedTuple):
    """`fits` has a 1 or a 0 for each pair of tokens: whether a node from one to the other fits.
    `heads` count tokens from 1."""

    signs: Sequence[Sequence[str]]
    tags: Sequence[str]
    heads: Sequence[int]
    fits: str

    @classmethod
    def of(cls, cues: Mapping[Token, Cue], fit: Fit) -> Sketch:
        path = longest_path(cues)
        pairs = combinations(path, 2)
        fits = "".join(
            "0" if fit.objection(first.start, last.end) else "1" for first, last in pairs
        )
        tags, heads = fit.projected(path)
        return cls([signs(token, cues[token]) for token in path], tags, heads, fits)


def longest_path(cues: Mapping[Token, Cue]) -> list[Token]:
    """The tokenisation that passes through the most nodes."""
    paths: dict[int, list[Token]] = {0: []}
    for token in sorted(cues):
        paths[token.end] = max(paths.get(token.end, []), [*paths[token.start], token], key=len)
    return paths[max(paths)]


def signs(token: Token, cue: Cue) -> list[str]:
    """The word and its lemma come first: training hides those two now and then."""
    text = token.text
    case = "9" if any(map(str.isdigit, text)) else f"{text[0].isupper():d}{text.isupper():d}"
    word = text.lower()
    parts = word, cue.lemma, cue.kinds, case, word[-2:], word[-3:]
    return [f"{kind}{part}" for kind, part in zip("wlkc23", parts, strict=True)]
