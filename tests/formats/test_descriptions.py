"""Descriptions in YAML and in XMG-2's XML, and those that have no model."""

from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support import yaml_grammar
from toolchain import LtagError, load, parse
from toolchain.polarization.descriptions.description import description_of
from toolchain.workbench.formalisms import formalism_of

XML = """<grammar>
<entry name="verb"><family>verb</family><syntactic_desc>
<nodes>
<node type="std" name="S"><fs><f name="cat" pol="1"><sym value="s"/></f></fs></node>
<node type="anchor" name="V" bound="left"><fs><f name="cat" pol="0"><sym value="v"/></f></fs></node>
<node type="empty" name="E"><fs><f name="cat" pol="0s"><sym value="np"/></f></fs></node>
</nodes>
<dominances><dominance type="strict" from="S" to="V"/><dominance type="strict" from="S" to="E"/>
</dominances><precedences/>
</syntactic_desc><interface><fs/></interface></entry>
</grammar>
"""


def schema(tree, relations=""):
    text = f"descriptions:\n  f:\n    d:\n      tree: '{tree}'\n      relations: '{relations}'\n"
    return yaml_grammar(text).family("f")[0]


def relations(tree, more=""):
    found = schema(tree, more)
    names = [node.name for node in found.nodes]
    return {
        f"{names[left]} {link} {names[right]}" + "".join(f" {f}={'|'.join(v)}" for f, v in path)
        for link, left, right, path in description_of(found).relations
    }


def test_brackets_give_each_relation():
    tree = "(s:s a:a/first b:b >> c:c, d:d/last ...[cat=s|vp] +e:e ...+ f:f ... +g:g ...+(h:h))"
    assert relations(tree, "a >>* d") == {
        *("s -L> a", "s -> b", "s -> c", "s -R> d", "a >>+ b", "b >> c", "a >>* d"),
        *("s ->* e cat=s|vp", "s ->+ f", "s ->* g", "s ->+ h"),
    }


def test_signs_give_each_polarity():
    (marks,) = description_of(schema("-np@[+a=1, ~b=?x, ±c=1, +-d=1, e=+]")).marks
    assert dict(marks.polarities) == {"cat": "-", "a": "+", "b": "~", "c": "<=>", "d": "<=>"}


def test_precedence_makes_sisters():
    assert relations("(s:s a:a), b:b", "a >> b") == {"s -> a", "s -> b", "a >> b"}


@pytest.mark.parametrize(
    ("tree", "more", "defect"),
    [
        ("(s:a (s:b v@))", "b ->* a", "a cycle of dominance: a -> b ->* a"),
        ("(s a:a b:b@)", "b >> a", "a cycle of precedence: a >>+ b >> a"),
        ("(s:a v:v@), n:b", "b -> v", "no model: a has cat=s, but b has cat=n"),
        ("(s:a n:n (vp:b v:v@))", "n >>+ v", "a and b must be one node, the mother of v"),
        ("(+s:a v:v@), +s:b", "b -> v", "are both positive in cat"),
        ("(s/empty v@)", "", "must be empty, and also cover a word"),
        ("(s n v@/first)", "", "is a first or last daughter"),
        ("(v@ n)", "", "cannot have those daughters"),
        ("(s ...[cat=s] v:v@)", "", "v has cat=v, but is on a path that allows only s"),
        ("(s a:a b:b c:c@)", "a >> c", "cannot have those daughters"),
        ("(s v@ v@)", "", "2 anchors"),
        ('(s v:v@, "up":p)', "", "nothing says that its word v comes before its word p"),
    ],
)
def test_a_description_with_no_model_is_left_out_with_its_line(tree, more, defect):
    text = f"descriptions:\n  f:\n    d:\n      tree: '{tree}'\n      relations: '{more}'\n"
    grammar = yaml_grammar(text)
    (warning,) = grammar.warnings
    assert defect in warning.message
    assert warning.source.line == 3
    assert formalism_of(grammar).draw(grammar.family("f")[0]).walk()


@pytest.mark.parametrize(
    ("tree", "more", "message"),
    [
        ("(s v@", "", "never closed"),
        ("(s v@/frist)", "", "did you mean 'first'"),
        ("s/last", "", "only a daughter"),
        ("(s:a v:a@)", "", "two nodes are called a"),
        ("s[+f=1, -f=1]", "", "a name that no other feature has"),
        ("s[agr=[+num=sg]]", "", "a polarity of its own"),
        ("(s ...[cat=?x] v@)", "", "atoms and no sign"),
        ("s:top", "top -> tpo", "no node is called tpo; did you mean 'top'"),
        ("s:a", "a < a", "expected one of"),
        (f"(s {'a, ' * 200})", "", "at most 200 nodes"),
    ],
)
def test_a_slip_is_named(tree, more, message):
    with pytest.raises(LtagError, match=rf"test.yaml:\d: .*{message}"):
        schema(tree, more)


def test_trees_and_descriptions_do_not_mix():
    with pytest.raises(LtagError, match=r"test.yaml:4: the grammar mixes .* test.yaml:2"):
        yaml_grammar("families:\n  a: (S V@)\ndescriptions:\n  b: (+S V@)\n")


PIECES = '( ( ) ) s +s -n ~v _ @ + :a :b /empty /closed /first ... ...+ >> , [f=?x] [+f=1] "w"'


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from([*PIECES.split(), " ", " ", " "]), max_size=12))
def test_any_text_gives_a_description_or_an_error(pieces):
    with suppress(LtagError):
        assert schema(f"(s {''.join(pieces)})").nodes


def xml_grammar(folder, text=XML):
    (folder / "trees.xml").write_text(text)
    words = "lemmas: {rains: v verb}\nforms: {rains: v}\ninclude: trees.xml\n"
    (folder / "manifest.yaml").write_text(words)
    return load(folder)


def test_xml_is_read_and_comes_back_from_the_cache(tmp_path):
    xml_grammar(tmp_path)
    result = parse(load(tmp_path), "rains")
    assert [result.present(each).brackets() for each in result.derivations()] == [
        "(s (v rains) (np))"
    ]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('pol="1"', 'pol="2"', "4: <f> has the unknown pol '2'"),
        ('to="E"', 'to="F"', "8: <dominance> has the unknown to 'F'"),
        ('name="E"', 'name="V"', "6: two nodes are called V"),
    ],
)
def test_a_fault_in_xml_has_its_line(tmp_path, old, new, message):
    with pytest.raises(LtagError, match=f"trees.xml:{message}"):
        xml_grammar(tmp_path, XML.replace(old, new))
