"""The Parses tab."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import ClassVar, NamedTuple

from textual.binding import Binding, BindingType

from toolchain.errors import LtagError, counted, short_path
from toolchain.ranking.constraints import NO_CONSTRAINTS, Constraints, Decision
from toolchain.ranking.discriminants import Discriminant
from toolchain.tui.jobs import Job
from toolchain.tui.paint import Tone, figure, line
from toolchain.tui.session import Session
from toolchain.tui.tabs import pages
from toolchain.tui.tabs.base import SplitView
from toolchain.tui.tabs.coverage.view import CoverageView, suite_beside
from toolchain.tui.tabs.parses.choices import choice_rows, decision_rows
from toolchain.tui.tabs.parses.derivations import MORE, Listed, derivation_page, derivation_rows
from toolchain.tui.tabs.parses.desk import Changes, Desk, changed, save, saved_for
from toolchain.tui.widgets.dialogs import Question, user_path
from toolchain.tui.widgets.outline import Outline, Row
from toolchain.tui.widgets.pager import Page
from toolchain.workbench.intent.judgement import Narrowing, narrowed, singling_out
from toolchain.workbench.parse import Parse
from toolchain.workbench.selection import Status
from toolchain.workbench.why import diagnose

_AT_ONCE = 100


class _Wish(NamedTuple):
    """What the list is to show."""

    changes: Changes
    suite: Path | None
    choosing: bool
    derivation_first: bool
    listed: int
    saves: int


class _Listing(NamedTuple):
    left: Parse
    title: str
    rows: list[Row]
    first: int  # the row after the decisions


class ParsesView(SplitView):
    TITLE = "Parses"
    ABOUT = (
        "Each derivation, with its derived tree, its derivation tree and any semantics. The list "
        "says what sets each apart. With no parse, it has the reasons.",
        "To find the one that you mean, list the choices that split the derivations, and accept or "
        "reject them. Each has the number of derivations that it is true of; ● marks those that "
        "are true of the best, which stays in view. `a = t`: the word anchors the tree. `a → b`: "
        "it attaches to b. `NP[a b]`: a node covers these words.",
    )
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("d", "swap", "Derivation", tooltip="Put the derivation or the derived tree first"),
        Binding("c", "choose", "Choices", tooltip="List the choices, or the derivations"),
        Binding("y", "decide(True)", "Yes", tooltip="Accept the choice, or just this derivation"),
        Binding("n", "decide(False)", "No", tooltip="Reject the choice"),
        Binding("u", "undo", "Undo", tooltip="Undo the last decision"),
        Binding("w", "save", "Save", tooltip="Save the decisions in a suite"),
        Binding("delete,backspace", "withdraw", "Withdraw the decision in view", show=False),
    ]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._derivation_first = self._choosing = False
        self._listed, self._saves = _AT_ONCE, 0
        self._desks: defaultdict[str, Desk] = defaultdict(Desk)
        self._own_suite = ""
        self._narrowings: tuple[Parse | None, dict[Constraints, Narrowing]] = None, {}
        self._listing: _Listing | None = None
        self._seen: object = None  # when this changes, the cursor goes to the first choice

    @property
    def _desk(self) -> Desk:
        return self._desks[self.session.sentence]

    @property
    def _suite(self) -> Path | None:
        opened = [view.suite for view in self.screen.query(CoverageView)]
        name = self._own_suite or next(iter(opened), "") or self.session.options.suite
        return user_path(name) if name else None

    def _wish(self) -> _Wish:
        shown = self._choosing, self._derivation_first, self._listed, self._saves
        return _Wish(self._desk.changes, self._suite, *shown)

    def subject(self) -> object:
        return self.session.analysis, self._wish()

    def present(self) -> None:
        analysis = self.session.analysis
        self.session.jobs.cancel("parses")
        self._listing = None
        parse = analysis.parse if analysis else None
        self.set_class(self._choosing or bool(parse and parse.status is not Status.OK), "-failed")
        if not analysis or not parse:
            self._listed = self._listed if analysis else _AT_ONCE
            self.outline.border_title = None
            self.outline.show([])
        elif parse.status is Status.OK:
            if self._narrowings[0] is not parse:
                self._narrowings = parse, {}
            work = partial(
                _listing, parse, self._narrowings[1], self._wish(), self.session.options.timeout
            )
            self.session.jobs.start("parses", work, self._list, "Unpacking")
        else:
            self.outline.border_title = "Why there is none"
            self.outline.show(pages.diagnosis_rows(analysis.diagnosis))
        self.refresh_bindings()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action in ("undo", "save"):
            return self._choosing or bool(self._desk.changes)
        return self._choosing or action != "decide" or parameters == (True,)

    def action_swap(self) -> None:
        self._derivation_first = not self._derivation_first
        self.sync()

    def action_choose(self) -> None:
        self._choosing, self._listed = not self._choosing, _AT_ONCE
        self.sync()

    def action_decide(self, accepted: bool) -> None:
        row, listing = self.outline.current, self._listing
        if not (row and listing):
            return
        desk = self._desk

        def make(decisions: Sequence[Decision]) -> None:
            desk.change(decisions)
            self.sync()

        if isinstance(row.value, Discriminant):
            make([Decision(row.value.claim, accepted)])
        elif isinstance(row.value, Listed) and accepted:
            work = partial(singling_out, listing.left, row.value.derivation)
            self.session.jobs.start("decide", lambda job: work(job.budget()), make, "Deciding")

    def action_withdraw(self) -> None:
        if (row := self.outline.current) and isinstance(row.value, Decision):
            self._desk.change([row.value], made=False)
            self.sync()

    def action_undo(self) -> None:
        if not self._desk.undo():
            self.notify("Nothing to undo. Del withdraws a saved decision.")
        self.sync()

    def action_save(self) -> None:
        sentence, changes = self.session.sentence, self._desk.changes

        def write(name: str | None) -> None:
            if name:
                work = partial(save, user_path(name), sentence, changes)
                self.session.jobs.start(f"save {sentence}", lambda _: work(), partial(done, name))

        def done(name: str, count: int) -> None:
            self._own_suite, self._saves = name, self._saves + 1
            self.notify(f"Saved {counted(count, 'decision')} in {short_path(name)}", markup=False)
            self.sync()

        if not changes:
            self.notify("No decision has changed.")
            return
        value = short_path(str(self._suite)) if self._suite else suite_beside(self.session.grammar)
        self.app.push_screen(Question("Save the decisions", "In the suite:", value), write)

    def on_outline_chosen(self, event: Outline.Chosen) -> None:
        if event.row.value == MORE:
            self._listed *= 2
            self.sync()

    def _list(self, listing: _Listing) -> None:
        self._listing = listing
        self.outline.border_title = listing.title
        self.outline.show(listing.rows)
        seen = self.session.sentence, self._choosing, self._desk.changes
        if self._seen not in (None, seen) or (self._seen is None and listing.first):
            self.outline.go_to(listing.first)
        self._seen = seen


def _listing(
    whole: Parse, known: dict[Constraints, Narrowing], wish: _Wish, timeout: float | None, job: Job
) -> _Listing:
    remarks = []
    try:
        saved = saved_for(wish.suite, whole.sentence)
    except LtagError as error:
        saved, remarks = NO_CONSTRAINTS, [f"saved decisions cannot be read: {error}"]
    decisions = changed(saved.decisions, wish.changes)
    if (fixed := replace(saved, decisions=())) not in known:
        start = narrowed(whole, fixed, job.budget(timeout))
        job.check()
        known[fixed] = Narrowing(start)
    left = known[fixed].after(decisions, job.budget(timeout))
    if left.status is Status.OK:
        lister = choice_rows if wish.choosing else derivation_rows
        rows = lister(left, wish.listed, wish.derivation_first, job)
    else:
        job.label = "Finding the cause"
        rows = pages.diagnosis_rows(diagnose(left, job.budget(timeout)))
    remarks += ["the suite's brackets apply"] * bool(saved.brackets)
    above = [_remark_row(text) for text in (*remarks, *left.remarks)]
    if wish.choosing or not left.count:
        above += decision_rows(decisions, _best_page(left, wish))
    title = (
        f"{figure(left.count)} of {figure(whole.count)}"
        if left.whole
        else f"{figure(whole.count)} in all"
    )
    title += " · unsaved" * (set(decisions) != set(saved.decisions))
    return _Listing(left, title, [*above, *rows], len(above))


def _best_page(left: Parse, wish: _Wish) -> Callable[[bool], Page]:
    if not left.count:
        return lambda _: Page("No derivation is left")
    return lambda features: derivation_page(
        left, left.present(next(left.derivations())), 1, wish.derivation_first, features
    )


def _remark_row(text: str) -> Row:
    label = line((f"! {text}", Tone.WARNING))
    return Row(text, label, page=lambda _: Page("Note", [label]))
