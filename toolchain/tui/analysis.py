"""A sentence's way through the pipeline, as far as it has come, and its verdict."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

from textual.content import Content

from toolchain.anchoring.tokeniser import guessed_words
from toolchain.budget import Budget
from toolchain.errors import counted
from toolchain.filtering.pinning import TreeAt
from toolchain.grammar.grammar import Grammar
from toolchain.tui.jobs import Job
from toolchain.tui.paint import Piece, Tone, figure, line, place
from toolchain.workbench.parse import Parse, parse_selection
from toolchain.workbench.selection import Filtering, Selection, Status, select_with
from toolchain.workbench.why import Diagnosis, diagnose

_FAILURES = {
    Status.UNKNOWN_WORD: "Unknown word",
    Status.NO_SELECTION: "No selection",
    Status.NO_PARSE: "No parse",
    Status.LIMIT: "No verdict",
}


@dataclass(frozen=True, eq=False)
class Request:
    grammar: Grammar
    sentence: str
    filters: tuple[str, ...]
    max_states: int
    pinned: frozenset[TreeAt] = frozenset()
    banned: frozenset[TreeAt] = frozenset()

    def select(
        self, filters: str | Iterable[str] | None, budget: Budget, max_states: int | None = None
    ) -> Selection:
        limit = min(self.max_states, max_states or self.max_states)
        filtering = Filtering(filters, limit, self.pinned, self.banned)
        return select_with(self.grammar, self.sentence, filtering, budget)


@dataclass(frozen=True, eq=False)
class Analysis:
    """`parse`, and then its `diagnosis`, are None until they are known."""

    request: Request
    selection: Selection
    parse: Parse | None = None
    diagnosis: Diagnosis | None = None


def analyse(
    request: Request, timeout: float | None, publish: Callable[[Analysis], None], job: Job
) -> Analysis:
    """Each stage's result is published as soon as it is there."""
    analysis = Analysis(request, request.select(request.filters, job.budget(timeout)))
    job.send(publish, analysis)
    job.label = "Parsing"
    # The parser has a chain of its own, so a filter that hits its limit costs no verdict.
    budget = job.budget(timeout)
    parse = parse_selection(request.select(None, budget), budget=budget)
    analysis = replace(analysis, parse=parse)
    if parse.status is not Status.OK:
        job.send(publish, analysis)
    job.label = "Finding the cause"
    return replace(analysis, diagnosis=diagnose(parse, job.budget(timeout)))


def verdict(analysis: Analysis) -> Content:
    parse, request = analysis.parse, analysis.request
    if parse is None:
        return line(("… ", Tone.MUTED), *_narrowing(analysis))
    if parse.status is Status.OK:
        count = f"{figure(parse.count)} derivation{'s' * (parse.count != 1)}"
        return line(("✓ Parsed: ", Tone.PASSED), count, (" · ", Tone.MUTED), *_narrowing(analysis))
    pinned = " with these pins and bans" if request.pinned or request.banned else ""
    title = f"{_FAILURES[parse.status]}{pinned}"
    if parse.status is Status.LIMIT:
        return line((f"! {title}: ", Tone.CURRENT), parse.limit)
    if not analysis.diagnosis or not analysis.diagnosis.reasons:
        return line((f"✗ {title}", Tone.FAILED))
    first, *others = analysis.diagnosis.reasons
    where = f"  {place(first.source)}" if first.source else ""
    more = f"  and {counted(len(others), 'more reason')}" if others else ""
    message = first.message.partition("\n")[0]
    return line((f"✗ {title}: ", Tone.FAILED), message, (where, Tone.PLACE), (more, Tone.MUTED))


def _narrowing(analysis: Analysis) -> list[Piece]:
    selection, request = analysis.selection, analysis.request
    before, after = selection.stages[0].sequences, selection.stages[-1].sequences
    text = f"{figure(before)} sequence{'s' * (before != 1)}"
    if len(selection.stages) > 1:
        text += f" → {figure(after)} after {', '.join(s.name for s in selection.stages[1:])}"
    pins = (len(request.pinned), "pinned"), (len(request.banned), "banned")
    notes = [f"{count} {what}" for count, what in pins if count]
    if guessed := guessed_words(request.grammar, selection.lattice):
        notes.append(f"guessed {', '.join(guessed)}")
    notes += [selection.limit] if selection.limit else []
    return [(text, Tone.MUTED), ("".join(f" · {note}" for note in notes), Tone.WARNING)]
