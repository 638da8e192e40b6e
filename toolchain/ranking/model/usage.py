"""How often each word takes each tree: all that a model can say of a tree before parsing."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from math import log
from typing import TypeAlias

from toolchain.anchoring.lattice import Token
from toolchain.ranking.model.cues import Cue

Counts: TypeAlias = Mapping[str, Mapping[str, float]]  # by a context, then by a tree's name
_BACKOFF = 4.0  # a wider context counts for as much as this many uses
_UNSEEN = 1e-5


def contexts(token: Token | None, cue: Cue | None) -> tuple[str, ...]:
    """From the widest to the narrowest."""
    if not (token and cue):
        return ("",)
    word = token.text.lower()
    return "", f"k {cue.kinds}", f"e {cue.kinds} {word[-2:]}", f"w {word}"


class Usage:
    def __init__(self, counts: Counts) -> None:
        self.counts = counts
        self._totals = {context: sum(row.values()) for context, row in counts.items()}

    def cost(self, tree: str, among: tuple[str, ...]) -> float:
        chance = _UNSEEN
        for context in among:
            if row := self.counts.get(context):
                seen = row.get(tree, 0) + _BACKOFF * chance
                chance = seen / (self._totals[context] + _BACKOFF)
        return -log(chance)

    def commonest(self, context: str, most: int) -> list[str]:
        return [tree for tree, _ in Counter(self.counts.get(context)).most_common(most)]
