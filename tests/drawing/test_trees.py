import re

from hypothesis import given
from hypothesis import strategies as st
from rich.cells import cell_len

from tests.support import yaml_grammar
from toolchain.drawing.cells import clip, steady, width
from toolchain.drawing.model import Tree
from toolchain.drawing.render import lay_out, render
from toolchain.drawing.trees import derivation_tree, derived_tree, elementary_tree
from toolchain.parsing.tag.derivation import Derivation
from toolchain.parsing.tag.derived import derive
from toolchain.workbench.parse import parse

GRAMMAR = yaml_grammar("""
    axiom: S
    families:
      name: (NP[num=?n] N@[num=?n])
      verb: (S NP![num=?n] (VP V@[][num=?n]))
      adverb: (VP VP* Adv@)
      marks: (S/na P:p+ "by" (X) V@)
    lemmas: {John: N name, sleep: V verb, deeply: Adv adverb}
    forms: {John: "N [num=sg]", sleeps: "sleep V [num=sg]", deeply: Adv}
""")
PARSE = parse(GRAMMAR, "John sleeps deeply")
DERIVATION = next(PARSE.derivations())
WORDS = [
    "a",
    "NP",
    "한국어",
    "🍎",
    "مرحبا",
    "e\u0301",
    "👩‍👩‍👧",
    "❤️",
    "\x1b[1m",
    "rather-a-long-label",
]


def lines(tree):
    return render(tree).splitlines()


def test_a_schema_has_a_mark_on_each_special_node():
    assert lines(elementary_tree(GRAMMAR.family("marks")[0])) == [
        "   S/na",
        "┌───┼───┬──┐",
        "P+  by  X  V◇",
        "        │",
        "        ε",
    ]
    assert lines(elementary_tree(GRAMMAR.family("adverb")[0]))[-1].split() == ["VP*", "Adv◇"]


def test_features_show_what_is_shared_and_node_names():
    text = render(elementary_tree(GRAMMAR.family("verb")[0], features=True))
    assert re.findall(r"\w:\[.*?\]", text) == ["t:[num=?1]", "b:[num=?1]"]
    assert "P:p+" in render(elementary_tree(GRAMMAR.family("marks")[0], features=True))


def test_a_derived_tree():
    assert lines(derived_tree(PARSE.derived(DERIVATION))) == [
        "    S",
        " ┌──┴───┐",
        " NP     VP",
        " │    ┌─┴──┐",
        " N    VP  Adv",
        " │    │    │",
        "John  V  deeply",
        "      │",
        "    sleeps",
    ]
    assert render(derived_tree(PARSE.derived(DERIVATION), features=True)).count("[num=sg]") == 3


def test_a_partial_derived_tree_marks_what_is_open():
    text = render(derived_tree(derive(Derivation(DERIVATION.tree), close=False)))
    assert "NP↓" in text
    assert "◇" not in text


def test_a_derivation_tree_has_operations_and_addresses():
    assert [row.split() for row in lines(derivation_tree(DERIVATION)) if "┌" not in row] == [
        ["verb"],
        ["‹sleeps›"],
        ["subst", "1", "adj", "2"],
        ["name", "adverb"],
        ["‹John›", "‹deeply›"],
    ]


labels = st.sampled_from(WORDS)
trees = st.recursive(
    st.builds(Tree, labels),
    lambda below: st.builds(
        Tree,
        labels,
        st.lists(below, min_size=1, max_size=4),
        st.lists(labels, max_size=2).map(tuple),
    ),
    max_leaves=20,
)


@given(trees)
def test_labels_never_overlap_and_stand_where_a_terminal_puts_them(tree):
    layout, rows = lay_out(tree), render(tree).split("\n")
    taken = [(x, at.y) for at in layout.labels for x in range(at.x, at.x + at.cells)]
    assert len(taken) == len(set(taken))
    for label in layout.labels:
        row, text = rows[label.y], steady(label.text).rstrip()
        assert label.x in {cell_len(row[: m.start()]) for m in re.finditer(re.escape(text), row)}


def test_a_tree_of_any_depth_is_drawn():
    tree = Tree("leaf")
    for _ in range(3000):
        tree = Tree("VP", [tree])
    assert len(lines(tree)) == 6001


@given(st.lists(labels).map("".join), st.integers(1, 30))
def test_widths_agree_with_the_terminal_library(text, cells):
    assert width(steady(text)) == cell_len(steady(text))
    assert width(clip(steady(text), cells)) <= cells
