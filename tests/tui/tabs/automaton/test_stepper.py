"""The stepper as the user sees it."""

import json
import re

import pytest

from tests.tui.driving import LARGE, TOY, piloted, workbench


async def told(user):
    """The caption of every step, from the first to the last."""
    captions = []
    while user.view.playback.step < user.view.playback.timeline.last:
        await user.press("right")
        rows = user.screen().split("\n")[-6:-2]
        captions.append(" / ".join(filter(None, map(str.strip, rows))))
    return captions


async def choose_filter(user, name):
    await user.choose("2", "f", f"{name} ")


@piloted
async def test_figure_3_the_intransitive_branch_ends_ill_formed_and_is_swept_away():
    async with workbench("John eats an apple", size=LARGE) as user:
        await choose_filter(user, "polarity")
        assert await told(user) == [
            "From state 0, John as name / (∅) + (NP+1) = (NP+1) / + created: state 1",
            "From state 1, eats as intransitive / (NP+1) + (NP-1 S+1) = (S+1) / + created: state 2",
            "From state 1, eats as transitive / (NP+1) + (NP-2 S+1) = (NP-1 S+1) / "
            "+ created: state 3",
            "From state 2, an as determiner / (S+1) + (D+1) = (D+1 S+1) / + created: state 4",
            "From state 3, an as determiner / (NP-1 S+1) + (D+1) = (D+1 NP-1 S+1) / "
            "+ created: state 5",
            "From state 4, apple as noun / (D+1 S+1) + (D-1 NP+1) = (NP+1 S+1) / "
            "+ created: state 6",
            "From state 5, apple as noun / (D+1 NP-1 S+1) + (D-1 NP+1) = (S+1) / "
            "+ created: state 7",
            "Final state 6  (NP+1 S+1) / ✗ ill-formed: one NP too many",
            "Final state 7  (S+1) / ✓ well-formed: its paths are kept",
            "State 4  (D+1 S+1) / ✗ removed: no way on from it is left",
            "State 2  (S+1) / ✗ removed: no way on from it is left",
            "✓ 1 sequence kept / 5 states left of 8 built / 7 transitions tried, 0 refused",
        ]
        user.sees("╌▸✗2: S+1", "━▸(3: NP-1 S+1)", "✓(7: S+1)")


@piloted
async def test_figure_4_the_transitive_tree_is_refused_at_once():
    async with workbench("Say it to John", size=LARGE) as user:
        await user.press("2")
        captions = await told(user)
        assert captions[:2] == [
            "From state 0, Say as transitive / (∅) + (NP-2 S+1 | NP-1 S+1) = "
            "(NP-2 S+1 | NP-1 S+1) / ✗ refused: one NP missing on the left",
            'From state 0, Say as imperative / (∅) + (NP-2 S+1 "to"-1 | S+1) = '
            '(NP-2 S+1 "to"-1 | S+1) / + created: state 1',
        ]
        assert captions[-1].startswith("✓ 1 sequence kept / 5 states left of 5 built")
        await user.press("home", "right")
        user.sees("━transitive ✗")


@pytest.mark.parametrize(
    ("number", "filter_name", "seen"),
    [(1, "polarity", "✗ ill-formed: one NP too many"), (2, "left-context", "one NP missing on")],
)
@piloted
async def test_the_bundled_examples_tell_the_same_stories(number, filter_name, seen):
    async with workbench(grammar="english") as user:
        await user.press("tab", *["down"] * number, "enter")
        user.sees(f"╭─ {filter_name} ")
        captions = await told(user)
        assert any(seen in caption for caption in captions)
        assert captions[-1].startswith("✓ 1 sequence kept")


@pytest.mark.parametrize("name", ["polarity", "left-context", "lookahead"])
def test_the_last_step_has_the_states_that_select_reports(ltag, name):
    sentence = "John eats an apple with it deeply"
    output = ltag("select", "-g", TOY, sentence, "--filter", name, "--format", "jsonl")[1]
    stage = json.loads(output)["stages"][-1]

    @piloted
    async def step():
        async with workbench(sentence, size=(260, 40)) as user:
            await choose_filter(user, name)
            await user.press("p", "end")
            user.sees(f"{stage['states']} states left of {stage['states_built']} built")
            user.sees(f"{stage['sequences']} sequences kept")
            graph = user.screen().split("states")[0]
            assert len(re.findall(r"(?<!✗)\(\d+\)", graph)) == stage["states"]
            assert len(re.findall(r"[(✗]\d+", graph)) == stage["states_built"]

    step()


@piloted
async def test_keys_step_by_transition_and_by_word_both_ways_and_play():
    async with workbench("John eats an apple") as user:
        await user.press("2")
        playback, steps = user.view.playback, []
        for key in "w", "w", "left", "w", "w", "b", "end", "b", "home", "left":
            await user.press(key)
            steps.append(playback.step)
        assert steps == [1, 3, 2, 3, 5, 3, 12, 11, 0, 0]
        assert "intransitive" not in user.screen()
        await user.press("space")
        user.sees("▶ Build")
        while user.view._player:
            user.view._tick()
        assert playback.step == 12


@piloted
async def test_a_state_shows_its_paths_by_key_and_by_click():
    async with workbench("John eats an apple with it", size=LARGE) as user:
        await choose_filter(user, "polarity")
        await user.press("w", "w", "w", "w", "w")
        user.sees("on-verb +1")
        await user.click("(3)")
        user.sees("State 3  (NP-1 S+1)", "Paths: 1 in, 2 out  ✓ 2 accepted", "━transitive━")
        user.sees("Such as: name · transitive · determiner · noun · on-verb · name")
        await user.press("up")
        user.sees("State 2  (S+1)", "✗ none goes on")
        await user.click("name━")
        user.sees("From state 0, John as name")


@piloted
async def test_live_paths_only_and_folding():
    async with workbench("John eats John eats John eats John eats it", size=LARGE) as user:
        await choose_filter(user, "polarity")
        await user.press("end", "-", "-")
        user.sees("folded")
        await user.press("+", "+", "+")
        assert "folded" not in user.screen()
        await user.run("John eats an apple")
        await user.press("end", "o")
        user.sees("live paths only", "step 6 of 6")
        assert "intransitive" not in user.screen()


@piloted
async def test_a_reload_at_the_last_step_shows_the_new_outcome(toy_copy):
    async with workbench("John eats an apple", toy_copy) as user:
        await user.press("2", "end")
        await user.save(toy_copy, "eat: V intransitive transitive", "eat: V intransitive")
        user.sees("✗ no sequence is kept")


@piloted
async def test_redrawing_only_the_changed_rows_leaves_nothing_stale():
    async with workbench("John eats John eats John eats it with it", size=(100, 18)) as user:
        await choose_filter(user, "polarity")
        for key in ["w"] * 5 + ["right"] * 5 + ["down", "up", "end", "b", "left", "home", "end"]:
            await user.press(key)
            drawn = user.screen()
            user.app.focused.refresh()
            assert drawn == user.screen(), key


@piloted
async def test_stepping_goes_on_into_the_next_pass_and_back():
    async with workbench("John eats an apple") as user:
        await choose_filter(user, "per-label")
        await user.press("end", "right")
        user.sees("pass 2 of", "step 0 of")
        await user.press("left")
        user.sees("pass 1 of", "Done")


@piloted
async def test_a_filter_that_only_removes_trees_is_stepped_too():
    async with workbench("John eats an apple") as user:
        await choose_filter(user, "exact")
        await user.press("right")
        user.sees("Remove at eats", "intransitive at 'eats' goes")
        await user.press("end")
        user.sees("└intransitive╌", "1 tree removed")


@piloted
async def test_no_automaton_is_explained():
    async with workbench("John eats an apple", max_states=3) as user:
        await choose_filter(user, "polarity")
        user.sees("There is no automaton to step through", "more than 3 states")
        await user.press("right", "space", "o", "down", "n", "x", "escape")
