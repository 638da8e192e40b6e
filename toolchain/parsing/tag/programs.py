"""An elementary tree as a walk from its anchor outwards (Halber 1998): a list of steps.

The walk goes up from the anchor. At each node it takes the sisters on the right, then those on the
left, then the parent's adjunction. A sister under which something may adjoin is a *branch* with a
walk of its own. Between two steps, only the variables that both sides can see are carried.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from enum import IntEnum
from typing import Any, NamedTuple

from toolchain.anchoring.instances import Instance
from toolchain.features.graph import Atoms, Cell
from toolchain.grammar.trees import Kind
from toolchain.parsing.tag.terms import Term, Terms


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


@dataclass(frozen=True, slots=True, eq=False)
class Step:
    """The roots of `template` are what is carried in, the site, and what goes on.

    `wants` is a foot's categories, the form, the branch's first step, or for FINISH the role. Steps
    do not name nodes, so trees that end alike share theirs.
    """

    action: Action
    leftwards: bool
    wants: Atoms | str | Step | Role | None
    template: Term
    next: Step | None


class Move(NamedTuple):
    action: Action
    leftwards: bool
    node: int
    branch: tuple[Move, ...] = ()


class Program(NamedTuple):
    """Two programs of one `shape` take the same kinds of step at the same nodes."""

    first: Step
    moves: tuple[Move, ...]
    role: Role
    stacks: bool  # what adjoins at the root is stacked at the site that this tree adjoins to

    @property
    def shape(self) -> object:
        return self[1:]


def compile_tree(
    terms: Terms,
    steps: dict[object, Step],
    instance: Instance,
    anchor: int | None,
    words: Mapping[int, str],
    features: bool,
) -> Program:
    """The walk of a tree whose `anchor` has been read. Without `features`, only labels count."""
    return _Compiler(terms, steps, instance, words, features).tree(anchor)


class _Compiler:
    def __init__(
        self,
        terms: Terms,
        steps: dict[object, Step],
        instance: Instance,
        words: Mapping[int, str],
        features: bool,
    ) -> None:
        self._steps = steps
        self._terms = terms
        self._instance = instance
        self._words = words
        self._cells: list[Cell] = [*instance.cells, frozenset(("",))]
        nodes = instance.schema.nodes
        blank = len(instance.cells)
        self._nodes = nodes if features else [n._replace(top=blank, bottom=blank) for n in nodes]
        self._parents = {child: up for up, node in enumerate(nodes) for child in node.children}
        self._foot = instance.schema.foot
        # A wordless tree keeps what adjoins at its root, so that it can be kept out of itself.
        self._stacks = self._foot is not None and nodes[0].adjoinable and bool(words)
        self._role = self._classify()

    def tree(self, anchor: int | None) -> Program:
        root = self._nodes[0]
        result = [root.label, root.top]
        if self._foot is not None:
            result.append(self._nodes[self._foot].bottom)
            result += [root.bottom] if self._stacks else []
        moves = self._walk(0, anchor)
        first = self._program(moves, result, self._role, min(len(result), 3))
        return Program(first, moves, self._role, self._stacks)

    def _classify(self) -> Role:
        if self._foot is None:
            return Role.INITIAL
        spine = list(self._above(self._foot))
        if any(self._nodes[number].adjoinable for number in spine if number or not self._stacks):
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

    def _walk(self, top: int, anchor: int | None) -> tuple[Move, ...]:
        """With no anchor, the walk starts before the first leaf."""
        number = top if anchor is None else anchor
        while self._nodes[number].children:
            number = self._nodes[number].children[0]
        moves = self._leaf(number, False) if anchor is None else []
        while True:
            if self._nodes[number].adjoinable and (number or not self._stacks):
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
                yield Move(Action.BRANCH, leftwards, number, self._walk(number, None))
            elif node.children:
                pending += node.children if leftwards else reversed(node.children)
            else:
                yield from self._leaf(number, leftwards)

    def _leaf(self, number: int, leftwards: bool) -> list[Move]:
        if number in self._words:
            return [Move(Action.WORD, leftwards, number)]
        if self._nodes[number].kind is Kind.SUBSTITUTION:
            return [Move(Action.SUBSTITUTE, leftwards, number)]
        wraps = number == self._foot and self._role is Role.WRAPPING
        return [Move(Action.FOOT, leftwards, number)] if wraps else []

    def _own_site(self, move: Move) -> list[int]:
        node = self._nodes[move.node]
        if move.action is Action.ADJOIN:
            return [node.label, node.top, node.bottom]
        return [node.label, node.top] if move.action is Action.SUBSTITUTE else []

    def _touched(self, move: Move) -> list[int]:
        if move.action is not Action.BRANCH:
            return self._own_site(move)
        return [cell for inner in move.branch for cell in self._touched(inner)]

    def _program(self, moves: tuple[Move, ...], result: list[int], role: Role, arity: int) -> Step:
        touched = [*map(self._touched, moves), result]
        reached = [self._reach(cells) for cells in touched]
        rows = []
        carried: list[int] = []
        before: set[int] = set()
        for index, move in enumerate(moves):
            later = [cell for cells in touched[index + 1 :] for cell in cells]
            site = self._own_site(move)
            wants: Atoms | str | Step | None = None
            if move.action is Action.BRANCH:
                outside = before.union(*reached[index + 1 :])
                site = self._crossing(touched[index], outside)
                wants = self._program(move.branch, site, Role.BRANCH, len(site))
            elif move.action is Action.WORD:
                wants = self._words[move.node]
            elif move.action is Action.FOOT:
                wants = self._instance.categories(move.node)
            before |= reached[index]
            onward = self._crossing(later, before)
            template = self._terms.template(self._cells, [*carried, *site, *onward], len(site))
            rows.append((move.action, move.leftwards, wants, template))
            carried = onward
        template = self._terms.template(self._cells, [*carried, *result], arity)
        step = self._step(Action.FINISH, False, role, template, None)
        for row in reversed(rows):
            step = self._step(*row, step)
        return step

    def _step(self, *fields: Any) -> Step:
        return self._steps.get(fields) or self._steps.setdefault(fields, Step(*fields))

    def _reach(self, roots: Iterable[int]) -> set[int]:
        return set(self._variables(roots, set()))

    def _crossing(self, roots: Iterable[int], others: set[int]) -> list[int]:
        """The outermost cells under `roots` that are among `others`."""
        return [cell for cell in self._variables(roots, others) if cell in others]

    def _variables(self, roots: Iterable[int], stops: set[int]) -> dict[int, None]:
        """The cells under `roots` that unification could change, not looking inside `stops`."""
        found: dict[int, None] = {}
        pending = list(roots)
        for cell in pending:
            while isinstance(value := self._cells[cell], int):
                cell = value
            if cell in found or (isinstance(value, frozenset) and len(value) == 1):
                continue
            found[cell] = None
            if isinstance(value, dict) and cell not in stops:
                pending += [value[name] for name in sorted(value)]
        return found
