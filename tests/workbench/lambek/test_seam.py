"""Where shared code could take a formula for a tree."""

import pytest

from toolchain import load, parse
from toolchain.errors import LtagError
from toolchain.ranking.weights import Weights

GRAMMAR = "-g", "english-lambek"


def test_the_axiom_may_have_atoms_that_no_word_has(ltag):
    assert ltag("parse", *GRAMMAR, "--axiom", r"q/(np\q)", "John")[0] == 0
    assert ltag("parse", *GRAMMAR, "--axiom", r"(q/np)/q", "John")[0] == 1
    assert "no-axiom" not in ltag("check", *GRAMMAR, "--axiom", "s/np")[1]


@pytest.mark.parametrize(
    ("command", "refusal"),
    [
        (["train", "-i", "none.conllu"], "`train` does not apply to Lambek grammars"),
        (["convert"], "--to xmg does not apply to Lambek grammars; use --to yaml"),
    ],
)
def test_what_is_lacking_is_refused_by_name(ltag, tmp_path, command, refusal):
    assert ltag(*command, *GRAMMAR, "-o", tmp_path / "out")[::2] == (2, f"error: {refusal}\n")


def test_a_decision_may_name_a_formula_as_it_is_written(ltag):
    text = ltag("parse", *GRAMMAR, "--decide", r"(np\s)/np[loves]", "John loves Mary")[1]
    assert "1 derivation as intended" in text


def test_words_stand_apart_from_their_formulas(ltag):
    assert r"sleeps:np\s John:np" in ltag("why", *GRAMMAR, "sleeps John")[1]


def test_a_trained_model_is_not_passed_over():
    with pytest.raises(LtagError, match="a trained model does not apply"):
        parse(load("english-lambek"), "John sleeps", weights=Weights(model=object()))
