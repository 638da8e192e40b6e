"""The filters `polarity`, `left-context` and `lookahead`: the counting construction, on trees."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.automaton import Automaton, members
from toolchain.filtering.base import Filtered, Problem
from toolchain.filtering.counters import CounterSystem, counter_system
from toolchain.filtering.counting import Counting, State
from toolchain.filtering.deaths import Death, Deaths, describe
from toolchain.filtering.steps import Outcome, ShownState, Step, Transition
from toolchain.reasons import Cause, Reason


def polarity(automaton: Automaton, problem: Problem) -> Filtered:
    """Keeps a sequence if its polarities add up to one axiom and nothing else."""
    system = counter_system(problem.polarities, left_context=False)
    return Counted(automaton, problem, system, lookahead=False)


def left_context(automaton: Automaton, problem: Problem) -> Filtered:
    """Also asks that no prefix demand more on its left than it supplies."""
    system = counter_system(problem.polarities, left_context=True)
    return Counted(automaton, problem, system, lookahead=False)


def lookahead(automaton: Automaton, problem: Problem) -> Filtered:
    """Accepts what `left_context` accepts, but refuses a state as soon as it cannot succeed."""
    system = counter_system(problem.polarities, left_context=True)
    return Counted(automaton, problem, system, lookahead=True)


class Counted(Filtered):
    """`run` has every state and step of the construction."""

    def __init__(
        self,
        automaton: Automaton,
        problem: Problem,
        system: CounterSystem,
        lookahead: bool,
        max_states: int | None = None,
    ) -> None:
        self.run = Counting(
            automaton, system, lookahead, max_states or problem.max_states, problem.budget
        )
        super().__init__(self.run.automaton, self.run.states_built)
        self._problem = problem

    def reasons(self) -> Iterator[Reason]:
        for number, death in Deaths(self.run).of_choices():
            tree = self._problem.anchoring.choices[number]
            if not isinstance(tree, AnchoredTree):
                continue
            if death is None:
                yield tree.lost(Cause.DEAD_END, "every path dies before this word")
            elif death.choices >> number & 1:
                yield tree.lost(death.cause, str(death))
            else:
                message = (
                    f"no sequence with it balances; one that comes near dies {self._at(death)}"
                )
                yield tree.lost(Cause.UNBALANCED, message)

    def failure(self) -> Reason | None:
        if self.automaton or not self.run.given:
            return None
        death = Deaths(self.run).last()
        reason = Reason(death.cause, f"the last path dies {self._at(death)}")
        for tree in self._problem.trees(death.choices):
            if not death.foreseen:
                return tree.lost(death.cause, reason.message)
            # Lookahead sees a fault of the whole sentence early: this word's entry is not to blame.
            return replace(reason, position=tree.position, word=tree.token and tree.token.text)
        return reason

    def steps(self) -> Iterator[Step]:
        run, live = self.run, set(self.run.live)

        @cache
        def shown(state: State) -> ShownState:
            place = run.given.places[state.origin]
            return ShownState(place, run.label(state), state in live, state.origin)

        for step in run.steps():
            target = shown(step.target)
            verdict = {
                Outcome.CREATED: f"a new state, {target.label}",
                Outcome.MERGED: f"joins the state {target.label}",
                Outcome.REFUSED: f"refused, {describe(step.violations)}",
            }[step.outcome]
            transition = Transition(shown(step.source), target, step.choices, step.outcome)
            yield Step(f"{self._problem.name(step.choices)}: {verdict}", transition)
        yield from super().steps()

    def _at(self, death: Death) -> str:
        for number in members(death.choices):
            choice = self._problem.anchoring.choices[number]
            if choice.token:
                using = ""
                if isinstance(choice, AnchoredTree) and not death.foreseen:
                    using = f" ({choice.schema.name})"
                return f"at {choice.token.text!r}{using}: {death}"
        return f"at the end of the sentence: {death}"
