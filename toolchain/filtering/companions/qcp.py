"""The quick companionship principle (Bonfante, Guillaume and Morey 2009, section 4.3).

A transition goes if its tree has a constraint that nothing before it or after it, on any path, can
meet. That repeats until nothing goes.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from toolchain.automaton import Automaton, members, trimmed
from toolchain.filtering.base import Filtered, Problem
from toolchain.filtering.companions.constraints import Constraint, constraints_of
from toolchain.filtering.steps import Step, removals
from toolchain.reasons import Cause, Reason


def qcp(automaton: Automaton, problem: Problem) -> Filtered:
    return Quick(automaton, problem, constraints_of(problem, automaton.choices()))


class _Round(NamedTuple):
    gone: int
    unmet: dict[Constraint, int]  # the choices that lost a transition to each


class Quick(Filtered):
    def __init__(
        self, automaton: Automaton, problem: Problem, constraints: list[Constraint]
    ) -> None:
        self._problem, self._given = problem, automaton
        self._rounds: list[_Round] = []
        while True:
            unmet: dict[Constraint, int] = {}
            left = self._round(automaton, constraints, unmet)
            if not unmet:
                break
            self._rounds.append(_Round(automaton.choices() & ~left.choices(), unmet))
            automaton = left
        super().__init__(automaton, len(self._given))

    def _round(
        self, automaton: Automaton, constraints: list[Constraint], unmet: dict[Constraint, int]
    ) -> Automaton:
        before, after = automaton.surroundings()
        arcs = []
        for state, row in enumerate(automaton.arcs):
            self._problem.budget.check()
            waiting = [each for each in constraints if not each.left & before[state]]
            kept = []
            for choices, target in row:
                for each in waiting:
                    if (lost := each.trees & choices) and not each.right & after[target]:
                        unmet[each] = unmet.get(each, 0) | lost
                        choices ^= lost
                kept.append((choices, target))
            arcs.append(kept)
        return trimmed(automaton.places, arcs, automaton.finals)

    def reasons(self) -> Iterator[Reason]:
        return (reason for each in self._rounds for reason in self._reasons(each))

    def steps(self) -> Iterator[Step]:
        for number, each in enumerate(self._rounds, 1):
            phase = f"round {number}"
            yield from (step._replace(phase=phase) for step in removals(self._reasons(each)))

    def failure(self) -> Reason | None:
        if self.automaton or not self._given:
            return None
        gone, unmet = self._rounds[-1]
        left = self._given.keeping(gone)
        # The constraint that cut the last path is the one to look at.
        for constraint, lost in unmet.items():
            if not (left := left.keeping(~lost)):
                return self._problem.blame(
                    1 << next(members(lost)), Cause.NO_COMPANION, f"needs {constraint.need}"
                )
        raise AssertionError("a round that leaves no path has cut the last one")

    def _reasons(self, step: _Round) -> Iterator[Reason]:
        gone, unmet = step
        for constraint, lost in unmet.items():
            for tree in self._problem.trees(lost & gone):
                message = f"it needs {constraint.need}, and no path has one"
                yield tree.lost(Cause.NO_COMPANION, message)
            gone &= ~lost
        for tree in self._problem.trees(gone):
            yield tree.lost(Cause.DEAD_END, "on every path through it, some tree lacks a companion")
