"""Propagation loses no model of sentences too long for the definition, and leaves few dead ends."""

from collections import Counter
from functools import cache

import pytest

from benchmarks import interaction
from toolchain import parse
from toolchain.parsing.interaction import search

crowded = cache(interaction.crowded)


def models(sentence):
    return Counter(
        frozenset(
            frozenset((tree.position, tree.schema.name, node) for tree, node in each)
            for each in model.classes
        )
        for model in parse(crowded(), sentence).derivations()
    )


@pytest.mark.parametrize(
    "sentence",
    [
        "La fille que Jean aime ne le regarde pas",
        "Jean aime et Marie déteste le livre de Pierre",
    ],
)
def test_the_search_finds_the_same_models_without_propagation(sentence, monkeypatch):
    found = models(sentence)
    monkeypatch.setattr(search, "propagate", lambda *_: True)
    assert len(found) > 1
    assert found == models(sentence)


def test_an_ambiguous_sentence_takes_a_few_steps_for_each_model():
    result = parse(crowded(), "Jean regarde la belle fille de la grande maison verte")
    assert result.count > 20
    assert result.found.items < 5 * result.count
