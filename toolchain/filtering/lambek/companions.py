"""Atomic constraints from formulas (Bonfante, Guillaume and Morey 2009, section 7.2).

Each atom needs one that it may link to, on the side that their degrees allow. It needs no other
word if its own formula or the goal has such an atom.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from toolchain.automaton import members
from toolchain.filtering.base import Problem
from toolchain.filtering.companions.constraints import Constraint
from toolchain.parsing.lambek.sentences import formula_in, goal_of
from toolchain.parsing.lambek.unfolding import GOAL, Atom, may_link_within, unfold


def companions(problem: Problem, choices: int) -> Iterator[Constraint]:
    having: defaultdict[Atom, int] = defaultdict(int)
    needing: defaultdict[Atom, int] = defaultdict(int)
    goal = unfold(goal_of(problem.grammar), GOAL).atoms
    for number in members(choices):
        atoms = unfold(formula_in(problem.anchoring.choices[number])).atoms
        for index, atom in enumerate(atoms):
            having[atom] |= 1 << number
            if atom.later not in goal and not may_link_within(atoms, index):
                needing[atom] |= 1 << number
    for atom, trees in needing.items():
        left, right = having[atom.earlier], having[atom.later]
        if atom.supplies:
            need = f"a word that takes its {atom.name}"
        elif (left and right) or (left if atom.degree < 0 else right):
            need = f"{atom.name} from another word"
        else:
            need = f"{atom.name} on its {'right' if atom.degree < 0 else 'left'}"
        yield Constraint(trees, left, right, need)
