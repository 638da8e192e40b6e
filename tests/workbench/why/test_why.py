import json

import pytest
from hypothesis import given, settings

from tests.parsing.grammars import line_of, stacked, toy
from tests.random_grammars import cases
from toolchain import Budget, LtagError, fate, parse, select, why
from toolchain.workbench.parse import parse_selection
from toolchain.workbench.why import diagnose


@pytest.mark.parametrize(
    ("change", "sentence", "cause", "line", "words"),
    [
        ((), "Ann sleepz", "unknown-form", None, ["'sleeps'"]),
        (("dogs: dog N", "dogs: cat N"), "Ann sees dogs", "no-lemma", "dogs:", ["'cat'"]),
        (("dogs: dog N", "dogs: dgo N"), "Ann sees dogs", "no-lemma", "dogs:", ["'dog'"]),
        (("V intransitive", "V intransitiv"), "Ann sleeps", "missing-family", "sleep:", []),
        (("P on-noun", "P x"), "Ann near dogs sleeps", "missing-family", "near: P on", []),
        ((), "sleeps please", "morphology-clash", "sleeps:", ["mode=ind", "mode=imp"]),
        ((), "Ann wakes down", "missing-coanchor", "wake:", ["'up'", "'down'"]),
        ((), "Ann sleeps Bob", "unbalanced-polarity", None, ["one NP too many", "'Bob'"]),
        ((), "Ann sees", "unbalanced-polarity", "see:", ["one NP too few", "after 'sees'"]),
        ((), "Ann Bob sleeps Bob", "unbalanced-polarity", None, ["two NP too many"]),
        ((), "Ann near dogs", "unbalanced-polarity", None, ["axiom S"]),
        ((), "Ann sleeping", "feature-clash", "sleeping:", ["mode=ger", "start features"]),
        ((), "Ann Bob sees", "fragments", None, ["[NP: Ann] [NP: Bob] sees"]),
        ((), "near dogs Ann sleeps", "fragments", None, ["near dogs]", "[S: Ann sleeps]"]),
    ],
)
def test_the_first_reason_is_the_layer_that_fails(change, sentence, cause, line, words):
    reason = why(toy(*change), sentence).reasons[0]
    assert reason.cause == cause
    assert line is None or reason.source.line == line_of(line)
    assert [word for word in words if word not in reason.message] == []


def test_a_clash_names_both_nodes_values_and_entries():
    diagnosis = why(toy(), "dogs sleeps")
    (reason,) = diagnosis.reasons
    assert reason.message == (
        "num=sg at NP@1 in intransitive (from the form 'sleeps') "
        "clashes with num=pl at NP@0 in noun (from the form 'dogs')"
    )
    assert [reason.source.line, reason.related[0].line] == [line_of("sleeps:"), line_of("dogs:")]
    assert diagnosis.nearest.tree.schema.name == "intransitive"


def test_every_clash_of_the_nearest_derivation_is_listed():
    grammar = toy("sleep V [mode=ger]", "sleep V [mode=ger, num=sg]")
    assert {reason.feature for reason in why(grammar, "dogs sleeping").reasons} == {"num", "mode"}


@settings(max_examples=150)
@given(cases(longest=6))
def test_a_sentence_has_reasons_exactly_if_it_has_no_parse(case):
    diagnosis = why(case.grammar, case.sentence)
    assert bool(diagnosis.reasons) == (diagnosis.parse.count == 0)


@settings(max_examples=40)
@given(cases(longest=4))
def test_every_tree_of_a_word_is_used_or_has_a_reason(case):
    result = parse(case.grammar, case.sentence, "none")
    used = {(tree.position, tree.schema.name) for tree in result.trees}
    borrowing = {tree.schema.name for tree in result.trees if len(tree.words) > 1}
    for name in result.selection.problem.grammar.tree_names():
        diagnosis = fate(result, 0, name)
        assert (diagnosis.status == "ok") == (not diagnosis.reasons)
        if (0, name) in used or name not in borrowing:
            assert (diagnosis.status == "ok") == ((0, name) in used)


def test_a_common_family_that_would_help_is_offered():
    grammar = toy("  dog: N noun\n", "  dog: N noun\n  hear: V transitive\n")
    (hint,) = [r for r in why(grammar, "Ann sleeps Bob").alternatives if r.cause == "no-tree"]
    assert (hint.lemma, hint.suggestions) == ("sleep", ("transitive",))


def test_a_diagnosis_respects_bans():
    selection = select(toy(), "Ann near dogs sleeps", "none", banned=[(1, "on-noun")])
    assert diagnose(parse_selection(selection)).reasons[0].cause == "fragments"


def test_a_spent_budget_is_a_reason_and_no_exception():
    result = parse(toy(), f"{stacked(3)} Bob")
    assert diagnose(result, Budget(cancelled=lambda: True)).reasons[-1].cause == "limit"


@pytest.mark.parametrize(
    ("sentence", "word", "tree", "status", "message"),
    [
        ("Ann sleeps", "sleeps", "transitive", "no-selection", "it has intransitive, command"),
        ("Ann sleeps", "sleeps", "command", "no-selection", "mode=imp"),
        ("Ann sleeps near dogs", 2, "on-noun", "no-parse", "[after NP: near dogs]"),
    ],
)
def test_the_fate_of_a_lost_tree(sentence, word, tree, status, message):
    diagnosis = fate(parse(toy(), sentence), word, tree)
    assert diagnosis.status == status
    assert message in diagnosis.reasons[0].message


def test_a_coanchor_shares_the_fate_of_its_tree():
    assert fate(parse(toy(), "Ann wakes up"), "up", "particle").status == "ok"


def test_a_guessed_word_is_marked_and_its_near_spellings_offered():
    diagnosis = why(toy("forms:", "guesses: [{like: Ann}]\nforms:"), "Ann sleepz")
    assert diagnosis.to_json()["guessed"] == ["sleepz"]
    assert ("sleeps",) in [reason.suggestions for reason in diagnosis.alternatives]


def test_the_fate_of_a_used_tree_is_a_derivation_with_it():
    diagnosis = fate(parse(toy(), stacked(1)), "near", "on-noun")
    assert "on-noun" in {part.tree.schema.name for part in diagnosis.nearest.walk()}


@pytest.mark.parametrize(
    ("word", "tree", "hint"), [("Bob", "name", "0 Ann, 1 sleeps"), ("Ann", "nam", "'name'")]
)
def test_a_wrong_word_or_tree_is_an_error_with_a_hint(word, tree, hint):
    with pytest.raises(LtagError, match=hint):
        fate(parse(toy(), "Ann sleeps"), word, tree)


def test_the_command_prints_reasons_with_their_lines(ltag, toy_file):
    status, output, _ = ltag("why", "-g", toy_file, "dogs sleeps", "--draw")
    assert status == 1
    assert f"toy.yaml:{line_of('sleeps:')}" in output
    assert "subst 1" in output
    record = json.loads(ltag("why", "-g", toy_file, "dogs sleeps", "--format", "jsonl")[1])
    assert record["reasons"][0]["feature"] == "num"
    status, output, _ = ltag("why", "-g", toy_file, "Ann sleeps", "--word", "0", "--tree", "name")
    assert (status, "is used" in output) == (0, True)
    assert ltag("why", "-g", toy_file, "Ann sleeps", "--word", "0")[0] == 2
