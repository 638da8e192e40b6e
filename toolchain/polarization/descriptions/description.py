"""Polarized tree descriptions (Guillaume and Perrier 2008), as they are kept on a `Schema`.

The schema has the nodes and their features, with `cat` among them, so a description anchors as a
tree does. Its `Structure` has the polarities and the relations.
"""

from __future__ import annotations

from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from toolchain.grammar.trees import Schema

INTERACTION = "interaction"
CATEGORY = "cat"
# Features, each with the atoms that it may have.
Path: TypeAlias = tuple[tuple[str, tuple[str, ...]], ...]


class Polarity(StrEnum):
    POSITIVE = "+"
    NEGATIVE = "-"
    VIRTUAL = "~"
    NEUTRAL = "="
    SATURATED = "<=>"  # a positive and a negative that have met


# What stands before a feature, or before a node's category, in drawings and messages.
SIGNS = {
    Polarity.POSITIVE: "+",
    Polarity.NEGATIVE: "-",
    Polarity.VIRTUAL: "~",
    Polarity.NEUTRAL: "",
    Polarity.SATURATED: "±",
}


class Phonology(StrEnum):
    """Whether a node's image must cover some word, or none."""

    ANY = "any"
    EMPTY = "empty"
    FULL = "full"


class Link(StrEnum):
    """The relations, in XMG's spelling. Precedence holds between sisters."""

    DAUGHTER = "->"
    FIRST_DAUGHTER = "-L>"
    LAST_DAUGHTER = "-R>"
    DOMINATES = "->*"
    PROPERLY_DOMINATES = "->+"
    NEXT_SISTER = ">>"
    LATER_SISTER = ">>+"
    SAME_OR_LATER_SISTER = ">>*"


IMMEDIATE_DOMINANCE = (Link.DAUGHTER, Link.FIRST_DAUGHTER, Link.LAST_DAUGHTER)
LARGE_DOMINANCE = (Link.DOMINATES, Link.PROPERLY_DOMINATES)
PRECEDENCE = (Link.NEXT_SISTER, Link.LATER_SISTER, Link.SAME_OR_LATER_SISTER)


class Relation(NamedTuple):
    """`left` dominates or precedes `right`; both are node numbers.

    On a large dominance, `path` constrains every node from `left` down to `right`, both included,
    that has one of its features.
    """

    link: Link
    left: int
    right: int
    path: Path = ()


class Marks(NamedTuple):
    """What a node has beyond its values. A feature that `polarities` omits is neutral.

    The image of a `closed` node has its daughters here, all distinct, and no others.
    """

    polarities: tuple[tuple[str, Polarity], ...] = ()
    phonology: Phonology = Phonology.ANY
    closed: bool = False


class Description(NamedTuple):
    marks: tuple[Marks, ...]  # one for each node of the schema
    relations: tuple[Relation, ...]

    def polarity(self, node: int, feature: str) -> Polarity:
        return dict(self.marks[node].polarities).get(feature, Polarity.NEUTRAL)


@lru_cache(maxsize=20_000)
def description_of(schema: Schema) -> Description:
    """The cache keeps a structure as bare tuples, so this gives them their types back."""
    assert schema.structure and schema.formalism == INTERACTION
    marks, relations = schema.structure.parts
    return Description(
        tuple(
            Marks(tuple((name, Polarity(sign)) for name, sign in signs), Phonology(sound), closed)
            for signs, sound, closed in marks
        ),
        tuple(Relation(Link(link), *rest) for link, *rest in relations),
    )
