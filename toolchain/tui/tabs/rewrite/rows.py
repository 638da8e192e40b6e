"""The rows and pages of the Rewrite tab: a graph, the steps from it, and its results."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterable, Iterator, Mapping
from functools import partial
from typing import NamedTuple

from toolchain.drawing.graphs import draw_graph
from toolchain.errors import LtagError, counted
from toolchain.rewriting.explanation import explain
from toolchain.rewriting.graphs import Edge, Graph
from toolchain.rewriting.labels import Notation
from toolchain.rewriting.steps import Step
from toolchain.rewriting.strategies import Outcome
from toolchain.tui.editing import Place
from toolchain.tui.jobs import Job
from toolchain.tui.paint import Tone, line
from toolchain.tui.tabs import pages
from toolchain.tui.widgets.outline import Row
from toolchain.tui.widgets.pager import Block, Figure, Page
from toolchain.workbench.rewriting.rules import Rules
from toolchain.workbench.rewriting.traces import Path, changes, paths, without_result

WHY = "why"
_MOST_PATHS = 100
_TONES = {"-": Tone.BAD, "+": Tone.GOOD, "~": Tone.WARNING}


class Query(NamedTuple):
    """Why did this rule not apply, at this word if there is one?"""

    rule: str
    at: str = ""


class Input(NamedTuple):
    title: str
    graph: Callable[[], Graph]


def input_rows(
    inputs: Iterable[Input], rules: Rules, query: Query | None, timeout: float | None
) -> list[Row]:
    """A graph is rewritten when its row is first opened, as the first one is from the start."""

    def steps(given: Input, job: Job) -> list[Row]:
        try:
            outcome = rules.rewriter.rewrite(given.graph(), True, job.budget(timeout))
        except LtagError as error:
            return [error_row(error)]
        job.check()
        return list(_outcome_rows(outcome, rules, query))

    def page(given: Input, features: bool) -> Page:
        try:
            return Page(given.title, _figure(given.graph(), rules.configuration.notation, features))
        except LtagError as error:
            return _error_page(error, features)

    return [
        Row(
            str(n),
            line(each.title),
            fetch=partial(steps, each),
            page=partial(page, each),
            is_open=not n,
        )
        for n, each in enumerate(inputs)
    ]


def error_row(error: LtagError) -> Row:
    places = [Place("error", error.source)] if error.source else []
    label = line(("✗ ", Tone.BAD), error.message)
    return Row("error", label, page=partial(_error_page, error), places=places)


def _error_page(error: LtagError, features: bool) -> Page:
    return Page("Error", [line((each, Tone.BAD)) for each in str(error).split("\n")])


def _outcome_rows(outcome: Outcome, rules: Rules, query: Query | None) -> Iterator[Row]:
    notation = rules.configuration.notation
    if query:
        yield _why_row(outcome, rules, query)
    if outcome.error:
        yield error_row(outcome.error)
    elif outcome.dead_end:
        yield error_row(LtagError(without_result(outcome), outcome.dead_end.source))
    found = paths(outcome)
    for number, path in enumerate(found[:_MOST_PATHS]):
        steps = [_step_row(rank, step) for rank, step in enumerate(path.steps, 1)]
        last = path.steps[-1].after if path.steps else outcome.seed
        mark = ("✓ ", Tone.GOOD) if number < len(outcome.results) else ("✗ ", Tone.BAD)
        note = pages.hint(counted(len(path.steps) + path.left_out, "step"))
        page = partial(_result_page, path, last, notation)
        yield Row(f"path {number}", line(mark, path.title), note, steps, len(found) == 1, page=page)
    if found[_MOST_PATHS:]:
        yield Row("more", pages.hint(f"{len(found) - _MOST_PATHS:,} more"))


def _result_page(path: Path, graph: Graph, notation: Notation, features: bool) -> Page:
    return Page(path.title[:1].upper() + path.title[1:], _figure(graph, notation, features))


def _step_row(number: int, step: Step) -> Row:
    def page(features: bool) -> Page:
        before, after, notation = step.before, step.after, step.rule.pattern.notation
        blocks: list[Block] = [line((step.rule.name, Tone.STRONG), pages.at(step.rule.source))]
        blocks += [line((change, _TONES[change[0]])) for change in changes(step)]
        for title, graph, other in ("After", after, before), ("Before", before, after):
            blocks += pages.heading(title)
            blocks += _figure(
                graph, notation, features, step.nodes, graph.edges.keys() - other.edges.keys()
            )
        return Page(f"Step {number}", blocks)

    label = line((f"{number} ", Tone.MUTED), step.rule.name)
    return Row(str(number), label, page=page, places=[Place("rule", step.rule.source)])


def _why_row(outcome: Outcome, rules: Rules, query: Query) -> Row:
    try:
        rule = rules.rewriter.system.rule(query.rule)
        found = explain(rule, outcome, query.at)
    except LtagError as error:
        row = error_row(error)
        row.key = WHY
        return row

    def page(features: bool) -> Page:
        blocks: list[Block] = [line((rule.name, Tone.STRONG), f": {found.verdict}")]
        blocks += [line(f"  {text}", pages.at(source)) for text, source in found.remarks]
        blocks += [pages.hint("Click a word to ask about that one."), pages.BLANK]
        return Page(
            "Why", blocks + _figure(found.graph, rule.pattern.notation, features, found.nodes)
        )

    places = [Place("clause", source) for _, source in found.remarks if source]
    label = line(("? ", Tone.WARNING), rule.name, f" at word {query.at}" if query.at else "")
    return Row(WHY, label, page=page, places=[*places, Place("rule", rule.source)])


def _figure(
    graph: Graph,
    notation: Notation,
    features: bool,
    named: Mapping[str, int] | None = None,
    marked: Container[Edge] = (),
) -> list[Block]:
    drawing = draw_graph(graph, notation, features, named or {}, marked)
    return [Figure(drawing, "graph") if drawing.words else pages.hint("The graph is empty.")]
