"""Funnels, deaths and the steps that matter, against a walk through every step."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.random_grammars import cases
from tests.support import yaml_grammar
from tests.tui.driving import TOY
from tests.workbench.stepping.tracks import run_of, tracks
from toolchain import load
from toolchain.budget import Budget
from toolchain.filtering.steps import Outcome
from toolchain.workbench.stepping.fates import Fate, TreeName, death
from toolchain.workbench.stepping.runs import track_of_death
from toolchain.workbench.stepping.timeline import Act
from toolchain.workbench.stepping.trace import REFUSED

NAMES = st.sampled_from(["polarity", "left-context", "lookahead", "ucp", "auto", "per-label"])


@settings(max_examples=50)
@given(cases(4), NAMES)
def test_the_last_pass_keeps_what_select_keeps_and_each_other_tree_dies_once(case, name):
    found = tracks(case.grammar, case.sentence, name)
    if not found:
        return
    run = found[-1].run
    fates = {tree: fate for column in found[-1].fates.columns for tree, fate in column.items()}
    kept = {tree for tree, fate in fates.items() if fate is Fate.KEPT}
    assert kept == set(map(TreeName.of, run.selection.trees))
    for tree in fates:
        track = track_of_death(run, tree, Budget())
        assert not (track and tree in kept)
        if track:
            (timeline, _), trace, choices = track.timeline(), track.trace, track.fates.choices[tree]
            own = [n for n, each in enumerate(trace.choices) if each & choices]

            def has_hope(each, step, timeline=timeline, trace=trace):
                if trace.targets[each] == REFUSED:
                    return each >= timeline.tried(step)
                return not timeline.is_gone(each, step)

            steps = range(timeline.last + 1)
            last = next(step for step in steps if not any(has_hope(each, step) for each in own))
            assert death(timeline, tree, choices).step == last


@settings(max_examples=40)
@given(cases(4), NAMES)
def test_losses_refusals_and_merges_are_those_of_the_steps(case, name):
    for track in tracks(case.grammar, case.sentence, name)[-1:]:
        (timeline, losses), trace = track.timeline(), track.trace
        steps = [(step, *timeline.at(step)) for step in range(timeline.last + 1)]
        built = {step: trace.outcome(item) for step, scene, item in steps if scene.act is Act.BUILD}
        assert timeline.merges == [step for step in built if built[step] is Outcome.MERGED]
        refusals = [step for step in built if built[step] is Outcome.REFUSED]
        assert [step for step in timeline.refusals if step in built] == refusals
        for step in range(0, timeline.last + 1, 1 + timeline.last // 8):
            for place, column in enumerate(trace.column_transitions[:-1]):
                dead = [n for n in column if n < timeline.tried(step) and not trace.leads_on(n)]
                admitted = [n for n in dead if trace.targets[n] != REFUSED]
                swept = sum(timeline.is_gone(n, step) for n in admitted)
                expected = len(dead) - len(admitted), len(admitted) - swept, swept
                assert losses[place].count(step) == expected


def test_a_funnel_tells_refused_from_swept_and_from_untried():
    grammar = load("english")
    (track,) = tracks(grammar, "John saw the man", "left-context")
    saw = {(tree.lemma, tree.name): fate for tree, fate in track.fates.columns[1].items()}
    assert saw["see", "transitive"] is Fate.KEPT
    assert saw["see", "intransitive"] is Fate.SWEPT
    assert saw["saw", "noun"] is Fate.REFUSED
    last = tracks(grammar, "John saw the man", "ucp,left-context")[-1]
    assert last.fates.funnel(1)[Fate.UNTRIED] > 0


@pytest.mark.parametrize("sentence", ["John zorks", "."])
def test_there_is_nothing_to_step_without_known_words(sentence):
    grammar = yaml_grammar(TOY.read_text(encoding="utf-8") + "tokeniser: {punctuation: skip}")
    assert run_of(grammar, sentence, "polarity").passes == []
