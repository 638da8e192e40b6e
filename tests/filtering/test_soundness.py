"""No filter loses a parse; and these tests would notice if one did."""

from dataclasses import replace

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from tests.filtering.samples import (
    SEEDS,
    accepted,
    anchored,
    lost_parses,
    parses,
    seeds,
    small_automaton,
)
from tests.random_grammars import random_case
from toolchain import select
from toolchain.filtering.abstraction import bags as abstractions
from toolchain.filtering.companions import candidates as offers
from toolchain.filtering.registry import FILTERS
from toolchain.polarization import polarities, valued
from toolchain.workbench.formalisms.tag.formalism import Tag
from toolchain.workbench.parse import parse_selection

FEATURES = ("f", "g.f")


def loses(name, seed, **changes):
    selection = anchored(seed)
    problem = replace(selection.problem, **changes)
    return lost_parses(seed, FILTERS[name].apply(selection.automaton, problem))


def test_many_of_the_samples_parse():
    assert sum(bool(parses(seed)[1]) for seed in SEEDS) > len(SEEDS) / 3


@pytest.mark.parametrize("name", FILTERS)
@settings(max_examples=200)
@given(seeds)
def test_no_filter_loses_a_parse(name, seed):
    assert not loses(name, seed)


@pytest.mark.parametrize("name", ["per-label", "icp"])
@settings(max_examples=200)
@given(seeds)
def test_polarized_features_lose_no_parse(name, seed):
    assert not loses(name, seed, features=FEATURES)


@given(seeds, st.integers(1, 12))
def test_auto_loses_no_parse_however_few_states_it_may_build(seed, max_states):
    assert not loses("auto", seed, max_states=max_states)


@given(seeds, st.lists(st.sampled_from(sorted(FILTERS)), min_size=2, max_size=4))
def test_no_chain_changes_the_number_of_derivations(seed, chain):
    grammar = anchored(seed).problem.grammar
    filtered = select(grammar, random_case(seed).sentence, chain, polarize=FEATURES)
    assert parse_selection(filtered).count == parse_selection(anchored(seed)).count


def _forget_wordless_trees(patch):
    real = Tag.polarize
    patch.setattr(Tag, "polarize", lambda *given: real(*given)._replace(wordless=()))


def _swap_sides(patch):
    real = Tag.polarize

    def swapped(*given):
        table = real(*given)
        trees = tuple(each._replace(left=each.right, right=each.left) for each in table.choices)
        return table._replace(choices=trees)

    patch.setattr(Tag, "polarize", swapped)


def _take_a_disjunction_for_certain(patch):
    patch.setattr(polarities, "_surely", polarities._possibly)


def _trust_the_bottom_features(patch):
    patch.setattr(valued, "_changing", lambda *_: frozenset())


def _assume_no_tree_wraps(patch):
    patch.setattr(abstractions, "_may_wrap", lambda _: False)


def _ignore_adjunction(patch):
    real = offers.Candidates._stack
    patch.setattr(offers.Candidates, "_stack", lambda self, top, low, _: real(self, top, low, ()))


@pytest.mark.parametrize(
    ("name", "fault"),
    [
        ("polarity", _forget_wordless_trees),
        ("polarity", _take_a_disjunction_for_certain),
        ("left-context", _swap_sides),
        ("qcp", _swap_sides),
        ("icp", _trust_the_bottom_features),
        ("bottom-up", _assume_no_tree_wraps),
        ("ucp", _ignore_adjunction),
    ],
)
def test_the_samples_catch_an_unsound_filter(name, fault, monkeypatch, request):
    polarities.tallies_of.cache_clear()
    request.addfinalizer(polarities.tallies_of.cache_clear)
    fault(monkeypatch)
    assert any(loses(name, seed, features=FEATURES) for seed in SEEDS)


# Each accepts no sequence that the other rejects. docs/reference/filters.md draws the same pairs.
IMPLICATIONS = [
    ("icp", "lookahead"),
    ("icp", "right-context"),
    ("lookahead", "polarity"),
    ("right-context", "polarity"),
    ("bottom-up", "bottom-up-destr"),
    ("bottom-up-destr", "polarity"),
    ("ecp", "qcp"),
    ("exact", "skeleton"),
]


@pytest.mark.parametrize(("stronger", "weaker"), IMPLICATIONS)
def test_an_implication_holds_and_its_converse_does_not(stronger, weaker):
    strict = False
    for seed in SEEDS[:150]:
        given = small_automaton(seed), anchored(seed).problem
        few, many = accepted(stronger, *given), accepted(weaker, *given)
        assert few <= many, seed
        strict |= few < many
    assert strict


@pytest.mark.parametrize(
    ("stronger", "weaker"),
    [("ucp", "qcp"), ("exact", "auto"), ("auto", "ucp"), ("skeleton", "icp")],
)
@given(seeds)
def test_an_implication_holds_for_the_trees_of_a_sentence(stronger, weaker, seed):
    automaton, problem = anchored(seed).automaton, anchored(seed).problem
    assume(stronger != "ucp" or not problem.anchoring.wordless)
    few, many = (FILTERS[name].apply(automaton, problem).automaton for name in (stronger, weaker))
    assert set(problem.trees(few.choices())) <= set(problem.trees(many.choices()))


@pytest.mark.parametrize("name", ["ucp", "auto"])
@given(seeds, st.integers(0, 2**40))
def test_the_result_does_not_depend_on_trees_that_are_lost_anyway(name, seed, others):
    automaton, problem = anchored(seed).automaton, anchored(seed).problem
    kept = FILTERS[name].apply(automaton, problem).automaton.choices()
    again = FILTERS[name].apply(automaton.keeping(kept | others), problem)
    assert again.automaton.choices() == kept


@pytest.mark.parametrize("name", ["polarity", "icp"])
@given(seeds)
def test_polarized_features_only_remove(name, seed):
    automaton, problem = small_automaton(seed), anchored(seed).problem
    finer = accepted(name, automaton, replace(problem, features=FEATURES))
    assert finer <= accepted(name, automaton, problem)
