"""`why`, `check`, merging by hand and the other commands, on Interaction Grammars."""

import json
from functools import cache

import pytest

from tests.support import yaml_grammar
from toolchain import check, load, parse, select, why
from toolchain.workbench.formalisms.assembly import StepError

french = cache(lambda: load("french-ig"))
SMALL = """
descriptions:
  name: +np@
  verb: (+s -np v@ {more})
lemmas: {{Kim: np name, gives: v verb}}
forms: {{Kim: np, gives: v}}
"""


@pytest.mark.parametrize(
    ("sentence", "cause", "told"),
    [
        ("Jean dorment", "feature-clash", "'dorment' has num=pl, but the anchor np of 'Jean'"),
        ("Jean dort Marie", "unbalanced-polarity", "positive cat=np of the anchor np of 'Marie'"),
        ("Jean rencontre", "unbalanced-polarity", "negative cat=np of np:Complement"),
        ("Jean dort pas", "unbalanced-polarity", "negative neg=+ of s:S of 'pas' stays"),
        ("Jean la dort", "unbalanced-polarity", "positive cat=np of np:Gap of 'la'"),
        ("Chat le dort", "no-derivation", "of 'le': the order of the words forbids it"),
        ("Jean ne pense que Marie voit aucun ami", "no-derivation", "'ne' cannot merge with s:S"),
        ("Jean lit le livre que Pierre demande si Marie aime", "feature-clash", "on the path"),
    ],
)
def test_why_names_the_polarity_or_the_merge(sentence, cause, told):
    reason = why(french(), sentence).reasons[0]
    assert reason.cause == cause
    assert told in reason.message
    assert reason.source.line


def test_a_clash_is_laid_on_the_forms():
    reason = why(french(), "Jean dorment").reasons[0]
    lines = {french().readings(form)[0].source for form in ("Jean", "dorment")}
    assert (reason.feature, {reason.source, reason.related[0]}) == ("num", lines)


def test_check_finds_what_nothing_can_saturate():
    assert check(yaml_grammar(SMALL.format(more="-np"))) == []
    (finding,) = check(yaml_grammar(SMALL.format(more="-pp")))
    assert (finding.code, finding.subject, finding.source.line) == ("unsaturable", "-cat=pp", 4)


def test_a_description_with_no_word_is_reported_as_unused():
    grammar = yaml_grammar(SMALL.format(more="").replace("  name:", "  pro: +np/empty\n  name:"))
    assert "1 description with no word went unused" in parse(grammar, "Kim gives").note
    assert [finding.code for finding in check(grammar)] == ["dead-tree"]


def test_a_fixed_word_takes_a_token():
    grammar = yaml_grammar(SMALL.format(more='(p "up")'))
    result = parse(grammar, "Kim gives up", "auto")
    (model,) = result.derivations()
    assert result.present(model).brackets() == "(s (np Kim) (v gives) (p up))"
    assert [parse(grammar, each).count for each in ("Kim gives", "Kim gives up up")] == [0, 0]


def test_merging_by_hand_reaches_a_parse_and_never_changes_a_step():
    selection = select(french(), "Jean la demande")
    first = assembly = selection.formalism.assembly(selection)
    for word in range(3):
        (move,) = (each for each in list(assembly.moves(None))[word].moves if each.fits)
        assembly = assembly.step(move, None)
    jean, (*_, verb) = assembly.sites[0], assembly.moves(None)
    with pytest.raises(StepError) as refusal:
        assembly.step(verb.moves[-1], jean)
    assert "order of the words" in refusal.value.clashes[0].text
    merges = 0
    while assembly.shortfall():
        site = assembly.next_site()
        fitting = (move for word in assembly.moves(site) for move in word.moves if move.fits)
        assembly, merges = assembly.step(next(fitting), site), merges + 1
    assert (merges, len(assembly.sites), first.sites) == (5, 6, [])


def test_the_commands_take_an_interaction_grammar(ltag):
    sentence = "La belle ferme la porte"
    _, out, _ = ltag("parse", "-g", "french-ig", "--format", "jsonl", "-n", 1, sentence)
    record = json.loads(out)
    assert (record["derivations"], len(record["parses"][0]["trees"])) == (3, 5)
    assert "ecp" in ltag("compare", "-g", "french-ig", sentence)[1]
    bracketed = "np[La belle] ferme la porte"
    assert (
        "1 derivation as intended, of 3"
        in ltag("parse", "-g", "french-ig", "--brackets", bracketed)[1]
    )
    status, _, error = ltag("select", "-g", "french-ig", "--filter", "ucp", sentence)
    assert (status, "ucp does not apply to Interaction Grammars" in error) == (2, True)


def test_why_draws_the_near_miss_with_the_polarity_that_is_left(ltag):
    plain = ltag("why", "-g", "french-ig", "Jean dort Marie")[1]
    drawn = ltag("why", "-g", "french-ig", "--draw", "Jean dort Marie")[1]
    assert all(each in drawn and each not in plain for each in ("+np", "[±funct=subj]"))
    assert "nothing to draw" in ltag("why", "-g", "french-ig", "--draw", "Jean xyz")[1]
