"""What can be true of a derivation. Constraints ask for such facts, and models price them."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple, TypeAlias

from toolchain.anchoring.lattice import Token
from toolchain.features.graph import Atoms
from toolchain.grammar.trees import Schema, show_label

ANY_CATEGORY = "?"
# How a word attaches, beside the two operations.
ROOT, COANCHOR = "root", "co-anchor"


class Head(NamedTuple):
    """A word and the category of its node. A wordless tree has no token, and gives its name."""

    token: Token | None
    category: str


class Anchors(NamedTuple):
    token: Token | None
    tree: str


class Attaches(NamedTuple):
    """`parent` is the tree above `child` in the derivation tree, and `site` a category.

    Trees stack by adjoining at each other's roots; `host` is the tree under the whole stack.
    """

    child: Head
    parent: Head | None
    host: Head | None
    site: str
    operation: str

    @property
    def heads(self) -> list[Token]:
        """The words that the child can be said to attach to, the host first."""
        return list(dict.fromkeys(h.token for h in (self.host, self.parent) if h and h.token))


class Constituent(NamedTuple):
    """A node of the derived tree, between two nodes of the lattice. A fixed word has no label."""

    start: int
    end: int
    label: str


class Phrase(NamedTuple):
    """A stretch of several tokens under one node. It is one fact, however many nodes it has."""

    start: int
    end: int


Fact: TypeAlias = Anchors | Attaches | Constituent | Phrase
Test: TypeAlias = Callable[[Fact], bool]


def category_text(atoms: Atoms | None) -> str:
    return "|".join(sorted(atoms)) if atoms else ANY_CATEGORY


def may_be(label: str, category: str) -> bool:
    """A category that unification leaves open may be any of its values."""
    return label in (category, ANY_CATEGORY) or category in label.split("|")


def head_category(schema: Schema, node: int | None) -> str:
    return schema.name if node is None else show_label(schema.cells, schema.nodes[node])


def is_open(label: str) -> bool:
    return label == ANY_CATEGORY or "|" in label
