"""Each filter against its definition, on every path of small automata."""

from itertools import product

import pytest
from hypothesis import given, settings

from tests.filtering import definitions
from tests.filtering.definitions import ACCEPTS, Shape, shape
from tests.filtering.samples import accepted, anchored, seeds, small_automaton


def shapes(problem):
    anchoring = problem.anchoring
    return list(map(shape, anchoring.choices)), list(map(shape, anchoring.wordless))


@pytest.mark.parametrize("name", ACCEPTS)
@settings(max_examples=120)
@given(seeds)
def test_a_filter_accepts_the_paths_that_its_definition_accepts(name, seed):
    problem = anchored(seed).problem
    automaton = small_automaton(seed, most=12 if name.startswith("bottom-up") else 60)
    trees, wordless = shapes(problem)
    expected = {
        path for path in automaton.sequences() if ACCEPTS[name]([trees[n] for n in path], wordless)
    }
    assert accepted(name, automaton, problem) == expected


def transitions(automaton, path):
    state = 0
    for number in path:
        target = next(to for choices, to in automaton.arcs[state] if choices >> number & 1)
        yield state, number, target
        state = target


@settings(max_examples=120)
@given(seeds)
def test_qcp_removes_the_transitions_that_no_path_gives_a_companion(seed):
    problem, automaton = anchored(seed).problem, small_automaton(seed)
    trees, wordless = shapes(problem)
    paths, before = {tuple(transitions(automaton, p)) for p in automaton.sequences()}, None
    while paths != before:
        around = {step: (set(), set()) for path in paths for step in path}
        for path in paths:
            for at, step in enumerate(path):
                around[step][0].update(trees[other[1]] for other in path[:at])
                around[step][1].update(trees[other[1]] for other in path[at + 1 :])
        kept = {s for s in around if definitions.has_companions(trees[s[1]], *around[s], wordless)}
        before, paths = paths, {path for path in paths if kept.issuperset(path)}
    assert accepted("qcp", automaton, problem) == {tuple(s[1] for s in path) for path in paths}


def test_three_counts_decide_a_matching_and_agree_with_the_published_icp():
    label = definitions.AXIOM
    trees = [
        Shape(label, (label,) * left, (label,) * right, auxiliary)
        for left, right, auxiliary in product(range(3), range(3), (False, True))
        if left + right < 3
    ]
    verdicts = []
    for path in (path for length in range(1, 5) for path in product(trees, repeat=length)):
        verdicts.append(definitions.three_counts(path, []))
        assert verdicts[-1] == definitions.matching(path) == definitions.published_icp(path)
    assert set(verdicts) == {True, False}
