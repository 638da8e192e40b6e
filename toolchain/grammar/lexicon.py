"""The two lexicons: forms to lemmas, and lemmas to tree families."""

from __future__ import annotations

import re
from enum import StrEnum
from typing import NamedTuple
from unicodedata import normalize

from toolchain.errors import Source
from toolchain.features.graph import Frozen

# In an equation, the node that the entry's own word anchors.
ANCHOR = "anc"
# Marks of layout: the soft hyphen, zero-width spaces and the marks of direction. The joiner and
# the non-joiner are not among them, since they are part of Persian and Indic spelling.
INVISIBLE = re.compile("[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]")


class Reading(NamedTuple):
    """One analysis of a form. Its features go to the bottom of the anchor."""

    form: str
    lemma: str
    category: str
    features: Frozen
    source: Source

    @property
    def content(self) -> object:
        """What it says of its form, wherever that is written."""
        return self.lemma, self.category, self.features


class Side(StrEnum):
    TOP = "top"
    BOTTOM = "bot"
    FILTER = "filter"  # the tree's interface
    SEMANTICS = "sem"  # the interface too; `node` is the name of the semantic class


class Target(NamedTuple):
    """Where a feature structure of an entry goes. An `optional` node may be absent from a tree."""

    side: Side
    node: str = ""
    optional: bool = False


class Constraints(NamedTuple):
    """An entry's filter, equations and semantics: one root of `features` for each target."""

    targets: tuple[Target, ...] = ()
    features: Frozen = Frozen((), ())


class CoAnchor(NamedTuple):
    """The words that may fill a named node; "" is the empty word.

    If it `inflects`, the words are lemmas: any of their forms fits, and brings its features.
    """

    node: str
    words: tuple[str, ...]
    category: str = ""
    inflects: bool = False


class Entry(NamedTuple):
    """A lemma with the families, and single trees, that it anchors. The lemma "" has no word."""

    lemma: str
    category: str
    families: tuple[str, ...]
    source: Source
    trees: tuple[str, ...] = ()
    constraints: Constraints = Constraints()
    coanchors: tuple[CoAnchor, ...] = ()
    head: str = ""  # which node the lemma fills, in a tree with several anchors

    @property
    def content(self) -> object:
        """What it says of its lemma, wherever that is written."""
        return self.category, self.families, self.trees, self.constraints, self.coanchors, self.head


def form_key(form: str) -> str:
    """The spelling that forms are stored and looked up under: NFC, with straight apostrophes."""
    if form.isascii():
        return form
    return normalize("NFC", INVISIBLE.sub("", form)).replace("’", "'").replace("ʼ", "'")
