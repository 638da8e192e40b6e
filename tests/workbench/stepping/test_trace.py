"""The stepper's model against each filter's own account of its steps."""

from collections import Counter

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.random_grammars import cases
from tests.workbench.stepping.tracks import tracks
from toolchain.filtering.steps import Outcome


@settings(max_examples=60)
@given(cases(), st.sampled_from(["polarity", "left-context", "lookahead", "icp", "ecp"]))
def test_a_trace_has_the_filters_own_transitions_states_and_sequences(case, name):
    found = tracks(case.grammar, case.sentence, name)
    if len(found) != 1 or found[0].trace.given:
        return
    trace, stage = found[0].trace, found[0].run.selection.stages[-1]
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
