"""The abstraction `proj` (Bonfante, Guillaume and Perrier 2004, section 6.2.1).

It keeps of a formula its polarities and where each may be met. Since links do not cross, that is
their order and their degrees. Two neighbours join by neutralising the polarities where they touch,
from the inside out. What it forgets is which hypothesis belongs to which argument.

A bound on the polarities that a constituent has left loses the proofs that need more.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import TypeAlias

from toolchain.automaton import Automaton, members
from toolchain.filtering.abstraction.bottom_up import BottomUp
from toolchain.filtering.base import Chained, Filtered, Problem
from toolchain.filtering.counting.counters import Context
from toolchain.filtering.counting.polarity import counted
from toolchain.filtering.meter import Meter
from toolchain.parsing.lambek.planar import PlanarLinks
from toolchain.parsing.lambek.sentences import Sentence, formula_in, goal_of
from toolchain.parsing.lambek.unfolding import GOAL, Atom, unfold
from toolchain.reasons import Cause, Reason

_Row: TypeAlias = tuple[Atom, ...]


def proj(automaton: Automaton, problem: Problem, bound: int | None = None) -> Filtered:
    """Counting comes first, as in the paper. Before that go the formulas that are in no planar
    linking: the chart would drop them too, at far greater cost."""
    meter = problem.meter()
    planar = _Planar(automaton, problem)
    balanced = counted(planar.automaton, problem, Context.NONE, meter=meter)
    planar.phase, balanced.phase = "planar", "counting"
    rules = _Projection(problem, balanced.automaton.choices(), bound, meter)
    chart = BottomUp(balanced.automaton, problem, rules, meter)
    note = "" if bound is None else f"bounded at {bound} polarities, which can lose parses"
    return Chained([planar, balanced, chart], note=note)


class _Planar(Filtered):
    def __init__(self, given: Automaton, problem: Problem) -> None:
        self._given, self._problem = given, problem
        sentence = Sentence(given.flattened(), problem.anchoring, goal_of(problem.grammar))
        links = PlanarLinks(sentence.lattice, problem.budget)
        super().__init__(given.keeping(sentence.choices(links.words())), links.pairs)

    def reasons(self) -> Iterator[Reason]:
        for tree in self._problem.trees(self._given.choices() & ~self.automaton.choices()):
            message = "with it, the atoms cannot all be linked without a crossing"
            yield tree.lost(Cause.CROSSING, message)

    def failure(self) -> Reason | None:
        if self.automaton or not self._given:
            return None
        message = "the atoms cannot all be linked without a crossing; `ltag why` says which"
        return Reason(Cause.CROSSING, message)


class _Projection:
    def __init__(self, problem: Problem, choices: int, bound: int | None, meter: Meter) -> None:
        self._bound, self._meter = bound, meter
        self._goal = unfold(goal_of(problem.grammar), GOAL).atoms
        self.classes: dict[_Row, int] = {}
        for number in members(choices):
            atoms = unfold(formula_in(problem.anchoring.choices[number])).atoms
            for row in filter(self._is_small, self._reductions(atoms)):
                self.classes[row] = self.classes.get(row, 0) | 1 << number
        self._ends = set(self._reductions(self._goal))

    def join(self, left: _Row, right: _Row) -> Iterator[_Row]:
        # Only a goal of several atoms can hold together neighbours that share no link.
        rows = _neutralised(left, right)
        return filter(self._is_small, rows if len(self._goal) > 1 else rows[1:])

    def is_sentence(self, row: _Row) -> bool:
        return tuple(atom.later for atom in reversed(row)) in self._ends

    def show(self, row: _Row) -> str:
        return " ".join(map(str, row))

    def _is_small(self, row: _Row) -> bool:
        return self._bound is None or len(row) <= self._bound

    def _reductions(self, atoms: _Row) -> list[_Row]:
        """The unary rule: what is left after any links within one formula."""
        rows: dict[_Row, None] = {(): None}
        for atom in atoms:
            rows = dict.fromkeys(each for row in rows for each in _neutralised(row, (atom,)))
            self._meter.add(len(rows) - 1)
        return list(rows)


def _neutralised(left: _Row, right: _Row) -> list[_Row]:
    """After no link, one link, and so on."""
    rows = [left + right]
    while left and right and left[-1].later == right[0]:
        left, right = left[:-1], right[1:]
        rows.append(left + right)
    return rows
