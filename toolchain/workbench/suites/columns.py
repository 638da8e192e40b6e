"""Which column of a spreadsheet holds what: by its title, or else by its cells."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

from toolchain.formats.tables import Row
from toolchain.workbench.suites.notation import judgement, marks_of

SENTENCE, JUDGEMENT, DECISIONS = "sentence", "judgement", "decisions"
TITLES = {
    SENTENCE: "sentences?|test sentences?|i input|input|utterances?|text|string|stimulus|"
    "examples?|phrases?|satz|frase|test items?|items?",
    JUDGEMENT: r"judge?ments?|grammatical\??|grammaticality|acceptable\??|acceptability|i wf|wf|"
    r"well ?formed\??|is grammatical|marks?|star",
    "ungrammatical": r"ungrammatical\??|bad\??|starred\??",
    "derivations": "expected derivations|expected parses|derivations|parses|readings",
    "id": "id|i id|sent id|item id|number|num|no|nr|n°|#|items?|examples?",
    "phenomenon": "phenomenon|phenomena|construction|topic",
    "category": "category|i category|cat",
    "axiom": "axiom|start category",
    DECISIONS: "decisions?",
}
_WORDS: dict[str, bool | None] = {
    **dict.fromkeys(("1", "1.0", "ok", "yes", "y", "true", "good", "+", "pass", "accept"), True),
    **dict.fromkeys(("0", "0.0", "no", "n", "false", "bad", "fail", "reject", "✗", "✘"), False),
    **dict.fromkeys(
        ("grammatical", "acceptable", "well-formed", "vrai", "wahr", "oui", "ja"), True
    ),
    **dict.fromkeys(("ungrammatical", "unacceptable", "ill-formed", "faux", "falsch"), False),
    **dict.fromkeys(("non", "nein"), False),
    **dict.fromkeys(("doubtful", "marginal", "unsure"), None),
}
_ID = re.compile(
    r"\(?[0-9]+([.-][0-9]+)*\.?[a-z]?[.)]?( ?[a-z]\.?)?|\(?[a-z][.)]|[A-Za-z_-]+[0-9]+"
)


def judgement_in(cell: str) -> bool | None:
    """A KeyError if the cell is no judgement."""
    return judgement(cell) if marks_of(cell) == cell else _WORDS[cell.lower()]


def is_judgement(cell: str) -> bool:
    return marks_of(cell) == cell or cell.lower() in _WORDS


def inferred(rows: Sequence[Row], titled: dict[str, int]) -> dict[str, int]:
    """The `titled` columns, and those whose cells show that they are needed."""
    columns = dict(titled)
    cells = {
        column: [cell for row in rows if (cell := row.cell(column))]
        for column in range(max((len(row.cells) for row in rows), default=0))
        if column not in titled.values()
    }
    cells = {column: values for column, values in cells.items() if values}
    verdicts = [column for column, values in cells.items() if _are_judgements(values)]
    labels = [
        c for c, values in cells.items() if c not in verdicts and _most(values, _ID.fullmatch)
    ]
    if SENTENCE not in columns:
        texts = [column for column in cells if column not in (*verdicts, *labels)]
        starred = (c for c in texts if any(marks_of(each) not in ("", each) for each in cells[c]))
        wordy = (c for c in texts if 2 * sum(" " in each for each in cells[c]) >= len(rows))
        columns[SENTENCE] = (*starred, *wordy, *texts, 0)[0]
        if labels and labels[0] < columns[SENTENCE]:
            columns["id"] = labels[0]
    verdicts = [column for column in verdicts if column != columns[SENTENCE]]
    if not columns.keys() & {JUDGEMENT, "ungrammatical"}:
        for column in sorted(verdicts, key=lambda c: all(map(str.isdigit, cells[c]))):
            if _agrees(rows, column, columns[SENTENCE]):
                columns[JUDGEMENT] = column
                break
    return columns


def _most(values: Sequence[str], test: Callable[[str], object]) -> bool:
    return 5 * sum(bool(test(each)) for each in values) >= 4 * len(values)


def _are_judgements(values: Sequence[str]) -> bool:
    """The first may be a title that we do not know. Numbers above 1 are counts or ids."""
    counts = any(each.isdigit() and each not in "01" for each in values)
    return not counts and _most(values[1:] or values, is_judgement)


def _agrees(rows: Sequence[Row], column: int, sentences: int) -> bool:
    """A column that calls a starred sentence good is about something else."""
    starred = (row for row in rows if judgement(marks_of(row.cell(sentences))) is False)
    return not any(_WORDS.get(row.cell(column).lower()) for row in starred)
