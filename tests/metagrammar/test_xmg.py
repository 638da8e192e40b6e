"""What XMG-1 or XMG-2 compiles, construct by construct."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.metagrammar.trees import families
from tests.metagrammar.support import compiler, entries, failure, features_of, shapes
from tests.support import data
from toolchain import load
from toolchain.errors import LtagError
from toolchain.formats.files.sources import Sources
from toolchain.formats.mg.contents import contents
from toolchain.metagrammar.lexical import lexicon
from toolchain.metagrammar.outline import Role, outlines, roles


def warnings(text):
    return [each.message for each in compiler(text + "\nvalue A").program.warnings]


def lemmas(text):
    return lexicon(compiler(text + "\nvalue A"), ["A"])


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("class A declare ?X { @{sg,pl} = ?X; <syn> { node [cat=?X] } }", ["pl|sg"]),
        ("class A declare ?X { {a | b} = ?X; <syn> { node [cat=?X] } }", ["a", "b"]),
        ('class A declare X { "a" = X; + = +; (<syn> { node [cat=X] }) }', ["a"]),
        ("macro LEAF node [cat=v] % why\nclass A { <syn> { node { LEAF LEAF } } }", ["(_ v v)"]),
        ("macro C v\nmacro LEAF node [cat=C]\nclass A { <syn> { LEAF } }", ["v"]),
        ("class A declare !E { <syn> { node [cat=!E] } }", ["E"]),
        ("class B { <syn> { node [cat=a] (mark=foot) } } class A { B }", ["a"]),
        ("class A declare ?L ?M { <syn> { node }; <sem> { ?L <* ?M } }", ["_"]),
        ("class A declare ? X { <syn> { node ? X [cat=a] } }", ["a"]),
        ("type UNUSED = {} type L! type N = [1 . . 3] class A { <syn> { node } }", ["_"]),
        ("extern a b semantics A class ** A { /* } */ <syn> { node () [] } }", ["_"]),
        (
            "use syn:node with (P, F) dims (syn) type T = [n: <syn:node>] class A {<syn>{node}}",
            ["_"],
        ),
        (
            "class A { <syn> { node [cat=3sg, value=class, type=include] } }",
            ["3sg[type=include,value=class]"],
        ),
        ("class A { <syn> { node [cat=کتاب\u200cها, f=हिन्दी] } }", ["کتاب\u200cها[f=हिन्दी]"]),
        (
            'class A declare ?S { <syn> { ?S [cat=s] { [cat=a] (f=b) [cat=v] "go" } } }',
            ["(s a (v go))"],
        ),
        ("class A declare S { <syn> { S (f=b) [cat=s]; S -> [cat=a] } }", ["(s a)"]),
        (
            "class B export ?N declare ?N { <syn> { node ?N [cat=s] } }"
            "class A declare ?X { ?X = B[].N; <syn> { ?X -> node [cat=a] } }",
            ["(s a)"],
        ),
        (
            "class A declare ?S ?X ?Y { <syn> { node ?S [cat=s] { node ?X [cat=a] };"
            "?S -> node ?Y [cat=b]; ?X ! >> ?Y } }",
            ["(s b a)"],
        ),
        (
            "use tag with () dims (syn) class A { <syn> { node (mark=lex); node [cat=b] } }",
            ["(b _)", "b"],
        ),
        (
            "class B[C] export * declare ?W { <syn> { node ?W [cat=?C] } }"
            "class A import B[v] declare ?C ?P { <syn> { node ?P [cat=?C]; ?P -> ?W; ?C = vp } }",
            ["(vp v)"],
        ),
    ],
)
def test_constructs(text, expected):
    assert shapes(text) == expected
    assert warnings(text) == []


def test_skolem_constants_differ_but_are_variables_in_semantics():
    assert "i = A" in failure("class A declare !A !B { <syn> { node [i=!A, i=!B] } }")
    text = "class A declare !L ?X { <syn> { node [i=!L] }; <sem> { ~ !L:rain(); ?X } }"
    [literal] = entries(text)[0].find("semantics")
    assert (literal.get("negated"), literal[0][0].get("value")) == ("yes", None)
    assert "write ?L to share it" in warnings(text)[0]


def test_an_interface_may_follow_a_class_or_be_a_disjunction():
    found = entries("class A { <syn> { node } *= { [f=a] | [f=b] } } *= [g=c]")
    interfaces = [features_of(each.find("interface/fs")) for each in found]
    assert interfaces == [{"f": "a", "g": "c"}, {"f": "b", "g": "c"}]


def test_mixed_operators_need_braces():
    text = "class A { <syn> { node [cat=a] } | <syn> { node [cat=b] }; <iface> { [k=one] } }"
    assert [len(each.find("interface/fs")) for each in entries(text)] == [0, 1]
    assert "A | B; C is read as A | {B; C}" in warnings(text)[0]


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ("entry <- a; cat <- v; fam <- x | fam <- y", ["a x", "a y"]),
        ("entry <- a; cat <- v; fam <- x | entry <- b; cat <- v; fam <- y", ["a x", "b y"]),
    ],
)
def test_a_bare_disjunction_in_a_lemma(fields, expected):
    found = lemmas(f"class A {{ <lemma> {{ {fields} }} }}").entries
    assert [f"{each.lemma} {each.families[0]}" for each in found] == expected


def test_a_later_family_replaces_an_imported_one():
    [entry], _, [warning] = lemmas("""class B { <lemma> { cat <- v; fam <- x } }
        class A import B[] { <lemma> { entry <- a; fam <- y } }""")
    assert (entry.families, warning.source.line) == (("y",), 2)


def test_arguments_of_a_lemma_need_no_type():
    text = """type CAT = {n} feature cat : CAT
        class B[M, F] { <lemma> { cat <- n; fam <- x; sem <- M[a=b]; sem <- Other;
            equation Object -> top.F = acc } }
        class A import B[Owl, case] { <lemma> { entry <- "a\\tb" } }"""
    [entry] = lemmas(text).entries
    assert (entry.lemma, warnings(text)) == ("a\tb", [])
    targets = [(each.side.name, each.node) for each in entry.constraints.targets]
    assert targets == [("TOP", "Object"), ("SEMANTICS", "Owl"), ("SEMANTICS", "Other")]
    assert "case" in repr(entry.constraints)


def test_colours_with_no_principle_are_pointed_out():
    [warning] = warnings("class A { <syn> { node (color=white) } }")
    assert "`use color with () dims (syn)`" in warning


def test_a_comment_may_be_in_any_encoding(ltag, tmp_path):
    (tmp_path / "a.mg").write_bytes(b"class A { <syn> { node } } value A % gar\x8don")
    (tmp_path / "b.mg").write_bytes(b"class A { <syn> { node [cat=gar\x8don] } } value A")
    assert [ltag("compile", tmp_path / name)[0] for name in ("a.mg", "b.mg")] == [0, 2]


def test_a_digit_for_a_bool_is_kept():
    text = "feature plural : bool class A { <syn> { node [plural=1] } }"
    assert shapes(text) == ["_[plural=1]"]
    assert warnings(text) == ["1 is no value of the type bool; its values are +, -"]


def test_a_fault_in_an_unused_class_is_a_warning_until_it_is_asked_for(ltag, tmp_path):
    source = tmp_path / "a.mg"
    source.write_text("""class A { <syn> { node } } class B[X]
        class Draft import B[]
        class Later import Draft[] value A""")
    status, _, errors = ltag("compile", source, "--strict")
    assert (status, errors.count("a.mg:2: class B takes 1")) == (0, 1)
    status, _, errors = ltag("compile", source, "--family", "Later")
    assert (status, "error: " in errors.splitlines()[1]) == (2, True)


def test_a_family_needs_no_value_line(ltag, tmp_path):
    (tmp_path / "a.mg").write_text("class A { <syn> { node } }")
    assert ltag("compile", tmp_path / "a.mg", "--family", "A")[2] == "1 tree in 1 family\n"


def test_includes_and_macros_work_on_tokens(tmp_path):
    (tmp_path / "parts").mkdir()
    (tmp_path / "parts/head.mg").write_text("include leaf.mg\nmacro ROOT node [cat=s]")
    (tmp_path / "leaf.mg").write_text("macro MARK (mark=anchor)")
    (tmp_path / "body").write_text("node MARK [cat=v]")
    source = tmp_path / "a.mg"
    source.write_text("include parts/head.mg class A { <syn> { ROOT { include body } } } value A")
    [schema] = load(trees=source).family("A")
    assert [node.kind.name for node in schema.nodes] == ["INNER", "ANCHOR"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("class B { <syn> { node }; <frame> { [a] } } class A { B[] } value A", {"trees"}),
        ("include b.mg class A import F[] class E value A value E", {"frames", "hierarchy"}),
        ("class A { <lemma> { } } class B { <morpho> { } } value A", {"lemmas"}),
        ("include absent.mg class A { <morpho> { value <- x } } value A", {"forms"}),
        ("class A { <syn> { node } } % value A", set()),
    ],
)
def test_what_a_file_holds(tmp_path, text, expected):
    (tmp_path / "b.mg").write_text("frame-types = {a} class F { <frame> { [a] } }")
    (tmp_path / "a.mg").write_text(text)
    sources = Sources()
    found = contents(sources.open(tmp_path / "a.mg"), sources)._asdict()
    assert [path.name for path in found.pop("includes")] == ["b.mg"] * ("b.mg" in text)
    assert found.pop("valued") == bool(expected)
    assert {name for name, held in found.items() if held} == expected


def test_an_xmg1_metagrammar_gives_xmg1s_families(ltag, tmp_path):
    output, reference = tmp_path / "out.xml", data("sem-xtag2/output.xml.gz")
    assert ltag("compile", data("sem-xtag2/minival.mg"), "-o", output, "-j", 1)[0] == 0
    ours, theirs = families(output), families(reference)
    # XMG-1 gives one tree of n0VPn1 a stray leaf, in each of its fifteen possible places.
    sizes = {name: len(trees) - 14 * (name == "n0VPn1") for name, trees in theirs.items()}
    assert {name: len(trees) for name, trees in ours.items()} == sizes
    # The others lack the first value of a feature that is written twice, which XMG-1 drops.
    assert sum(len(ours[name].keys() - theirs[name].keys()) for name in ours) == 6


SAMPLE = """macro M (mark=anchor)
type T = {a, b} type R = [1..2] feature f : T property p : R {one = 1} mutex X += B
use unicity with (p = 1) dims (syn) frame-types = {e} frame-constraints = {e -> a.b:e, a=b -> -}
class B[P] export ?N declare ?N !L { <syn> { node ?N M [f=@{a,b}] }; <sem> { !L:p(?P) } *= [f=?P] }
class A import B[a] as [?N=?V] declare ?S ?I { {| ?I = B[b]; ?S = ?I.N |};
  <syn> { node ?S (one) { ...+ node ,,, node }; ?S ->* ?V }; <frame> { [e, a: ?S]; r(?S) } }
class L { <lemma> { entry <- "x"; cat <- v; fam <- A; sem <- S[a=b]; coanchor N -> "y"/p } }
value A"""
WORDS = re.findall(r'\n|<\w+>|->\*?|<-|[*+]=|\{\||\|}|,,,|\.\.\.\+|"\w"|[?!]?[\w-]+|\S', SAMPLE)
EDITS = st.tuples(st.integers(0, len(WORDS)), st.integers(0, 2), st.sampled_from(["=+", *WORDS]))


@settings(max_examples=250, deadline=None, derandomize=True)
@given(st.lists(EDITS, max_size=3))
def test_a_damaged_source_compiles_or_is_refused_with_a_line(edits):
    words = WORDS[:]
    for position, removed, word in edits:
        words[position : position + removed] = [word]
    try:
        found = compiler(" ".join(words))
        for name, role in roles(found.program.classes, outlines(found.program)).items():
            lexicon(found, [name]) if role is Role.LEXICON else found.family(name, role)
    except LtagError as error:
        assert edits
        assert error.source.line


def test_a_dot_on_a_node_reads_its_features():
    node = "class A declare ?X { <syn>{ node ?X [cat=v] }; "
    assert shapes(node + "?X.top.num = sg }") == ["v[top=[num=sg]]"]
    assert "cat" in failure(node + "?X.cat = n }")
