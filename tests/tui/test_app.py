"""Exports, coverage, and what people expect of any such app."""

import pytest
from lxml import etree

from tests.tui.driving import TOY, piloted, workbench
from toolchain import load, select
from toolchain.tui.app import VIEWS, Workbench
from toolchain.tui.keys import own_bindings

SUITE = """\
## verbs
John sleeps
*they sleeps
they sleep
it sleep
## nouns
John eats a pear
*John eats it with John
"""


async def export(user, choice, path=None):
    await user.press("x")
    await user.click(choice)
    await (user.answer(path) if path else user.press("enter"))


@piloted
async def test_the_drawing_in_view_is_exported(tmp_path):
    async with workbench("John eats an apple") as user:
        await user.press("4")
        await export(user, "derived-1 as SVG")
        texts = [each.text for each in etree.parse(tmp_path / "derived-1.svg").iter("{*}text")]
        assert {"S", "VP", "eats", "apple"} <= set(texts)
        await export(user, "derivation-1 as TikZ  ")
        assert r"\begin{tikzpicture}" in (tmp_path / "derivation-1.tikz").read_text()
        await user.press("2", "w", "w")
        await export(user, "automaton as DOT", "out/so-far.dot")
        dot = (tmp_path / "out/so-far.dot").read_text(encoding="utf-8")
        assert "intransitive" in dot
        assert "determiner" not in dot


@piloted
async def test_the_exported_subgrammar_loads_and_has_only_the_selected_trees(tmp_path):
    async with workbench("John eats an apple") as user:
        await export(user, "the sub-grammar as xmg")
        assert user.notices()[0].startswith("Wrote 4 files in subgrammar-xmg")
    trees = select(load(tmp_path / "subgrammar-xmg"), "John eats an apple", "none").trees
    assert [tree.schema.name for tree in trees] == ["name", "transitive", "determiner", "noun"]


@piloted
async def test_an_export_asks_before_it_replaces_a_file_and_never_replaces_the_grammar(toy_copy):
    (mine := toy_copy.with_name("name.svg")).write_text("mine")
    async with workbench("John sleeps", toy_copy) as user:
        await export(user, "name as SVG")
        assert mine.with_name("name-2.svg").exists()
        await export(user, "name as SVG", mine)
        await user.press("enter")
        assert mine.read_text() == "mine"
        await export(user, "name as SVG", toy_copy)
        await user.press("down", "enter")
        assert "is an input" in user.notices()[-1]
        assert toy_copy.read_bytes() == TOY.read_bytes()


@piloted
async def test_coverage_filters_by_cause_opens_a_sentence_and_follows_an_edit(toy_copy):
    toy_copy.with_name("suite.txt").write_text(SUITE)
    async with workbench(grammar=toy_copy) as user:
        await user.press("escape", "7", "o", "enter")
        user.sees("coverage 25.0% (1/4), overgeneration 50.0% (1/2)", "✗ *John eats it with John")
        await user.press("down")
        assert user.view.groups.current.label.plain == "add 'sleep'"
        listed = [row.label.plain for row in user.view.sentences.rows]
        assert listed == ["✗ they sleep", "✗ it sleep"]
        await user.press("enter", "enter")
        user.sees("✗ Unknown word: 'sleep'", "Word›lemma")
        await user.save(toy_copy, "forms:\n", "forms:\n  sleep: V [num=pl]\n")
        await user.press("7")
        user.sees("coverage 50.0% (2/4)", "1 fixed, 0 broken")


@piloted
async def test_a_suite_that_cannot_be_read_is_reported():
    async with workbench(suite="absent.txt") as user:
        user.sees("✗ absent.txt")


@piloted
async def test_help_lists_every_key_of_the_tab():
    async with workbench("John sleeps", size=(90, 76)) as user:
        for number, view in enumerate(VIEWS[:2], 1):
            await user.press(str(number), "?")
            bindings = own_bindings(view) + own_bindings(Workbench)
            user.sees(
                f"Help: {view.TITLE}", *(each.tooltip or each.description for each in bindings)
            )
            await user.press("escape")


@piloted
async def test_the_palette_runs_the_commands_of_the_tab():
    async with workbench("John eats an apple") as user:
        await user.press("ctrl+p")
        await user.type("hide or show the rej")
        await user.press("enter")
        user.sees("Kept trees")


@piloted
async def test_the_mouse_reaches_tabs_rows_folds_and_keys():
    async with workbench("John eats an apple") as user:
        await user.click("intransitive")
        user.sees("unbalanced-polarity:")
        await user.click("▾ apple")
        assert user.view.outline.rows[-1].label.plain == "apple N"
        await user.click("Only kept")
        user.sees("Kept trees")
        await user.click("Parses")
        user.sees("Derived tree 1 of 1")
        await user.press("z")
        assert "1 in all" not in user.screen()


@piloted
async def test_the_theme_switches_and_is_remembered():
    async with workbench("John sleeps") as user:
        await user.press("ctrl+t")
        strips = user.app.screen._compositor.render_strips()
        word = next(part for part in strips[8] if "John" in part.text)
        assert sum(word.style.color.triplet) < 400 < sum(word.style.bgcolor.triplet)
    async with workbench() as user:
        assert user.app.theme == "ltag-light"


@pytest.mark.parametrize(
    ("words", "message"), [((), "needs a terminal"), (("--filter", "polarty"), "'polarity'")]
)
def test_a_wrong_call_is_refused_before_the_screen_opens(ltag, words, message):
    status, _, error = ltag("tui", *words)
    assert status == 2
    assert message in error
