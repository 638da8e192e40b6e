"""The filters that count polarities: the counting construction, on trees."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.automaton import Automaton, members
from toolchain.filtering.base import Chained, Filtered, Problem
from toolchain.filtering.counting.construction import Counting, State
from toolchain.filtering.counting.counters import Context, CounterSystem, counter_system
from toolchain.filtering.counting.dead_ends import DeadEnd, DeadEnds, describe
from toolchain.filtering.meter import Meter
from toolchain.filtering.steps import ShownState, Step, Trace
from toolchain.reasons import Cause, Reason

MATCHING = Context.LEFT | Context.RIGHT | Context.STRICT


def polarity(automaton: Automaton, problem: Problem) -> Filtered:
    """Keeps a sequence if its polarities add up to one axiom and nothing else."""
    return counted(automaton, problem, Context.NONE, lookahead=False)


def left_context(automaton: Automaton, problem: Problem) -> Filtered:
    """Also asks that no prefix demand more on its left than it supplies."""
    return counted(automaton, problem, Context.LEFT, lookahead=False)


def lookahead(automaton: Automaton, problem: Problem) -> Filtered:
    """Accepts what `left_context` accepts, but refuses a state as soon as it cannot succeed."""
    return counted(automaton, problem, Context.LEFT)


def right_context(automaton: Automaton, problem: Problem) -> Filtered:
    """The mirror image of `lookahead`: no suffix demands more on its right than it supplies."""
    return counted(automaton, problem, Context.RIGHT)


def icp(automaton: Automaton, problem: Problem) -> Filtered:
    """Keeps a sequence if its roots and its demands can be paired off, each on the right side.

    By Hall's theorem that takes three counts for each label: the total and both strict contexts.
    """
    return counted(automaton, problem, MATCHING)


def per_label(automaton: Automaton, problem: Problem) -> Filtered:
    """Accepts what `polarity` accepts, intersecting with one label's automaton at a time."""
    system = counter_system(problem.tables, automaton.choices())
    meter, parts = problem.meter(), [Filtered(automaton, 0)]
    for label in system.labels():
        part = Counted(parts[-1].automaton, problem, system.only([label]), meter)
        part.phase = str(label)
        parts.append(part)
    return Chained(parts, note=problem.idle_features())


def counted(
    automaton: Automaton,
    problem: Problem,
    context: Context,
    lookahead: bool = True,
    meter: Meter | None = None,
) -> Counted:
    system = counter_system(problem.tables, automaton.choices(), context)
    return Counted(automaton, problem, system, meter or problem.meter(), lookahead)


class Counted(Filtered):
    """`run` has every state and step of the construction."""

    def __init__(
        self,
        automaton: Automaton,
        problem: Problem,
        system: CounterSystem,
        meter: Meter,
        lookahead: bool = True,
    ) -> None:
        self.run = Counting(automaton, system, lookahead, meter)
        super().__init__(self.run.automaton, self.run.states_built, problem.idle_features())
        self._problem = problem

    def reasons(self) -> Iterator[Reason]:
        for number, dead_end in DeadEnds(self.run).of_choices():
            tree = self._problem.anchoring.choices[number]
            if not isinstance(tree, AnchoredTree):
                continue
            if dead_end is None:
                yield tree.lost(Cause.DEAD_END, "every path dies before this word")
            elif dead_end.choices >> number & 1:
                yield tree.lost(dead_end.cause, str(dead_end))
            else:
                message = (
                    f"no sequence with it balances; one that comes near dies {self._at(dead_end)}"
                )
                yield tree.lost(Cause.UNBALANCED, message)

    def failure(self) -> Reason | None:
        if self.automaton or not self.run.given:
            return None
        dead_end = DeadEnds(self.run).last()
        reason = Reason(dead_end.cause, f"the last path dies {self._at(dead_end)}")
        for tree in self._problem.trees(dead_end.choices):
            if not dead_end.foreseen:
                return tree.lost(dead_end.cause, reason.message)
            # Lookahead sees a fault of the whole sentence early: this word's entry is not to blame.
            return replace(reason, position=tree.position, word=tree.token and tree.token.text)
        return reason

    def steps(self) -> Iterator[Step]:
        run, live = self.run, set(self.run.live)
        trace = Trace(self._problem.name)

        @cache
        def shown(state: State) -> ShownState:
            place = run.given.places[state.origin]
            return ShownState(place, run.label(state), state in live, state.origin)

        for origin, layer in enumerate(run.layers):
            for state in (State(origin, sums) for sums in sorted(layer)):
                for tried in run.attempts(state):
                    if target := run.admitted(tried):
                        yield trace.taken(shown(state), tried.move.choices, shown(target))
                    else:
                        why = describe(run.objections(tried, run.lookahead))
                        refused = shown(State(tried.origin, tried.sums))._replace(live=False)
                        yield trace.refused(shown(state), tried.move.choices, refused, why)
        yield from super().steps()

    def _at(self, dead_end: DeadEnd) -> str:
        for number in members(dead_end.choices):
            choice = self._problem.anchoring.choices[number]
            if choice.token:
                using = ""
                if isinstance(choice, AnchoredTree) and not dead_end.foreseen:
                    using = f" ({choice.schema.name})"
                return f"at {choice.token.text!r}{using}: {dead_end}"
        return f"at the end of the sentence: {dead_end}"
