"""Follows docs/guide/tutorial.md, taking its commands, edits and promised screens from the page."""

import re
import shlex
from pathlib import Path

from tests.support import ROOT
from tests.tui.driving import LARGE, piloted, workbench

PAGE = (ROOT / "docs/guide/tutorial.md").read_text(encoding="utf-8")


def blocks(language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)\n```", PAGE)


async def apply(user, path, diff):
    old, new = ("\n".join(re.findall(rf"(?m)^[{sign}](.*)", diff)) for sign in "-+")
    await user.save(path, old, new)


@piloted
async def test_the_tutorial_does_what_it_says(ltag, monkeypatch):
    opened = []
    monkeypatch.setattr("toolchain.tui.app.edit", lambda _, source: opened.append(source))
    screens, edits = iter(blocks("text")), iter(blocks("diff"))
    _, init, _, coverage = (shlex.split(command)[1:] for command in blocks("sh"))

    def sees_what_is_promised():
        user.sees(*next(screens).split("\n"))

    async with workbench(grammar="english", size=LARGE, filters=("auto",)) as user:
        await user.press("tab", "down", "enter", "right", "right", "right")
        sees_what_is_promised()
        await user.press("r")
        sees_what_is_promised()
        await user.run("John saw the man with a telescope")
        await user.press("end")
        user.sees("●━name━", "anchored")
        await user.choose("d", "saw")
        await user.choose("intransitive ")
        sees_what_is_promised()

    assert ltag(*init)[0] == 0
    Path("mine/suite.txt").write_text(blocks("txt")[0])
    assert ltag(*coverage)[0] == 1
    options = {"size": LARGE, "filters": ("auto",), "suite": "mine/suite.txt"}
    async with workbench(grammar="./mine", **options) as user:
        sees_what_is_promised()
        await user.go_to("add 'writes'")
        await user.press("enter", "enter")
        sees_what_is_promised()
        await user.press("e")
        await user.click("words.yaml")
        await apply(user, Path(opened[-1].file), next(edits))
        await apply(user, Path(opened[-1].file), next(edits))
        sees_what_is_promised()

        await user.press("7")
        await user.press("home", "down", "enter", "home", "enter")
        sees_what_is_promised()
        await user.press("6", "/", *"transitive", "enter", "right", "right")
        rows = [row.label.plain for row in user.view.outline.rows]
        assert sum("RelativeSubject" in row for row in rows) == 3
        user.sees("╭─ transitive_0")
        await user.press("E")
        await user.click("class Object")
        await apply(user, Path(opened[-1].file), next(edits))
        sees_what_is_promised()
        await user.press("7")
        sees_what_is_promised()
    status, report, errors = ltag(*coverage)
    assert status == 0, report + errors
    assert next(screens, None) is next(edits, None) is None
