"""Metagrammars of Interaction Grammars."""

import pytest

from tests.metagrammar.support import COLOURS, entries, failure, value_of
from toolchain import load


def syn(statements, header=""):
    return f"{header} class A declare ?S ?X ?Y ?Z {{ <syn> {{ {statements} }} }}"


def polarities(statements):
    [entry] = entries(syn(statements))
    features = entry.iterfind(".//node/fs/f")
    return {each.get("name"): f"{each.get('pol')} {value_of(each[0])}" for each in features}


def relations(entry):
    found = entry.xpath(".//dominance | .//precedence")
    return {(each.get("from"), each.get("type"), each.tag[:4], each.get("to")) for each in found}


def test_each_sign_has_its_code():
    assert polarities("node [a=+x, b=- +, c=~ @{x,y}, d=-, e==x, f<=>x, g->x, h<-x, i=-3]") == {
        "a": "1 x",
        "b": "~1 +",
        "c": "0v x|y",
        "d": "0 -",
        "e": "0s x",
        "f": "0s x",
        "g": "1 x",
        "h": "~1 x",
        "i": "~1 3",
    }


@pytest.mark.parametrize(
    ("one", "other", "code"),
    [
        ("=~", "=+", "1"),
        ("=", "=-", "~1"),
        ("=~", "=", "0"),
        ("=-", "=-", "~1"),
        ("=~", "=~", "0v"),
    ],
)
def test_signs_combine_in_either_order(one, other, code):
    for a, b in (one, other), (other, one):
        assert polarities(f"node ?X [f {a} x]; node ?X [f {b} @{{x,y}}]") == {"f": f"{code} x"}


def test_opposite_signs_do_not_combine():
    told = failure(syn("node ?X [cat =+ s];\nnode ?X [cat =- s]"))
    assert "cat polarity = positive  (class A, test.mg:1)" in told
    assert "cat polarity = negative  (class A, test.mg:2)" in told


def test_the_description_is_left_unsolved():
    [entry] = entries(
        syn("""node ?S (arity=closed) [cat=+s]; ?S -L> ?X; ?S -R> ?Y; ?X >>+ ?Y;
            ?Y ->* [cat=@{s,vp}] node ?Z (mark=anchor, name=Head); node [cat=+s]""")
    )
    nodes = {each.get("name"): dict(each.attrib) for each in entry.iter("node")}
    assert list(nodes) == ["S", "X", "Y", "Head", "_1"]
    assert (nodes["S"]["arity"], nodes["Head"]["type"]) == ("closed", "anchor")
    assert (nodes["X"]["bound"], nodes["Y"]["bound"]) == ("left", "right")
    assert relations(entry) == {
        *(("S", "strict", "domi", daughter) for daughter in "XY"),
        ("Y", "large", "domi", "Head"),
        ("X", "large", "prec", "Y"),
    }
    [constraint] = entry.iterfind(".//dominance[@type='large']/edge_constraint/fs")
    assert value_of(constraint) == "[cat=s|vp]"


def test_two_instances_of_a_class_have_different_names():
    [entry] = entries("class B declare ?N { <syn> { node ?N [cat=-np] } } class A { B[]; B[] }")
    assert [node.get("name") for node in entry.iter("node")] == ["N", "N2"]


def test_colours_and_ranks_apply():
    text = syn(
        """node ?S (color=black) [cat=+s] { node ?X (color=red, rank=2) };
        node (color=white) [cat=~s] { node ?Y (color=red, rank=1) }""",
        COLOURS + "use rank with () dims (syn)",
    )
    [entry] = entries(text)
    below = {("S", "strict", "domi", daughter) for daughter in "XY"}
    assert relations(entry) == {*below, ("Y", "large", "prec", "X")}
    assert "finds no black node" in failure(text.replace("=~s", "=~np"))


def test_a_description_with_no_model_is_told_with_its_line(ltag, tmp_path):
    source = tmp_path / "a.mg"
    source.write_text("""class Good { <syn> { node (mark=anchor) [cat=+s] } }
        class Cycle declare ?X ?Y { <syn> { node ?X (mark=anchor) [cat=+s]; ?X -> ?Y; ?Y -> ?X } }
        class Clash declare ?X { <syn> { node ?X [cat=+s]; node ?X [cat=+np] } }
        value Good value Cycle value Clash""")
    grammar = load(trees=source)
    assert grammar.formalism == grammar.family("Good")[0].formalism != load("english").formalism
    told = {each.source.line: each.message for each in grammar.whole().warnings}
    assert "a cycle of dominance" in told[2]
    assert "do not unify" in told[3]
    assert "a.mg:2: description Cycle_0 cannot be used: " in ltag("compile", source)[2]
