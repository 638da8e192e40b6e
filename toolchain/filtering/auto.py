"""The filter `auto`: `lookahead` while that is quick, and a coarser count where it is not."""

from __future__ import annotations

from toolchain.automaton import Automaton
from toolchain.filtering.base import Chained, Filtered, Problem
from toolchain.filtering.counters import counter_system
from toolchain.filtering.counting import StateLimitError
from toolchain.filtering.polarity import Counted

STATE_BUDGET = 10_000


def auto(automaton: Automaton, problem: Problem) -> Filtered:
    budget = min(STATE_BUDGET, problem.max_states)
    system = counter_system(problem.polarities, left_context=True)
    try:
        return Counted(automaton, problem, system, True, budget)
    except StateLimitError:
        wasted = budget

    # Each label alone is a weaker test, so this is sound; its counter has few values.
    parts: list[Filtered] = [Filtered(automaton, 0)]
    labels = list(dict.fromkeys(counter.label for counter in system.counters))
    before = None
    while automaton and before != (before := automaton.choices()):
        for label in labels:
            try:
                part = Counted(automaton.flattened(), problem, system.only([label]), True, budget)
            except StateLimitError:
                wasted += budget
                continue
            automaton = automaton.keeping(part.automaton.choices())
            parts.append(part)
    parts.append(Filtered(automaton, 0))
    note = f"lookahead needs more than {budget:,} states, so each label was counted on its own"
    return Chained(parts, wasted, note)
