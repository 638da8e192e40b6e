"""The <frame> dimension, frame lexicons and the hierarchy."""

import pytest
from lxml import etree

from benchmarks.metagrammar.trees import families
from tests.metagrammar.support import compiler, failure
from tests.support import data
from toolchain import load
from toolchain.metagrammar.outline import Role
from toolchain.workbench.parse import parse

TYPES = """frame-types = {event, eat, sleep, entity, person, food, soup}
frame-constraints = {
  eat -> event, sleep -> event, eat -> theme:food, event entity -> -,
  person -> entity, food -> entity, soup -> food,
  person food -> -
}
"""
PROJECT = {
    "types.mg": TYPES,
    "trees.mg": """include types.mg
        class noun declare ?X { <syn> { node (mark=anchor) [cat=np, i=?X] } *= [i=?X] }
        class verb declare ?E ?X ?Y {
          <syn> { node [cat=s] {
            node (mark=subst) [cat=np, i=?X] node (mark=anchor) [cat=v]
            node (mark=subst) [cat=np, i=?Y] } };
          <frame> { ?E[event, actor: ?X, theme: ?Y] } *= [e=?E] }
        value noun value verb""",
    "frames.mg": """include types.mg
        class Thing[Type] declare ?X { <frame> { ?X[?Type] }; <iface> { [i=?X] } }
        class Soup import Thing[soup]
        class Kim declare ?X {
          <frame> { ?X[person, name: kim] } *= [i=?X] }
        class Eat declare ?E { <frame> { ?E[eat] } *= [e=?E] }
        class Nothing
        value Soup value Kim value Eat value Nothing""",
    "lemmas.mg": """class Word[Entry, Cat, Family, Meaning] {
          <lemma> { entry <- Entry; cat <- Cat; fam <- Family; sem <- Meaning } }
        class all { Word[kim, np, noun, Kim] | Word[soup, np, noun, Soup]
          | Word[eat, v, verb, Eat] }
        value all""",
    "morphs.mg": """class Form[F, L, C] { <morpho> { morph <- F; lemma <- L; cat <- C } }
        class all { Form[Kim, kim, np] | Form[soup, soup, np] | Form[eats, eat, v] } value all""",
}
LAYERS = ("trees", "frames", "lemmas", "morphs")


@pytest.fixture
def project(tmp_path):
    for name, text in PROJECT.items():
        (tmp_path / name).write_text(text)
    return tmp_path


def flags(folder, suffix):
    return [f"--{layer}={folder / layer}.{suffix}" for layer in LAYERS]


def frames(statements, header=TYPES):
    """Those of a class with no tree, as text."""
    text = f"{header} class A declare ?X ?Y ?T {{ <frame> {{ {statements} }} }} value A"
    xml = compiler(text).family("A", Role.MEANINGS).xml
    entries = etree.fromstring(b"<grammar>%s</grammar>" % xml)
    return [" ".join(map(shown, entry.find("frame"))) for entry in entries]


def shown(value):
    if value.tag == "sym":
        return value.get("value") or value.get("varname").strip("@VFrame")
    if value.tag == "relation":
        return f"{value.get('name')}({','.join(map(shown, value))})"
    parts = ["&".join(each.get("val") for each in value.iterfind("ctype/type"))]
    parts += [f"{each.get('name')}:{shown(each[0])}" for each in value.iterchildren("f")]
    return value.get("coref").removeprefix("@Frame") + (f"[{' '.join(parts)}]" * bool(len(value)))


@pytest.mark.parametrize(
    ("statements", "expected"),
    [
        ("[eat]", ["1[eat&event theme:2[entity&food]]"]),
        ("?X[sleep & event, a: b c: ?Y]", ["1[event&sleep a:b c:2]"]),
        ("X[sleep]; X[a: [person]]", ["1[event&sleep a:2[entity&person]]"]),
        ("?Y[food]; ?X[a: ?Y]", ["1[ a:2[entity&food]]"]),
        ("?X[a: ?Y[b: ?X]]", ["1[ a:2[ b:1]]"]),
        ("[food]; [event]", ["1[entity&food] 2[event]"]),
        ("?X[food]; near(?X, ?Y)", ["1[entity&food] near(1,2)"]),
        ("?X[person] | ?X[food]", ["1[entity&person]", "1[entity&food]"]),
        ("?X[person]; { ?X[food] | ?X[a: b] }", ["1[entity&person a:b]"]),
        ("?T = soup; [?T]", ["1[entity&food&soup]"]),
        ("[?T & food]; [?T]", ["1[entity&food] 3[entity&food]"]),
        (
            "?X[event, a: [person], b: [food]]; ?X >* ?Y; ?Y[entity, c: d]",
            [
                "1[event a:2[entity&person c:d] b:3[entity&food]]",
                "1[event a:2[entity&person] b:3[entity&food c:d]]",
            ],
        ),
    ],
)
def test_statements(statements, expected):
    assert frames(statements) == expected


def test_every_kind_of_constraint():
    header = """ftype a ftype b frame-types = {c} frame-attributes = {p, q}
        frame-relations = {near(a, b)} fconstraint a <-> b
        frame-constraints = { b -> p.q:c, p:+ -> p=r, p.q:c p=r -> c }"""
    assert frames("[b]", header) == ["1[a&b&c p:2[ q:3[c]] r:2]"]
    hierarchy = compiler(header).program.hierarchy
    assert [each.name for each in hierarchy.attributes] == ["p", "q"]
    assert hierarchy.relations[0].arguments == ("a", "b")


def test_a_recursive_constraint_ends():
    [frame] = frames("[a]", "ftype a fconstraint a -> next:a")
    assert frame.startswith("1[a next:2[a")


def test_trees_that_differ_only_in_their_frames_are_two(tmp_path):
    source = tmp_path / "a.mg"
    source.write_text(f"""{TYPES} class A {{ <syn> {{ node (mark=anchor) [cat=s] }};
        <frame> {{ [eat] | [sleep] | [sleep & event] }} }} value A""")
    assert compiler(source.read_text()).family("A").trees == 2
    assert len(load(trees=source).family("A")) == 2


def test_a_contradictory_frame_is_explained():
    told = failure(
        TYPES + "class A declare ?X { <syn> { node };\n<frame> { ?X[soup];\n?X[person] } }"
    )
    for part in "soup", "test.mg:8", "test.mg:9", "`person food -> -` at test.mg:5":
        assert part in told


def test_the_sources_parse_as_their_compiled_files_do(ltag, project):
    for layer in LAYERS:
        source = project / f"{layer}.mg"
        more = ["--more"] * (layer == "frames")
        assert ltag("compile", source, "-o", source.with_suffix(".xml"), *more)[0] == 0
    assert list(families(project / "frames.xml")) == ["Soup", "Kim", "Eat", "Nothing"]
    assert (project / "trees.xml").read_text().count("<frame>") == 2
    for given in flags(project, "mg"), [*flags(project, "xml"), f"--types={project}/more.mac"]:
        verdicts = [ltag("parse", *given, each)[0] for each in ("Kim eats soup", "soup eats Kim")]
        assert verdicts == [0, 1]


def test_an_edit_to_the_hierarchy_changes_the_verdict(project):
    files = {layer: project / f"{layer}.mg" for layer in LAYERS}
    assert parse(load(**files), "soup eats Kim").count == 0
    (project / "types.mg").write_text(TYPES.replace("person food -> -", "person -> food"))
    assert parse(load(**files), "soup eats Kim").count == 1


def test_a_frame_keeps_the_line_of_its_statement(project):
    grammar = load(**{layer: project / f"{layer}.mg" for layer in LAYERS})
    assert {node.source.line for node in grammar.family("verb")[0].frame.nodes} == {7}
    assert {node.source.line for node in grammar.classes("Kim")[0].frame.nodes} == {5}


def test_what_unifying_frames_shows_reaches_the_tree(tmp_path):
    source = tmp_path / "a.mg"
    source.write_text("""class A declare ?X ?W { <frame> { ?X[word: ?W]; ?X[word: hello] };
        <syn> { node [cat=s] { node (mark=flex) [cat=?W] } } } value A""")
    assert parse(load(trees=source), "hello").count == 1


@pytest.mark.parametrize(
    ("old", "new", "place", "message"),
    [
        ("?X[person,", "?X[persn,", "frames.mg:5", "'persn' is not declared; did you mean"),
        ("soup -> food,", "soup -> food person,", "types.mg:5", "nothing can have the type soup"),
    ],
)
def test_a_fault_of_the_hierarchy_is_told_once(ltag, project, old, new, place, message):
    for path in project.iterdir():
        path.write_text(path.read_text().replace(old, new))
    compiled = ltag("compile", project / "frames.mg", "--types", project / "types.xml")
    assert ("persn" in (project / "types.xml").read_text()) == ("persn" in new)
    loaded = ltag("parse", *flags(project, "mg"), "Kim eats soup")
    for errors in compiled[2], loaded[2]:
        [line] = [line for line in errors.splitlines() if message in line]
        assert f"{place}: " in line
    status, _, errors = ltag("compile", project / "frames.mg", "--strict")
    assert (status, message in errors) == (2, True)


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("[person,", "[person & food,", "class Kim yields no frame"),
        ("person -> entity,", "person -> entity event,", "the hierarchy is contradictory"),
    ],
)
def test_a_word_whose_frame_is_contradictory_has_no_parse(project, old, new, told):
    for path in project.iterdir():
        path.write_text(path.read_text().replace(old, new))
    grammar = load(**{layer: project / f"{layer}.mg" for layer in LAYERS})
    assert [parse(grammar, f"{who} eats soup").count for who in ("Kim", "soup")] == [0, 1]
    [warning] = grammar.warnings
    assert told in warning.message


def test_a_hierarchy_compiles_alone(ltag, project):
    status, output, errors = ltag("compile", project / "types.mg")
    assert (status, errors) == (0, "a hierarchy of 7 types\n")
    assert etree.fromstring(output.encode()).tag == "type_info"
    assert "no hierarchy" in ltag("compile", project / "lemmas.mg", "--types", project / "t")[2]


@pytest.mark.parametrize("name", ["cmciaa", "ciaisa"])
def test_the_hierarchy_is_that_of_xmg2(ltag, name):
    def listed(root):
        entries = root.iterfind("hierarchy/entry")
        return {frozenset(each.get("val") for each in e.iterfind("ctype/type")) for e in entries}

    ours = ltag("compile", data(f"frames/{name}/type_hierarchy.mg"))[1]
    theirs = etree.parse(data(f"frames/{name}/frame_dimension_more.mac"))
    assert listed(etree.fromstring(ours.encode())) == listed(theirs)


@pytest.mark.parametrize(
    ("name", "count"), [("al", 8), ("example", 1), ("frame-constraints", 9), ("mwe", 4)]
)
def test_xmg2s_examples_compile(ltag, name, count):
    status, output, errors = ltag("compile", data(f"frames/sources/{name}.mg"), "--strict")
    assert (status, output.count("<entry "), errors.count("\n")) == (0, count, 1)
