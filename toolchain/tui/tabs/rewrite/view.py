"""The Rewrite tab."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import islice
from pathlib import Path
from typing import ClassVar

from textual.binding import Binding, BindingType

from toolchain.drawing.model import Role
from toolchain.errors import LtagError
from toolchain.tui.jobs import Job
from toolchain.tui.paint import line
from toolchain.tui.session import Session
from toolchain.tui.tabs import pages
from toolchain.tui.tabs.base import SplitView
from toolchain.tui.tabs.rewrite.rows import WHY, Input, Query, error_row, input_rows
from toolchain.tui.watching import Stamps, stamp
from toolchain.tui.widgets.dialogs import Picker
from toolchain.tui.widgets.outline import Outline, Row
from toolchain.tui.widgets.pager import Page, Pager
from toolchain.workbench.parse import Parse
from toolchain.workbench.rewriting import corpora
from toolchain.workbench.rewriting.derivations import derivation_graph
from toolchain.workbench.rewriting.rules import Rules, RulesRequest, bundled_rules

_POLL_SECONDS = 0.2
_AT_ONCE = 200
_MORE = "more"


class RewriteView(SplitView):
    TITLE = "Rewrite"
    NEEDS_SENTENCE = False
    ABOUT = (
        "What a rule system makes of each derivation, step by step. With no sentence, it takes the "
        "graphs of the file given with -i. Saving a file of rules runs them again.",
        "‹X› marks the word that the rule calls X. The arcs that a step changes are coloured.",
    )
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("r", "rules", "Rules", tooltip="Choose the rule system"),
        Binding("w", "why", "Why", tooltip="Ask why a rule did not apply"),
    ]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._request = session.options.rules
        self._rules: Rules | None = None
        self._query: Query | None = None
        self._stamps: Stamps = {}
        self._listed = _AT_ONCE
        self._seeking = False  # the answer to a new question, to put the cursor on it

    def on_mount(self) -> None:
        self.set_interval(_POLL_SECONDS, self.poll)

    def poll(self) -> None:
        def compare(now: Stamps) -> None:
            if stamps is self._stamps and now != stamps:
                self._stamps, self._rules = now, None
                self.forget()
                self.session.changed()

        if (stamps := self._stamps) and not self.session.jobs.is_running("watch rules"):
            self.session.jobs.start("watch rules", lambda _: stamp(stamps), compare)

    def subject(self) -> object:
        session = self.session
        return session.analysis, session.sentence, self._request, self._query, self._listed

    def present(self) -> None:
        self.session.jobs.cancel("rewrite")
        self.outline.border_title = self._request and line(Path(self._request.rules).name)
        if self._request is None:
            self.outline.show([Row("hint", pages.hint("The key r chooses a rule system."))])
        else:
            work = partial(self._work, self._request, self._rules, self._stamps)
            self.session.jobs.start("rewrite", work, self._arrived, "Rewriting")

    def _work(
        self, request: RulesRequest, rules: Rules | None, stamps: Stamps, job: Job
    ) -> tuple[Rules | None, Stamps, list[Row]]:
        files: list[str] = []
        # Stamped first, so that a save during the reading still counts as a change.
        before = stamp(stamps)
        try:
            rules = rules or request.open(files)
            inputs = list(islice(self._inputs(rules, job), self._listed + 1))
            rows = input_rows(
                inputs[: self._listed], rules, self._query, self.session.options.timeout
            )
            rows += [Row(_MORE, pages.hint("More: Enter"), value=_MORE)] * (len(inputs) > len(rows))
        except LtagError as error:
            job.check()
            rows = [error_row(error)]
        if files:
            stamps = {file: before.get(file, now) for file, now in stamp(files).items()}
        return rules, stamps, rows or [Row("hint", pages.hint("It needs a sentence that parses."))]

    def _inputs(self, rules: Rules, job: Job) -> Iterator[Input]:
        session, configuration = self.session, rules.configuration
        parse: Parse | None = session.analysis.parse if session.analysis else None
        if parse:
            for number, each in enumerate(parse.derivations(), 1):
                job.check()
                graph = partial(derivation_graph, parse, each, number, configuration)
                yield Input(f"Derivation {number}", graph)
        elif session.options.suite and not session.sentence:
            for item in corpora.read_items(Path(session.options.suite), None, lambda _: None):
                job.check()
                title = corpora.comment(item, "text") or corpora.comment(item, "sent_id") or ""
                yield Input(f"{item.rank} {title}", partial(corpora.to_graph, item, configuration))

    def _arrived(self, found: tuple[Rules | None, Stamps, list[Row]]) -> None:
        self._rules, self._stamps, rows = found
        self.outline.show(rows)

    def _show(self, page: Page) -> None:
        super()._show(page)
        for figure in page.figures[:1]:
            labels = figure.canvas.layout.labels
            self.pager.reveal(
                *(each.key for each in labels if each.role is Role.ANCHOR and each.key)
            )

    def on_outline_moved(self) -> None:
        rows = self.outline.rows
        if (
            self._seeking
            and self.outline.current in rows
            and not self.session.jobs.is_running("rewrite")
        ):
            here = rows.index(self.outline.current)
            answers = [number for number, row in enumerate(rows) if row.key == WHY]
            if answers:
                self._seeking = False
                self.outline.go_to(max((n for n in answers if n <= here + 1), default=answers[0]))

    def on_outline_chosen(self, event: Outline.Chosen) -> None:
        if event.row.value == _MORE:
            self._listed *= 2
            self.sync()

    def on_pager_clicked(self, event: Pager.Clicked) -> None:
        if self._query and isinstance(event.key, str):
            self._ask(self._query._replace(at=event.key))

    def action_rules(self) -> None:
        own = sorted(map(str, Path().glob("*.grs")))
        choices = [(line(name), name) for name in (*own, *bundled_rules())]
        self.app.push_screen(Picker("Rules", choices), self._use)

    def _use(self, name: str | None) -> None:
        if name:
            config = self._request.config if self._request else "ud"
            self._request, self._rules, self._query = RulesRequest(name, config=config), None, None
            self.sync()

    def action_why(self) -> None:
        if self._rules and (rules := self._rules.rewriter.reachable):
            choices = [(line(rule.name, pages.at(rule.source)), Query(rule.name)) for rule in rules]
            self.app.push_screen(Picker("Why did this rule not apply?", choices), self._ask)

    def _ask(self, query: Query | None) -> None:
        if query:
            self._query, self._seeking = query, True
            self.sync()
