"""The shared commands and tabs, on a Lambek grammar."""

import json

import pytest
from lxml import etree

from tests.parsing.lambek.sequents import table_grammar
from tests.support import yaml_grammar
from tests.tui.driving import piloted, workbench
from toolchain import load, parse, select
from toolchain.errors import FormatError
from toolchain.workbench.check import check
from toolchain.workbench.formalisms.assembly import StepError

GRAMMAR = "-g", "english-lambek"


def test_a_reading_has_its_net_its_proof_and_its_term(ltag):
    status, text, _ = ltag("parse", *GRAMMAR, "John sleeps")
    lines = [line.split() for line in text.splitlines()]
    assert status == 0
    assert ["np+", "np-", "s+", "s-"] in lines
    assert ["sleep(John)"] in lines
    assert "─\\E" in text
    [record] = json.loads(ltag("parse", *GRAMMAR, "--format=jsonl", "-n1", "John sleeps")[1])[
        "parses"
    ]
    assert record["links"] == [[0, 1], [2, 3]]
    assert record["derived"] == "(s (np John) (np\\s sleeps))"
    assert [row["parent"] for row in record["trees"]] == [1, None]


@pytest.mark.parametrize("part", ["derivation", "derived", "semantics"])
def test_each_part_is_drawn_in_each_format(ltag, part):
    def drawn(to):
        return ltag("parse", *GRAMMAR, "--show", part, "--format", to, "no dog chased a cat")[1]

    assert "dog" in "".join(etree.fromstring(drawn("svg")).itertext())
    assert "dog" in drawn("dot")
    assert "dog" in (latex := drawn("latex"))
    assert latex.isascii()


def test_a_product_keeps_the_words_in_order():
    result = parse(table_grammar("a\ts/(x*y)\nb\t(x*y)/z\nc\tz\n"), "a b c")
    shown = result.present(next(result.derivations()))
    assert [piece.rstrip(")") for piece in shown.brackets().split() if piece[0] != "("] == [*"abc"]
    assert shown.meanings() == ["a(⟨π1(b(c)), π2(b(c))⟩)"]
    assert [each.head and each.head.text for each in shown.dependencies()] == [None, "a", "b"]


def test_the_axiom_and_empty_antecedents_are_options(ltag):
    assert ltag("parse", *GRAMMAR, "--axiom", "s/np", "John loves")[0] == 0
    assert ltag("parse", *GRAMMAR, "the very dog barked")[0] == 1
    assert ltag("parse", *GRAMMAR, "--empty-antecedents", "the very dog barked")[0] == 0


def test_compare_runs_the_formalisms_own_filters(ltag):
    text = ltag("compare", *GRAMMAR, "--format=jsonl", "the saw cut the butter")[1]
    left = {row["filter"]: row["sequences"] for row in map(json.loads, text.splitlines())}
    assert (left["none"], left["proj"], "ucp" in left) == (36, 1, False)


def test_an_export_gives_the_same_readings(ltag, tmp_path):
    sentence = "every student read some book"
    assert ltag("export", *GRAMMAR, "--to", "yaml", "-o", tmp_path, sentence)[::2] == (0, "")
    ours, theirs = (parse(load(g), sentence).to_json(9) for g in ("english-lambek", tmp_path))
    assert ours["parses"] == theirs["parses"]
    assert "Lambek" in ltag("export", *GRAMMAR, "--to", "xmg", "-o", tmp_path / "x", sentence)[2]


def test_check_finds_an_atom_with_no_partner():
    grammar = yaml_grammar(r"""
        formulas: {name: np, verb: [np\s, np\s, pn\s]}
        lemmas: {Jo: N name, ran: V verb}
        forms: {Jo: N, ran: V}
    """)
    assert [(each.code, each.subject) for each in check(grammar)] == [
        ("no-root", "pn"),
        ("duplicate-tree", "np\\s"),
    ]


def test_a_tables_terms_and_counts_are_no_findings(tmp_path):
    (path := tmp_path / "words.tsv").write_text("Jo\tnp\tj\t3\nran\tnp\\s\t2\n")
    assert not [*check(load(path))]


def test_check_reads_the_terms_and_counts_of_entries():
    grammar = yaml_grammar("""
        formulas: {clause: s}
        lemmas:
          aye: {cat: S, families: clause, semantics: 'term="λx.("'}
          nay: {cat: S, families: clause, semantics: count=many}
        forms: {aye: S, nay: S}
    """)
    first, second = check(grammar)
    assert "term of 'aye', expected a term" in first.message
    assert "count of 'nay' is no number" in second.message
    with pytest.raises(FormatError) as raised:
        parse(grammar, "aye").to_json(1)
    assert raised.value.source == first.source


def test_a_net_by_hand_refuses_a_crossing():
    selection = select(load("english-lambek"), "sleeps John", "none")
    built = selection.formalism.assembly(selection)
    for word in list(built.moves(None))[:2]:
        built = built.step(word.moves[0], None)
    moves = [move for word in built.moves(None) for move in word.moves]
    built = built.step(moves[3], moves[1].node)
    with pytest.raises(StepError, match="would cross"):
        built.step(moves[2], moves[0].node)
    assert built.shortfall().message == "2 atoms have no link yet"


@piloted
async def test_the_tabs():
    async with workbench("John sleeps", "english-lambek", filters=("polarity",)) as user:
        await user.press("2", "right", "right")
        user.sees("np-1 s+1")
        await user.press("4")
        user.sees("Natural deduction", "─\\E")
        await user.press("5")
        user.sees("the goal")
        for move in "› np", "› np\\s", "› np- (1)", "› s- (1)":
            await user.go_to(move)
            await user.press("enter")
        user.sees("This is a parse", "Natural deduction")
