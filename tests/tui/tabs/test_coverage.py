from pathlib import Path

from tests.tui.driving import piloted, workbench
from tests.workbench.coverage.samples import GRAMMAR
from toolchain.ranking.constraints import read_decision
from toolchain.workbench.suites.saving import save_decisions


@piloted
async def test_the_tab_flags_what_tests_nothing_and_follows_a_saved_decision():
    Path("g.yaml").write_text(GRAMMAR, "utf-8")
    Path("s.txt").write_text("*John sleepz\nJohn sees the cat in the park\n[John sees] the cat\n")
    async with workbench(grammar=Path("g.yaml"), suite="s.txt") as user:
        user.sees("as intended 0.0% (0/1)", "misparsed", "with a warning")
        await user.press("1")
        save_decisions("s.txt", "John sees the cat in the park", [read_decision("in -> cat")])
        await user.press("7", "end", "enter", "home")
        user.sees("as intended 50.0% (1/2)", "! *John sleepz", "fails only on an unknown word")
