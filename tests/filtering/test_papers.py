"""The papers' own examples."""

import pytest

from benchmarks.filters import papers
from tests.support import tree_names, yaml_grammar
from toolchain import Cause, Companions, LtagError, load, select
from toolchain.filtering.steps import Outcome
from toolchain.polarization.polarize import polarities_of

# The trees that the 2014 paper's text describes.
TOY = """
axiom: S
families:
  np: (NP N@)
  intr: (S NP! (VP V@))
  tr: (S NP! (VP V@ NP!))
  imp: (S (VP V@ NP! (PP "to" NP!)))
  ad: (VP VP* Adv@)
  det: (NP Det@ NP*)
lemmas:
  John: N np
  it: N np
  apple: N np
  eats: V intr tr
  sleeps: V intr
  say: V tr imp
  deeply: Adv ad
  an: Det det
forms: {John: N, it: N, apple: N, eats: V, sleeps: V, say: V, deeply: Adv, an: Det}
"""


def test_the_polarity_pairs_of_2014():
    grammar = yaml_grammar(TOY)
    trees = select(grammar, "say it to John an apple eats deeply", "none").trees
    pairs = {tree.schema.name: polarities_of(tree).pair() for tree in trees}
    assert pairs["np"] == ({"NP": "+1"}, {"NP": "+1"})
    assert pairs["ad"] == ({}, {})
    assert pairs["tr"] == ({"S": "+1", "NP": "-2"}, {"S": "+1", "NP": "-1"})
    assert pairs["intr"] == ({"S": "+1", "NP": "-1"}, {"S": "+1", "NP": "-1"})
    assert pairs["imp"] == ({"S": "+1", "NP": "-2", '"to"': "-1"}, {"S": "+1"})


@pytest.mark.parametrize("name", ["polarity", "per-label", "left-context", "lookahead", "icp"])
def test_the_intransitive_eats_is_dropped(name):
    selection = select(yaml_grammar(TOY), "John eats an apple", name)
    assert tree_names(selection, 1) == {"tr"}
    (reason,) = (each for each in selection.reasons() if each.tree == "intr")
    assert reason.cause is Cause.UNBALANCED
    assert "one NP too many" in reason.message


def test_the_transitive_say_dies_at_the_first_word():
    selection = select(yaml_grammar(TOY), "Say it to John", "left-context")
    assert tree_names(selection, 0) == {"imp"}
    steps = [step for step in selection.stages[-1].result.steps() if step.transition]
    (refused,) = (step for step in steps if step.transition.outcome is Outcome.REFUSED)
    assert refused.transition.source.place == 0
    assert refused.text == "'Say' as tr: refused, one NP missing on the left"


@pytest.mark.parametrize(
    ("sentence", "name", "position", "lost", "cause"),
    [
        ("John eats an apple", "polarity", 1, "intransitive", Cause.UNBALANCED),
        ("Say it to John", "left-context", 0, "transitive", Cause.LEFT_CONTEXT),
    ],
)
def test_the_bundled_grammar_has_the_same_examples(sentence, name, position, lost, cause):
    reasons = select(load("english"), sentence, name).reasons()
    assert cause in {
        each.cause for each in reasons if (each.position, each.tree) == (position, lost)
    }


def test_the_taggings_of_2009():
    assert papers.taggings_2009() == [270, 234, 120, 8]


def test_qcp_removes_two_transitions_in_two_rounds_as_in_2009():
    grammar = load(papers.LEXICON_2009)
    selection = select(grammar, papers.SENTENCE_2009, "qcp", constraints=papers.CONSTRAINTS_2009)
    assert [(step.phase, step.text) for step in selection.stages[-1].result.steps()] == [
        ("round 1", "CN at 'La' goes: it needs Det on its left, and no path has one"),
        ("round 2", "RAdj at 'belle' goes: it needs CN on its left, and no path has one"),
    ]


def test_a_misspelt_constraint_is_an_error():
    with pytest.raises(LtagError, match="'Dett', which is no tree or family; did you mean 'Det'"):
        select(load(papers.LEXICON_2009), "la", "ecp", constraints=[Companions("CN", "Dett")])


@pytest.mark.parametrize(("sentence", "published"), papers.TABLE_2014.items())
def test_table_1_of_2014(sentence, published):
    initial, _, prefix_tree, context = published
    grammar = load("french")
    assert papers.prefix_tree_states(select(grammar, sentence, "none")) == prefix_tree
    anchoring, filtered = select(grammar, sentence, "left-context").stages
    assert (anchoring.sequences, filtered.states_built) == (initial, context)
