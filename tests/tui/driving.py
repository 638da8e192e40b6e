"""Runs the workbench without a terminal, as a user would."""

import asyncio
import os
from contextlib import asynccontextmanager, suppress
from functools import partial, wraps
from pathlib import Path

from textual import events
from textual.keys import _character_to_key
from textual.worker import WorkerCancelled

from toolchain import load
from toolchain.tui.app import Workbench
from toolchain.tui.session import Options

TOY = Path(__file__).with_name("toy.yaml")
SNAPSHOTS = Path(__file__).with_name("snapshots")
SMALL, MEDIUM, LARGE = (80, 24), (120, 36), (160, 48)


def piloted(test):
    """Lets pytest run a test that is a coroutine."""

    @wraps(test)
    def run(*arguments, **fixtures):
        asyncio.run(test(*arguments, **fixtures))

    return run


class User:
    """Every action waits for what it sets off, and none for the clock."""

    def __init__(self, pilot):
        self.pilot, self.app, self.session = pilot, pilot.app, pilot.app.session

    @property
    def view(self):
        return self.app.view

    async def settle(self, jobs=True):
        """Wait until no message is left, nor with `jobs` any work."""
        quiet = 0
        while quiet < 2:
            await self.pilot.pause(0)
            nodes = [self.app, *self.app.screen.walk_children(with_self=True)]
            busy = (jobs and self.app.workers) or any(node.message_queue_size for node in nodes)
            quiet = 0 if busy else quiet + 1
            with suppress(WorkerCancelled):
                await (self.app.workers.wait_for_complete() if jobs else asyncio.sleep(0))

    async def press(self, *keys, jobs=True):
        for key in keys:
            character = key if len(key) == 1 else None
            self.app.post_message(
                events.Key(_character_to_key(key) if character else key, character)
            )
            await self.settle(jobs)

    async def type(self, text):
        for character in text:
            self.app.post_message(events.Key(_character_to_key(character), character))
        await self.settle()

    async def paste(self, text):
        self.app.post_message(events.Paste(text))
        await self.settle()

    async def answer(self, text):
        """Replace the text of the box that has the focus, and submit it."""
        await self.press("end", "ctrl+u")
        await self.paste(str(text))
        await self.press("enter")

    async def run(self, sentence):
        await self.press("ctrl+l")
        await self.answer(sentence)

    async def go_to(self, label):
        """Move down the focused list, from its top, to the first row that ends with the text."""
        rows = [row.label.plain for row in self.app.focused.rows]
        self.app.focused.go_to(next(n for n, row in enumerate(rows) if row.endswith(label)))
        await self.settle()

    async def choose(self, *keys_and_choice):
        """Press keys that open a dialog, and take the first choice that starts with the text."""
        *keys, text = keys_and_choice
        await self.press(*keys)
        starts = [option.prompt.plain.startswith(text) for option in self.app.focused.options]
        self.app.focused.highlighted = starts.index(True)
        await self.press("enter")

    async def click(self, text, times=1):
        """On the last place where the screen shows the text."""
        y, row = [(y, row) for y, row in enumerate(self.screen().split("\n")) if text in row][-1]
        await self.pilot.click(offset=(row.rindex(text), y), times=times)
        await self.settle()

    async def save(self, path, old, new):
        """Change a file as an editor would, and let the workbench look."""
        text = path.read_text(encoding="utf-8")
        assert old in text
        path.write_text(text.replace(old, new), encoding="utf-8")
        for _ in range(2):  # the first look may be one that began before the change
            self.session.poll()
            await self.settle()

    def screen(self):
        self.app._title.tick()  # progress is taken down by the clock
        strips = self.app.screen._compositor.render_strips()
        return "".join(strip.text.rstrip() + "\n" for strip in strips)

    def sees(self, *texts):
        screen = self.screen()
        missing = [text for text in texts if text not in screen]
        assert not missing, f"{missing} not in\n{screen}"

    def looks_like(self, name):
        """Run with UPDATE_SNAPSHOTS=1 to accept a change."""
        path = SNAPSHOTS / "{}-{}x{}.txt".format(name, *self.app.size)
        if os.environ.get("UPDATE_SNAPSHOTS"):
            path.write_text(self.screen(), encoding="utf-8")
        assert self.screen() == path.read_text(encoding="utf-8"), path.name

    def notices(self):
        return [each.message for each in self.app._notifications]


@asynccontextmanager
async def workbench(sentence="", grammar=TOY, size=MEDIUM, jobs=True, **options):
    loader = grammar if callable(grammar) else partial(load, grammar)
    app = Workbench(Options(loader, sentence, **{"filters": ("left-context",)} | options))
    async with app.run_test(size=size) as pilot:
        user = User(pilot)
        await user.settle(jobs)
        yield user
    assert not app.jobs.faults, app.jobs.faults[0]
