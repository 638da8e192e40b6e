"""The filter `auto` for Lambek grammars: `exact`, which is quick here, then `icp` if that is."""

from __future__ import annotations

from toolchain.automaton import Automaton
from toolchain.budget import StateLimitError
from toolchain.filtering.base import Chained, Filtered, Problem
from toolchain.filtering.counting.polarity import MATCHING, counted
from toolchain.filtering.exact import exact
from toolchain.filtering.meter import Meter

STATE_BUDGET = 1_000


def auto(automaton: Automaton, problem: Problem) -> Filtered:
    """Where nothing can be proved, counting goes first, since it can say which atom is at fault."""
    proved = exact(automaton, problem)
    proved.phase = "exact"
    meter = Meter(min(STATE_BUDGET, problem.max_states), problem.budget)
    try:
        balanced = counted(proved.automaton or automaton, problem, MATCHING, meter=meter)
    except StateLimitError as error:
        return Chained([proved], meter.states, f"icp was left out, as {error.message}")
    balanced.phase = "icp"
    if proved.automaton:
        return Chained([proved, balanced])
    if not balanced.automaton:
        return Chained([balanced], proved.states_built)
    return Chained([proved], balanced.states_built)
