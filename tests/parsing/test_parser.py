from collections import Counter
from itertools import islice
from math import comb

import pytest
from hypothesis import assume, given, reject, settings
from hypothesis import strategies as st

from tests.parsing.brute_force import TooManyError, brute_force, identity
from tests.parsing.grammars import stacked, toy
from tests.random_grammars import cases, random_case
from tests.support import yaml_grammar
from toolchain import Budget, parse, select
from toolchain.filtering.registry import FILTERS
from toolchain.parsing.tag.kernel.chart import Chart
from toolchain.parsing.tag.kernel.seeds import Material
from toolchain.parsing.tag.kernel.states import States
from toolchain.parsing.tag.kernel.walks import Role


def slowly(result, features=True):
    problem = result.problem
    try:
        return brute_force(problem.grammar, problem.anchoring, features)
    except TooManyError:
        reject()


def trees_of(derivations):
    return {part.tree for derivation in derivations for part in derivation.walk()}


@settings(max_examples=120)
@given(cases())
def test_the_parser_equals_brute_force(case):
    result = parse(case.grammar, case.sentence, "none")
    expected = slowly(result.selection)
    found = list(result.derivations())
    assert Counter(map(identity, found)) == Counter(set(map(identity, expected)))
    assert result.count == len(found)
    assert set(result.trees) == trees_of(expected)
    assert [clash for each in found for clash in result.derived(each).clashes] == []


@settings(max_examples=60)
@given(cases(longest=4), st.sampled_from(["skeleton", "exact"]))
def test_skeleton_and_exact_keep_just_the_trees_of_some_derivation(case, name):
    selection = select(case.grammar, case.sentence, name)
    expected = trees_of(slowly(selection, features=name == "exact"))
    assert {*selection.trees, *selection.wordless} == expected


@settings(max_examples=100)
@given(cases(longest=6))
def test_every_filter_leaves_the_same_derivations(case):
    grammar = case.grammar
    unfiltered = parse(grammar, case.sentence, "none")
    assume(unfiltered.count < 300)
    expected = set(map(identity, unfiltered.derivations()))
    for name in FILTERS:
        assert set(map(identity, parse(grammar, case.sentence, name).derivations())) == expected


def test_the_random_grammars_use_every_trap_in_some_parse():
    seen = set()
    for case in map(random_case, range(150)):
        result = parse(case.grammar, case.sentence, "none")
        for tree in result.trees:
            labels = [tree.instance.categories(n) for n in range(len(tree.schema.nodes))]
            traps = {
                States(True, 0).program(tree).role: True,
                "co-anchor": len(tree.instance.filled) > 1,
                "fixed word": any(any(forms) for _, forms in tree.instance.fixed),
                "empty leaf": any("" in forms for _, forms in tree.instance.fixed),
                "empty anchor": tree.entry and not tree.lemma,
                "no anchor": not tree.entry,
                "wordless auxiliary": not tree.token and tree.schema.foot,
                "variable": None in labels,
                "disjunction": any(len(each or ()) > 1 for each in labels),
                "multiword": tree.token and " " in tree.token.text,
                "repeated word": tree.token and case.sentence.count(tree.token.text) > 1,
            }
            seen |= {name for name, present in traps.items() if present}
    names = {name for name in traps if isinstance(name, str)}
    assert seen == names | {Role.INITIAL, Role.LEFT, Role.RIGHT, Role.WRAPPING}


def test_the_chart_follows_the_paths_of_any_automaton():
    selection = select(toy(), stacked(2), "polarity")
    anchoring = selection.problem.anchoring
    material = Material(selection.automaton, anchoring.choices, ())
    chart = Chart(States(True, 0), material, Budget())
    chart.fill()
    whole = [end for _, start, end in chart.constituents(Role.INITIAL) if start == 0]
    assert selection.automaton.finals <= set(whole)


def test_billions_of_derivations_are_counted_and_listed_lazily():
    result = parse(toy(), stacked(20))
    assert result.count == comb(42, 21) // 22 > 10**10  # a Catalan number
    assert len(set(map(identity, islice(result.derivations(), 50)))) == 50


def test_a_very_long_derivation_needs_no_deep_stack():
    grammar = yaml_grammar("families: {more: (S/na 'a' S!), end: (S/na 'b')}".replace("'", '"'))
    result = parse(grammar, "a " * 999 + "b")
    assert len(result.to_json(1)["parses"][0]["trees"]) == 1000


def test_two_readings_of_one_tree_make_one_derivation():
    grammar = toy("sleeps: sleep V [num=sg, mode=ind]", "sleeps: [sleep V, 'sleep V [num=sg]']")
    result = parse(grammar, "Ann sleeps")
    assert (result.count, len(result.trees)) == (1, 3)


def test_a_wordless_tree_is_never_inside_itself_over_the_same_words():
    grammar = yaml_grammar('families: {loop: (S/na S!), word: (S/na "a")}')
    found = [
        [part.tree.schema.name for part in d.walk()] for d in parse(grammar, "a").derivations()
    ]
    assert found == [["word"], ["loop", "word"]]


@pytest.mark.parametrize(
    ("budget", "advice"),
    [
        ({"seconds": 1e-9}, "--timeout"),
        ({"megabytes": 1}, "--max-memory"),
        ({"cancelled": lambda: True}, "cancelled"),
    ],
)
def test_a_spent_budget_gives_the_status_limit(budget, advice):
    result = parse(toy(), stacked(60), budget=Budget(**budget))
    assert (result.status, result.to_json()["derivations"]) == ("limit", None)
    assert advice in result.limit
    assert parse(toy(), stacked(1)).count == 2
