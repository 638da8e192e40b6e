from tests.tui.driving import piloted, workbench
from toolchain.workbench.suites import read_suite


@piloted
async def test_a_tree_shows_its_example_and_its_sentences_are_marked_into_a_suite(tmp_path):
    suite = tmp_path / "marks.txt"
    async with workbench() as user:
        await user.press("escape", "6")
        await user.go_to("adverb")
        user.sees(" deeply  the shortest")
        await user.press("g", "/")
        await user.answer("_ sleeps _")
        first, second = [row.key for row in user.app.focused.rows]
        assert {first, second} == {"John sleeps deeply", "it sleeps deeply"}
        await user.press("y")
        await user.answer(suite)
        await user.press("n")
        user.sees(f"✓ {first}", f"* {second}")
        assert [item.marked for item in read_suite(suite).items] == [first, f"*{second}"]
        await user.press("y")
        user.sees("the suite has")
        await user.press("/")
        await user.answer("99")
        user.sees("at most 20 words")
        await user.press("/")
        await user.answer("_ sleeps _")
        await user.press("enter")
        assert user.session.sentence == first
