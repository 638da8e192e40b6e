"""A coverage run in the terminal."""

from __future__ import annotations

from collections.abc import Iterator

from rich.box import SIMPLE_HEAD
from rich.console import RenderableType
from rich.table import Table
from rich.text import Text

from toolchain.cli.terminal import printable
from toolchain.errors import counted
from toolchain.workbench.coverage import Run
from toolchain.workbench.coverage.reports import sections
from toolchain.workbench.coverage.reports.sections import Row, Section

_TREES_NAMED = 3
_DRAFT_LINES = 40


def coverage_report(run: Run, rows: int | None) -> Iterator[RenderableType]:
    """At most `rows` rows of each table. The figures come last, where the eye is."""
    yield from _table(sections.unused(run, rows and _TREES_NAMED), rows)
    yield from _table(sections.phenomena(run, parts=rows is None), None)
    yield from _table(sections.warnings(run), rows)
    yield from _table(_failures(run), rows)
    yield from _table(sections.suspects(run), rows)
    yield from _table(sections.culprits(run), rows)
    yield from _table(sections.causes(run), rows)
    if run.drafts.words:
        lines = printable(run.drafts.yaml).splitlines()
        shown = lines[: rows and _DRAFT_LINES]
        yield Text("Drafted entries (--drafts FILE writes them all)", "bold")
        yield from (Text(line, "dim" if line.startswith("#") else "") for line in shown)
        yield Text("…\n" if shown != lines else "")
    title = f"{run.grammar} on {run.suite}: {counted(run.total.items, 'item')}"
    yield Text(printable(f"{title}, {run.total.failed:,} failed"), "bold")
    figures = Table.grid(padding=(0, 2))
    for name, figure, remark in sections.headline(run):
        figures.add_row(Text(name), Text(figure, "bold"), Text(remark, "dim"))
    yield figures


def _failures(run: Run) -> Section:
    rows = [
        Row((sections.short_id(each), each.item.marked, each.verdict, each.explanation))
        for each in run.outcomes
        if each.failed
    ]
    return Section("failures", "Items that fail", ("Id", "Sentence", "Verdict", "Why"), rows)


def _table(section: Section, rows: int | None) -> Iterator[RenderableType]:
    if not section.rows:
        return
    shown = section.rows[:rows]
    table = Table(box=SIMPLE_HEAD, show_edge=False, pad_edge=False)
    filled = [any(row.cells[rank] for row in shown) for rank in range(len(section.columns))]
    for column in (name for name, used in zip(section.columns, filled, strict=True) if used):
        figure = column in section.figures
        table.add_column(
            column, justify="right" if figure else "left", no_wrap=figure, overflow="fold"
        )
    for row in shown:
        cells = (cell for cell, used in zip(row.cells, filled, strict=True) if used)
        table.add_row(*(Text(printable(cell)) for cell in cells))
    yield Text(section.title, "bold")
    yield table
    hidden = len(section.rows) - len(shown)
    yield Text(f"and {hidden:,} more; --all lists them\n" if hidden else "", "dim")
