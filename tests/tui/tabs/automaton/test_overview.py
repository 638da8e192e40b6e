"""The overview, the zoom, the steps that matter and two filters at once, as the user sees them."""

import re

from tests.support import real_grammar
from tests.tui.driving import LARGE, SMALL, piloted, workbench

CLASSROOM = 100, 30
TELESCOPE = "John saw the man with a telescope"
TOY_SENTENCE = "John eats an apple with it"


def row(user, name):
    """The cells of the first row with this name in the gutter."""
    return re.search(rf"(?m)^│ {name} (.*)│$", user.screen())[1].replace("■", "").split()


def rows_with(user, text):
    return [y for y, each in enumerate(user.screen().split("\n")) if text in each]


@piloted
async def test_the_whole_sentence_and_its_surviving_path_fit_in_100_by_30():
    async with workbench(TELESCOPE, "english", CLASSROOM) as user:
        await user.press("2", "w", "w")
        top = rows_with(user, "●─name─●")
        await user.press("end")
        assert row(user, " " * 8) == TELESCOPE.split()
        trees = "name", "transitive", "determiner", "noun", "-modi", "determiner", "noun"
        assert re.search(".*".join(("●━", *trees, "━✓")), user.screen())
        assert rows_with(user, "●━name━●") == top
        anchored, refused, swept, kept, used = (
            [int(cell.replace("·", "0")) for cell in row(user, name)]
            for name in ("anchored", "refused", "swept", "kept", "used")
        )
        assert anchored == [*map(sum, zip(refused, swept, kept, strict=True))]
        assert used == [1, 1, 1, 1, 2, 1, 1]
        assert min(refused[1], swept[1]) > 0


@piloted
async def test_twelve_words_of_xtag_fit_in_160_by_48():
    sentence, grammar = (
        "The old man saw a small dog in the park last night",
        real_grammar("xtag-english"),
    )
    async with workbench(sentence, lambda **_: grammar, LARGE, filters=("auto",)) as user:
        await user.press("2", "end")
        assert row(user, " " * 8) == sentence.split()
        assert re.search("●┳βDnx━+(?:[●◆][^●◆]+){11}✓", user.screen())
        assert not re.search("│ (map|[↑↓] )", user.screen())


@piloted
async def test_zoom_spells_out_the_states_and_maps_where_it_is():
    async with workbench(TOY_SENTENCE, size=SMALL) as user:
        await user.press("2", "end")
        user.looks_like("overview")
        await user.press("home", "w", "w", "w", "z")
        user.sees("detail (z)", "(5: D+1 NP-1 S+1 | D+1 S+1)", "John eats[an")
        user.looks_like("zoom")
        await user.click("with")
        user.sees("Build at with", "with")
        await user.press("z")
        assert "map" not in user.screen()
        user.sees("Build at with")


@piloted
async def test_a_long_sentence_scrolls_under_a_strip_of_all_its_words():
    sentence = "John eats an apple" + " with an apple" * 6
    async with workbench(sentence, size=SMALL) as user:
        await user.press("2", "end")
        strip = " ".join(user.screen().split("\n")[5:7])
        assert re.findall(r"\w+", strip) == ["map", *sentence.split()]
        user.sees("apple]", "━✓")
        user.looks_like("long")
        await user.press("h", "h")
        assert "━✓" not in user.screen()


@piloted
async def test_keys_go_to_the_next_refusal_and_the_next_merge():
    async with workbench("Say it to John", size=CLASSROOM) as user:
        await user.press("2", "r")
        user.sees("✗ refused: one NP missing on the left")
        await user.press("R", "m")
        assert user.notices() == [
            "There is no refusal before this step.",
            "There is no merge after this step.",
        ]
        await user.run("John eats John eats it")
        await user.choose("f", "polarity")
        await user.press("m")
        user.sees("= merged: state")
        user.looks_like("merge")
        await user.press("r")
        user.sees("✗ ill-formed")
        await user.press("M")
        user.sees("= merged: state")


@piloted
async def test_a_tree_is_followed_to_its_death_from_either_tab():
    async with workbench(TOY_SENTENCE, size=CLASSROOM) as user:
        await user.go_to("✓ transitive")
        await user.press("d")
        assert user.notices() == ["The filters keep this tree, so it dies at no step."]
        await user.go_to("✗ intransitive")
        await user.press("d")
        user.sees("intransitive at eats dies here", "ends ill-formed: one NP too many")
        user.looks_like("death")
        step = user.view.playback.step
        await user.press("backspace")
        assert user.view.outline.current.label.plain == "✗ intransitive"
        await user.press("2", "home", "o")
        await user.choose("d", "eats")
        await user.press("enter")
        user.sees("intransitive at eats dies here", f"step {step} of")


@piloted
async def test_a_tree_dies_in_the_pass_of_the_chain_that_loses_it():
    async with workbench(TOY_SENTENCE, filters=("lookahead", "ucp"), size=CLASSROOM) as user:
        await user.go_to("✗ intransitive")
        await user.press("d")
        user.sees("╭─ lookahead", "dies here, on its last try", "refused: one NP too many")
        await user.press("1", "b", "d")
        assert "a pin rules it out" in user.notices()[-1]


@piloted
async def test_two_filters_step_together_by_word():
    async with workbench("Say it to John", size=CLASSROOM) as user:
        await user.choose("2", "f", "polarity")
        await user.choose("c", "left-context")
        upper, lower = user.view.deck.playbacks
        assert upper.trellis.columns == lower.trellis.columns
        await user.press("w")
        user.sees("3 states   0 refused   2 sequences", "2 states   1 refused    1 sequence")
        for key in "w", "right", "w", "w", "w", "b", "tab", "left", "end":
            await user.press(key)
            if upper.step < upper.timeline.last:
                assert len({each.timeline.at(each.step)[0].beat for each in (upper, lower)}) == 1
        assert user.view.playback is lower
        user.looks_like("compared")
        await user.choose("c", "no other")
        user.sees("╭─ polarity")
        assert "left-context ─" not in user.screen()


@piloted
async def test_a_second_filter_that_stops_at_a_limit_leaves_the_first_to_step():
    async with workbench("Say it to John", size=CLASSROOM, max_states=6) as user:
        await user.choose("2", "c", "polarity")
        await user.press("tab", "end", "p")
        user.sees("╭─ left-context", "polarity stopped: it needs more than 6 states", "Done")
        await user.choose("c", "no other")
        assert "stopped" not in user.screen()


@piloted
async def test_a_word_that_is_scrolled_away_leaves_nothing_in_the_tables():
    async with workbench("John saw the man and " * 2 + "Mary slept", "english", SMALL) as user:
        await user.choose("2", "f", "lookahead")
        await user.press("end")
        assert re.search(r"(?m)^│ anchored +\d", user.screen())


@piloted
async def test_a_new_size_keeps_the_step():
    async with workbench(TOY_SENTENCE, size=LARGE) as user:
        await user.press("2", "w", "w", "right")
        user.sees("(2)", "step 4 of")
        await user.pilot.resize_terminal(*SMALL)
        await user.settle()
        assert row(user, " " * 8) == TOY_SENTENCE.split()
        user.sees("step 4 of")


@piloted
async def test_the_steps_are_exported(tmp_path):
    async with workbench(TOY_SENTENCE) as user:
        await user.choose("2", "x", "the steps as a page")
        await user.press("enter")
        await user.choose("x", "the steps as Beamer")
        await user.press("enter")
        assert user.notices() == ["Wrote steps.html", "Wrote steps.tex"]
    assert (tmp_path / "steps.html").read_text(encoding="utf-8").count("<section") == 19
    assert r"\only<19>{\structure{Done" in (tmp_path / "steps.tex").read_text(encoding="utf-8")
