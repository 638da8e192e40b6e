import shutil

import pytest

from benchmarks.metagrammar.trees import families
from tests.support import ROOT, data
from toolchain import load

BUNDLED = ROOT / "grammars" / "english-meta"
LEMMAS = """class rely { <lemma> { entry <- "rely"; cat <- v; fam <- {prepositional | phrasal};
    sem <- relation[name=rely]; filter voice = active; equation Object -> case = acc;
    coanchor Preposition -> "on"/p; coanchor Preposition -> "upon"/p } }
value rely"""


@pytest.mark.parametrize(
    ("source", "reference"),
    [
        ("xmg-english/source/valuation.mg", "xmg-english/grammar.xml.gz"),
        ("xmg-french/source/valuation-all.mg", "xmg-french/grammar.xml.gz"),
        *(
            (f"xmg-small/{name}.mg", f"xmg-small/{name}.xml")
            for name in ("Copy1", "Copy2", "DotExample", "TagExample")
        ),
        *(
            (f"frames/{name}.mg", f"frames/{name}.xml")
            for name in (
                *(f"{g}/{d}_dimension" for g in ("cmciaa", "ciaisa") for d in ("syn", "frame")),
                *("lvc/lvc-stehen-syn", "lvc/lvc-stehen-frame", "pizza-relation/pizza"),
                *("pizza/pizza", "pizza/frames", "pizza-rec/frames"),
            )
        ),
    ],
)
def test_the_trees_are_those_of_xmg2(ltag, tmp_path, source, reference):
    output = tmp_path / "out.xml"
    assert ltag("compile", data(source), "-o", output, "-j", 1)[0] == 0
    # The XMG-2 that wrote these named every node after its variable.
    names = "pizza" not in source
    ours, theirs = families(output, names), families(data(reference), names)
    assert ours.keys() == theirs.keys()
    assert [name for name in theirs if ours[name].keys() != theirs[name].keys()] == []


def test_workers_write_the_same_file(ltag):
    alone = ltag("compile", BUNDLED / "families.mg", "-j", 1)
    assert alone == ltag("compile", BUNDLED / "families.mg", "-j", 2)
    assert alone[1].count("<entry ") == 31


def test_an_error_in_a_worker_keeps_its_place(ltag):
    status, _, errors = ltag(
        "compile", BUNDLED / "families.mg", "-j", 2, "--family", "adverb", "--max-models", 1
    )
    assert status == 2
    assert "families.mg:" in errors
    assert "Word has no order  (class Modifier, " in errors


def test_any_class_may_be_chosen(ltag, tmp_path):
    output = tmp_path / "out.xml"
    ltag(
        "compile", BUNDLED / "families.mg", "--family", "Active,noun", "--family=name", "-o", output
    )
    assert list(families(output)) == ["Active", "noun", "name"]


def test_a_family_with_no_tree_is_only_a_warning_beside_others(ltag, tmp_path):
    source = tmp_path / "a.mg"
    source.write_text("class A class B { <syn> { node } } value A value B")
    status, output, errors = ltag("compile", source)
    assert (status, output.count("<entry ")) == (0, 1)
    assert errors.startswith("warning: ")
    assert "class A yields no tree" in errors


def test_a_source_is_never_overwritten(ltag, tmp_path):
    folder = shutil.copytree(BUNDLED, tmp_path / "copy")
    status, _, errors = ltag("compile", folder / "families.mg", "-o", folder / "header.mg")
    assert (status, "an input of the run" in errors) == (2, True)
    assert (folder / "header.mg").read_bytes() == (BUNDLED / "header.mg").read_bytes()


def test_another_format_is_named(ltag):
    assert "this is a YAML grammar" in ltag("compile", BUNDLED / "words.yaml")[2]


@pytest.mark.parametrize("encoding", ["utf-16", "latin-1", "utf-8-sig"])
def test_files_saved_elsewhere(ltag, tmp_path, encoding):
    source = tmp_path / "a.mg"
    source.write_bytes("class A % é\r\n{ <syn> { node [cat=à] } }\r\nvalue A".encode(encoding))
    assert '<sym value="à"/>' in ltag("compile", source)[1]


def test_lemmas_are_the_same_loaded_or_compiled(ltag, tmp_path):
    source, output = tmp_path / "lemmas.mg", tmp_path / "lemmas.xml"
    source.write_text(LEMMAS)
    assert ltag("compile", source, "-o", output)[0] == 0
    direct, written = (
        [entry._replace(source=None) for entry in load("english-meta", lemmas=file).entries("rely")]
        for file in (source, output)
    )
    assert direct == written
    assert [entry.families for entry in direct] == [("prepositional",), ("phrasal",)]
    assert direct[0].coanchors[0][:3] == ("Preposition", ("on", "upon"), "p")
    targets = [target[:2] for target in direct[0].constraints.targets]
    assert targets == [("filter", ""), ("bot", "Object"), ("sem", "relation")]


def test_three_metagrammars_make_a_grammar(ltag, tmp_path):
    sources = {"trees": "verbs_frames_adjunction", "lemmas": "lemmas", "morphs": "morphs"}
    direct = [f"--{role}={data(f'xmg-small/{name}.mg')}" for role, name in sources.items()]
    for role, name in sources.items():
        assert ltag("compile", data(f"xmg-small/{name}.mg"), "-o", tmp_path / role)[0] == 0
    for files in direct, [f"--{role}={tmp_path / role}" for role in sources]:
        assert "1 derivation" in ltag("parse", *files, "John loves Mary")[1]
        assert ltag("parse", *files, "John sleeps Mary")[0] == 1


def test_one_file_holds_one_layer(ltag, tmp_path):
    source = tmp_path / "a.mg"
    source.write_text(LEMMAS + " class A { <syn> { node } } value A")
    assert "cannot hold both trees and a lexicon" in ltag("compile", source)[2]


def test_types_can_be_ignored_and_only_warn_in_a_lexicon(ltag, tmp_path):
    source, header = tmp_path / "a.mg", "type CAT = {s} feature cat : CAT value A\n"
    source.write_text(header + "class A { <syn> { node [cat=np, f=x] } }")
    assert [
        ltag("compile", source, *flag)[0] for flag in (["--strict"], ["--strict", "--no-types"])
    ] == [2, 0]
    assert "warning: " in ltag("compile", source)[2]
    source.write_text("% no-types\n" + source.read_text())
    assert len(load(trees=source).family("A")) == 1
    source.write_text(header + 'class A { <morpho> { morph <- "a"; lemma <- "a"; cat <- np } }')
    status, _, errors = ltag("compile", source)
    assert (status, "a.mg:2: np is no value of the type CAT" in errors) == (0, True)
