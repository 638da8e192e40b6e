"""Reads a table of a word, a formula, and perhaps a count, a lambda term, or both."""

from __future__ import annotations

import re

from toolchain.errors import caret
from toolchain.formats.files.text import TextFile
from toolchain.formats.lambek.grail import Written
from toolchain.formats.lambek.lexicon import NUMBER, WordList
from toolchain.formats.lambek.notation import read_term, written_formula
from toolchain.formats.tables import Row, read_table
from toolchain.grammar.module import Module

_TITLES = {
    "word": "words?|forms?",
    "formula": "formulas?|formulae|types?|category|categories",
    "term": "terms?|lambda terms?|semantics|meanings?",
    "count": "counts?|frequency|weights?",
}
_NOTHING = ("", "-", "_")


def read(file: TextFile) -> Module:
    table = read_table(file, _TITLES, needed=["word", "formula"])
    rows = [row for row in table.rows if not _is_comment(row)]
    if table.columns:
        columns = [table.columns[title] for title in _TITLES if title in table.columns]
    else:
        columns = sorted({n for row in rows for n, cell in enumerate(row.cells) if cell})
    words = WordList(file)
    known: dict[str, Written] = {}
    uncounted = []
    for row in rows:
        word, formula, *others = *map(row.cell, columns), "", ""
        if not word or not formula:
            excerpt = caret(row.text, len(row.text.rstrip()) if word else 0)
            raise file.error("expected a word, a tab and a formula", row.line, excerpt)
        if formula not in known:
            known[formula] = written_formula(formula, file.at(row.line))
        term, count = _term_and_count(file, row, others)
        words.add(" ".join(word.split()), known[formula], file.at(row.line), term, count)
        uncounted += [] if count else [(row.line, term)]
    for line, term in uncounted if 4 * len(uncounted) <= len(rows) else ():
        if term:
            file.warn(f"most lines have a count, but {term[:30]!r} is read as a term", line)
    return words.module()


def _is_comment(row: Row) -> bool:
    return row.comment is not None or (len(row.cells) == 1 and row.cells[0].startswith("#"))


def _term_and_count(file: TextFile, row: Row, cells: list[str]) -> tuple[str, str]:
    cells = [cell for cell in cells if cell not in _NOTHING]
    counts = [cell for cell in cells if NUMBER.fullmatch(cell)]
    terms = [cell for cell in cells if cell not in counts]
    if len(counts) > 1 or len(terms) > 1:
        excerpt = caret(row.text, max(0, row.text.rfind(cells[-1])))
        raise file.error("expected at most a count and a term after the formula", row.line, excerpt)
    for term in terms:
        if re.fullmatch(r"[-+\d.,' ]+", term):
            message = f"write a count as in 1200 or 1.5, not as {term[:30]!r}"
            raise file.error(message, row.line, caret(row.text, max(0, row.text.rfind(term))))
        read_term(term, file.at(row.line))
    return "".join(terms), "".join(counts)
