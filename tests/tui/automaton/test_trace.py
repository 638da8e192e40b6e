"""The stepper's model against each filter's own account of its steps."""

from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.random_grammars import cases
from tests.tui.driving import TOY
from toolchain import load, select
from toolchain.budget import Budget
from toolchain.drawing.renderers.text import Look
from toolchain.filtering.registry import FILTERS
from toolchain.filtering.steps import Outcome
from toolchain.tui.tabs.automaton.captions import tell_state, tell_step
from toolchain.tui.tabs.automaton.constructions import passes
from toolchain.tui.tabs.automaton.graph import Part
from toolchain.tui.tabs.automaton.playback import Playback
from toolchain.tui.tabs.automaton.trace import Trace


def traces(selection):
    return [Trace(each, selection.problem.anchoring, Budget()) for each in passes(selection)]


@settings(max_examples=60)
@given(cases(), st.sampled_from(["polarity", "left-context", "lookahead", "icp", "ecp"]))
def test_a_trace_has_the_filters_own_transitions_states_and_sequences(case, name):
    selection = select(case.grammar, case.sentence, name)
    stage, found = selection.stages[-1], traces(selection)
    if len(found) != 1 or found[0].given:
        return
    trace = found[0]
    listed = [step.transition for step in stage.result.steps() if step.transition]
    tried = range(len(trace.sources))
    assert Counter(map(trace.outcome, tried)) == Counter(each.outcome for each in listed)
    assert Counter(
        (trace.label(trace.sources[n]), trace.choices[n], trace.outcome(n) is Outcome.REFUSED)
        for n in tried
    ) == Counter((t.source.label, t.choices, t.outcome is Outcome.REFUSED) for t in listed)
    assert (trace.paths_out[0], sum(trace.live)) == (stage.sequences, stage.states)
    assert sum(trace.paths_in[s] for s in trace.columns[-1] if trace.live[s]) == stage.sequences
    assert all(trace.working(n).objection for n in tried if trace.outcome(n) is Outcome.REFUSED)


def walk(trace, style):
    """However much is folded, each step's own edge is drawn, and nothing of the future."""
    playback = Playback(trace, style, "S")
    timeline = playback.timeline
    for step in range(0, timeline.last + 1, 1 + timeline.last // 25):
        playback.go_to(step)
        figure = playback.figure()
        shown = {label.key for label in figure.canvas.layout.labels}
        shown = {key for key in shown if figure.looks.get(key) is not Look.HIDDEN}
        assert all(part in shown for part in playback.in_focus() if part.number >= 0)
        edges = [key.number for key in shown if isinstance(key, Part) and not key.is_state]
        assert all(edge < timeline.tried(step) for edge in edges)
        assert max(Counter(trace.places[trace.sources[e]] for e in edges).values(), default=0) <= 6
        assert tell_step(timeline, step, "S")
        playback.select_next(1)
        assert tell_state(trace, playback.selected)
        assert playback.for_print().vertices
        other = playback.restyled(style._replace(live_only=not style.live_only))
        assert 0 <= other.step <= other.timeline.last


@settings(max_examples=40)
@given(cases(), st.sampled_from(["polarity", "lookahead", "auto"]), st.booleans())
def test_folding_keeps_each_step_in_view(case, name, live_only):
    for trace in traces(select(case.grammar, case.sentence, name)):
        walk(trace, Playback.Style(live_only, rows=3))


@pytest.mark.parametrize("name", FILTERS)
def test_every_filter_can_be_stepped(name):
    found = traces(select(load(TOY), "John eats it with an apple deeply", name))
    assert found
    for trace in found:
        walk(trace, Playback.Style(rows=3))
