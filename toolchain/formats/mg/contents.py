"""What a metagrammar's file holds, from its tokens alone: nothing is parsed or compiled."""

from __future__ import annotations

from contextlib import suppress
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from toolchain.errors import FormatError
from toolchain.formats.files.sources import Sources
from toolchain.formats.files.text import TextFile
from toolchain.formats.mg.includes import Files
from toolchain.metagrammar.syntax.tokens import tokenise
from toolchain.metagrammar.syntax.tree import Syntax

_HIERARCHY = frozenset({"frame-types", "frame-constraints", "ftype", "fconstraint"})


class Contents(NamedTuple):
    """The layers are what its `value` lines yield. A file with none is not `valued`."""

    includes: tuple[Path, ...]  # directly or not
    trees: bool
    frames: bool  # a lexicon of frames or literals, with no trees
    hierarchy: bool
    lemmas: bool
    forms: bool
    valued: bool


def contents(file: TextFile, sources: Sources) -> Contents:
    """A fault in the file is left for its reader to report."""
    files, tokens = Files(file, sources), None
    with suppress(FormatError):
        tokens = files.tokens()
    if tokens is None:
        tokens = [token for each in files.documents.values() for token in tokenise(each)]
    layers = _layers(tokens)
    return Contents(
        tuple(files.documents)[1:],
        "<syn>" in layers,
        "<frame>" in layers,
        any(token.text in _HIERARCHY for token in tokens),
        "<lemma>" in layers,
        "<morpho>" in layers,
        bool(layers),
    )


def _layers(tokens: list[Syntax]) -> set[str]:
    """For each valued class, the main dimension of all that it uses; "" if there is none."""
    uses: dict[str, set[str]] = {}
    values: list[str] = []
    current: set[str] = set()
    depth = 0
    for token, after in pairwise(token for token in tokens if token.kind != "*"):
        if token.kind in ("{", "{|", "[", "}", "|}", "]"):
            depth = max(0, depth + (1 if token.kind in ("{", "{|", "[") else -1))
        elif token.text == "value" and after.kind == "NAME" and not depth:
            values.append(after.text)
        elif token.text == "class" and after.kind == "NAME":
            current = uses.setdefault(after.text, set())
        elif token.kind == "DIMENSION" or after.kind == "[":
            current.add(token.text)
    layers = set()
    for name in values:
        reached = {name}
        for each in (pending := [name]):
            pending += uses.get(each, set()) - reached
            reached |= uses.get(each, set())
        lexical = reached & {"<lemma>", "<morpho>"}
        meaning = "<frame>" if reached & {"<frame>", "<sem>"} else ""
        layers |= lexical or {"<syn>" if "<syn>" in reached else meaning}
    return layers
