"""Generated sentences, to be marked good or bad into a suite."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.widgets import Input, Static

from toolchain.drawing.cells import printable
from toolchain.errors import LtagError, short_path
from toolchain.tui.jobs import Job
from toolchain.tui.paint import Tone, line
from toolchain.tui.session import Session
from toolchain.tui.tabs import pages
from toolchain.tui.widgets.dialogs import Dialog, Question, user_path
from toolchain.tui.widgets.outline import Outline, Row
from toolchain.workbench.generation.generator import Generated, Generator
from toolchain.workbench.generation.queries import (
    SAMPLED_LENGTHS,
    Hold,
    Pattern,
    Query,
    read_lengths,
)
from toolchain.workbench.suites import read_suite
from toolchain.workbench.suites.saving import add_item

_BATCH = 30
_SECONDS = 60
_JOB = "generate"
_MARKS = {True: ("✓ ", Tone.GOOD), False: ("* ", Tone.BAD), None: ("  ", Tone.PLAIN)}


@dataclass
class Marking:
    """What outlasts the window. Until there is a `suite`, the first mark asks for one."""

    suite: str = ""
    proposal: str = ""
    shape: str = ""  # a length or a pattern
    seed: int = 0


class Sentences(Dialog[str]):
    """Its answer is a sentence to open."""

    DEFAULT_CSS = """
    Sentences > Vertical.dialog { height: 85% !important; }
    """
    AUTO_FOCUS = "Outline"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("y", "mark(True)", "Good"),
        Binding("n,asterisk", "mark(False)", "Bad"),
        Binding("m", "more", "Others"),
        Binding("slash", "shape", "Length or pattern"),
    ]

    def __init__(
        self,
        session: Session,
        title: str,
        source: Callable[[Job], tuple[Generator, Hold]],
        marking: Marking,
    ) -> None:
        super().__init__()
        self._session, self._title, self._source, self._marking = session, title, source, marking
        hint = "/ for a length (7, 3-7) or a pattern (the _N _ an apple)"
        self._shape = Input(marking.shape, placeholder=hint, compact=True)
        self._shape.cursor_blink = False
        self._list, self._status = Outline(session.jobs), Static()
        self._found: list[Generated] = []
        self._marks: dict[str, bool | None] = {}

    def compose(self) -> ComposeResult:
        with Vertical(classes="dialog") as box:
            box.border_title = line(self._title)
            box.border_subtitle = "y good · n bad · m others · Enter parses · Esc closes"
            yield from (self._shape, self._list, self._status)

    def on_mount(self) -> None:
        self._generate()

    def on_unmount(self) -> None:
        self._session.jobs.cancel(_JOB)

    def on_input_submitted(self, event: Input.Submitted) -> None:
        event.stop()
        self._marking.shape = printable(event.value).strip()
        self._list.focus()
        self._generate()

    def on_outline_chosen(self, event: Outline.Chosen) -> None:
        self.answer(event.row.key)

    def action_shape(self) -> None:
        self._shape.focus()

    def action_more(self) -> None:
        self._marking.seed += 1
        self._generate()

    def action_mark(self, good: bool) -> None:
        marking, row = self._marking, self._list.current
        if row and marking.suite:
            self._save(row.key, good, marking.suite)
        elif row:
            question = Question("Keep the marks", "In the suite:", marking.proposal)
            self.app.push_screen(question, partial(self._save, row.key, good))

    def _save(self, sentence: str, good: bool, suite: str | None) -> None:
        if not suite:
            return
        try:
            add_item(user_path(suite), sentence, good, "generated")
        except LtagError as error:
            self._fail(error)
            return
        self._marking.suite, self._marks[sentence] = suite, good
        self._say(f"Saved in {short_path(suite)}")
        self._show()
        self._list.action_move(1)

    def _generate(self) -> None:
        shape, seed, suite = self._marking.shape, self._marking.seed, self._marking.suite
        seconds = self._session.options.timeout or _SECONDS

        def work(job: Job) -> int:
            if suite and (path := user_path(suite)).exists() and path.stat().st_size:
                marks = {item.sentence: item.grammatical for item in read_suite(path).items}
                job.send(self._marks.update, marks)
            generator, hold = self._source(job)
            found = generator.sampled(_query(shape, hold), job.budget(seconds), seed, _BATCH)
            count = 0
            for each in islice(found, _BATCH):
                job.send(self._add, each)
                count += 1
            return count

        def done(count: int) -> None:
            ending = "There is no other sentence." if count else "There is no such sentence."
            self._say(ending if count < _BATCH else "")

        self._found = []
        self._list.show([], keep_place=False)
        self._say("Generating…")
        self._session.jobs.start(_JOB, work, done, failed=self._fail)

    def _add(self, generated: Generated) -> None:
        self._found.append(generated)
        self._show()

    def _show(self) -> None:
        self._list.show(
            [
                Row(text, line(_MARKS[self._marks.get(text)], text), pages.hint(tree))
                for text, tree in self._found
            ]
        )

    def _fail(self, error: LtagError) -> None:
        self._say(str(error), Tone.BAD)

    def _say(self, text: str, tone: Tone = Tone.MUTED) -> None:
        self._status.update(line((text, tone)))


def _query(shape: str, hold: Hold) -> Query:
    if not shape or shape.replace("-", "").isdigit():
        return Query(read_lengths(shape) if shape else SAMPLED_LENGTHS, hold=hold)
    return Query(pattern=Pattern.read(shape), hold=hold)
