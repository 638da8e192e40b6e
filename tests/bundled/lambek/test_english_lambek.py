import pytest

from tests.support import ROOT
from toolchain import load, parse

SUITE = ROOT / "grammars/english-lambek/suite.txt"


def test_it_passes_its_suite_and_its_check(ltag):
    status, text, _ = ltag("coverage", "-g", "english-lambek", "-i", SUITE)
    assert (status, "37 items, 0 failed" in text) == (0, True)
    assert ltag("check", "-g", "english-lambek")[1] == "No findings\n"


def test_the_papers_sentences_have_its_numbers_of_taggings():
    sentences = SUITE.read_text(encoding="utf-8").partition("## paper\n")[2].splitlines()[:3]
    results = [parse(load("english-lambek"), sentence) for sentence in sentences]
    assert [each.selection.stages[0].sequences for each in results] == [36, 12_960, 248_832]
    assert [each.count for each in results] == [1, 1, 6]


@pytest.mark.parametrize(
    ("sentence", "meanings"),
    [
        (
            "someone loves everyone",
            {
                "∃x.(person(x) ∧ ∀y.(person(y) → love(y)(x)))",
                "∀x.(person(x) → ∃y.(person(y) ∧ love(x)(y)))",
            },
        ),
        ("the book that Mary read is old", {"old(℩x.(book(x) ∧ read(x)(Mary)))"}),
        ("John and Mary slept", {"sleep(John) ∧ sleep(Mary)"}),
        ("John gave Mary the book", {"give(Mary)(℩x.book(x))(John)"}),
        ("John gave the book to Mary", {"give(Mary)(℩x.book(x))(John)"}),
    ],
)
def test_meanings(sentence, meanings):
    parses = parse(load("english-lambek"), sentence).to_json(None)["parses"]
    assert {meaning for each in parses for meaning in each["semantics"]} == meanings
