import pytest

from tests.metagrammar.support import (
    COLOURS,
    compiler,
    entries,
    failure,
    features_of,
    shapes,
    value_of,
)

LEAF = "class Leaf[Cat] export ?N declare ?N { <syn> { node ?N [cat=?Cat] } }\n"


def syn(statements, header=""):
    return f"{header} class A declare ?S ?X ?Y ?Z {{ <syn> {{ {statements} }} }}"


@pytest.mark.parametrize(
    ("statements", "expected"),
    [
        ("node [cat=s] { node [cat=a] node [cat=b] }", ["(s a b)"]),
        (
            "node ?S [cat=s] { node [cat=a] ,,,+ node [cat=b] }; ?S -> node [cat=c]",
            ["(s a b c)", "(s a c b)", "(s c a b)"],
        ),
        ("node [cat=s] { node [cat=a] ,,, node [cat=a] }", ["(s a a)", "(s a)"]),
        ("node [cat=s] { ... node [cat=s] }", ["(s s)", "s"]),
        ("node [cat=s] { ...+ node [cat=s] }", ["(s s)"]),
        ("node ?S [cat=s]; ?S -L> node [cat=a]; ?S -> node [cat=b]", ["(s a b)"]),
        (
            "node [cat=a] | node [cat=b]; node [f=x, cat=b]",
            ["(b b[f=x])", "(b[f=x] b)", "a", "b[f=x]"],
        ),
        ("node ?S [cat=s]; {| ?S -> node [cat=a] |}", ["(s a)", "s"]),
        ("node [cat={a|b}]", ["a", "b"]),
        ("node [cat=?X]; ?X = @{a,b,c}; ?X = @{b,c,d}", ["b|c"]),
        ("node [f=?X, g=?X, h=?Y]", ["_[f=@V2,g=@V2,h=@V3]"]),
        ("node [top=[f=a], top=[g=b]]", ["_[top=[f=a,g=b]]"]),
        ('node [f="a <b> & \\"c\\""]', ['_[f=a <b> & "c"]']),
        ("?X = [f=[g=a]]; ?Y = ?X.f.g; node feats ?Z; ?Z.cat = ?Y", ["a"]),
        ("node ?X [f=a]; node ?Y [g=b]; ?X = ?Y", ["_[f=a,g=b]"]),
        ("node [cat=a] | node [cat=a]", ["a"]),
    ],
)
def test_statements(statements, expected):
    assert shapes(syn(statements)) == expected


def test_imports_are_exported_again_and_may_be_renamed():
    middle = "class Middle import Leaf[s]\n"
    assert shapes(LEAF + middle + "class A import Middle[] { <syn> { ?N -> node [cat=a] } }") == [
        "(s a)"
    ]
    renamed = (
        "class A import Leaf[s] as [?N = ?Up] Leaf[a] as [?N = ?Down] { <syn> { ?Up -> ?Down } }"
    )
    assert shapes(LEAF + renamed) == ["(s a)"]


def test_each_instance_has_its_own_variables():
    text = "class A declare ?P ?Q { ?P = Leaf[s]; ?Q = Leaf[s]; <syn> { ?P.N -> ?Q.?N } }"
    assert shapes(LEAF + text) == ["(s s)"]


def test_one_interface_serves_all_classes():
    [entry] = entries("""
        class B declare ?X { <syn> { node [cat=s, i=?X] } *= [subject=?X] }
        class C { <iface> { [subject=john, voice=active] } }
        class A { B[]; C[] }""")
    assert features_of(entry.find("interface/fs")) == {"subject": "john", "voice": "active"}
    assert features_of(entry.find("tree/node/narg/fs"))["i"] == "john"
    assert [each.text for each in entry.find("trace")] == ["C", "B", "A"]


def test_the_interface_may_carry_a_node_or_a_colour():
    upper = "class B declare ?N ?C { <syn> { node ?N (color=?C) [cat=s] } *= [root=?N, c=?C] }"
    lower = "class C declare ?N { <syn> { ?N -> node (color=red) [cat=a] } *= [root=?N, c=red] }"
    assert shapes(f"{COLOURS} {upper} {lower} class A {{ B[]; C[] }}") == ["(s a)"]


def test_semantics_shares_variables_with_the_tree():
    [entry] = entries("""class A declare ?L ?M ?X {
        <syn> { node [i=?X] }; <sem> { ?L : sleep(?X, now); ?L << ?M } }""")
    literal, scope = entry.find("semantics")
    label, predicate, first, second = (value_of(part[0]) for part in literal)
    assert (predicate, second, value_of(scope[0])) == ("sleep", "now", label)
    assert first == features_of(entry.find("tree/node/narg/fs"))["i"]


def test_marks_and_names_reach_the_xml():
    [entry] = entries(syn("node { node (mark=flex) node (mark=coanchor, name=Prep) }"))
    nodes = [(node.get("type"), node.get("name")) for node in entry.iter("node")]
    assert nodes == [("std", None), ("lex", None), ("coanchor", "Prep")]


def test_a_property_may_be_abbreviated():
    header = """use rank with () dims (syn) type RANK = [1..2] type CAT = {s, a, b}
        property rank : RANK { first = 1, second = 2 } feature cat : CAT"""
    statements = "node ?S [cat=s]; ?S -> node (second) [cat=a]; ?S -> node (first) [cat=b]"
    assert shapes(syn(statements, header)) == ["(s b a)"]


@pytest.mark.parametrize(
    ("principle", "expected"),
    [
        ("precedes with (cat=b, cat=a)", ["(s a)", "(s b a)"]),
        ("requires with (cat=a, cat=b)", ["(s a b)", "(s b a)"]),
        ("excludes with (cat=a, cat=b)", ["(s a)"]),
        ("unicity with (f=x)", ["(s a)"]),
    ],
)
def test_principles(principle, expected):
    statements = "node ?S [cat=s]; ?S -> node (f=x) [cat=a]; {| ?S -> node (f=x) [cat=b] |}"
    assert shapes(syn(statements, f"use {principle} dims (syn)")) == expected


def test_a_mutex_bars_two_different_classes_however_they_are_reached():
    text = """mutex M mutex M += B mutex M += C class B class C class D { C[] }
        class A { B[]; { B[]; <syn> { node [cat=twice] } | D[]; <syn> { node [cat=both] } } }"""
    assert shapes(text) == ["twice"]


def test_a_class_too_large_to_keep_gives_the_same_trees(monkeypatch):
    text = "class B { <syn> { node [f={a|b}] } } class A { B[]; B[] }"
    expected = shapes(text)
    monkeypatch.setattr("toolchain.metagrammar.evaluation._MOST_KEPT", 0)
    assert shapes(text) == expected
    assert len(expected) == 6


def test_what_is_not_supported_is_a_warning():
    text = """use polarity with () dims (syn)
        class A declare ?F { <syn> { node [cat=s] }; <target> { root <- "}" } }"""
    warnings = [str(each) for each in compiler(text + " value A").program.warnings]
    assert warnings == [
        "test.mg:2: the dimension <target> is not supported, so it is left out",
        "test.mg:1: the principle polarity is not supported, so it is not applied",
    ]
    assert shapes(text) == ["s"]


def test_a_cyclic_structure_is_written_once():
    assert shapes(syn("node [f=?X]; ?X = [g=?X]")) == ["_[f=[g=[]]]"]
    assert "describes no node" in failure("class A")


def test_a_class_that_is_defined_twice_is_a_disjunction():
    text = LEAF + LEAF.replace("cat=?Cat", "cat=?Cat, f=x") + "class A import Leaf[s] "
    assert shapes(text + "{ <syn> { node ?N [g=y] } }") == ["s[f=x,g=y]", "s[g=y]"]
    [warning] = compiler(text + "value A").program.warnings
    assert str(warning) == "test.mg:2: class Leaf is also defined at test.mg:1; both are used"


def test_a_constant_may_stand_on_either_side():
    assert shapes(syn("node [cat=?X]; s = ?X")) == ["s"]
