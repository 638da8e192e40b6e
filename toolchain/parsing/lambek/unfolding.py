r"""A formula unfolded into its polarized atoms, in the order that a proof net has them.

An atom's *degree* is even if it is an input, which supplies its category, and odd if it is an
output, which demands one. An argument on the right of a slash has one degree less than the slash,
and one on the left has one more: `(np\s)/np` is np 1, s 0, np -1. Under an odd degree, the two
sides of a connective change places.

An axiom link joins an atom of degree d to a later one of degree d + 1. That is the contraction of
a pregroup, and it gives each region between the links just one par or one conclusion.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from toolchain.parsing.lambek.formulas import OVER, PRODUCT, UNDER, Formula
from toolchain.polarization.polarities import NO_ROOT, Label, Polarities, Supply

# The goal is an output, and stands after the last word.
WORD, GOAL = 0, 1


class Atom(NamedTuple):
    name: str
    degree: int

    def __str__(self) -> str:
        return self.name + ("+" if self.supplies else "-")

    @property
    def supplies(self) -> bool:
        return self.degree % 2 == 0

    @property
    def later(self) -> Atom:
        """What it may link to on its right."""
        return Atom(self.name, self.degree + 1)

    @property
    def earlier(self) -> Atom:
        return Atom(self.name, self.degree - 1)


@dataclass(frozen=True, eq=False)
class Part:
    """An occurrence of a subformula. It has the atoms from `start` up to `end`."""

    formula: Formula
    degree: int
    start: int
    end: int
    children: tuple[Part, ...] = ()  # in the order of their atoms

    @property
    def is_input(self) -> bool:
        return self.degree % 2 == 0

    @property
    def is_product(self) -> bool:
        return not isinstance(self.formula, str) and self.formula.connective == PRODUCT

    @property
    def is_tensor(self) -> bool:
        return bool(self.children) and self.is_input != self.is_product

    @property
    def is_par(self) -> bool:
        return bool(self.children) and self.is_input == self.is_product

    @property
    def sides(self) -> tuple[Part, ...]:
        """The children in the order that they are written."""
        return self.children if self.is_input else self.children[::-1]

    def walk(self) -> Iterator[Part]:
        yield self
        for child in self.children:
            yield from child.walk()

    @cached_property
    def atoms(self) -> tuple[Atom, ...]:
        leaves = (part for part in self.walk() if not part.children)
        return tuple(Atom(str(part.formula), part.degree) for part in leaves)


@lru_cache(maxsize=5_000)
def unfold(formula: Formula, degree: int = WORD, start: int = 0) -> Part:
    if isinstance(formula, str):
        return Part(formula, degree, start, start + 1)
    sides = [
        (formula.left, degree + (formula.connective == UNDER)),
        (formula.right, degree - (formula.connective == OVER)),
    ]
    first, second = sides[::-1] if degree % 2 else sides
    before = unfold(*first, start)
    after = unfold(*second, before.end)
    return Part(formula, degree, start, after.end, (before, after))


def may_link_within(atoms: tuple[Atom, ...], index: int) -> bool:
    """Whether an atom has a possible partner in its own formula."""
    return atoms[index].earlier in atoms[:index] or atoms[index].later in atoms[index + 1 :]


@lru_cache(maxsize=5_000)
def polarize(formula: Formula) -> Polarities:
    r"""A higher-order argument turns its own arguments into supplies: `s/(np\s)` supplies np.

    A demand of positive degree counts as one on the left, and of negative degree on the right. Only
    a supply of degree 2 or more can meet the former from the right, and so it is marked `earlier`.
    """
    atoms = unfold(formula).atoms
    supplies, left, right, unsided = [], [], [], []
    for index, atom in enumerate(atoms):
        label = frozenset([Label(atom.name)])
        if atom.supplies:
            supplies.append(Supply(label, earlier=atom.degree > 0, later=atom.degree < 0))
        elif may_link_within(atoms, index):
            unsided.append(label)
        elif atom.degree > 0:
            left.append(label)
        else:
            right.append(label)
    return Polarities(NO_ROOT, tuple(left), tuple(right), False, tuple(supplies), tuple(unsided))
