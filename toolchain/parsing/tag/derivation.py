"""Derivation trees: which elementary tree goes to which node of which other."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.lattice import Token
from toolchain.display import Drawable


class Operation(StrEnum):
    SUBSTITUTION = "substitution"
    ADJUNCTION = "adjunction"


class Attachment(NamedTuple):
    node: int  # of the parent's schema
    child: Derivation

    @property
    def operation(self) -> Operation:
        initial = self.child.tree.schema.foot is None
        return Operation.SUBSTITUTION if initial else Operation.ADJUNCTION


@dataclass(frozen=True, slots=True)
class Derivation(Drawable):
    """A tree and what attaches to it, in node order. One that is built by hand may be partial.

    `tokens` has the node and the token of each co-anchor and fixed word.
    """

    tree: AnchoredTree
    attachments: tuple[Attachment, ...] = ()
    tokens: tuple[tuple[int, Token], ...] = ()

    def walk(self) -> Iterator[Derivation]:
        """This derivation and every one below it, parents first."""
        pending = [self]
        while pending:
            yield (current := pending.pop())
            pending += [attachment.child for attachment in reversed(current.attachments)]

    def with_tree(self, old: AnchoredTree, new: AnchoredTree | None = None) -> Derivation:
        """With another reading of one tree, or without the attachments of that tree."""
        rebuilt: dict[int, Derivation] = {}
        for part in reversed(list(self.walk())):
            kept = (each for each in part.attachments if new or each.child.tree is not old)
            below = tuple(Attachment(node, rebuilt[id(child)]) for node, child in kept)
            tree = new if new and part.tree is old else part.tree
            rebuilt[id(part)] = Derivation(tree, below, part.tokens)
        return rebuilt[id(self)]
