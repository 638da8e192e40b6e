"""Frames and hierarchies in XMG's XML and in YAML, and what each command shows of them."""

import json
from itertools import combinations
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from tests.semantics import naive, stored
from tests.semantics.test_parsing import with_frames
from tests.support import ROOT, data, yaml_grammar
from toolchain import Cause, FormatError, check, convert, load, parse, why
from toolchain.errors import Source
from toolchain.formats.files.text import TextFile
from toolchain.formats.native.notation.frames import FrameNotation
from toolchain.formats.xmg import hierarchy
from toolchain.semantics.clashes import first_clash
from toolchain.semantics.types import TypeSystem
from toolchain.semantics.unification import FrameGraph


def frames(grammar, sentence):
    result = parse(grammar, sentence)
    records = (result.present(each).record() for each in result.derivations())
    return sorted(stored.of_json(each["frame"]) for each in records)


def read_types(text):
    return hierarchy.read(TextFile("more.mac", text.encode())).hierarchy


def ctype(*names, tag="ctype"):
    return f"<{tag}>" + "".join(f'<type val="{name}"/>' for name in names) + f"</{tag}>"


def path(*names):
    return "<path>" + "".join(f'<attr val="{name}"/>' for name in names) + "</path>"


@pytest.mark.parametrize(
    ("sides", "kind", "expected"),
    [
        (ctype("a", "b", tag="ctype1") + ctype("false", tag="ctype2"), "implies", ["a b -> -"]),
        (
            ctype("a", tag="ctype1") + ctype("b", tag="ctype2"),
            "is_equivalent",
            ["a -> b", "b -> a"],
        ),
        (
            f"<antecedent>{path('f', 'g')}{ctype('@0')}</antecedent>"
            f"<consequent>{path('f')}{path('h')}</consequent>",
            "implies",
            ["f.g:+ -> f=h"],
        ),
        (
            f"<antecedent><path_identity>{path('f')}{path('g')}</path_identity></antecedent>"
            f"<consequent><attr_type>{path('h')}{ctype('a')}</attr_type></consequent>",
            "implies",
            ["f=g -> h:a"],
        ),
    ],
)
def test_each_dialect_of_constraints(sides, kind, expected):
    text = (
        f'<type_info><type_constraints><c type="{kind}">{sides}</c></type_constraints></type_info>'
    )
    assert list(map(str, read_types(text).constraints)) == expected


def test_what_only_the_list_of_types_says_becomes_constraints():
    demands = (
        '<constraint><attr val="f"/><type val="b"/><val val="@0"/></constraint>'
        f'<constraint>{path("g", "h")}<type val="@1"/><val val="@0"/></constraint>'
        "<constraint>k-_1,_2, </constraint>"
    )
    sets = [((), ""), ("a", ""), ("ac", demands), ("b", "")]
    entries = (f"<entry>{ctype(*s)}<constraints>{d}</constraints></entry>" for s, d in sets)
    found = read_types(f"<type_info><hierarchy>{''.join(entries)}</hierarchy></type_info>")
    expected = {"c -> a", "a b -> -", "c -> f:b", "c -> f=g.h", "c -> k:+"}
    assert set(map(str, found.constraints)) == expected


@pytest.mark.parametrize("listed", [hierarchy.MAX_LISTED, 3])
def test_a_written_hierarchy_gives_the_same_verdicts(monkeypatch, listed):
    monkeypatch.setattr(hierarchy, "MAX_LISTED", listed)
    for random in map(Random, range(25)):
        old = naive.hierarchy_of(naive.random_constraints(random))
        systems = TypeSystem(old), TypeSystem(read_types(hierarchy.write(old).decode()))
        for frame, atoms in (naive.random_frame(random) for _ in range(6)):
            cells = [None] * 5 + [frozenset(each) for each in atoms.values()]
            assert len({not first_clash(FrameGraph(each, cells), frame) for each in systems}) == 1


def test_the_list_has_just_the_consistent_sets():
    types = yaml_grammar("types: {constraints: [a -> b, b c -> -, a d <-> e]}").types
    root = etree.fromstring(hierarchy.write(types.hierarchy))
    listed = [frozenset(each.xpath("type/@val")) for each in root.iterfind("*/entry/ctype")]
    every = (frozenset(names) for size in range(6) for names in combinations("abcde", size))
    assert sorted(listed, key=sorted) == sorted(
        (s for s in every if types.implied(s) == s), key=sorted
    )


@pytest.mark.parametrize("to", ["xmg", "yaml"])
def test_an_export_keeps_every_frame(tmp_path, to):
    example = load("english-frames")
    cases = [
        (example, "Mary rolls the ball into the garden with John"),
        (example, "the garden rolls"),
    ]
    compared = 0
    for number, (grammar, sentence) in enumerate([*cases, *map(with_frames, range(9))]):
        losses = convert(grammar, tmp_path / str(number), to).losses
        if (
            not any("loses its `sem`" in each for each in losses)
            and parse(grammar, sentence).count < 9
        ):
            expected = set(frames(grammar, sentence))
            assert set(frames(load(tmp_path / str(number)), sentence)) == expected, number
            compared += bool(expected)
    assert compared > 1


def test_frames_come_back_from_the_cache(tmp_path):
    sentence = "Mary eats an apple with John"
    first, again = (load(ROOT / "grammars/english-frames") for _ in range(2))
    assert again.hierarchy == load("english-frames", cache=False).hierarchy
    assert frames(again, sentence) == frames(first, sentence) != []


@settings(max_examples=300)
@given(st.text('?xy[]()=,&|:.-><+" \n', max_size=20))
def test_any_text_is_a_frame_a_constraint_or_a_clear_error(text):
    for read in FrameNotation().frames, FrameNotation().constraints:
        try:
            read(text, Source("f", 1))
        except FormatError as error:
            assert error.source.line >= 1


def test_a_damaged_hierarchy_is_read_or_refused_with_its_line():
    lines = hierarchy.write(
        yaml_grammar("types: {constraints: [a -> f:b g=f, f:+ -> b]}").hierarchy
    )
    refused = 0
    for place in range(len(list(etree.fromstring(lines).iter())) - 1):
        for damage in lambda e: e.getparent().remove(e), lambda e: e.attrib.clear():
            damage(list((root := etree.fromstring(lines)).iter())[place + 1])
            try:
                TypeSystem(read_types(etree.tostring(root, encoding="unicode")))
            except FormatError as error:
                refused += error.source.line > 0
    assert refused > 10


FAULTY = """\
families:
  noun: {n: {tree: (S N@), interface: i=?x, frame: "?x[thing]"}}
lemmas:
  owl: {cat: N, families: noun, sem: Owl}
forms: {owl: N}
frames:
  Owl: i=[bird]
types:
  names: thing bird stone owl
  constraints:
    - bird stone -> -
    - owl -> bird
"""


@pytest.mark.parametrize(
    ("old", "new", "code", "line", "words"),
    [
        ("i=[bird]", "i=[brid]", "unknown-type", 7, "'brid' is not declared; did you mean 'bird'"),
        ("owl -> bird", "owl -> brid", "unknown-type", 12, "'brid' is not declared"),
        ("owl -> bird", "owl -> bird, bird -> stone", "contradictory-type", 11, "bird, nor owl"),
        ("sem: Owl", "sem: Owk", "missing-class", 4, "names Owk, which is no frame"),
        ("frames:\n  Owl: i=[bird]\n", "", "missing-class", 4, "no frame lexicon"),
        (FAULTY[FAULTY.index("types:") :], "", "unknown-type", 2, "no type hierarchy"),
    ],
)
def test_a_fault_gives_one_warning_with_its_line(old, new, code, line, words):
    assert not check(yaml_grammar(FAULTY))
    grammar = yaml_grammar(FAULTY.replace(old, new))
    [warning] = grammar.warnings
    assert (warning.cause, warning.source.line) == (code, line)
    assert words in warning.message
    assert code in [finding.code for finding in check(grammar)]


def test_check_finds_a_contradictory_frame_and_the_entry_that_it_kills():
    findings = check(yaml_grammar(FAULTY.replace("i=[bird]", "i=[owl & stone]")))
    assert {"contradictory-frame": 7, "dead-entry": 4}.items() <= {
        each.code: each.source.line for each in findings
    }.items()


def test_the_command_shows_frames_in_each_format(ltag):
    call = "parse", "-g", "english-frames", "Mary eats the soup"
    assert "⎣theme  [soup]" in ltag(*call)[1]
    assert ltag(*call, "--features")[1].count("⟨2⟩") == 2  # on the subject, and on the actor
    record = json.loads(ltag(*call, "--format", "jsonl", "-n", "1")[1])
    [frame] = (each["frame"] for each in record["parses"])
    assert frame["nodes"][0]["types"] == ["activity", "eating", "event"]
    assert stored.of_xml(ltag(*call, "--format", "xmg")[1].encode()) == [stored.of_json(frame)]
    for name in "svg", "tikz", "dot":
        assert "theme" in ltag(*call, "--show", "frame", "--format", name)[1]
        assert "soup" in ltag("info", "-g", "english-frames", "--hierarchy", "--format", name)[1]
    status, text, _ = ltag(*call[:-1], "the soup eats Mary", "--format", "xmg")
    assert (status, len(etree.fromstring(text.encode()))) == (1, 0)


# The stored results that the project's own files contradict: see docs/measurements/frames.md.
WRONG_VERDICTS = {"the hammer breaks the window", "the pump empties the bucket"}
WRONG_FRAMES = {
    *(f"Queequeg breaks the {thing}" for thing in ("hammer", "window")),
    *(f"Queequeg breaks the window with the {tool}" for tool in ("hammer", "machete")),
    "Queequeg empties the bucket",
}


def project(name, suffixes, tmp_path):
    files = [str(each) for each in data(f"frames/{name}").iterdir() if each.suffix in suffixes]
    (tmp_path / "m.yaml").write_text(json.dumps({"ltag": 1, "include": files}, indent=1))
    return load(tmp_path / "m.yaml" if suffixes else data(f"frames/{name}"))


@pytest.mark.parametrize("suffixes", [(), (".xml", ".mac")])
@pytest.mark.parametrize("name", ["cmciaa", "ciaisa", "lvc"])
def test_the_authors_own_results(name, suffixes, tmp_path):
    grammar = project(name, suffixes, tmp_path)
    for file in data(f"frames/{name}-parses").glob("*.xml"):
        entry = etree.parse(file).find("entry")
        sentence = file.stem.replace("_", " ") if entry is None else entry.get("name").split("_")[0]
        mine, theirs = frames(grammar, sentence), stored.of_xml(file.read_bytes())
        assert (len(mine) == len(theirs)) == (sentence not in WRONG_VERDICTS), sentence
        assert (mine == theirs) == (sentence not in WRONG_VERDICTS | WRONG_FRAMES), sentence
        if not mine and not suffixes:
            assert why(grammar, sentence).reasons[0].cause is Cause.FRAME_CLASH


@pytest.mark.parametrize("name", ["pizza", "pizza-rec", "pizza-relation"])
def test_pizza_does_not_eat_john(name):
    grammar = load(data(f"frames/{name}"))
    assert parse(grammar, "John eats pizza").count == 1
    assert "`food person -> -`" in why(grammar, "pizza eats John").reasons[0].message
