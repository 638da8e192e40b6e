"""Every tab at both sizes, as text. Run with UPDATE_SNAPSHOTS=1 to accept a change."""

import pytest

from tests.tui.driving import LARGE, SMALL, piloted, workbench
from toolchain.filtering.registry import FILTERS

SUITE = "## verbs\nJohn sleeps\n*they sleeps\nthey sleep\nit sleep\n## nouns\nJohn eats a pear\n"
# Each scene goes on from the last: its name, a sentence to run, and keys to press.
SCENES = (
    ("welcome", "", ()),
    ("typing", "", tuple("John zorks an ap")),
    ("words", "Say it to John", ("down", "down", "down")),
    ("refused", "", ("2", "right", "right", "left")),
    ("swept", "John eats an apple with it", ("end",)),
    ("filters", "", ("3", "down")),
    ("parses", "", ("4", "down")),
    ("build", "", ("5", *["down"] * 4, "enter", "home", "down")),
    ("grammar", "", ("6", "/", *"on-", "enter")),
    ("coverage", "", ("7", "down")),
    ("help", "", ("2", "?")),
)


@pytest.fixture(autouse=True)
def steady_figures(monkeypatch, tmp_path):
    """No clock, and no filter that the registry may gain later."""
    published = {name: FILTERS[name] for name in ("polarity", "left-context", "lookahead")}
    monkeypatch.setattr("toolchain.tui.tabs.filters.view._listed", lambda _: published)
    monkeypatch.setattr("toolchain.tui.tabs.filters.view.SECONDS_EACH", 600)
    monkeypatch.setattr("toolchain.tui.tabs.filters.view.thread_time", lambda: 0)
    (tmp_path / "suite.txt").write_text(SUITE)


@pytest.mark.parametrize("size", [SMALL, LARGE], ids=lambda size: "{}x{}".format(*size))
@piloted
async def test_each_tab_looks_as_it_did(size):
    async with workbench(size=size, suite="suite.txt") as user:
        await user.press("1", "s")
        for name, sentence, keys in SCENES:
            if sentence:
                await user.run(sentence)
            await user.press(*keys)
            user.looks_like(name)
