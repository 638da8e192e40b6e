"""An elementary tree as a walk from its anchor outwards (Halber 1998): a list of moves.

The walk goes up from the anchor. At each node it takes the sisters on the right, then those on the
left, then the parent's adjunction. A sister under which something may adjoin is a *branch* with a
walk of its own.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator
from enum import IntEnum
from typing import NamedTuple

from toolchain.grammar.trees import Kind, Schema


class Action(IntEnum):
    WORD = 0
    SUBSTITUTE = 1
    BRANCH = 2
    FOOT = 3
    ADJOIN = 4
    FINISH = 5


class Role(IntEnum):
    """What a finished walk is. A LEFT or RIGHT auxiliary tree can have words only on that side of
    its foot, so it is parsed without knowing what the foot covers."""

    INITIAL = 0
    LEFT = 1
    RIGHT = 2
    WRAPPING = 3
    BRANCH = 4
    WORD = 5  # a token, for a co-anchor or a fixed word
    HOLE = 6  # a stretch that a foot may cover


class Move(NamedTuple):
    action: Action
    leftwards: bool
    node: int
    branch: tuple[Move, ...] = ()


class Walk(NamedTuple):
    moves: tuple[Move, ...]
    role: Role
    stacks: bool  # what adjoins at the root is stacked at the site that this tree adjoins to
    foot: int | None
    substitutions: tuple[int | None, ...]  # those nodes in order, with None for the anchor


def walk_of(schema: Schema, anchor: int | None, words: Collection[int]) -> Walk:
    """The walk once `anchor` has been read. `words` are the nodes that have an overt word."""
    walker = _Walker(schema, words)
    leaves = sorted([*schema.of_kind(Kind.SUBSTITUTION), *([] if anchor is None else [anchor])])
    substitutions = tuple(None if node == anchor else node for node in leaves)
    return Walk(walker.walk(0, anchor), walker.role, walker.stacks, schema.foot, substitutions)


class _Walker:
    def __init__(self, schema: Schema, words: Collection[int]) -> None:
        self._nodes = nodes = schema.nodes
        self._words = words
        self._parents = {child: up for up, node in enumerate(nodes) for child in node.children}
        self._foot = schema.foot
        # A wordless tree keeps what adjoins at its root, so that it can be kept out of itself.
        self.stacks = self._foot is not None and nodes[0].adjoinable and bool(words)
        self.role = self._classify()

    def _classify(self) -> Role:
        if self._foot is None:
            return Role.INITIAL
        spine = list(self._above(self._foot))
        if any(self._nodes[number].adjoinable for number in spine if number or not self.stacks):
            return Role.WRAPPING
        sides = {
            number < self._foot
            for number, node in enumerate(self._nodes)
            if number not in spine
            and (node.adjoinable or node.kind is Kind.SUBSTITUTION or number in self._words)
        }
        return Role.WRAPPING if len(sides) == 2 else Role.RIGHT if False in sides else Role.LEFT

    def _above(self, number: int) -> Iterator[int]:
        while number:
            yield (number := self._parents[number])

    def walk(self, top: int, anchor: int | None) -> tuple[Move, ...]:
        """With no anchor, the walk starts before the first leaf."""
        number = top if anchor is None else anchor
        while self._nodes[number].children:
            number = self._nodes[number].children[0]
        moves = self._leaf(number, False) if anchor is None else []
        while True:
            if self._nodes[number].adjoinable and (number or not self.stacks):
                moves.append(Move(Action.ADJOIN, False, number))
            if number == top:
                return tuple(moves)
            sisters = self._nodes[self._parents[number]].children
            rank = sisters.index(number)
            moves += self._across(sisters[rank + 1 :], False)
            moves += self._across(sisters[:rank], True)
            number = self._parents[number]

    def _across(self, sisters: tuple[int, ...], leftwards: bool) -> Iterator[Move]:
        pending = list(sisters if leftwards else reversed(sisters))
        while pending:
            node = self._nodes[number := pending.pop()]
            if node.adjoinable:
                yield Move(Action.BRANCH, leftwards, number, self.walk(number, None))
            elif node.children:
                pending += node.children if leftwards else reversed(node.children)
            else:
                yield from self._leaf(number, leftwards)

    def _leaf(self, number: int, leftwards: bool) -> list[Move]:
        if number in self._words:
            return [Move(Action.WORD, leftwards, number)]
        if self._nodes[number].kind is Kind.SUBSTITUTION:
            return [Move(Action.SUBSTITUTE, leftwards, number)]
        wraps = number == self._foot and self.role is Role.WRAPPING
        return [Move(Action.FOOT, leftwards, number)] if wraps else []
