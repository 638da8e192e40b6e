"""The lexicon view, pins and bans, the filters, and the grammar browser."""

import re

from tests.tui.driving import TOY, piloted, workbench
from toolchain import load, select
from toolchain.filtering.base import Filter, Filtered
from toolchain.filtering.registry import FILTERS


def labels(user):
    return [row.label.plain for row in user.view.outline.rows]


@piloted
async def test_each_tree_has_its_fate_its_drawing_and_its_polarity_pair():
    async with workbench("Say it to John") as user:
        assert labels(user)[:4] == ["Say", "say V", "✓ imperative", "✗ transitive"]
        await user.go_to("✗ transitive")
        user.sees("left-context: one NP missing on the left", "NP↓", "V◇")
        user.sees("Polarity  NP-2 S+1", "On left   NP-1 S+1", "say V → transitive imperative")
        assert "b:[num=pl]" not in user.screen()
        await user.press("f")
        user.sees("b:[num=pl]")
        await user.press("o")
        assert "✗ transitive" not in labels(user)


@piloted
async def test_a_tree_that_only_the_parser_drops_says_why():
    async with workbench("John sleeps with it") as user:
        await user.go_to("○ on-noun")
        user.sees("kept by the filters, but in no parse", "NP*", "✗ ")


@piloted
async def test_a_tree_that_anchoring_rejects_is_drawn_with_the_reason():
    async with workbench("they say it") as user:
        await user.go_to("✗ imperative")
        user.sees("missing-word: it needs the word 'to'", "V◇")


@piloted
async def test_pins_and_bans_narrow_the_selection_and_the_parses():
    async with workbench("John eats an apple with it") as user:
        await user.go_to("on-verb")
        await user.press("p")
        user.sees("1 derivation", "1 pinned", "✗ on-noun")
        await user.press("b")
        user.sees("1 derivation", "1 banned", "✓ on-noun", "✗ on-verb")
        await user.go_to("✓ transitive")
        await user.press("b")
        user.sees("with these pins and bans", "✗ determiner")
        await user.press("u")
        user.sees("2 derivations")
        await user.go_to("eats")
        await user.press("p")
        assert user.notices() == ["Move to a tree first."]


@piloted
async def test_every_registered_filter_is_compared_and_can_be_chained(monkeypatch):
    new = Filter("brand-new", "keeps all", lambda automaton, _: Filtered(automaton, 77))
    monkeypatch.setitem(FILTERS, new.name, new)
    monkeypatch.setattr("toolchain.tui.tabs.filters.view.SECONDS_EACH", 600)
    async with workbench("John eats an apple") as user:
        await user.press("3")
        for name in FILTERS:
            stage = select(load(TOY), "John eats an apple", name).stages[-1]
            row = rf" {name} +{stage.sequences} +\d+ +{stage.states_built} +[\d.,]+ ms  ■"
            assert re.search(row, user.screen()), name
        await user.press("end", "space")
        user.sees("after left-context, brand-new", "2  brand-new")
        await user.press("home", "down", "enter")
        assert user.session.filters == ("polarity",)
        await user.press("space")
        user.sees("1  none")


@piloted
async def test_the_browser_searches_all_four_layers():
    async with workbench() as user:
        await user.press("escape", "6", "/")
        await user.type("on-")
        assert labels(user) == ["Trees", "on-noun", "on-verb"]
        await user.answer("apple")
        assert labels(user) == ["Lemmas", "apple", "Forms", "apple", "apples"]
        await user.press("end", "right", "right", "right", "right", "right", "right")
        user.sees("D↓", "N◇", "Polarity  D-1 NP+1")


@piloted
async def test_which_words_select_a_tree(toy_copy):
    text = toy_copy.read_text().replace("(S (VP V@ NP!", "(S (VP V@[][num=pl] NP!")
    toy_copy.write_text(text.replace("sleep: V intransitive", "sleep: V imperative"))
    async with workbench(grammar=toy_copy) as user:
        await user.press("escape", "6")
        await user.go_to("imperative")
        await user.press("right", "down", "w")
        user.sees("Words that select imperative", "1 form of 1 lemma", "✓ say  say")
        user.sees("✗ sleep  the form has num=sg")
