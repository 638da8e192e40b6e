"""Finding the intended derivation by its discriminants, and keeping the decisions."""

from tests.tui.driving import piloted, workbench
from toolchain.workbench.suites import read_suite

SENTENCE = "John eats it with it with it"


def decisions(suite):
    return [each.shown for each in read_suite(suite).items[-1].constraints.decisions]


@piloted
async def test_choices_are_accepted_rejected_and_undone():
    async with workbench(SENTENCE) as user:
        await user.press("4", "c")
        user.sees("5 in all", "Derived tree 1 of 5")
        count = user.view.outline.current.value.derivations
        await user.press("y")
        user.sees(f"{count} of 5 · unsaved", f"Derived tree 1 of {count}", "✓ ")
        await user.press("u", "n")
        user.sees(f"{5 - count} of 5", "✗ ")
        await user.press("home", "delete", "c", "end", "y")
        user.sees("1 of 5", "Derived tree 1 of 1")


@piloted
async def test_a_save_keeps_comments_and_earlier_decisions(tmp_path):
    suite = tmp_path / "suite.yaml"
    suite.write_text(
        f"# mine\nitems:\n  - sentence: {SENTENCE}  # this too\n    decisions: [with -> eats]\n"
    )
    async with workbench(SENTENCE, suite=str(suite)) as user:
        await user.press("4", "c")
        user.sees("✓ with → eats", "2 of 5")
        await user.press("n", "w", "enter")
        assert len(decisions(suite)) == 2
        assert "unsaved" not in user.screen()
        await user.press("u", "w", "enter")
        assert decisions(suite) == ["with -> eats"]
        assert suite.read_text().count("# ") == 2


@piloted
async def test_a_decision_that_the_grammar_lost_is_explained_and_kept(tmp_path, toy_copy):
    suite = tmp_path / "suite.yaml"
    suite.write_text(f"items:\n  - sentence: {SENTENCE}\n    decisions: ['[John eats]']\n")
    async with workbench(SENTENCE, toy_copy, suite=str(suite)) as user:
        await user.press("4")
        user.sees("0 of 5", "✓ [John eats]", "unintended: no derivation agrees with [John eats]")
        assert decisions(suite) == ["[John eats]"]
