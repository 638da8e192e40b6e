"""The edit loop: the editor, reloading, broken files, and cancelling."""

import asyncio
import shlex
import shutil
import sys
import threading
from contextlib import nullcontext
from pathlib import Path

import pytest

from tests.support import ROOT
from tests.tui.driving import TOY, piloted, workbench
from toolchain import load
from toolchain.errors import LtagError, Source
from toolchain.filtering.base import Filter, Filtered
from toolchain.filtering.registry import FILTERS
from toolchain.tui.app import Workbench
from toolchain.tui.editing import command_words, editor_command


@pytest.fixture
def opened(tmp_path, monkeypatch):
    """Sets an editor that notes its arguments, and gives the line that it was opened at."""
    log = tmp_path / "editor.log"
    script = f"import sys; open({str(log)!r}, 'w').write('\\n'.join(sys.argv[1:]))"
    monkeypatch.setenv("VISUAL", shlex.join([sys.executable, "-c", script]))
    monkeypatch.setattr(Workbench, "suspend", lambda _: nullcontext())

    def line():
        number, file = log.read_text().split("\n")
        return Path(file).read_text(encoding="utf-8").split("\n")[int(number) - 1].strip()

    return line


@piloted
async def test_the_edit_key_opens_the_entry_of_each_layer(opened):
    async with workbench("John sleeps") as user:
        for row, start in ("sleeps", "sleeps:"), ("sleep V", "sleep:"), ("intransitive", "intr"):
            await user.go_to(row)
            await user.press("e")
            assert opened().startswith(start)
        await user.press("E", "down", "down", "enter")
        assert opened() == "sleeps: sleep V [num=sg]"


@pytest.mark.parametrize(
    ("editor", "words"),
    [
        ("vim", ["vim", "+7", "{}"]),
        ("code --wait", ["code", "--wait", "--goto", "{}:7"]),
        ("'/opt/my tools/subl'", ["/opt/my tools/subl", "{}:7"]),
    ],
)
def test_each_editor_gets_the_line_in_its_own_way(monkeypatch, tmp_path, editor, words):
    monkeypatch.delenv("VISUAL", raising=False)
    monkeypatch.setenv("EDITOR", editor)
    expected = [word.format(tmp_path / "-a b.yaml") for word in words]
    assert editor_command(Source("-a b.yaml", 7)) == expected


def test_an_editor_setting_that_cannot_be_read(monkeypatch):
    monkeypatch.setenv("VISUAL", "'vim")
    with pytest.raises(LtagError, match="cannot read the editor's command"):
        editor_command(Source("a"))


@piloted
async def test_a_missing_editor_is_reported(opened, monkeypatch, tmp_path):
    monkeypatch.setenv("VISUAL", str(tmp_path / "no-editor"))
    async with workbench("John sleeps") as user:
        await user.press("e")
        assert "no-editor did not open" in user.notices()[0]


@piloted
async def test_a_saved_file_reloads_and_a_broken_one_keeps_the_last_good_grammar(toy_copy, opened):
    async with workbench("they sleep", toy_copy) as user:
        user.sees("✗ Unknown word")
        await user.save(toy_copy, "forms:\n", "forms:\n  sleep: V [num=pl]\n")
        user.sees("✓ Parsed", "reloaded 1 time")
        await user.save(toy_copy, "(VP VP* Adv@)", "(VP VP* Adv@")
        user.sees("✗ toy.yaml:13", "The last good grammar is still in use")
        await user.run("John sleeps deeply")
        user.sees("✓ Parsed", "✗ toy.yaml:13")
        await user.press("e")
        assert opened() == "adverb: (VP VP* Adv@"
        await user.save(toy_copy, "(VP VP* Adv@", "(VP Adv@ VP*)")
        assert "last good" not in user.screen()
        assert "✓ Parsed" not in user.screen()


@piloted
async def test_files_are_watched_with_no_key_pressed(toy_copy, monkeypatch):
    monkeypatch.setattr("toolchain.tui.app._POLL_SECONDS", 0.01)
    async with workbench("they sleep", toy_copy, jobs=False) as user, asyncio.timeout(120):
        while not user.session.grammar:
            await user.pilot.pause(0)
        toy_copy.write_text(toy_copy.read_text() + "  sleep: V\n")
        while "✓ Parsed" not in user.screen():
            await user.pilot.pause(0)


@piloted
async def test_a_grammar_that_is_broken_from_the_start_loads_once_it_is_mended(toy_copy):
    toy_copy.write_text(toy_copy.read_text() + "include: [more.yaml]\n")
    async with workbench("John naps", toy_copy) as user:
        user.sees("the included file")  # its path may wrap anywhere
        toy_copy.with_name("more.yaml").write_text("forms:\n  naps: sleep V")
        await user.save(toy_copy.with_name("more.yaml"), "V", "V [num=sg]")
        user.sees("✓ Parsed")


@piloted
async def test_a_metagrammar_reloads_and_its_trees_show_their_classes(tmp_path, opened):
    folder = Path(shutil.copytree(ROOT / "grammars/english-meta", tmp_path / "mine"))
    file, old = folder / "families.mg", "class Object { CanonicalObject[] }"
    async with workbench("Mary likes the book that John reads", folder) as user:
        user.sees("✗ No parse")
        await user.save(file, old, old.replace("}", "| RelativeObject[] }"))
        user.sees("✓ Parsed: 1 derivation")
        await user.press("o")
        used = [n for n, row in enumerate(user.view.outline.rows) if row.label.plain[0] == "✓"]
        user.view.outline.go_to(used[-1])
        await user.settle()
        user.sees("Classes", "RelativeObject")
        await user.press("E")
        await user.click("class RelativeObject")
        assert opened().startswith("class RelativeObject")
        await user.save(file, "RelativeObject[] }", "RelativeObjet[] }")
        user.sees("✗ families.mg:", "RelativeObjet", "last good grammar", "✓ Parsed")


@piloted
async def test_progress_shows_while_loading_and_escape_cancels_it():
    release = threading.Event()

    def slow(on_compile):
        release.wait(60)
        return load(TOY)

    async with workbench(grammar=slow, jobs=False) as user:
        await user.press("J", jobs=False)
        assert user.app.box.value == "J"
        assert user.app.jobs.labels() == ["Loading the grammar"]
        user.app._title._busy_since = 1e-9
        user.app._title.tick()
        user.sees("Loading the grammar", "Esc cancels")
        await user.press("escape")
        release.set()
        assert user.session.grammar is None
        await user.answer("John sleeps")
        user.sees("✓ Parsed")


@piloted
async def test_escape_stops_the_thread_of_a_filter(monkeypatch):
    started, stopped = threading.Event(), threading.Event()

    def endless(_, problem):
        started.set()
        try:
            while not stopped.wait(0.001):
                problem.budget.check()
        finally:
            stopped.set()

    monkeypatch.setitem(FILTERS, "endless", Filter("endless", "", endless))
    async with workbench("John sleeps", filters=("endless",), jobs=False) as user:
        while not started.is_set():
            await user.settle(jobs=False)
        await user.press("escape")
        user.sees("! Cancelled")
        assert stopped.wait(60)


@piloted
async def test_a_cancelled_tab_starts_again_by_its_key(monkeypatch):
    allowed = threading.Event()

    def waiting(automaton, problem):
        while not allowed.wait(0.001):
            problem.budget.check()
        return Filtered(automaton, 0)

    monkeypatch.setattr("toolchain.tui.tabs.filters.view._listed", lambda _: ["waiting"])
    monkeypatch.setattr("toolchain.tui.tabs.filters.view.SECONDS_EACH", 600)
    monkeypatch.setitem(FILTERS, "waiting", Filter("waiting", "", waiting))
    async with workbench("John sleeps") as user:
        await user.press("3", jobs=False)
        await user.press("escape")
        assert user.notices() == ["Filters is cancelled. The key 3 starts it again."]
        assert "waiting" not in user.view.figures
        allowed.set()
        await user.press("3")
        assert "waiting" in user.view.figures


@piloted
async def test_a_fault_of_our_own_does_not_end_the_app(monkeypatch):
    monkeypatch.setitem(FILTERS, "faulty", Filter("faulty", "", lambda *_: 1 / 0))
    async with workbench("John sleeps", filters=("faulty",)) as user:
        user.sees("internal error")
        assert "ZeroDivisionError" in user.app.jobs.faults.pop()
        user.session.choose_filters(["polarity"])
        await user.settle()
        user.sees("✓ Parsed")
        assert "internal error" not in user.screen()


@pytest.mark.parametrize(
    "setting",
    [
        r'"C:\Program Files\Notepad++\notepad++.exe" -multiInst',
        r"'C:\Program Files\Notepad++\notepad++.exe' -multiInst",
        r'C:\"Program Files"\Notepad++\notepad++.exe  "-multiInst"',
    ],
)
def test_a_quoted_path_on_windows(setting):
    program = r"C:\Program Files\Notepad++\notepad++.exe"
    assert command_words(setting, windows=True) == [program, "-multiInst"]


def test_an_unquoted_path_with_a_space(tmp_path, monkeypatch):
    (program := tmp_path / "my editors" / "subl").parent.mkdir()
    program.touch()
    monkeypatch.setenv("VISUAL", str(program))
    assert editor_command(Source(str(tmp_path / "a"), 3)) == [str(program), f"{tmp_path / 'a'}:3"]
