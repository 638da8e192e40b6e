"""The sentence box: history, completion from the lexicon, and unknown words."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Sequence
from functools import partial
from itertools import islice, takewhile
from typing import ClassVar, NamedTuple

from rich.highlighter import Highlighter
from rich.text import Text
from textual import events
from textual.binding import Binding, BindingType
from textual.content import Content
from textual.message import Message
from textual.suggester import SuggestionReady
from textual.widgets import Input

from toolchain.anchoring.tokeniser import tokenise
from toolchain.drawing.cells import printable
from toolchain.grammar.grammar import Grammar
from toolchain.tui.jobs import Job, Jobs
from toolchain.tui.paint import Tone, line, parsed

_OFFERED, _CONSIDERED = 8, 2000


class Hints(NamedTuple):
    """For one text: its unknown words, and the forms that its last word may become."""

    text: str = ""
    unknown: tuple[str, ...] = ()
    completions: tuple[str, ...] = ()
    stem: str = ""
    unfinished: bool = False  # the last word is only the start of a form

    def completed(self) -> str:
        """The text with the first completion; its letters so far stay as they were typed."""
        return self.text + self.completions[0][len(self.stem) :] if self.completions else self.text

    def line(self) -> Content:
        parts = [line(("Enter", Tone.PRIMARY), (" runs it", Tone.MUTED))]
        if self.unknown:
            parts = [line(("✗ Unknown: ", Tone.FAILED), ", ".join(self.unknown[:_OFFERED]))]
        if self.completions:
            first, *others = self.completions
            rest = "".join(f"  {each}" for each in others)
            parts.append(line(("Tab ", Tone.PRIMARY), (first, Tone.STRONG), (rest, Tone.MUTED)))
        return line("   ").join(parts)


class Speller:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._forms: list[str] | None = None

    def hints(self, text: str, _: Job) -> Hints:
        unknown = [token.text for token in tokenise(self._grammar, text).unknown]
        stem = "" if not text or text[-1].isspace() else text.split()[-1]
        completions = self._completions(stem) if stem else ()
        # A word that is still being typed is not unknown yet.
        if unfinished := bool(completions and unknown and stem.endswith(unknown[-1])):
            unknown.pop()
        return Hints(text, tuple(dict.fromkeys(unknown)), completions, stem, unfinished)

    def _completions(self, stem: str) -> tuple[str, ...]:
        if self._forms is None:
            self._forms = sorted({*self._grammar.forms(), *self._grammar.fixed_words})
        for spelling in stem, stem.lower():
            start = bisect_left(self._forms, spelling)
            run = self._forms[start : start + _CONSIDERED]
            longer = (form for form in run if form != spelling)
            if found := list(takewhile(partial(_starts, spelling), longer)):
                return tuple(islice(sorted(found, key=len), _OFFERED))
        return ()


def _starts(stem: str, form: str) -> bool:
    return form.startswith(stem)


class _Underliner(Highlighter):
    words: tuple[str, ...] = ()

    def highlight(self, text: Text) -> None:
        if self.words:
            pattern = rf"(?<!\w)(?:{'|'.join(map(re.escape, self.words))})(?!\w)"
            text.highlight_regex(pattern, parsed(f"underline {Tone.BAD}").rich_style)


class SentenceBox(Input):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter", "submit", "Run"),
        Binding("tab", "complete", "Complete"),
        Binding("up", "recall(1)", "History", key_display="↑↓"),
        Binding("down", "recall(-1)", "A later sentence", show=False),
    ]

    class Hinted(Message):
        """There are new `hints`."""

    def __init__(self, jobs: Jobs, value: str) -> None:
        self._underliner = _Underliner()
        super().__init__(None, "Type a sentence", self._underliner)
        self.cursor_blink = False
        self.ran = value  # the sentence that the verdict is about
        self.hints = Hints()
        self.history: Sequence[str] = ()
        self._jobs = jobs
        self._speller: Speller | None = None
        self._draft, self._recalled = "", ""

    @property
    def is_edited(self) -> bool:
        return self.value.strip() not in ("", self.ran)

    def on_mount(self) -> None:
        self.put(self.ran)

    def use(self, grammar: Grammar) -> None:
        self._speller = Speller(grammar)
        self._check()

    def put(self, sentence: str) -> None:
        self.value = sentence
        self.cursor_position = len(sentence)

    def action_complete(self) -> None:
        offered = self.hints.text == self.value and self.hints.completions
        if offered and self.is_edited and self.cursor_at_end:
            self.put(f"{self.hints.completed()} ")
        else:
            self.screen.focus_next()

    def action_recall(self, older: int) -> None:
        if self.value != self._recalled or self.value not in self.history:
            self._draft = self.value
        entries = [self._draft, *(each for each in self.history if each != self._draft)]
        index = entries.index(self.value) + older
        if 0 <= index < len(entries):
            self._recalled = entries[index]
            self.put(entries[index])

    def on_input_changed(self) -> None:
        self._check()

    def on_paste(self, event: events.Paste) -> None:
        """Input would keep only the first line, and let control characters through."""
        event.prevent_default().stop()
        self.replace(printable(re.sub(r"\s+", " ", event.text.strip("\r\n"))), *self.selection)

    def _check(self) -> None:
        if self._speller:
            self._jobs.start("spell", partial(self._speller.hints, self.value), self._hinted)

    def _hinted(self, hints: Hints) -> None:
        self.hints = hints
        self._underliner.words = hints.unknown
        # A known word gets no ghost text, which would read as part of the sentence.
        if hints.unfinished:
            self.post_message(SuggestionReady(hints.text, hints.completed()))
        self.post_message(self.Hinted())
        self.refresh()
