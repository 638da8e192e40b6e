"""The Grammar tab."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.content import Content
from textual.widgets import Input

from toolchain.drawing.cells import printable
from toolchain.tui.jobs import Job
from toolchain.tui.session import Session
from toolchain.tui.tabs.base import SplitView
from toolchain.tui.tabs.coverage.view import CoverageView, suite_beside
from toolchain.tui.tabs.grammar.catalogue import Catalogue
from toolchain.tui.tabs.grammar.examples import LOOKING, Examples
from toolchain.tui.tabs.grammar.rows import BrowserRows, Topic
from toolchain.tui.tabs.grammar.sentences import Marking, Sentences
from toolchain.tui.widgets.dialogs import user_path
from toolchain.tui.widgets.outline import Row
from toolchain.tui.widgets.pager import Page
from toolchain.workbench.suites import Item


class _Search(Input):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("down", "submit", "To the list", show=False)]


class GrammarView(SplitView):
    TITLE = "Grammar"
    ABOUT = (
        "The whole grammar. Search for any part of the name of a family, a tree, a lemma or a "
        "form. A form unfolds to its lemmas, a lemma to its families, a family to its trees.",
        "A tree or a family shows its shortest example. g generates sentences with the row's "
        "tree, family or word, or on a heading any. There y and n mark one as good or bad, in a "
        "suite.",
    )
    DRAWS_TREES = True
    NEEDS_SENTENCE = False
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("slash", "search", "Search"),
        Binding("w", "words", "Which words?", tooltip="List the words that select this"),
        Binding("g", "generate", "Generate", tooltip="Generate sentences with this, and mark them"),
    ]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._search = _Search(placeholder="/ searches", compact=True)
        self._search.cursor_blink = False
        self._rows: BrowserRows | None = None
        self._examples: Examples | None = None
        self._marking = Marking()

    @property
    def _topic(self) -> Topic | None:
        row = self.outline.current
        return row.value if row and isinstance(row.value, Topic) else None

    @property
    def _page_job(self) -> str:
        return f"{self.id} page"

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
            self._examples = Examples(grammar)
            self._find(keep_place=True)

    def leave(self) -> None:
        super().leave()
        if self.session.jobs.is_running(self._page_job):
            self.session.jobs.cancel(self._page_job)
            self._paged = None, False

    def action_search(self) -> None:
        self._search.focus()

    def action_words(self) -> None:
        if (topic := self._topic) and topic.words:
            self.session.jobs.start(self._page_job, topic.words, self.pager.show, "Finding words")
        else:
            self.notify("Move to a tree, a family or a lemma first.")

    def action_generate(self) -> None:
        def chosen(sentence: str | None) -> None:
            if sentence:
                self.post_message(CoverageView.Opened(Item("", sentence)))

        if examples := self._examples:
            topic, marking = self._topic, self._marking
            opened = next((view.suite for view in self.screen.query(CoverageView)), "")
            marking.suite = marking.suite or (opened if user_path(opened).is_file() else "")
            marking.proposal = suite_beside(self.session.grammar)
            title = f"Sentences with {topic.name}" if topic else "Sentences"
            source = partial(examples.source, topic)
            self.app.push_screen(Sentences(self.session, title, source, marking), chosen)

    def on_input_changed(self, event: Input.Changed) -> None:
        event.stop()
        self._find(keep_place=False)

    def on_input_submitted(self, event: Input.Submitted) -> None:
        event.stop()
        self.outline.focus()

    def _show(self, page: Page) -> None:
        super()._show(page)
        topic, examples = self._topic, self._examples
        if not (topic and (schemas := topic.schemas) and examples):
            return

        def show(example: Content) -> None:
            self.pager.show(replace(page, blocks=[example, *page.blocks]), keep_scroll=True)

        def work(job: Job) -> None:
            for each in examples.lines(schemas(), job):
                job.send(show, each)

        show(LOOKING)
        self.session.jobs.start(self._page_job, work, lambda _: None)

    def _find(self, keep_place: bool) -> None:
        query = printable(self._search.value).strip()

        def found(rows: list[Row]) -> None:
            self.outline.show(rows, keep_place)
            if query and not keep_place:
                self.outline.go_to(1)

        if self._rows:
            self.session.jobs.start("search", partial(self._rows.search, query), found, "Searching")
