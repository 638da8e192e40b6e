import pytest
from lxml import etree

from toolchain import load, parse, select


def texts(result):
    return " ".join(etree.fromstring(result._repr_svg_().encode()).itertext())


@pytest.mark.parametrize(
    ("name", "sentence"),
    [("english", "John sleeps"), ("english-lambek", "John sleeps"), ("french-ig", "Jean dort")],
)
def test_results_draw_themselves_in_every_formalism(name, sentence):
    result = parse(load(name), sentence)
    verb, derivation = sentence.split()[-1], next(result.derivations())
    for each in result, result.selection, result.trees[-1], result.present(derivation):
        assert verb in texts(each)
    assert texts(result.trees[-1].schema).strip()
    assert "choice" in texts(result.selection.automaton)


def test_derivations_derived_trees_and_frames_draw_themselves():
    result = parse(load("english-frames"), "John pushes the ball")
    derivation = next(result.derivations())
    assert "subst" in texts(derivation)
    assert "John" in texts(result.derived(derivation))
    assert "person" in texts(result.derived(derivation).frame)


def test_what_has_no_picture_is_shown_as_text():
    assert parse(load("english"), "sleeps John")._repr_svg_() is None
    assert select(load("english"), "zzz")._repr_svg_() is None
