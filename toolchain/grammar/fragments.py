"""Pieces of trees that a metagrammar values only so that its author can look at them.

`value Subject` gives a tree with no anchor and no word. TuLiPA never selects it, but here a tree
with no anchor needs no lemma, so it would join any sentence and add derivations.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from toolchain.grammar.trees import Kind, Schema


def fragments(anchorless: Iterable[Schema], every: Iterable[Schema]) -> dict[Schema, Schema]:
    """Each wordless tree whose class is part of an anchored tree, and its copy with a defect."""
    wordless = [each for each in anchorless if each.trace and not each.of_kind(Kind.WORD)]
    found: dict[Schema, Schema] = {}
    for whole in every if wordless else ():
        for piece in wordless if whole.of_kind(Kind.ANCHOR) else ():
            if piece.family != whole.family and piece.family in whole.trace:
                defect = f"it has no anchor and no word, and is a fragment of {whole.name}"
                found.setdefault(piece, replace(piece, defect=defect))
        if len(found) == len(wordless):
            break
    return found
