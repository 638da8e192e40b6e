"""The filter `ucp`, the unifying companionship principle."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.automaton import Automaton, members
from toolchain.budget import Budget
from toolchain.errors import LimitError
from toolchain.filtering.base import Filtered, Problem
from toolchain.filtering.companions.mismatches import Mismatches
from toolchain.filtering.companions.propagation import Propagation
from toolchain.filtering.counting.polarity import MATCHING, counted
from toolchain.filtering.exact import skeleton
from toolchain.filtering.meter import Meter
from toolchain.filtering.steps import Step, removals
from toolchain.reasons import Cause, Reason

# A failure is explained outside the sentence's time limit, so it has small limits of its own.
_POSTMORTEM_STATES, _POSTMORTEM_WORDS = 5_000, 15


def ucp(automaton: Automaton, problem: Problem) -> Filtered:
    """Keeps a tree if each of its ports, and its root, has a companion that unifies with it."""
    return Unified(automaton, problem)


class Unified(Filtered):
    """An `earlier` result on the same sentence lends what its trees have learnt."""

    def __init__(
        self, automaton: Automaton, problem: Problem, earlier: Unified | None = None
    ) -> None:
        self._given, self._problem = automaton, problem
        self._run: Propagation = earlier._run if earlier else Propagation(automaton, problem)
        run = self._run
        if earlier:
            run.restrict(automaton, problem.anchoring.wordless)
        given, known = run.live, len(run.losses)
        run.settle()
        self._losses, self._rounds, self._gone = run.losses[known:], run.rounds, given & ~run.live
        super().__init__(run.automaton, len(automaton))
        first = len(problem.anchoring.choices)
        self.wordless = tuple(self._trees(run.live >> first << first))

    def reasons(self) -> Iterator[Reason]:
        return (reason for _, reason in self._reasons())

    def steps(self) -> Iterator[Step]:
        for number, reason in dict.fromkeys(self._reasons()):
            yield from (step._replace(phase=f"round {number}") for step in removals([reason]))

    def failure(self) -> Reason | None:
        if self.automaton or not self._given:
            return None
        return postmortem(self._given, self._problem)

    def _reasons(self) -> Iterator[tuple[int, Reason]]:
        stranded, mismatches = self._gone, Mismatches(self._run, self._problem.grammar.start_source)
        for loss in self._losses:
            for tree in self._trees(loss.candidate.bits & stranded):
                yield loss.round, mismatches.reason(loss, tree)
            stranded &= ~loss.candidate.bits
        for tree in self._trees(stranded):
            message = "another word on every path through it has lost all its trees"
            yield self._rounds, tree.lost(Cause.DEAD_END, message)

    def _trees(self, choices: int) -> list[AnchoredTree]:
        found = (self._run.choices[number] for number in members(choices))
        return [tree for tree in found if isinstance(tree, AnchoredTree)]


def postmortem(given: Automaton, problem: Problem) -> Reason:
    """Why features leave nothing. Most trees that `ucp` drops were never going to fit, so the
    filters that ignore features go first: they find the fault, or else leave few suspects."""
    problem = replace(problem, budget=Budget(megabytes=problem.budget.megabytes))
    for structural in _matched, _charted:
        with suppress(LimitError):
            result = structural(given, problem)
            if failure := result.failure():
                return failure
            given, problem = result.automaton.flattened(), problem.after(result)
    run = Propagation(given, problem)
    run.settle()
    miss = Mismatches(run, problem.grammar.start_source).nearest_miss(run.losses)
    return miss or Reason(Cause.NO_COMPANION, "the trees make no derivation whose features unify")


def _matched(given: Automaton, problem: Problem) -> Filtered:
    return counted(given, problem, MATCHING, meter=Meter(_POSTMORTEM_STATES, problem.budget))


def _charted(given: Automaton, problem: Problem) -> Filtered:
    short = len(problem.anchoring.lattice.words) <= _POSTMORTEM_WORDS
    return skeleton(given, problem) if short else Filtered(given, 0)
