"""What a manifest says about a grammar as a whole."""

from __future__ import annotations

import re
from collections.abc import Iterator
from enum import StrEnum
from typing import NamedTuple

from toolchain.errors import Source
from toolchain.features.graph import Frozen
from toolchain.grammar.amendments import Amendment
from toolchain.grammar.lexicon import Reading

# What a leaf with no mark may be: the empty word, as in XMG, or a substitution node, as in TuLiPA.
BARE_LEAVES = ("empty", "subst")
_NUMBER = re.compile(r"[-+]?\d+(?:[.,:/]\d+)*")


class TokeniserOptions(NamedTuple):
    language: str = "any"
    split: bool = True
    lowercase: str = "first"
    punctuation: str = "keep"
    contractions: tuple[tuple[str, tuple[str, ...]], ...] = ()


class Layer(StrEnum):
    """How an included file stands to the file that includes it."""

    OVERRIDE = "override"
    ADD = "add"
    FALLBACK = "fallback"


class TagMapping(NamedTuple):
    """How a lexicon's own labels become the grammar's. Features are in the bracket notation."""

    categories: tuple[tuple[str, str, str], ...] = ()  # its category, ours, and features
    tags: tuple[tuple[str, str], ...] = ()  # its tag, and features
    spelling: tuple[tuple[str, str, str], ...] = ()  # its category, a glob for forms, and features


class Include(NamedTuple):
    """Another file that belongs to the grammar, and the place that names it."""

    file: str
    source: Source | None = None
    encoding: str | None = None
    optional: bool = False
    xtag: str | None = None  # the .gram file whose templates an XTAG lexicon uses
    layer: Layer = Layer.ADD
    bundled: bool = False  # `file` is the name of a bundled grammar
    mapping: TagMapping | None = None
    role: str | None = None  # what it must hold


class Shape(StrEnum):
    NAME = "name"
    NUMBER = "number"
    WORD = "word"
    LEMMA = "lemma"  # a word that the lexicon has as a lemma, but not as a form


class Guess(NamedTuple):
    """What to take an unknown word for: the same as the forms in `like`, and `readings`.

    In `readings` the lemma "" stands for a stem of the word that is a lemma, or else the word.
    """

    shape: Shape
    endings: tuple[str, ...]
    like: tuple[str, ...]
    readings: tuple[Reading, ...]
    source: Source

    def fits(self, word: str) -> bool:
        if self.endings and not word.endswith(self.endings):
            return False
        if self.shape is Shape.NUMBER:
            return bool(_NUMBER.fullmatch(word))
        return word[:1].isupper() if self.shape is Shape.NAME else any(map(str.isalpha, word))

    def stems(self, word: str) -> Iterator[str]:
        """What the word may be without its ending: walked, baked, stopped, tried."""
        for ending in filter(word.endswith, self.endings):
            if stem := word.removesuffix(ending):
                yield from (stem, f"{stem}e")
                if stem[-2:] == stem[-1] * 2:
                    yield stem[:-1]
                if stem.endswith("i"):
                    yield f"{stem[:-1]}y"


class Settings(NamedTuple):
    """None leaves a setting open."""

    name: str | None = None
    axiom: str | None = None
    axiom_source: Source | None = None
    start: Frozen | None = None
    start_source: Source | None = None
    tokeniser: TokeniserOptions | None = None
    empty_anchors: bool | None = None
    mlex: TagMapping | None = None  # for the .mlex files loaded later that have no mapping
    amendments: tuple[Amendment, ...] = ()
    includes: tuple[Include, ...] = ()
    guesses: tuple[Guess, ...] = ()
    bare_leaves: str | None = None  # one of BARE_LEAVES
    weights: str | None = None  # a file that need not exist yet
    empty_antecedents: bool | None = None
