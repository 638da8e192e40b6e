"""The Grammar tab."""

from __future__ import annotations

from functools import partial
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.widgets import Input

from toolchain.drawing.cells import printable
from toolchain.tui.session import Session
from toolchain.tui.tabs.base import SplitView
from toolchain.tui.tabs.grammar.catalogue import Catalogue
from toolchain.tui.tabs.grammar.rows import BrowserRows
from toolchain.tui.widgets.outline import Row


class _Search(Input):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("down", "submit", "To the list", show=False)]


class GrammarView(SplitView):
    TITLE = "Grammar"
    ABOUT = (
        "The whole grammar. Search for any part of the name of a family, a tree, a lemma or a "
        "form. A form unfolds to its lemmas, a lemma to its families, a family to its trees.",
    )
    DRAWS_TREES = True
    NEEDS_SENTENCE = False
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("slash", "search", "Search"),
        Binding("w", "words", "Which words?", tooltip="List the words that select this"),
    ]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._search = _Search(placeholder="/ searches", compact=True)
        self._search.cursor_blink = False
        self._rows: BrowserRows | None = None

    def compose(self) -> ComposeResult:
        with Vertical(classes="table"):
            yield self._search
            yield self.outline
        yield self.pager

    def subject(self) -> object:
        return self.session.grammar

    def present(self) -> None:
        if grammar := self.session.grammar:
            self._rows = BrowserRows(Catalogue(grammar))
            self._find(keep_place=True)

    def action_search(self) -> None:
        self._search.focus()

    def action_words(self) -> None:
        if (row := self.outline.current) and callable(row.value):
            self.session.jobs.start(f"{self.id} page", row.value, self.pager.show, "Finding words")
        else:
            self.notify("Move to a tree, a family or a lemma first.")

    def on_input_changed(self, event: Input.Changed) -> None:
        event.stop()
        self._find(keep_place=False)

    def on_input_submitted(self, event: Input.Submitted) -> None:
        event.stop()
        self.outline.focus()

    def _find(self, keep_place: bool) -> None:
        query = printable(self._search.value).strip()

        def found(rows: list[Row]) -> None:
            self.outline.show(rows, keep_place)
            if query and not keep_place:
                self.outline.go_to(1)

        if self._rows:
            self.session.jobs.start("search", partial(self._rows.search, query), found, "Searching")
