"""The examples of the companions paper and of the Persian paper, and the bundled grammars."""

from functools import cache
from pathlib import Path

import pytest

from tests.support import ROOT
from toolchain import Budget, Status, check, load, parse, select

grammar = cache(load)
TOY = Path(__file__).with_name("papers.yaml")
BELLE = "La belle ferme la porte"
PAPER = [270, 120, 8]  # its taggings at first, after QCP and after ECP


def brackets(name, sentence):
    result = parse(grammar(name), sentence)
    return [result.present(model).brackets() for model in result.derivations()]


def test_figure_2_has_the_papers_nodes():
    result = parse(grammar(TOY), "Jean la demande")
    (model,) = result.derivations()

    def shape(node):
        names = "-".join(sorted(name for _, name in node.nodes))
        return (f"{names}={node.category}", node.word, *map(shape, node.daughters))

    verb = "C2-C3=V", None, ("E2=Cl", "la"), ("F2-F3=V", "demande")
    figure = "A2-A3=S", None, ("B1-B3=NP", "Jean"), verb, ("D2-D3=NP", None)
    assert shape(result.derived(model)) == figure
    assert brackets("french-ig", "Jean la demande") == [
        "(s (np Jean) (v (cl la) (v demande)) (np))"
    ]


def test_derived_constraints_lead_to_the_three_readings():
    chains = "none", "qcp", "ecp"
    assert [select(grammar(TOY), BELLE, each).automaton.count() for each in chains] == PAPER
    result = parse(grammar(TOY), BELLE, "qcp,polarity,ecp")
    assert sorted(" ".join(t.schema.name for t in m.trees) for m in result.derivations()) == [
        "determiner left-adjective noun clitic transitive",
        "determiner noun right-adjective clitic transitive",
        "determiner noun transitive determiner noun",
    ]
    assert len(brackets("french-ig", BELLE)) == 3


def test_dependencies_follow_the_polarities():
    result = parse(grammar("french-ig"), "La femme dont Jean parle ne la voit pas")
    (model,) = result.derivations()
    words = result.present(model).dependencies()
    assert [f"{w.relation}:{w.head and w.head.text}" for w in words] == [
        *("det:femme", "subj:voit", "mod:femme", "subj:parle", "s:dont"),
        *("mod:voit", "obj:voit", "root:None", "mod:voit"),
    ]


@pytest.mark.parametrize(
    ("phrase", "structure"),
    [
        ("ketâb e dâniyâl", "(n (n (n (n ketâb)) (ez e)) (n (n dâniyâl)))"),
        ("کتاب اضافه دانیال", "(n (n (n (n کتاب)) (ez اضافه)) (n (n دانیال)))"),
        (
            "hamzamân bâ entešâr e avvalin ketâb e u",
            "(adj (adj hamzamân) (p (p bâ) (n (n (n (n entešâr)) (ez e)) "
            "(n (n (n (adj avvalin) (n (n ketâb))) (ez e)) (n (pron u))))))",
        ),
        (
            "ân do jeld ketâb e jadid e mohem e dâniyâl râ ke",
            "(n (n (n (det ân) (n (n (n (n (n (adj do) (n (cn jeld) (n (n ketâb)))) (ez e)) "
            "(adj (adj (adj (adj jadid)) (ez e)) (adj (adj mohem)))) (ez e)) (n (n dâniyâl)))) "
            "(oi râ)) (s (conj ke)))",
        ),
    ],
)
def test_the_persian_examples(phrase, structure):
    assert brackets("persian-ig", phrase) == [structure]


@pytest.mark.parametrize("name", ["persian-ig", "french-ig"])
def test_a_bundled_grammar_is_clean_and_passes_its_suite(name):
    lines = (ROOT / "grammars" / name / "suite.txt").read_text(encoding="utf-8").splitlines()
    items = [line for line in lines if line and not line.startswith("#")]
    verdicts = {item: parse(grammar(name), item.lstrip("*")).status for item in items}
    expected = {item: Status.NO_PARSE if item[0] == "*" else Status.OK for item in items}
    assert verdicts == expected
    assert check(grammar(name)) == []


def test_attachments_are_counted_and_the_search_keeps_to_its_budget():
    sentence = "Jean regarde la fille" + " dans le jardin" * 4
    assert parse(grammar("french-ig"), sentence).count == 42
    longer = sentence + " dans le jardin" * 8
    stopped = parse(grammar("french-ig"), longer, budget=Budget(megabytes=1))
    assert stopped.status is Status.LIMIT
    assert "--max-memory" in stopped.limit
