"""The Coverage tab: a test suite, the causes of its failures, and its sentences."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from time import monotonic
from typing import ClassVar, NamedTuple

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal
from textual.message import Message

from toolchain.errors import LtagError, counted, short_path
from toolchain.grammar.grammar import Grammar
from toolchain.reasons import Reason
from toolchain.tui.editing import Place, distinct
from toolchain.tui.jobs import Job
from toolchain.tui.paint import Tone, figure, line
from toolchain.tui.session import Session
from toolchain.tui.tabs import pages
from toolchain.tui.tabs.base import View
from toolchain.tui.watching import stamp
from toolchain.tui.widgets.dialogs import Question, user_path
from toolchain.tui.widgets.outline import Outline, Row
from toolchain.tui.widgets.pager import Page, Pager
from toolchain.workbench.coverage import Outcome, Verdict, rank_causes, run_items, tally
from toolchain.workbench.coverage.culprits import rank_culprits
from toolchain.workbench.coverage.running import DEFAULT_TIMEOUT
from toolchain.workbench.suites import Item, read_suite

_REFRESH_SECONDS = 0.5
_MARKS = {
    Verdict.PASS: ("✓ ", Tone.GOOD),
    Verdict.UNJUDGED: ("· ", Tone.MUTED),
    Verdict.UNDECIDED: ("! ", Tone.WARNING),
}


class Progress(NamedTuple):
    """The outcomes so far, and a row for each way to filter them."""

    name: str
    total: int
    outcomes: tuple[Outcome, ...]
    summary: str
    groups: list[Row]
    warnings: tuple[Reason, ...]  # about the suite's file


class CoverageView(View):
    TITLE = "Coverage"
    ABOUT = (
        "Runs a test suite, and ranks the causes by the good sentences that each blocks. The row "
        "on the left filters the sentences on the right. Enter on a sentence opens it. After a "
        "change to the grammar or the suite, it runs again. A suspect of overgeneration shows the "
        "bad sentences (+) and the good ones (-) that banning it would stop.",
        "✓ as the suite expects  ✗ not so  ! stopped at a limit, or a warning  * a bad sentence",
    )
    NEEDS_SENTENCE = False
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("o", "choose_suite", "Open suite", tooltip="Choose a test suite, and run it"),
        Binding("r", "rerun", "Run again"),
    ]

    @dataclass
    class Opened(Message):
        item: Item

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.suite = session.options.suite
        self.progress: Progress | None = None
        self.groups = Outline(session.jobs, "Causes")
        self.sentences = Outline(session.jobs, "Sentences")
        self._pager = Pager()
        self._pager.can_focus = False
        self._earlier: dict[str, bool] = {}  # which sentences failed in the last whole run
        self._change = ""

    def compose(self) -> ComposeResult:
        with Horizontal():
            yield self.groups
            yield self.sentences
        yield self._pager

    def subject(self) -> object:
        # A decision that another tab has saved changes the suite.
        return self.session.grammar, self.suite, self.suite and stamp([str(user_path(self.suite))])

    def present(self) -> None:
        if not self.suite:
            hint = "Plain text, CSV, YAML, an [incr tsdb()] folder or CoNLL-U."
            self._pager.show(Page("", [line("Press o to choose a test suite."), pages.hint(hint)]))
        elif grammar := self.session.grammar:
            self._change = ""
            work = partial(_run, grammar, self.suite, self.session.options.timeout, self._advanced)
            self.session.jobs.start("coverage", work, self._finished, "Coverage", self._failed)

    def enter(self) -> None:
        self.groups.focus()

    def leave(self) -> None:
        """A suite runs on while its sentences are opened."""

    def places(self) -> Sequence[Place]:
        row = (self.sentences if self.sentences.has_focus else self.groups).current
        return row.places if row else ()

    def action_choose_suite(self) -> None:
        def chosen(path: str | None) -> None:
            if path:
                self.suite, self._earlier = path, {}
                self.action_rerun()

        value = self.suite or suite_beside(self.session.grammar)
        self.app.push_screen(Question("Run a test suite", "Its file or folder:", value), chosen)

    def action_rerun(self) -> None:
        self.forget()
        self.sync()

    def on_outline_moved(self, event: Outline.Moved) -> None:
        if event.outline is self.groups:
            row = self.groups.current
            self.sentences.show(row.value if row and isinstance(row.value, list) else [])
        self._describe()

    def on_outline_chosen(self, event: Outline.Chosen) -> None:
        if isinstance(event.row.value, Outcome):
            self.post_message(self.Opened(event.row.value.item))
        else:
            self.sentences.focus()

    def _advanced(self, progress: Progress) -> None:
        self.progress = progress
        self.groups.show(progress.groups)

    def _finished(self, progress: Progress) -> None:
        now = {outcome.item.marked: outcome.failed for outcome in progress.outcomes}
        changed = [
            failed for key, failed in now.items() if self._earlier.get(key, failed) != failed
        ]
        if changed:
            self._change = f"  {changed.count(False):,} fixed, {changed.count(True):,} broken"
        self._earlier = now
        self._advanced(progress)

    def _failed(self, error: LtagError) -> None:
        self.progress = None
        self.groups.show([])
        lines = f"✗ {error}".split("\n")
        self._pager.show(Page("", [line((each, Tone.BAD)) for each in lines]))

    def _describe(self) -> None:
        if not (progress := self.progress):
            return
        blocks = [line((progress.summary, Tone.STRONG), (self._change, Tone.WARNING))]
        if (row := self.sentences.current) and isinstance(outcome := row.value, Outcome):
            where = next((each.source for each in outcome.obstacles if each.source), None)
            said = "; ".join(outcome.warnings[:1] * outcome.untested) or outcome.explanation
            blocks.append(line(_mark(outcome), f"{outcome.verdict}: {said}", pages.at(where)))
            blocks += [line((remark, Tone.WARNING)) for remark in outcome.remarks]
        blocks += [line((str(warning), Tone.WARNING)) for warning in progress.warnings[:3]]
        done = len(progress.outcomes)
        count = f"{done:,} of " * (done < progress.total) + counted(progress.total, "sentence")
        self._pager.show(Page(f"{progress.name}: {count}", blocks))


def suite_beside(grammar: Grammar | None) -> str:
    folder = Path(grammar.files[0]).parent if grammar and grammar.files else Path()
    found = (path for stem in ("suite", "test") for path in sorted(folder.glob(f"{stem}*")))
    return short_path(str(next(found, "")))


def _run(
    grammar: Grammar,
    path: str,
    timeout: float | None,
    publish: Callable[[Progress], None],
    job: Job,
) -> Progress:
    suite = read_suite(user_path(path))
    total, due = len(suite.items), 0.0
    rows: dict[Outcome, Row] = {}

    def progress() -> Progress:
        summary, groups = str(tally(rows)), _groups(grammar, rows)
        return Progress(suite.name, total, tuple(rows), summary, groups, suite.warnings)

    limit = timeout or DEFAULT_TIMEOUT
    for outcome in run_items(grammar, suite.items, timeout=limit, cancelled=lambda: job.cancelled):
        rows[outcome] = _sentence_row(outcome, len(rows))
        job.label = f"Coverage: {len(rows):,} of {total:,}"
        if (started := monotonic()) > due:
            job.send(publish, progress())
            # Ranking a long suite takes a while, and must not crowd out the parsing.
            due = monotonic() + max(_REFRESH_SECONDS, 10 * (monotonic() - started))
    return progress()


def _mark(outcome: Outcome) -> tuple[str, Tone]:
    doubtful = outcome.warnings and not outcome.failed
    return _MARKS.get(Verdict.UNDECIDED if doubtful else outcome.verdict, ("✗ ", Tone.BAD))


def _sentence_row(outcome: Outcome, number: int) -> Row:
    places = [Place("entry", each.source) for each in outcome.obstacles if each.source]
    places += [Place("sentence", outcome.item.source)] if outcome.item.source else []
    label = line(_mark(outcome), outcome.item.marked)
    note = pages.hint(figure(outcome.ambiguity) if outcome.parsed else "")
    return Row(str(number), label, note, places=distinct(places), value=outcome)


def _groups(grammar: Grammar, rows: dict[Outcome, Row]) -> list[Row]:
    def group(label: str, outcomes: Iterable[Outcome], tone: Tone = Tone.PLAIN) -> Row:
        own = [rows[outcome] for outcome in outcomes]
        return Row(label, line((label, tone)), pages.hint(f"{len(own):,}"), value=own)

    groups = [group("All failures", (each for each in rows if each.failed), Tone.STRONG)]
    for cause in rank_causes(rows):
        groups.append(group(cause.advice, cause.outcomes))
        groups[-1].places = [Place("entry", cause.source)] if cause.source else []
    for verdict in Verdict.MISPARSED, Verdict.OVERGENERATED, Verdict.MISCOUNTED:
        groups.append(group(verdict.value, (each for each in rows if each.verdict is verdict)))
    for part, gained, lost, _ in rank_culprits(grammar, rows):
        groups.append(group(f"suspect {part}", gained))
        groups[-1].note = pages.hint(f"+{len(gained):,} -{lost:,}")
        groups[-1].places = [Place(part.kind, part.source)] if part.source else []
    later = (e for e in rows if e.item.grammatical and e.item.constraints and not e.first)
    groups.append(group("intended, but not first", (each for each in later if each.accepted)))
    groups.append(group("with a warning", (each for each in rows if each.warnings)))
    groups = (
        groups[:1]
        + [row for row in groups[1:] if row.value]
        + [group("All sentences", rows, Tone.STRONG)]
    )
    phenomena: dict[str, list[Outcome]] = {}
    for outcome in rows:
        for name in outcome.item.phenomena:
            phenomena.setdefault(name, []).append(outcome)
    for name, outcomes in phenomena.items():
        groups.append(group(f"  {name}", outcomes))
        passed = sum(not each.failed for each in outcomes)
        groups[-1].note = pages.hint(f"{passed:,}/{len(outcomes):,}")
    return groups
