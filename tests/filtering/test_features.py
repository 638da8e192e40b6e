"""Polarities on features, and companions that must unify."""

import pytest

from tests.support import tree_names, yaml_grammar
from toolchain import Cause, LtagError, load, select
from toolchain.workbench.parse import parse

GRAMMAR = """
axiom: S
families:
  noun: (NP[][wh=?w] N@[wh=?w])
  statement: (S NP![wh=no] V@)
  question: (S NP![wh=yes] V@)
  questioning: (NP[][wh=yes] D@ NP*[wh=no])
  modifying: (NP[][wh=?w] A@ NP*[wh=?w])
lemmas:
  dogs: N noun
  who: N noun
  bark: V statement question
  which: D questioning
  old: A modifying
forms:
  dogs: N [wh=no]
  who: N [wh=yes]
  bark: V
  which: D
  old: A
"""


@pytest.mark.parametrize("name", ["polarity", "per-label", "lookahead", "icp", "bottom-up"])
@pytest.mark.parametrize(
    ("sentence", "left"),
    [
        ("dogs bark", {"statement"}),
        ("who bark", {"question"}),
        ("old dogs bark", {"statement"}),
        # "which" changes the feature between the bottom of the noun's root and its top.
        ("which dogs bark", {"statement", "question"}),
    ],
)
def test_a_polarized_feature_is_counted_unless_adjunction_may_change_it(name, sentence, left):
    grammar, verb = yaml_grammar(GRAMMAR), len(sentence.split()) - 1
    assert tree_names(select(grammar, sentence, name), verb) == {"statement", "question"}
    assert tree_names(select(grammar, sentence, name, polarize="cat,wh"), verb) == left
    assert tree_names(parse(grammar, sentence), verb) <= left


def test_the_reason_names_the_value():
    (reason,) = select(yaml_grammar(GRAMMAR), "dogs bark", "icp", polarize="wh").reasons()
    assert "NP[wh=yes]" in reason.message


def test_a_feature_that_no_node_has_gets_a_note():
    stage = select(yaml_grammar(GRAMMAR), "dogs bark", "icp", polarize="cat,whh").stages[-1]
    assert stage.note == "no root or substitution node here has a value for whh"


@pytest.mark.parametrize("text", ["cat,", "wh=+", "agr..num"])
def test_what_is_no_feature_is_refused(text):
    with pytest.raises(LtagError, match="cannot polarize"):
        select(yaml_grammar(GRAMMAR), "dogs bark", polarize=text)


@pytest.mark.parametrize(
    ("sentence", "left"),
    [
        ("dogs bark", {"statement"}),
        ("old who bark", {"question"}),
        ("which who bark", set()),
    ],
)
def test_ucp_follows_a_feature_through_adjunction(sentence, left):
    selection = select(yaml_grammar(GRAMMAR), sentence, "ucp")
    assert tree_names(selection, len(sentence.split()) - 1) == left


@pytest.mark.parametrize("name", ["ucp", "auto"])
@pytest.mark.parametrize(
    ("sentence", "cause", "words"),
    [
        ("Jean dorment", Cause.NO_COMPANION, "needs num=pl, but proper-noun at 'Jean' has num=sg"),
        ("Marie est appelé par Jean", Cause.NO_COMPANION, "needs gen=m"),
        ("dort Jean", Cause.LEFT_CONTEXT, "one NP missing on the left"),
    ],
)
def test_a_failure_is_laid_on_the_structure_first_and_then_on_a_clash(name, sentence, cause, words):
    (failure,) = select(load("french"), sentence, name).failures()
    assert failure.cause is cause
    assert words in failure.message
