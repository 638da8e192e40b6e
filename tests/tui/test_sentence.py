"""The sentence box, the verdict, and the first start."""

import json

import pytest
from rich.cells import cell_len

from tests.tui.driving import SMALL, TOY, piloted, workbench
from toolchain import load
from toolchain.tui.memory import Memory

ODD = ["[bold]", "[/]", "👩‍👩‍👧", "❤️", "مرحبا", "한국어", "e\u0301"]


@piloted
async def test_a_first_start_offers_the_examples_that_the_grammar_has_words_for():
    async with workbench() as user:
        user.sees("John sleeps deeply", "Say it to John")
        assert "Jean aime Marie" not in user.screen()
        await user.press("tab", "enter")
        user.sees("✓ Parsed: 1 derivation", "✓ adverb")


@piloted
async def test_the_verdict_is_the_count_or_the_reason_with_its_place():
    async with workbench("John eats an apple with it") as user:
        user.sees("✓ Parsed: 2 derivations · 4 sequences → 2 after left-context")
        await user.run("they sleeps")
        user.sees("✗ No parse", "num=pl", "num=sg", "toy.yaml:")
        await user.run("John eats an aple")
        user.sees("✗ Unknown word", "did you mean 'apple'")


@piloted
async def test_a_filter_that_hits_its_limit_costs_no_verdict():
    async with workbench("John eats an apple", max_states=3) as user:
        user.sees("✓ Parsed", "left-context stopped")


@piloted
async def test_words_are_completed_and_unknown_ones_marked_while_typing():
    async with workbench() as user:
        await user.type("John zorks an ap")
        user.sees("✗ Unknown: zorks   Tab apple  apples")
        marked = user.app.box._value.spans
        assert [(span.start, span.end, span.style.underline) for span in marked] == [(5, 10, True)]
        await user.press("tab")
        assert user.app.box.value == "John zorks an apple "


@piloted
async def test_history_keeps_the_draft_and_outlives_the_app():
    async with workbench() as user:
        await user.run("it sleeps")
        await user.run("John sleeps")
    async with workbench() as user:
        user.sees("it sleeps", "recent")
        await user.type("they")
        seen = []
        for key in "up", "up", "up", "down", "down", "down":
            await user.press(key)
            seen.append(user.app.box.value)
        assert seen == ["John sleeps", "it sleeps", "it sleeps", "John sleeps", "they", "they"]


@pytest.mark.parametrize(
    "stored", [b"\xff{", b"[]", b'{"version": 1, "theme": "", "history": {"x": 3}}']
)
def test_a_damaged_history_is_replaced(tmp_path, stored):
    (tmp_path / "state").mkdir()
    (tmp_path / "state/workbench.json").write_bytes(stored)
    Memory().remember(load(TOY), "it sleeps")
    assert Memory().history(load(TOY)) == ["it sleeps"]


def test_the_history_of_a_later_version_is_left_alone(tmp_path):
    (tmp_path / "state").mkdir()
    (file := tmp_path / "state/workbench.json").write_text('{"version": 2}')
    Memory().remember(load(TOY), "it sleeps")
    assert json.loads(file.read_text()) == {"version": 2}


async def visit_every_tab(user):
    """The screens, each of whose rows must be as wide as the terminal."""
    screens = []
    for keys in ["1"], ["2", "end"], ["3"], ["4"], ["5"], ["6"]:
        await user.press(*keys)
        strips = user.app.screen._compositor.render_strips()
        assert {cell_len(strip.text) for strip in strips} == {user.app.size.width}
        screens.append(user.screen())
    return screens


@piloted
async def test_odd_text_is_never_markup():
    async with workbench(size=SMALL) as user:
        await user.type(" ".join(ODD))
        user.sees("[bold] [/]", "한국어")
        await user.press("enter")
        assert all("[bold]" in screen for screen in await visit_every_tab(user))
        await user.press("slash")
        await user.type("[/bold")
        user.sees("Nothing has '[/bold'")


@piloted
async def test_drawings_stay_aligned_with_odd_words(toy_copy):
    words = ["[bold]", "🍎", "مرحبا", "한국어"]
    forms = "".join(f"  {json.dumps(word, ensure_ascii=False)}: John N\n" for word in words)
    text = toy_copy.read_text() + forms + "tokeniser: {split: false}\n"
    toy_copy.write_text(text, encoding="utf-8")
    async with workbench("한국어 eats 🍎 with مرحبا with [bold]", toy_copy) as user:
        rows = (await visit_every_tab(user))[3].split("\n")
        for word in words:
            y = next(y for y, row in enumerate(rows) if word in row[36:] and row[0] == "│")
            left = cell_len(rows[y][: rows[y].rindex(word)])
            above = "".join(each + " " * (cell_len(each) - 1) for each in rows[y - 1])
            assert "│" in above.replace("\u200e", "")[left : left + cell_len(word)], word


@piloted
async def test_an_empty_line_goes_back_to_the_examples():
    async with workbench("John sleeps") as user:
        await user.run("   ")
        user.sees("Try one")


@piloted
async def test_a_long_paste_is_one_sentence_without_control_characters():
    async with workbench(size=SMALL) as user:
        await user.paste("John sleeps\r\n" + "deeply\t" * 497 + "\x1b[2Jdeeply\n")
        assert len(user.app.box.value.split()) == 500
        assert user.app.box.value.isprintable()
        assert "deeply deeply" in user.screen().split("\n")[1]
        await user.press("enter")
        assert all("✗ Unknown word" in screen for screen in await visit_every_tab(user))
