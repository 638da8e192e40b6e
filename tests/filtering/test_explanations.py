"""Every filter accounts for what it drops, and stops when it is told to."""

from dataclasses import replace

import pytest
from hypothesis import given, settings

from tests.filtering.samples import anchored, seeds, small_automaton
from toolchain import Status, load, select
from toolchain.budget import Budget
from toolchain.filtering.registry import FILTERS
from toolchain.filtering.steps import Outcome

SENTENCE = "Jean qui dort est aimé par Marie"
BUILDERS = ["polarity", "left-context", "lookahead", "right-context", "icp"]
GROWERS = [*BUILDERS, "per-label", "ecp", "bottom-up", "bottom-up-destr"]


@pytest.mark.parametrize("name", FILTERS)
@settings(max_examples=60)
@given(seeds)
def test_each_lost_tree_has_a_reason_and_a_step(name, seed):
    automaton = small_automaton(seed)
    problem = replace(anchored(seed).problem, features=("f",) * (seed % 3 == 0))
    result = FILTERS[name].apply(automaton, problem)
    lost = problem.trees(automaton.choices() & ~result.automaton.choices())
    lost += set(problem.anchoring.wordless) - set(problem.after(result).anchoring.wordless)
    reasons = set(result.reasons())
    if automaton:
        assert {(r.position, r.tree) for r in reasons} == {
            (t.position, t.schema.name) for t in lost
        }
    assert all(reason.message and reason.source for reason in reasons)
    assert {step.removal for step in result.steps()} - {None} == reasons
    assert bool(result.failure()) == bool(automaton and not result.automaton)


@pytest.mark.parametrize("name", BUILDERS)
@settings(max_examples=40)
@given(seeds)
def test_the_steps_build_the_states_that_are_counted(name, seed):
    automaton = small_automaton(seed)
    result = FILTERS[name].apply(automaton, anchored(seed).problem)
    tried = [step for step in result.steps() if step.transition]
    created = [s.transition.target for s in tried if s.transition.outcome is Outcome.CREATED]
    assert len(created) + bool(automaton) == result.states_built
    assert sum(state.live for state in created) + bool(result.automaton) == len(result.automaton)
    assert not any(step.text.endswith("refused, ") for step in tried)


@pytest.mark.parametrize("name", GROWERS)
def test_a_named_filter_stops_at_the_limit_on_states(name):
    french = load("french")
    built = select(french, SENTENCE, name).stages[-1].states_built
    assert select(french, SENTENCE, name, max_states=built).status is Status.OK
    stopped = select(french, SENTENCE, name, max_states=5)
    assert stopped.status is Status.LIMIT
    assert f"{name} stopped: it needs more than 5 states" in stopped.limit
    assert "--max-states" in stopped.limit
    assert len(stopped.trees) == len(select(french, SENTENCE, "none").trees)


def test_auto_falls_back_and_says_so():
    selection = select(load("french"), SENTENCE, max_states=3)
    assert selection.status is Status.OK
    assert "icp was left out, as it needs more than 3 states" in selection.stages[-1].note


@pytest.mark.parametrize("name", FILTERS)
def test_a_filter_stops_in_mid_work_when_it_is_cancelled(name):
    answers = iter([False, False])
    budget = Budget(cancelled=lambda: next(answers, True))
    selection = select(load("french"), SENTENCE, name, budget=budget)
    assert selection.status is Status.LIMIT
    assert selection.limit == f"{name} stopped: it was cancelled"


@pytest.mark.parametrize("name", GROWERS)
def test_a_filter_counts_its_memory(name):
    selection = select(load("french"), SENTENCE, name, budget=Budget(megabytes=0))
    assert selection.status is Status.LIMIT
    assert "--max-memory" in selection.limit
