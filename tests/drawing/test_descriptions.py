"""Descriptions with their polarities and dashed relations, and text that runs right to left."""

from textwrap import dedent

from tests.support import yaml_grammar
from toolchain.drawing.cells import in_columns
from toolchain.drawing.descriptions import description_tree
from toolchain.drawing.model import Role, Tree
from toolchain.drawing.render import render

MARK = "\u200e"
GAP = "(~np ~n (rel pro@ >> (-s[+f=1] ...[cat=s] (~s +np/empty/closed/last))))"


def drawn(to="text", direction=None):
    (schema,) = yaml_grammar(f"descriptions:\n  d: {GAP}").family("d")
    return render(description_tree(schema), to, direction)


def test_a_description_shows_its_signs_and_relations():
    assert drawn() == dedent("""\
           ~np
        ┌───┴───┐
        ~n ┄┄▸ rel
           ┌────┴────┐
          pro◇ ────▸ -s
                   [+f=1]
                     ┆
                     ┆
                  [cat=s]
                     ~s
                     │
                  +np/last
                     │
                     ε
        """)


def test_large_relations_are_dashed_in_every_format():
    assert drawn("svg").count("stroke-dasharray") == 2
    assert drawn("tikz").count("dashed") == drawn("dot").count("dashed") == 2


def test_precedence_points_left_in_a_tree_that_runs_that_way():
    assert "rel ◂┄┄ ~n" in drawn(direction="rtl")
    assert drawn("dot", "rtl").count("dir=back") == 2


def test_a_tree_runs_as_its_words_do():
    def last_row(*words, direction=None):
        tree = Tree("n", [Tree(word, role=Role.WORD) for word in words])
        return render(tree, direction=direction).splitlines()[-1].replace(MARK, "").split()

    assert last_row("کتاب", "را", "ε") == ["ε", "را", "کتاب"]
    assert last_row("کتاب", "را", direction="ltr") == ["کتاب", "را"]
    assert last_row("ketâb", "râ") == ["ketâb", "râ"]


def test_a_mark_closes_each_right_to_left_cell():
    assert in_columns("0  کتاب را   3  1") == f"0  کتاب را{MARK}   3  1"
    assert in_columns("0  été   3  را") == "0  été   3  را"
