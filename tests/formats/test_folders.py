"""`-g FOLDER` on projects laid out as their authors leave them."""

import json
import re
import shlex
from pathlib import Path

import pytest
from lxml import etree

from tests.formats.samples import write
from tests.support import data
from toolchain import LtagError, load, parse
from toolchain.formats.loader import load_project
from toolchain.formats.request import GrammarRequest

TYPES = """\
frame-types = {bird, stone, call}
frame-constraints = {bird stone -> -}
"""
PARTS = """\
class noun declare ?I {
  <syn>{ node [cat=np, i=?I] { node (mark=anchor) [cat=n] } }; <iface>{[i=?I]} }
class intr declare ?E ?I {
  <syn>{ node [cat=s] { node (mark=subst) [cat=np, i=?I] node (mark=anchor) [cat=v] } };
  <frame>{ ?E[call, caller: ?I[bird]] } }
"""
VALUES = "value noun\nvalue intr\n"
TREES = f"include types.mg\n{PARTS}{VALUES}"
FRAMES = """\
include types.mg
class Owl declare ?X { <frame>{ ?X[bird] }; <iface>{[i=?X]} }
class Pebble declare ?X { <frame>{ ?X[stone] }; <iface>{[i=?X]} }
value Owl
value Pebble
"""
WORDS = {
    "owls": ("n", "noun", "Owl"),
    "pebbles": ("n", "noun", "Pebble"),
    "hoot": ("v", "intr", ""),
}


def lex(words=WORDS):
    blocks = (f"*ENTRY: {w}\n*CAT: {c}\n*FAM: {f}\n*SEM: {s}\n" for w, (c, f, s) in words.items())
    return "\n".join(blocks)


def mph(words=WORDS):
    return "".join(f"{word} {word} [pos={about[0]}]\n" for word, about in words.items())


def classes(dimension, bodies):
    made = (
        f"class c{n} {{ <{dimension}>{{ {body} }} }}\nvalue c{n}\n" for n, body in enumerate(bodies)
    )
    return "".join(made)


def lemmas_mg(words=WORDS):
    bodies = (
        f'entry <- "{w}"; cat <- {c}; fam <- {f}' + f"; sem <- {s}" * bool(s)
        for w, (c, f, s) in words.items()
    )
    return classes("lemma", bodies)


def forms_mg(words=WORDS):
    return classes(
        "morpho", (f'morph <- "{w}"; lemma <- "{w}"; cat <- {c}' for w, (c, *_) in words.items())
    )


SOURCES = {"types.mg": TYPES, "syn.mg": TREES, "frames.mg": FRAMES}
PLAIN = SOURCES | {"words.lex": lex(), "forms.mph": mph()}
ALL_MG = SOURCES | {"lemma.mg": lemmas_mg(), "morph.mg": forms_mg()}
RESULT = '<grammar><entry name="a_0"><family/><tree><node type="std"/></tree></entry></grammar>'


def verdicts(grammar):
    return [parse(grammar, each).count for each in ("owls hoot", "pebbles hoot")]


def names(folder, files):
    return sorted(Path(file).relative_to(folder).as_posix() for file in files)


@pytest.fixture
def built(tmp_path, ltag):
    """Sources, with what a compiler leaves beside them."""
    write(tmp_path, ALL_MG)
    for name in "syn", "frames", "lemma", "morph":
        more = ("--types", tmp_path / "more.mac") if name == "frames" else ()
        assert (
            ltag("compile", tmp_path / f"{name}.mg", "-o", tmp_path / f"{name}.xml", *more)[0] == 0
        )
    return tmp_path


def test_sources_win_over_their_compiled_copies_and_info_says_so(built, ltag):
    assert verdicts(load(built)) == [1, 0]
    write(built, {"types.mg": TYPES.replace("bird stone -> -", "call stone -> -")})
    assert verdicts(load(built)) == [1, 1]
    assert "syn.xml: a compiled copy of syn.mg, which wins" in ltag("info", "-g", built)[1]
    record = json.loads(ltag("info", "-g", built, "--format", "json")[1])
    assert names(built, record["files"]) == sorted(ALL_MG)
    assert record["roles"][str(built / "frames.mg")] == ["frames", "types"]
    assert len(record["unused"]) == 5


def test_compiled_files_alone_among_results_and_scripts(built):
    for source in built.glob("*.mg"):
        source.unlink()
    script = f'TEXT = """\n{lemmas_mg()}"""'
    others = {"out.xml": RESULT, "none.xml": "<grammar/>", "build.xml": "<project/>"}
    write(
        built, others | {"make.py": script, "corpus.yml": "- owls hoot\n", "parses/a.xml": RESULT}
    )
    project = load_project(GrammarRequest(str(built)))
    used = ["frames.xml", "lemma.xml", "more.mac", "morph.xml", "syn.xml"]
    assert names(built, project.grammar.files) == used
    assert (verdicts(project.grammar), project.grammar.warnings) == ([1, 0], ())
    assert project.unused[str(built / "out.xml")] == "the results of a parser"


def test_a_copy_under_another_name_or_in_another_folder(built):
    (built / "syn.xml").rename(built / "output.xml")
    (built / "src").mkdir()
    (built / "lemma.mg").rename(built / "src" / "lemma.mg")
    expected = ["frames.mg", "morph.mg", "src/lemma.mg", "syn.mg", "types.mg"]
    assert names(built, load(built).files) == expected


def test_a_flag_picks_the_copy_and_is_advised_when_the_source_is_broken(built):
    write(built, {"syn.mg": TREES.replace("?E[call", "?E[[call")})
    with pytest.raises(LtagError, match=r"(?s)syn.mg:\d.*--trees \S*syn.xml reads"):
        load(built)
    assert verdicts(load(built, trees="syn.xml")) == [1, 0]


def test_a_file_that_is_only_included_is_no_grammar(tmp_path):
    split = {
        "parts.mg": f"{PARTS}value noun",
        "syn.mg": "include types.mg\ninclude parts.mg\nvalue intr",
    }
    assert verdicts(load(write(tmp_path, PLAIN | split | {"draft.mg": PARTS}))) == [1, 0]


def test_each_flag_that_a_choice_advises_works(tmp_path, ltag):
    folder = write(tmp_path / "my project", PLAIN | {"other.mg": TREES})
    status, _, err = ltag("parse", "-g", folder, "owls hoot")
    flags = [shlex.split(line) for line in err.splitlines()[1:]]
    assert (status, [Path(file).name for _, file in flags]) == (2, ["other.mg", "syn.mg"])
    for flag in flags:
        assert "  1 derivation" in ltag("parse", "-g", folder, *flag, "owls hoot")[1]


def test_trees_that_no_lemma_uses_are_no_choice(tmp_path):
    toy = "class a { <syn>{ node [cat=s] { node (mark=anchor) [cat=x] } } }\nvalue a"
    assert verdicts(load(write(tmp_path, PLAIN | {"toy.mg": toy}))) == [1, 0]


def test_of_two_sources_the_compiled_one_is_used_with_a_warning(built):
    (warning,) = load(write(built, {"draft.mg": TREES})).warnings
    assert "syn.mg is used" in warning.message
    assert warning.message.endswith("draft.mg")


def test_parts_of_a_lexicon_are_joined_and_versions_are_a_choice(tmp_path):
    nouns, verbs = ({w: a for w, a in WORDS.items() if a[0] == cat} for cat in "nv")
    write(tmp_path, SOURCES | {"n.lex": lex(nouns), "v.lex": lex(verbs), "f.mph": mph()})
    assert verdicts(load(tmp_path)) == [1, 0]
    write(tmp_path, {"n2.lex": lex(nouns | {"bats": WORDS["owls"]})})
    with pytest.raises(LtagError, match=r"--lemmas \S*n.lex\n  --lemmas \S*n2.lex$"):
        load(tmp_path)
    assert verdicts(load(tmp_path, lemmas="n2.lex")) == [1, 0]


def test_with_a_lexicon_for_each_language_the_lemmas_choose_the_forms(tmp_path):
    german = {"Eulen": WORDS["owls"], "rufen": WORDS["hoot"]}
    for code, words in ("en", WORDS), ("de", german):
        write(
            tmp_path, {f"Lemma/{code}.mg": lemmas_mg(words), f"Morpho/{code}.mg": forms_mg(words)}
        )
    with pytest.raises(LtagError, match="several files of lemmas"):
        load(write(tmp_path, SOURCES))
    assert sorted(load(tmp_path, lemmas="Lemma/de.mg").forms()) == ["Eulen", "rufen"]


def test_in_a_folder_of_projects_the_trees_bring_their_own_lexicon(tmp_path):
    write(tmp_path / "a", PLAIN)
    write(tmp_path / "b", PLAIN | {"forms.mph": "bats owls [pos=n]\n"})
    with pytest.raises(LtagError, match=r"a.syn.mg\n.*b.syn.mg$"):
        load(tmp_path)
    assert {Path(file).parent.name for file in load(tmp_path, trees="b/syn.mg").files} == {"b"}


def test_a_lexicon_from_elsewhere_adds_to_the_folders(tmp_path):
    write(tmp_path, {"more.mph": "bats owls [pos=n]\n"})
    grammar = load(write(tmp_path / "g", PLAIN), morphs=tmp_path / "more.mph")
    assert len(list(grammar.forms())) == 4


def test_a_table_is_taken_only_for_trees_that_nothing_else_gives(tmp_path):
    table = {"words.tsv": "owls\tnp\nhoot\tnp\\s\n"}
    assert parse(load(write(tmp_path, table)), "owls hoot").count == 1
    assert load(write(tmp_path, PLAIN)).formalism == "tag"


def test_a_faulty_lexicon_is_reported_and_not_passed_over(tmp_path):
    with pytest.raises(LtagError, match=r"words.lex:3: unknown field \*FAN"):
        load(write(tmp_path, PLAIN | {"words.lex": lex().replace("*FAM", "*FAN")}))


def test_frames_and_types_by_flag_and_by_manifest_in_a_batch(built, ltag):
    lexicon = (
        "--trees",
        built / "syn.xml",
        "--lemmas",
        built / "lemma.xml",
        "--morphs",
        built / "morph.xml",
    )
    manifest = "include: [syn.xml, lemma.xml, morph.xml]\nframes: frames.xml\ntypes: more.mac\n"
    write(built, {"m.yaml": manifest, "s.txt": "owls hoot\npebbles hoot\n"})
    flags = *lexicon, "--frames", built / "frames.xml", "--types", built / "more.mac"
    for grammar in (*flags, "-j", 2), ("-g", built / "m.yaml"), ("-g", built / "m.yaml"):
        out = ltag("parse", *grammar, "-i", built / "s.txt", "--format", "jsonl")[1]
        assert [json.loads(line)["derivations"] for line in out.splitlines()] == [1, 0]
    assert (
        "expected types, but this holds lemmas"
        in ltag("info", *lexicon, "--types", built / "lemma.xml")[2]
    )


@pytest.mark.parametrize("name", ["cmciaa", "ciaisa", "lvc", "pizza"])
def test_a_published_project_is_read_from_its_five_sources(name):
    project = load_project(GrammarRequest(str(data(f"frames/{name}"))))
    assert [Path(file).suffix for file in project.grammar.files] == [".mg"] * 5
    assert {role for roles in project.roles.values() for role in roles} == {
        *("trees", "frames", "types", "lemmas", "forms")
    }


@pytest.mark.parametrize("moved", ["frames", "types"])
def test_meanings_in_a_subfolder_of_any_name(tmp_path, moved):
    files = {name: text.replace("include types.mg", "") for name, text in PLAIN.items()}
    files["semantics/meanings.xmg"] = files.pop(f"{moved}.mg")
    assert verdicts(load(write(tmp_path, files))) == [1, 0]


def test_a_metagrammar_on_one_line_is_not_taken_for_a_table(tmp_path):
    write(tmp_path, {"g.mg": "/* nouns */ class N { <syn>{ node [cat=n] } } value N\n"})
    assert load(tmp_path / "g.mg").family_names() == ["N"]


def test_an_export_has_each_frame_closed_as_xmg_writes_it(tmp_path, ltag):
    types = TYPES.replace("-> -", "-> -, bird -> song=voice voice:call")
    source = write(tmp_path / "source", PLAIN | {"types.mg": types})
    assert ltag("convert", "-g", source, "--to", "xmg", "-o", tmp_path / "out")[0] == 0
    owl = etree.parse(tmp_path / "out" / "frames.xml").find("entry[family='Owl']")
    [node] = owl.iterfind("frame/fs")
    assert node.get("coref") == owl.find("interface/fs/f/fs").get("coref")
    assert node.xpath("f/@name") == ["song", "voice"]
    assert len(set(node.xpath("f/fs/@coref"))) == 1
    assert verdicts(load(tmp_path / "out")) == [1, 0]
    assert "with sem Owl\n" in ltag("lookup", "-g", source, "owls")[1]


def test_frames_whose_types_are_an_attribute_as_xmg_first_wrote_them(built):
    for source in built.glob("*.mg"):
        source.unlink()
    text = (built / "frames.xml").read_text()
    old = re.sub(r'><ctype><type val="(\w+)"/></ctype>', r' type="[\1]">', text)
    assert "ctype" not in old
    assert verdicts(load(write(built, {"frames.xml": old}))) == [1, 0]
