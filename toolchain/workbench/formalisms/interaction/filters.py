"""The filters that are sound for descriptions. The others rely on substitution and adjunction."""

from __future__ import annotations

from dataclasses import replace

from toolchain.automaton import Automaton
from toolchain.budget import StateLimitError
from toolchain.filtering.base import Chained, Filter, Filtered, Problem
from toolchain.filtering.registry import FILTERS

_SHARED = (
    *("polarity", "per-label", "left-context", "lookahead", "right-context"),
    *("icp", "qcp", "ecp", "exact"),
)
_STATE_BUDGET = 5_000


def auto(automaton: Automaton, problem: Problem) -> Filtered:
    """Each accepts a sequence for what is in that sequence alone, so one pass of each is enough."""
    small = replace(problem, max_states=min(_STATE_BUDGET, problem.max_states))
    parts, notes = [], []
    for name in "qcp", "icp", "ecp":
        try:
            part = FILTERS[name].apply(automaton, small)
        except StateLimitError as error:
            notes.append(f"{name} was left out, as {error.message}")
            continue
        part.phase, automaton = name, part.automaton
        parts.append(part)
        if not automaton:
            break
    return Chained(parts, note="; ".join(notes))


INTERACTION_FILTERS = {
    **{name: FILTERS[name]._replace(advice="") for name in _SHARED},
    "auto": Filter("auto", "qcp, then icp and ecp where they are quick", auto),
}
