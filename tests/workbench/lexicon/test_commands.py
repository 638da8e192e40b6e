import json

import pytest

from tests.formats.samples import write
from toolchain import load
from toolchain.workbench.parse import parse

GRAMMAR = """
include: {file: old.mph, layer: fallback}
families:
  verb:
    finite: (S V@[][mode=ind] P:p+ "to")
    infinitive: (S V@[][mode=inf] P:p+)
lemmas:
  give: {cat: V, families: verb lost, coanchors: {p: up}, equations: {anc.top: a=b}}
forms:
  gives: give V [mode=ind]
"""
A = "de de [pos=prep]\nsur sur [pos=prep]\nsur sur [pos=adj; num=sg]\nà côté de\tx\t[pos=prep]\n"
B = "de de [pos=p]\nsous sous [pos=p]\nsur sur [pos=adj; num=pl]\n"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return write(tmp_path, {"g.yaml": GRAMMAR, "old.mph": "gives gift [pos=N]", "a": A, "b": B})


def test_lookup_shows_the_three_layers(ltag, folder):
    status, output, _ = ltag("lookup", "-g", "g.yaml", "Gives", "--all")
    assert status == 0
    assert output.splitlines() == [
        "form gives: give V [mode=ind]  (g.yaml:10)",
        "  lemma give V: verb lost  (g.yaml:8)",
        "    with p = up; anc.top [a=b]",
        "    the grammar lacks lost",
        "    anchors 1 of 2 trees",
        "      + finite  (g.yaml:5)",
        "      - infinitive: the form has mode=ind, but V@1 needs mode=inf  (g.yaml:6)",
        "hidden by a higher layer: form gives: gift N  (old.mph:1)",
    ]


def test_lookup_takes_a_lemma_a_fixed_word_and_a_slip(ltag, folder):
    status, output, _ = ltag("lookup", "-g", "g.yaml", "--format", "jsonl", "give", "to", "gievs")
    lemma, fixed, slip = map(json.loads, output.splitlines())
    assert [tree.get("refusal") for tree in lemma["as_lemma"][0]["trees"]] == [None, None]
    assert (fixed["found"], fixed["fixed"], fixed["readings"]) == (True, ["to"], [])
    assert (status, slip["found"], slip["suggestions"]) == (1, False, ["gives"])


def test_lookup_needs_no_trees(ltag, folder):
    assert ltag("lookup", "--morphs", "a", "à côté de")[1].startswith("form à côté de: x prep")


def compared(ltag, *words):
    kinds = json.loads(ltag("lexicon", "compare", *words, "--format", "json")[1])["kinds"]
    return {kind.pop("kind"): kind for kind in kinds}


def test_compare_lists_what_each_lexicon_lacks(ltag, folder):
    kinds = compared(ltag, "a", "b")
    assert kinds["forms"] == {
        "shared": 2,
        "only_first": {},
        "only_second": {"sous": ["sous p"]},
        "differing": {
            "de": {"first": ["de prep"], "second": ["de p"]},
            "sur": {"first": ["sur prep"], "second": []},
        },
    }
    assert kinds["multiword forms"]["only_first"] == {"à côté de": ["x prep"]}
    assert "Forms only in B\n  sous " in ltag("lexicon", "compare", "a", "b")[1]


def test_compare_by_category_and_by_features(ltag, folder):
    forms = compared(ltag, "a", "b", "--category", "prep,p")["forms"]
    assert (forms["shared"], list(forms["only_first"]), forms["differing"]) == (1, ["sur"], {})
    assert not compared(ltag, "a", "b", "--category", "adj")["forms"]["differing"]
    assert compared(ltag, "a", "b", "--category", "adj", "--features")["forms"]["differing"]
    assert ltag("lexicon", "compare", "a", "b", "--category", "verb")[0] == 2


def test_compare_lemmas_across_formats(ltag, folder):
    write(folder, {"c": "*ENTRY: give\n*CAT: V\n*FAM: verb\n*COANCHORS: p -> up/P\n"})
    differing = compared(ltag, "g.yaml", "c")["lemmas"]["differing"]
    assert differing == {"give": {"first": ["V lost +up"], "second": []}}


def test_init_writes_a_grammar_that_passes_its_own_suite(ltag, folder):
    assert ltag("init", "my: grammar")[0] == 0
    assert ltag("check", "-g", "my: grammar", "--strict")[:2] == (0, "No findings\n")
    grammar = load("my: grammar")
    for line in (folder / "my: grammar" / "suite.txt").read_text().splitlines()[1:]:
        assert parse(grammar, line.lstrip("*")).count == (not line.startswith("*")), line


def test_init_copies_a_bundled_grammar(ltag, folder):
    assert [ltag("init", "new", "--copy", name)[0] for name in ("x", "french", "french")] == [
        2,
        0,
        2,
    ]
    assert load("new").counts() == load("french").counts()


def test_init_overwrites_nothing(ltag, folder):
    write(folder, {"new/trees.yaml": "mine"})
    status, _, error = ltag("init", "new")
    assert (status, "trees.yaml: this file exists" in error) == (2, True)
    assert [path.read_text() for path in (folder / "new").iterdir()] == ["mine"]


@pytest.mark.parametrize(("base", "form"), [("french", "dort"), ("g.yaml", "gives")])
def test_init_starts_additions_over_a_base(ltag, folder, base, form):
    assert ltag("init", "new", "--base", base)[0] == 0
    assert load("new").readings(form)[0].lemma != "mine"
    write(folder, {"new/additions.yaml": f"forms: {{{form}: mine V}}"})
    assert [reading.lemma for reading in load("new").readings(form)] == ["mine"]
