"""A run as CSV, one row an item."""

from __future__ import annotations

import csv
import io

from toolchain.workbench.coverage.run import Run

_COLUMNS = (
    *("id", "sentence", "grammatical", "verdict", "status", "derivations", "expected"),
    *("phenomena", "category", "cause", "explanation", "guessed", "seconds"),
    *("unconstrained", "first", "warning"),
)
# A spreadsheet runs a cell that starts with one of these, unless an apostrophe comes first.
_FORMULA_STARTS = (*"=+-@\t\r\n", *"＝＋－＠")


def csv_report(run: Run) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(_COLUMNS)
    for outcome in run.outcomes:
        item = outcome.item
        row = (
            item.id,
            item.sentence,
            {True: "yes", False: "no", None: ""}[item.grammatical],
            outcome.verdict,
            outcome.status,
            outcome.derivations,
            item.derivations,
            "; ".join(item.phenomena),
            item.category,
            "; ".join(dict.fromkeys(obstacle.cause for obstacle in outcome.obstacles)),
            outcome.explanation if outcome.failed or outcome.obstacles else "",
            " ".join(outcome.guessed),
            outcome.seconds,
            outcome.unconstrained,
            {True: "yes", False: "no"}[outcome.first] if item.constraints else "",
            "; ".join(outcome.warnings),
        )
        writer.writerow(map(_inert, row))
    return text.getvalue()


def _inert(cell: object) -> object:
    return f"'{cell}" if isinstance(cell, str) and cell.startswith(_FORMULA_STARTS) else cell
