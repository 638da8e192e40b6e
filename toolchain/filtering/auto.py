"""The filter `auto`: `ucp`, then `icp` while that is quick, or a coarser count where it is not."""

from __future__ import annotations

from toolchain.automaton import Automaton
from toolchain.filtering.base import Chained, Filtered, Problem
from toolchain.filtering.counters import CounterSystem, counter_system
from toolchain.filtering.meter import Meter, StateLimitError
from toolchain.filtering.polarity import MATCHING, Counted
from toolchain.filtering.ucp import Unified

STATE_BUDGET = 1_000
PATIENCE = 0.02


def auto(automaton: Automaton, problem: Problem) -> Filtered:
    unified = Unified(automaton, problem, PATIENCE)
    unified.phase = "ucp"
    automaton, problem = unified.automaton, problem.after(unified)
    system = counter_system(problem.tables, automaton.choices(), MATCHING)
    meter = Meter(min(STATE_BUDGET, problem.max_states), problem.budget)
    try:
        matched = Counted(automaton, problem, system, meter)
    except StateLimitError:
        parts, wasted = _each_label(automaton, problem, system, meter.max_states)
        note = f"icp needs over {meter.max_states:,} states, so each label was counted on its own"
        return Chained([unified, *parts], meter.states + wasted, note)
    matched.phase = "icp"
    return Chained([unified, matched], note=matched.note)


def _each_label(
    automaton: Automaton, problem: Problem, system: CounterSystem, max_states: int
) -> tuple[list[Filtered], int]:
    """One label alone is a weaker test, so this is sound; and its counters have few values."""
    parts: list[Filtered] = []
    wasted = 0
    for label in system.labels():
        meter = Meter(max_states, problem.budget)
        try:
            part = Counted(automaton.flattened(), problem, system.only([label]), meter)
        except StateLimitError:
            wasted += meter.states
            continue
        part.phase = f"icp on {label}"
        automaton = automaton.keeping(part.automaton.choices())
        parts.append(part)
    return [*parts, Filtered(automaton, 0)], wasted
