from pathlib import Path

import pytest

from tests.bundled.english.verb_examples import verb_examples
from tests.support import tree_names
from toolchain import parse
from toolchain.workbench.suites import read_suite


@pytest.fixture(scope="module")
def parses(english, suite):
    return [(item, parse(english, item.sentence)) for item in suite]


def test_check_finds_nothing(ltag):
    assert ltag("check", "-g", "english")[:2] == (0, "No findings\n")


def test_every_tree_has_a_word(english):
    assert not english.anchorless
    assert not english.entries("")


def test_the_suite_is_judged_as_marked(parses):
    # A bad sentence must fail for its grammar, not for a word that the lexicon lacks.
    wrong = [
        item.marked
        for item, result in parses
        if bool(result.count) != item.grammatical or result.selection.unknown
    ]
    assert wrong == []


@pytest.mark.parametrize(
    ("good", "bad"),
    [
        ("Where's Michael going?", "'s Michael going?"),
        ("I wonder where John is.", "I wonder where John's."),
        ("Yes, thanks.", "Although John sleeps, oops."),
        ("What a diet!", "What which diet!"),
        ("Do not really touch it.", "Really not touch it."),
        ("Twenty of the cats sleep.", "Twenty of cats sleep."),
        ("Both of them sleep.", "Both of it sleep."),
        ("Half of the water fell.", "Half of waiting fell."),
        ("Nearly ten cats sleep.", "Nearly nearly ten cats sleep."),
        ("The ten cats sleep.", "Enough ten cats sleep."),
        ("Nothing better came.", "Nothing best came."),
        ("John who sleeps is tired.", "John that sleeps is tired."),
        ("They all sleep.", "They all all sleep."),
    ],
)
def test_minimal_pairs(english, good, bad):
    rejected = parse(english, bad)
    assert parse(english, good).count
    assert (rejected.count, rejected.selection.unknown) == (0, ())


def test_every_tree_parses_some_sentence(english, parses):
    names, examples = set(english.tree_names()), verb_examples()
    more = read_suite(Path(__file__).with_name("small-trees.txt")).items
    results = [*(result for _, result in parses), *(parse(english, item.sentence) for item in more)]
    unused = names.difference(*map(tree_names, results))
    for name in unused & examples.keys():
        if name in tree_names(parse(english, examples[name])):
            unused.remove(name)
    assert sorted(unused) == []


@pytest.mark.parametrize(
    ("sentence", "readings"),
    [
        ("John will often sleep deeply.", 1),
        ("The apple may not have been being eaten.", 1),
        ("All the very old cats that John likes are sleeping.", 1),
        ("What do you think that Mary said John ate?", 1),
        ("I want him to leave.", 1),
        ("John is eating apples.", 1),
        ("Where is he?", 1),
        ("I bought apples, pears, and bananas.", 1),
        ("John saw the man with the telescope.", 2),
        ("John said that Mary left yesterday.", 2),
    ],
)
def test_one_derivation_for_each_reading(english, sentence, readings):
    assert parse(english, sentence).count == readings


@pytest.mark.parametrize(
    ("form", "lemma"),
    [
        *[("cities", "city"), ("boys", "boy"), ("boxes", "box"), ("knives", "knife")],
        *[("tried", "try"), ("stayed", "stay"), ("watches", "watch"), ("stopped", "stop")],
        *[("dying", "die"), ("agreeing", "agree"), ("making", "make"), ("goes", "go")],
        *[("happier", "happy"), ("nicest", "nice"), ("bigger", "big")],
    ],
)
def test_spelling_rules(english, form, lemma):
    assert lemma in {reading.lemma for reading in english.readings(form)}
