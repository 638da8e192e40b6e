"""The English examples of Gardent et al. (2014), and of Bonfante et al. (2004)."""

import pytest

from tests.support import tree_names
from toolchain import Cause, parse, select
from toolchain.polarization.polarize import polarities_of


def pair(english, sentence, name):
    trees = select(english, sentence, "none").trees
    return polarities_of(next(tree for tree in trees if tree.schema.name == name)).pair()


@pytest.mark.parametrize(
    ("sentence", "tree", "total", "left"),
    [
        ("John eats an apple", "transitive", {"S": "+1", "NP": "-2"}, {"S": "+1", "NP": "-1"}),
        ("John eats an apple", "intransitive", {"S": "+1", "NP": "-1"}, {"S": "+1", "NP": "-1"}),
        ("Say it to John", "imperative-to", {"S": "+1", "NP": "-2", '"to"': "-1"}, {"S": "+1"}),
        ("John sleeps deeply", "name", {"NP": "+1"}, {"NP": "+1"}),
        ("John sleeps deeply", "adverb", {}, {}),
    ],
)
def test_polarity_pairs(english, sentence, tree, total, left):
    assert pair(english, sentence, tree) == (total, left)


def test_polarity_drops_the_intransitive_eats(english):
    before, after = (select(english, "John eats an apple", name) for name in ("none", "polarity"))
    assert {"intransitive", "transitive"} <= tree_names(before, 1)
    assert tree_names(after, 1) & {"intransitive", "transitive"} == {"transitive"}


def test_the_transitive_say_dies_at_the_first_word(english):
    selection = select(english, "Say it to John", "left-context")
    assert "imperative-to" in tree_names(selection, 0)
    assert "transitive" not in tree_names(selection, 0)
    deaths = [
        reason
        for reason in selection.reasons()
        if reason.tree == "transitive" and reason.cause is not Cause.MORPHOLOGY_CLASH
    ]
    assert {(reason.cause, reason.position) for reason in deaths} == {(Cause.LEFT_CONTEXT, 0)}


def test_polarity_alone_keeps_the_transitive_say(english):
    assert "transitive" in tree_names(select(english, "Say it to John", "polarity"), 0)


@pytest.mark.parametrize(
    ("sentence", "trees"),
    [
        ("John eats an apple", "name transitive determiner noun"),
        ("John sleeps deeply", "name intransitive adverb"),
        ("Say it to John", "imperative-to pronoun name"),
        ("the saw cut the butter.", "determiner noun transitive determiner noun full-stop"),
    ],
)
def test_one_derivation(english, sentence, trees):
    result = parse(english, sentence)
    assert result.count == 1
    assert [tree.schema.name for tree in result.trees] == trees.split()


def test_the_stranded_with_of_the_longest_example(english):
    sentence = "the present saw that the man thinks that the butter was cut with cut well."
    result = parse(english, sentence)
    assert tree_names(result, 11) == {"passive-relative-stranded-transitive"}
    assert tree_names(result, 6) == {"sentential"}
    assert tree_names(result, 13) == {"intransitive"}
