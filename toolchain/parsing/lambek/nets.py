"""One reading of a sentence: a formula for each word, and the axiom links between their atoms."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.lattice import Token
from toolchain.parsing.lambek.formulas import Formula
from toolchain.parsing.lambek.unfolding import GOAL, WORD, Atom, Part, unfold


@dataclass(frozen=True, eq=False)
class Net:
    """Atoms are numbered from the left, and the goal's are the last. `entries` has, for each word,
    all the lexicon's ways to give it that formula: they are one reading, with several meanings.

    The nearest that a sentence comes to a proof has `faults`: atoms with no link or a wrong one.
    """

    formulas: tuple[Formula, ...]
    goal: Formula
    links: tuple[tuple[int, int], ...]
    entries: tuple[Sequence[AnchoredTree], ...] = ()
    faults: frozenset[int] = frozenset()

    @cached_property
    def parts(self) -> list[Part]:
        """The conclusions: each word's, then the goal's."""
        found: list[Part] = []
        for formula, degree in (*((each, WORD) for each in self.formulas), (self.goal, GOAL)):
            found.append(unfold(formula, degree, found[-1].end if found else 0))
        return found

    @cached_property
    def atoms(self) -> list[Atom]:
        return [atom for part in self.parts for atom in part.atoms]

    @cached_property
    def owners(self) -> list[int]:
        """The conclusion that each atom belongs to."""
        return [number for number, part in enumerate(self.parts) for _ in part.atoms]

    @property
    def trees(self) -> list[AnchoredTree]:
        return [entries[0] for entries in self.entries]

    @cached_property
    def tokens(self) -> list[Token]:
        return [tree.token for tree in self.trees if tree.token]


def crossing(link: tuple[int, int], others: Iterable[tuple[int, int]]) -> list[tuple[int, int]]:
    first, last = link
    return [(a, b) for a, b in others if a < first < b < last or first < a < last < b]
