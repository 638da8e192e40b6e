"""A .mg file as a grammar: compiled on demand, cached, and again only where an edit reaches."""

import shutil
from pathlib import Path

import pytest

from tests.support import ROOT, data
from toolchain import load
from toolchain.features.graph import Graph
from toolchain.formats.mg.reader import class_source
from toolchain.metagrammar.compiler import Compiler
from toolchain.workbench.parse import parse

RELATIVE = "Mary likes the book that John reads"
VERBS = {"intransitive", "transitive", "ditransitive"}


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(ROOT / "grammars" / "english-meta", tmp_path / "copy")


@pytest.fixture
def compiled(monkeypatch):
    """The families that have been compiled."""
    names, distinct = [], Compiler.distinct

    def noting(self, name, *more):
        names.append(name)
        return distinct(self, name, *more)

    monkeypatch.setattr(Compiler, "distinct", noting)
    return names


def edit(path, old, new):
    text = path.read_text()
    assert old in text
    path.write_text(text.replace(old, new, 1))


@pytest.mark.parametrize(
    ("sentence", "count"),
    [
        ("who eats an apple", 1),
        ("eat the apple", 1),
        ("a book is given to Mary by John", 1),
        ("the cat that sleeps sees the old book", 1),
        ("Mary often laughs quietly", 2),
        ("John sleep", 0),
        ("the apple eaten", 0),
        ("the cats that sleeps laugh", 0),
        ("John gives to Mary a book", 0),
    ],
)
def test_the_bundled_metagrammar(sentence, count):
    assert parse(load("english-meta"), sentence).count == count


def test_check_finds_nothing_in_it(ltag):
    assert ltag("check", "-g", "english-meta")[:2] == (0, "No findings\n")


def test_a_sentence_compiles_only_its_families_and_only_once(folder, compiled):
    for _ in range(2):
        assert parse(load(folder), "John sleeps").count == 1
    assert sorted(compiled) == ["intransitive", "name"]


def test_an_edit_changes_the_answer(folder):
    assert parse(load(folder), RELATIVE).count == 0
    edit(
        folder / "families.mg", "{ CanonicalObject[] }", "{ CanonicalObject[] | RelativeObject[] }"
    )
    assert parse(load(folder), RELATIVE).count == 1


@pytest.mark.parametrize(
    ("file", "old", "new", "touched"),
    [
        ("fragments.mg", "rank = 1", "rank = 3", {"transitive", "ditransitive"}),
        ("fragments.mg", "[cat = v]", "[cat = @{v, n}]", VERBS),
        ("fragments.mg", "mutex NoPassiveOrder += Passive", "", {"transitive", "ditransitive"}),
        (
            "families.mg",
            "class intransitive {",
            "% A note.\n\nclass intransitive  { % more\n",
            set(),
        ),
        ("header.mg", "use rank with () dims (syn)", "", None),
    ],
)
def test_an_edit_recompiles_what_it_touches(folder, compiled, file, old, new, touched):
    everything = set(load(folder).whole().family_names())
    edit(folder / file, old, new)
    compiled.clear()
    cached = load(folder).whole()
    assert set(compiled) == (everything if touched is None else touched)
    fresh = load(folder, cache=False)
    for name in everything:
        ours, theirs = (
            [(s.name, s.nodes, s.cells, s.source, s.trace) for s in grammar.family(name)]
            for grammar in (cached, fresh)
        )
        assert ours == theirs


def test_the_files_and_classes_of_a_tree_can_be_found(folder):
    grammar = load(folder)
    assert {Path(file).name for file in grammar.files} == {path.name for path in folder.iterdir()}
    schema = grammar.family("intransitive")[0]
    assert schema.trace[-1] == "intransitive"
    for name in schema.trace:
        file, line = class_source(grammar.files, name)
        assert Path(file).read_text().split("\n")[line - 1].split()[:2] == ["class", name]
    assert class_source(grammar.files, "intransitive") == schema.source
    assert class_source(grammar.files, "Absent") is None


def test_only_real_fixed_words_are_known(folder):
    grammar = load(folder)
    assert [word for word in ("that", "by", "vp", "foot") if grammar.knows(word)] == ["that", "by"]


def test_why_gives_the_conflict_of_a_family_with_no_tree(ltag, folder):
    edit(folder / "families.mg", "{ Subject[]; Active[] }", "{ CanonicalSubject[] }")
    first = ltag("why", "-g", folder, "John sleeps")[1]
    assert "finds no black node" in first
    assert "fragments.mg:46" in first
    edit(folder / "fragments.mg", "class Spine", "\nclass Spine")
    assert "fragments.mg:47" in ltag("why", "-g", folder, "John sleeps")[1]


def test_a_tree_with_no_anchor_is_offered_to_every_sentence(tmp_path):
    source = tmp_path / "a.mg"
    source.write_text("""class A { <syn> {
        node [cat=s] { node (mark=flex) [cat="good day"] }
        | node (mark=anchor) [cat=s] } } value A""")
    assert parse(load(trees=source), "good day").count == 1


def test_the_outline_bounds_the_real_summary():
    lazy = load(trees=data("xmg-english/source/valuation.mg"), cache=False)
    bound, exact = lazy.modules[0].summary, lazy.whole().modules[0].summary
    assert exact.roots <= bound.roots
    assert exact.words <= bound.possible_words.keys()
    assert exact.words
    assert exact.open_words <= bound.open_words
    assert exact.anchorless <= bound.anchorless


def test_the_loaded_trees_are_those_of_the_compiled_file(ltag, folder):
    ltag("compile", folder / "families.mg", "-o", folder / "out.xml", "-j", 1)
    direct, read = (load(trees=folder / name) for name in ("families.mg", "out.xml"))

    def content(schema):
        cells = [cell for node in schema.nodes for cell in (node.label, node.top, node.bottom)]
        shape = [(node.kind, node.children, node.name, node.adjoinable) for node in schema.nodes]
        features = Graph(schema.cells).freeze([schema.interface, *cells])
        return schema.name, schema.trace, shape, features

    assert sorted(direct.family_names()) == sorted(read.family_names())
    for name in read.family_names():
        assert [*map(content, direct.family(name))] == [*map(content, read.family(name))]
