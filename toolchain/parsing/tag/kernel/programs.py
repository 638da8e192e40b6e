"""A tree's walk with its features: a list of steps for the chart.

Between two steps, only the variables that both sides can see are carried.
"""

from __future__ import annotations

from typing import Final

from toolchain.anchoring.instances import Instance
from toolchain.features.graph import Atoms
from toolchain.parsing.tag.kernel.terms import Term, Terms
from toolchain.parsing.tag.kernel.walks import Action, Move, Role, Walk

_WORD: Final = Action.WORD
_SUBSTITUTE: Final = Action.SUBSTITUTE
_BRANCH: Final = Action.BRANCH
_FOOT: Final = Action.FOOT
_ADJOIN: Final = Action.ADJOIN
_FINISH: Final = Action.FINISH
_BLANK: Final = frozenset([""])


class Step:
    """The roots of `template` are what is carried in, the site, and what goes on.

    `wants` is a foot's categories, the form, the branch's first step, or for FINISH the role. Steps
    do not name nodes, so trees that end alike share theirs.
    """

    __slots__ = ("action", "leftwards", "next", "template", "wants")

    def __init__(
        self, action: Action, leftwards: bool, wants: object, template: Term, after: Step | None
    ) -> None:
        self.action = action
        self.leftwards = leftwards
        self.wants = wants
        self.template = template
        self.next = after


class Steps:
    """Makes each distinct step once."""

    def __init__(self) -> None:
        self._known: dict[object, Step] = {}

    def make(
        self, action: Action, leftwards: bool, wants: object, template: Term, after: Step | None
    ) -> Step:
        key: object = (action, leftwards, wants, template, after)
        step = self._known.get(key)
        if step is None:
            step = self._known[key] = Step(action, leftwards, wants, template, after)
        return step


class Program:
    """Two programs have one `shape` when their walks are equal.

    `needs` has the sites of the substitution nodes from left to right, with None for the anchor.
    """

    __slots__ = ("first", "moves", "needs", "role", "shape")

    def __init__(self, first: Step, needs: list[Term | None], walk: Walk, shape: int) -> None:
        self.first = first
        self.needs = needs
        self.moves = walk.moves
        self.role = walk.role
        self.shape = shape


class Compiler:
    """Without `features`, only labels count."""

    def __init__(
        self, terms: Terms, steps: Steps, instance: Instance, words: dict[int, str], features: bool
    ) -> None:
        self._steps = steps
        self._terms = terms
        self._instance = instance
        self._nodes = instance.schema.nodes
        self._words = words
        self._cells = terms.load([*instance.cells, _BLANK])
        self._blank = -1 if features else len(instance.cells)

    def needs(self, walk: Walk) -> list[Term | None]:
        return [
            None
            if node is None
            else self._terms.make(self._cells, self._features_of(node)[:2], 2, 0)
            for node in walk.substitutions
        ]

    def first_step(self, walk: Walk) -> Step:
        result = self._features_of(0)[:2]
        foot = walk.foot
        if foot is not None:
            result.append(self._features_of(foot)[2])
            if walk.stacks:
                result.append(self._features_of(0)[2])
        return self._program(walk.moves, result, walk.role, min(len(result), 3))

    def _features_of(self, number: int) -> list[int]:
        """A node's label, top and bottom."""
        node, blank = self._nodes[number], self._blank
        return [node.label, node.top, node.bottom] if blank < 0 else [node.label, blank, blank]

    def _own_site(self, move: Move) -> list[int]:
        if move.action is _ADJOIN:
            return self._features_of(move.node)
        return self._features_of(move.node)[:2] if move.action is _SUBSTITUTE else []

    def _touched(self, move: Move) -> list[int]:
        if move.action is not _BRANCH:
            return self._own_site(move)
        return [cell for inner in move.branch for cell in self._touched(inner)]

    def _program(self, moves: tuple[Move, ...], result: list[int], role: Role, arity: int) -> Step:
        touched = [self._touched(move) for move in moves]
        touched.append(result)
        templates: list[Term] = []
        wanted: list[object] = []
        carried: list[int] = []
        before: set[int] = set()
        for index, move in enumerate(moves):
            later = [cell for cells in touched[index + 1 :] for cell in cells]
            site = self._own_site(move)
            wants: Atoms | str | Step | None = None
            if move.action is _BRANCH:
                site = self._crossing(touched[index], before.union(self._reach(later)))
                wants = self._program(move.branch, site, Role.BRANCH, len(site))
            elif move.action is _WORD:
                wants = self._words[move.node]
            elif move.action is _FOOT:
                wants = self._instance.categories(move.node)
            before.update(self._reach(touched[index]))
            onward = self._crossing(later, before)
            templates.append(self._terms.template(self._cells, carried + site + onward, len(site)))
            wanted.append(wants)
            carried = onward
        last = self._terms.template(self._cells, carried + result, arity)
        step = self._steps.make(_FINISH, False, role, last, None)
        for index in range(len(moves) - 1, -1, -1):
            move = moves[index]
            step = self._steps.make(
                move.action, move.leftwards, wanted[index], templates[index], step
            )
        return step

    def _reach(self, roots: list[int]) -> list[int]:
        return self._cells.reached(roots, set())

    def _crossing(self, roots: list[int], others: set[int]) -> list[int]:
        """The outermost cells under `roots` that are among `others`."""
        return [cell for cell in self._cells.reached(roots, others) if cell in others]
