"""The parser's front door: from trees on an automaton to a chart and a forest."""

from __future__ import annotations

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from toolchain.budget import Budget
from toolchain.grammar.grammar import Grammar
from toolchain.parsing.chart import Chart
from toolchain.parsing.forest import Forest, sentences
from toolchain.parsing.seeds import Material
from toolchain.parsing.states import borrowed_states


class Parsed(NamedTuple):
    chart: Chart
    forest: Forest


def run_parser(
    grammar: Grammar,
    material: Material,
    budget: Budget,
    features: bool = True,
    tolerance: int = 0,
) -> Parsed:
    """Without `features` only categories count. Up to `tolerance` unifications may fail."""
    with borrowed_states(features, tolerance) as states, _collector_paused():
        chart = Chart(states, material, budget)
        return Parsed(chart, sentences(chart, states.axiom(grammar.axiom, grammar.start)))


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A chart only grows, so looking for garbage in it would cost much and free nothing."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()
