"""The parser's front door: from trees on an automaton to a forest."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from toolchain.budget import Budget, collector_paused
from toolchain.grammar.grammar import Grammar
from toolchain.parsing.tag.chart import Chart
from toolchain.parsing.tag.forest import Forest
from toolchain.parsing.tag.reading import sentences
from toolchain.parsing.tag.seeds import Material
from toolchain.parsing.tag.states import borrowed_states


def run_parser(
    grammar: Grammar,
    material: Material,
    budget: Budget,
    features: bool = True,
    tolerance: int = 0,
) -> Forest:
    """Without `features` only categories count. Up to `tolerance` unifications may fail."""
    with filled_chart(material, budget, features, tolerance) as chart:
        return sentences(chart, chart.states.axiom(grammar.axiom, grammar.start))


@contextmanager
def filled_chart(
    material: Material, budget: Budget, features: bool = True, tolerance: int = 0
) -> Iterator[Chart]:
    with borrowed_states(features, tolerance) as states, collector_paused():
        chart = Chart(states, material, budget)
        try:
            chart.fill()
            yield chart
        finally:
            chart.release()
