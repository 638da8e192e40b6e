"""The parser's front door: from trees on an automaton to a forest."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from toolchain.budget import Budget, collector_paused
from toolchain.grammar.grammar import Grammar
from toolchain.parsing.tag.forest import Forest
from toolchain.parsing.tag.frames import has_frames, with_frames
from toolchain.parsing.tag.kernel.chart import Chart
from toolchain.parsing.tag.kernel.reading import sentences
from toolchain.parsing.tag.kernel.seeds import Material
from toolchain.parsing.tag.kernel.states import States

_BYTES_KEPT = 150 << 20
_idle: dict[tuple[bool, int, bool], States] = {}


def run_parser(
    grammar: Grammar,
    material: Material,
    budget: Budget,
    features: bool = True,
    tolerance: int = 0,
    clashes: bool = True,
    least: int = 0,
    frames: bool = True,
) -> Forest:
    """Without `features` only categories count. A derivation has from `least` to `tolerance`
    faults: doubtful trees, and if `clashes` is set, unifications that fail.

    Frames must unify only where all the features must.
    """
    with filled_chart(material, budget, features, tolerance, clashes) as chart:
        forest = sentences(chart, chart.states.axiom(grammar.axiom, grammar.start), least)
        strict = features and not (tolerance and clashes)
        if frames and strict and has_frames(material):
            return with_frames(forest, grammar, budget)
        return forest


@contextmanager
def filled_chart(
    material: Material,
    budget: Budget,
    features: bool = True,
    tolerance: int = 0,
    clashes: bool = True,
) -> Iterator[Chart]:
    with _borrowed_states(features, tolerance, clashes) as states, collector_paused():
        chart = Chart(states, material, budget)
        try:
            chart.fill()
            yield chart
        finally:
            chart.release()


@contextmanager
def _borrowed_states(features: bool, tolerance: int, clashes: bool) -> Iterator[States]:
    """The states of earlier sentences, unless another thread has them or they grew too many."""
    kind = (features, tolerance, clashes)
    states = _idle.pop(kind, None) or States(*kind)
    try:
        yield states
    finally:
        if states.bytes_held < (_BYTES_KEPT // 4 if tolerance else _BYTES_KEPT):
            _idle[kind] = states
        else:
            states.forget()
