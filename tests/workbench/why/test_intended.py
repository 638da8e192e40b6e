"""Why the intended analysis is missing, though the sentence may parse."""

import pytest

from tests.ranking.test_constraints import PP, SENTENCE
from tests.support import yaml_grammar
from toolchain import fate, parse
from toolchain.ranking.constraints import Constraints, TreebankWord, read_brackets, read_decision
from toolchain.ranking.weights import Weights
from toolchain.workbench.why import diagnose

NOUN_ATTACHED = Constraints(read_brackets("we saw [men with hats]")[1])


def asked(text, constraints, sentence=SENTENCE):
    return diagnose(parse(yaml_grammar(text), sentence, constraints=constraints))


def tree(*heads):
    pairs = zip(SENTENCE.split(), heads, strict=True)
    return Constraints(fit=tuple(TreebankWord(word, word, head) for word, head in pairs))


@pytest.mark.parametrize("constraints", [NOUN_ATTACHED, tree(2, 0, 2, 5, 3)])
def test_a_misspelt_family_is_blamed_though_the_sentence_parses(constraints):
    diagnosis = asked(PP.replace("[on-noun,", "[on-nuon,"), constraints)
    assert (diagnosis.parse.whole.count, diagnosis.parse.count) == (1, 0)
    assert (diagnosis.reasons[0].cause, diagnosis.reasons[0].word) == ("missing-family", "with")


def test_a_clash_is_blamed_only_where_the_intended_derivation_has_it():
    text = PP.replace("(NP NP* (PP", "(NP[][case=gen] NP* (PP").replace(
        "V@ NP!", "V@ NP![case=acc]"
    )
    reason = asked(text, NOUN_ATTACHED).reasons[0]
    assert (reason.cause, reason.feature) == ("feature-clash", "case")
    assert not asked(text, Constraints(read_brackets("we [saw men] with hats")[1])).reasons


def test_a_pinned_tree_that_the_lemma_lacks_is_named():
    pinned = Constraints(decisions=(read_decision("with = on-noun"),))
    reason = asked(PP.replace("[on-noun, on-verb]", "on-verb"), pinned).reasons[0]
    assert (reason.cause, reason.lemma, reason.suggestions) == ("no-tree", "with", ("on-noun",))


@pytest.mark.parametrize(
    ("constraints", "message"),
    [
        (
            Constraints(read_brackets("we saw [men with] hats")[1]),
            "agrees with [men with]; the nearest has [with hats]",
        ),
        (NOUN_ATTACHED + Constraints(decisions=(read_decision("with -> saw"),)), "before it"),
        (tree(2, 0, 2, 3, 2), "[with hats]: both 'with' and 'hats' have their head outside"),
    ],
)
def test_where_no_edit_helps_the_constraint_is_named(constraints, message):
    diagnosis = asked(PP, constraints)
    assert diagnosis.reasons[0].cause == "unintended"
    assert message in diagnosis.reasons[0].message
    assert diagnosis.nearest


def test_weights_choose_between_near_misses():
    grammar = yaml_grammar(PP.replace("[on-noun, on-verb]", "[on-nuon, on-vreb]"))
    for likely in "on-noun", "on-verb":
        weights = Weights(by_word={"with": {"on-noun": 1, "on-verb": 1, likely: 1000}})
        reason = diagnose(parse(grammar, SENTENCE, weights=weights)).reasons[0]
        assert reason.suggestions == (likely,)


def test_the_fate_of_a_tree_is_told_under_the_constraints():
    result = parse(yaml_grammar(PP), SENTENCE, constraints=NOUN_ATTACHED)
    assert fate(result, "with", "on-noun").status == "ok"
    lost = fate(result, "with", "on-verb")
    assert lost.status == "no-parse"
    assert lost.reasons[0].cause == "unintended"


def test_a_sentence_with_no_token_left_gets_a_reason():
    grammar = yaml_grammar(f"tokeniser: {{punctuation: skip}}\n{PP}")
    assert diagnose(parse(grammar, "!")).reasons


def test_in_a_small_grammar_any_family_may_be_the_one_that_is_lacking():
    diagnosis = asked(PP.replace("[on-noun, on-verb]", "on-verb"), NOUN_ATTACHED)
    assert (diagnosis.reasons[0].lemma, diagnosis.reasons[0].suggestions) == ("with", ("on-noun",))
