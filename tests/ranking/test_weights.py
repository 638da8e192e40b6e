from math import exp
from random import Random

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from tests.parsing.brute_force import identity
from tests.parsing.grammars import stacked, toy
from tests.random_grammars import cases
from tests.support import data, real_grammar
from toolchain import FormatError, LtagError, load_weights, parse
from toolchain.formats.files.text import TextFile
from toolchain.formats.weights import read_weights
from toolchain.ranking.weights import Weights
from toolchain.workbench.why import diagnose

TABLE = "# scores\nnear\ton-verb\t0.9\nnear\ton-noun\t0.1\nhot dogs noun 1\n"


def weights(text):
    return read_weights(TextFile("scores.tsv", text.encode()))


def names(derivation):
    return {part.tree.schema.name for part in derivation.walk()}


@settings(max_examples=60)
@given(cases(), st.randoms(use_true_random=True))
def test_derivations_come_best_first_and_a_threshold_keeps_the_best(case, random):
    grammar = case.grammar
    scores = Weights(by_word={"*": {name: random.random() for name in grammar.tree_names()}})
    result = parse(grammar, case.sentence, weights=scores)
    assume(1 < result.count < 300)
    found = [round(result.log_score(each), 6) for each in result.derivations()]
    assert found == sorted(found, reverse=True)
    assert len(found) == result.count
    pruned = parse(grammar, case.sentence, weights=scores, threshold=1e-9)
    assert identity(next(pruned.derivations())) == identity(next(result.derivations()))


def test_scores_by_word_and_by_position():
    by_word = parse(toy(), stacked(1), weights=weights(TABLE))
    first, second = by_word.derivations()
    assert "on-verb" in names(first)
    assert exp(by_word.log_score(first) - by_word.log_score(second)) == pytest.approx(9)
    own = weights(f"{TABLE}# text = {stacked(1)}\n3 on-noun 1\n")
    assert "on-noun" in names(next(parse(toy(), stacked(1), weights=own).derivations()))


def test_a_threshold_prunes_and_says_so():
    result = parse(toy(), stacked(3), weights=weights(TABLE), threshold=0.5)
    assert (result.count, parse(toy(), stacked(3)).count) == (1, 14)
    assert "can lose parses" in result.to_json()["note"]
    lost = parse(toy(), "Ann near dogs sleeps", weights=weights(TABLE), threshold=0.5)
    assert diagnose(lost).reasons[0].cause == "pruned"


def test_a_threshold_prunes_whole_derivations_too():
    scores = weights("near on-verb 2\nnear on-noun 1\n")
    result = parse(toy(), stacked(3), weights=scores, threshold=0.4)
    assert 1 < result.count == len(list(result.derivations())) < 14


@pytest.mark.parametrize(("given", "threshold"), [(None, 0.5), (Weights(), 0), (Weights(), 2)])
def test_a_wrong_threshold_is_refused(given, threshold):
    with pytest.raises(LtagError, match="threshold"):
        parse(toy(), "Ann sleeps", weights=given, threshold=threshold)


def test_xtags_unigrams_put_the_plain_reading_first():
    unigrams = load_weights(data("xtag-english/corpus-data/unigram.data"))
    result = parse(real_grammar("xtag-english"), "John baked the cake", weights=unigrams)
    assert names(next(result.derivations())) == {"alphaNXN", "alphanx0Vnx1", "betaDnx"}


@pytest.mark.parametrize(
    ("text", "line", "message"),
    [
        ("", 0, "no weights"),
        ("a t 1\nb t\n", 2, "a word, a tree and a score"),
        ("a t -1\n", 1, "probability"),
        ("a t nan\n", 1, "probability"),
        ("# text = a\na t 1\n", 2, "position"),
        ('("N" (\n(x "^BN")))', 2, "probability"),
        ('("N" (\n(1)))', 2, "COUNT"),
        ('("N" 1)', 1, "CATEGORY"),
    ],
)
def test_a_bad_file_is_an_error_at_its_line(text, line, message):
    with pytest.raises(FormatError, match=message) as caught:
        weights(text)
    assert caught.value.source.line == line


@pytest.mark.parametrize("clean", [TABLE, '; counts\n("N" (\n(3 "^BNXN")\n(1 "^CNn")))\n'])
def test_damaged_files_give_weights_or_our_own_error(clean):
    random, outcomes = Random(1), set()
    for _ in range(300):
        at = random.randrange(len(clean))
        text = (
            clean[:at] + random.choice(['"', "(", ")", "\n", "#", " ", "x", ""]) + clean[at + 2 :]
        )
        try:
            outcomes.add(type(weights(text)))
        except FormatError:
            outcomes.add(FormatError)
    assert outcomes == {Weights, FormatError}
