"""The nodes at which a tree meets others, and on which side of its word those others stand."""

from __future__ import annotations

from collections.abc import Iterator
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.grammar.trees import Kind, Schema


class Side(Enum):
    LEFT = "on its left"
    RIGHT = "on its right"
    # The node is above the word, so what adjoins there is on the side where it has its own word.
    AROUND = "on either side"


class Port(NamedTuple):
    """A substitution node, an adjunction site, or the leaf of a co-anchor or fixed word."""

    node: int
    side: Side
    adjunction: bool = False
    form: str = ""


def ports_of(tree: AnchoredTree) -> tuple[Port, ...]:
    """From the word outwards: what fills a port lies beyond the leaves listed earlier on its side.

    A wordless tree has all its ports on the right, as if its word came before the sentence.
    """
    others = tuple([(node, form) for node, form in tree.words if node != tree.anchor])
    return _ports(tree.schema, tree.anchor, others)


def foot_side(tree: AnchoredTree) -> Side | None:
    """Where an auxiliary tree has its foot, seen from its word; None for an initial tree."""
    foot = _foot(tree.schema)
    if foot is None:
        return None
    if tree.anchor is None:
        return Side.AROUND
    return Side.LEFT if foot < tree.anchor else Side.RIGHT


@lru_cache(maxsize=20_000)
def _foot(schema: Schema) -> int | None:
    return schema.foot


@lru_cache(maxsize=20_000)
def _ports(
    schema: Schema, anchor: int | None, words: tuple[tuple[int, str], ...]
) -> tuple[Port, ...]:
    nodes, forms = schema.nodes, dict(words)

    def below(tops: list[int], side: Side) -> Iterator[Port]:
        """The last of `tops` is the nearest to the word."""
        while tops:
            node = nodes[number := tops.pop()]
            if node.adjoinable:
                yield Port(number, side, adjunction=True)
            if node.kind is Kind.SUBSTITUTION or number in forms:
                yield Port(number, side, form=forms.get(number, ""))
            tops += node.children if side is Side.LEFT else node.children[::-1]

    if anchor is None:
        return tuple(below([0], Side.RIGHT))
    parents = {child: number for number, node in enumerate(nodes) for child in node.children}
    ports: list[Port] = []
    number: int | None = anchor
    while number is not None:
        if nodes[number].adjoinable:
            ports.append(Port(number, Side.AROUND, adjunction=True))
        parent = parents.get(number)
        sisters = () if parent is None else nodes[parent].children
        ports += below([each for each in sisters if each < number], Side.LEFT)
        ports += below([each for each in reversed(sisters) if each > number], Side.RIGHT)
        number = parent
    return tuple(ports)
