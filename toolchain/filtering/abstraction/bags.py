"""The two abstractions of Bonfante, Guillaume and Perrier (2004): a tree as a bag of pieces.

Two neighbouring bags join if a piece of one meets a piece of the other. Two things differ from the
paper, so that no parse is lost. An adjunction site is never used up, as adjunctions stack. And a
bag is *loose*, and joins any neighbour, if it holds a tree whose links may cross others: one that
may wrap around its foot, or that a wordless tree may take. So is every bag if the goal has several
pieces, since neighbours may then be linked only through it.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from enum import Enum
from functools import cached_property
from typing import NamedTuple

from toolchain.anchoring.anchored import AnchoredTree, Choice
from toolchain.automaton import members, union
from toolchain.filtering.base import Problem
from toolchain.grammar.trees import Kind
from toolchain.polarization.polarities import (
    NO_ROOT,
    UNCOUNTED,
    Options,
    Polarities,
    compatible,
    show_options,
)
from toolchain.polarization.polarize import categories, polarities_of, sites_of

_BITS = 16
_FIELD = (1 << _BITS) - 1


class Role(Enum):
    ROOT = "+"
    LEAF = "-"
    AUXILIARY = "*"  # the root and the foot of an auxiliary tree
    SITE = "="  # the top and the bottom of a node where something may adjoin


class Piece(NamedTuple):
    role: Role
    label: Options


class Bag(NamedTuple):
    counts: int  # a field for each piece that is not a site
    sites: int  # a set of pieces
    loose: bool


class Abstraction:
    """With `destructured`, only labels and signs are left: an auxiliary tree is one more pair of
    opposite polarities, like a site, and such a pair meets any piece with its label."""

    def __init__(self, problem: Problem, choices: int, destructured: bool) -> None:
        self._destructured, self._budget = destructured, problem.budget
        self._numbers: dict[Piece, int] = {}
        wordless = problem.anchoring.wordless
        self._free = [
            Piece(Role.ROOT, label)
            for tree in problem.polarities.wordless
            for label in tree.supplied
        ]
        self._free_places = [piece for tree in wordless for piece in _places(tree)]
        goal = problem.polarities.goal
        ends = [Piece(Role.LEAF, label) for label in goal.supplied]
        ends += [Piece(Role.ROOT, label) for label in goal.demanded]
        self._starts = [sum(1 << _BITS * self._number(piece) for piece in ends)]
        self._starts += [0] * (UNCOUNTED in problem.polarities.axiom)
        self._joined_by_goal = len(ends) > 1
        self.classes: dict[Bag, int] = {}
        for number in members(choices):
            bag = self._bag(problem.anchoring.choices[number], problem.polarities.choices[number])
            self.classes[bag] = self.classes.get(bag, 0) | 1 << number
        self._pieces = list(self._numbers)
        self._present: dict[int, int] = {}

    def join(self, left: Bag, right: Bag) -> Iterator[Bag]:
        """The binary rule."""
        both = Bag(left.counts + right.counts, left.sites | right.sites, left.loose or right.loose)
        own, others = self._held(left), self._held(right)
        links = [(a, b) for a in members(own) for b in members(self._partners[a] & others)]
        spent = {self._spent(a, b) for a, b in links}
        # A join that spends nothing leaves every other link for the unary rule to make later.
        for amount in [0] if both.loose or 0 in spent else spent:
            yield self._reduced(both._replace(counts=both.counts - amount))

    def is_sentence(self, bag: Bag) -> bool:
        """Whether the unary rule can neutralise all that is left, with the axiom's leaf."""
        pending = [bag.counts + start for start in self._starts]
        seen: set[int] = set()
        while pending:
            self._budget.check()
            held = self._held(bag._replace(counts=(counts := pending.pop())))
            owed = held & ~bag.sites & ~self._optional
            if not owed:
                return True
            first = next(members(owed))
            for other in members(self._partners[first] & held):
                # A site serves an auxiliary tree, but takes nothing from a root or a leaf.
                if self._unit(other) or self._pieces[first].role is Role.AUXILIARY:
                    rest = counts - self._unit(first) - self._unit(other)
                    pending += {rest} - seen
                    seen.add(rest)
        return False

    def show(self, bag: Bag) -> str:
        shown = []
        for number in members(self._held(bag)):
            role, label = self._pieces[number]
            count = bag.counts >> _BITS * number & _FIELD
            shown += [f"{role.value}{'?' if label is None else show_options(label)}"] * (count or 1)
        return " ".join(sorted(shown))

    def _bag(self, choice: Choice, tree: Polarities) -> Bag:
        head = Piece(Role.AUXILIARY if tree.auxiliary else Role.ROOT, tree.root)
        loose = _may_wrap(choice) or any(_meet(head, place) for place in self._free_places)
        loose |= self._joined_by_goal
        sites = set(sites_of(choice))
        counted = [Piece(Role.LEAF, label) for label in tree.demanded]
        counted += [Piece(Role.ROOT, supply.options) for supply in tree.supplies]
        if tree.auxiliary and self._destructured:
            sites.add(tree.root)
        elif tree.root != NO_ROOT:
            counted.append(head)
        return Bag(
            sum(1 << _BITS * self._number(piece) for piece in counted),
            union(1 << self._number(Piece(Role.SITE, label)) for label in sorted(sites, key=str)),
            loose,
        )

    def _number(self, piece: Piece) -> int:
        return self._numbers.setdefault(piece, len(self._numbers))

    def _unit(self, number: int) -> int:
        return 0 if self._pieces[number].role is Role.SITE else 1 << _BITS * number

    def _spent(self, first: int, second: int) -> int:
        units = self._unit(first), self._unit(second)
        return 0 if self._destructured and 0 in units else sum(units)

    def _held(self, bag: Bag) -> int:
        if (present := self._present.get(bag.counts)) is None:
            numbers = range(len(self._pieces))
            present = union(1 << n for n in numbers if bag.counts >> _BITS * n & _FIELD)
            self._present[bag.counts] = present
        return present | bag.sites

    def _reduced(self, bag: Bag) -> Bag:
        """Use the unary rule at once where that can cost no later join, so that bags merge."""
        if not bag.loose and not self._destructured:
            return bag
        counts = bag.counts
        for root, leaf, site in self._opposites:
            if bag.loose or bag.sites & site:
                pairs = min(counts >> _BITS * root & _FIELD, counts >> _BITS * leaf & _FIELD)
                counts -= pairs * (self._unit(root) + self._unit(leaf))
        for number, sites in self._auxiliaries if bag.loose else ():
            if bag.sites & sites:
                counts &= ~(_FIELD << _BITS * number)
        return bag._replace(counts=counts)

    @cached_property
    def _partners(self) -> list[int]:
        def meet(first: Piece, second: Piece) -> bool:
            if self._destructured and Role.SITE in (first.role, second.role):
                return compatible(first.label, second.label)
            return _meet(first, second) or _meet(second, first)

        numbered = self._numbers.items()
        return [union(1 << n for other, n in numbered if meet(p, other)) for p in self._pieces]

    @cached_property
    def _optional(self) -> int:
        """The pieces that a wordless tree may neutralise."""
        return union(
            1 << number
            for piece, number in self._numbers.items()
            if any(_meet(root, piece) for root in self._free)
            or any(_meet(piece, place) for place in self._free_places)
        )

    @cached_property
    def _opposites(self) -> list[tuple[int, int, int]]:
        """The root, the leaf and the site, as a set, of each single label."""
        numbers = self._numbers
        return [
            (root, leaf, union(1 << n for p, n in numbers.items() if p == (Role.SITE, label)))
            for (role, label), root in numbers.items()
            if role is Role.ROOT and label and len(label) == 1
            if (leaf := numbers.get(Piece(Role.LEAF, label))) is not None
            if not self._optional & (1 << root | 1 << leaf)
        ]

    @cached_property
    def _auxiliaries(self) -> list[tuple[int, int]]:
        numbered = self._numbers.items()
        return [(n, self._partners[n]) for piece, n in numbered if piece.role is Role.AUXILIARY]


def _meet(head: Piece, place: Piece) -> bool:
    roles = (Role.ROOT, Role.LEAF), (Role.AUXILIARY, Role.SITE)
    return (head.role, place.role) in roles and compatible(head.label, place.label)


def _places(tree: AnchoredTree) -> Iterable[Piece]:
    """Where a wordless tree takes others. What adjoins at an auxiliary root joins the stack."""
    yield from (Piece(Role.LEAF, label) for label in polarities_of(tree).right)
    for number, node in enumerate(tree.schema.nodes):
        if node.adjoinable and (number or tree.schema.foot is None):
            yield Piece(Role.SITE, categories(tree.instance, number))


def _may_wrap(choice: Choice) -> bool:
    """Whether words may come on both sides of the foot, other than by adjunction at the root."""
    if not isinstance(choice, AnchoredTree) or (foot := choice.schema.foot) is None:
        return False
    nodes, words = choice.schema.nodes, dict(choice.words)
    spine = {foot}
    for number in reversed(range(1, foot)):
        if spine.intersection(nodes[number].children):
            if nodes[number].adjoinable:
                return True
            spine.add(number)
    filled = (
        number
        for number, node in enumerate(nodes)
        if number and (node.adjoinable or node.kind is Kind.SUBSTITUTION or number in words)
    )
    return len({number < foot for number in filled}) == 2
