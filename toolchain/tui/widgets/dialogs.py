"""Small windows over the workbench: a choice, a question, a page to read."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import ClassVar, Generic, TypeVar

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.content import Content
from textual.screen import ModalScreen
from textual.widgets import Input, OptionList, Static

from toolchain.drawing.cells import printable
from toolchain.tui.paint import Tone, line
from toolchain.tui.widgets.pager import Page, Pager

_Answer = TypeVar("_Answer")


class Dialog(ModalScreen[_Answer | None], Generic[_Answer]):
    """Escape, or a click beside it, gives the answer None."""

    BINDINGS: ClassVar[list[BindingType]] = [Binding("escape", "close", "Close")]

    def on_click(self, event: events.Click) -> None:
        if self.get_widget_at(event.screen_x, event.screen_y)[0] is self:
            self.answer(None)

    def answer(self, answer: _Answer | None) -> None:
        # A second key or click may be on its way when the first has closed the dialog.
        if self.is_active:
            self.dismiss(answer)

    def action_close(self) -> None:
        self.answer(None)


class Picker(Dialog[_Answer]):
    def __init__(self, title: str, choices: Sequence[tuple[Content, _Answer]], at: int = 0) -> None:
        super().__init__()
        self._title, self._choices, self._at = title, choices, at

    def compose(self) -> ComposeResult:
        options = OptionList(*(label for label, _ in self._choices), classes="dialog")
        options.border_title = line(self._title)
        options.border_subtitle = "Enter chooses · Esc closes"
        options.highlighted = self._at
        yield options

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.answer(self._choices[event.option_index][1])


class Question(Dialog[str]):
    def __init__(self, title: str, hint: str, value: str = "") -> None:
        super().__init__()
        self._title, self._hint, self._value = title, hint, value

    def compose(self) -> ComposeResult:
        with Vertical(classes="dialog") as box:
            box.border_title = line(self._title)
            box.border_subtitle = "Enter accepts · Esc closes"
            yield Static(line((self._hint, Tone.MUTED)))
            yield Input(self._value, compact=True)

    def on_input_submitted(self, event: Input.Submitted) -> None:
        event.stop()
        self.answer(printable(event.value).strip() or None)


class Reading(Dialog[None]):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("question_mark,f1,q", "close", "Close")]

    def __init__(self, page: Page) -> None:
        super().__init__()
        self._page = page

    def compose(self) -> ComposeResult:
        yield Pager()

    def on_mount(self) -> None:
        pager = self.query_one(Pager)
        pager.border_subtitle = "↑↓ scroll · Esc closes"
        pager.show(self._page)


def user_path(answer: str) -> Path:
    """A typed path. `~nobody` stays as it is."""
    try:
        return Path(answer).expanduser()
    except RuntimeError:
        return Path(answer)
