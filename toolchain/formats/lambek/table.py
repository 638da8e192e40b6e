"""Reads a table of a word, a formula, and perhaps a count, a lambda term, or both."""

from __future__ import annotations

import re

from toolchain.errors import caret
from toolchain.formats.files.text import TextFile
from toolchain.formats.lambek.grail import Written
from toolchain.formats.lambek.lexicon import WordList
from toolchain.formats.lambek.notation import read_term, written_formula
from toolchain.formats.tables import Row, read_table
from toolchain.grammar.module import Module

_TITLES = {
    "word": "words?|forms?",
    "formula": "formulas?|formulae|types?|category|categories",
    "term": "terms?|lambda terms?|semantics|meanings?",
    "count": "counts?|frequency|weights?",
}
_COUNT = re.compile(r"[0-9]{1,15}(\.[0-9]{1,20})?([eE][-+]?[0-9]{1,2})?")
_NOTHING = ("", "-", "_")


def read(file: TextFile) -> Module:
    table = read_table(file, _TITLES, needed=["word", "formula"])
    places = [table.columns.get("word", 0), table.columns.get("formula", 1)]
    named = [table.columns[title] for title in ("count", "term") if title in table.columns]
    words = WordList(file)
    known: dict[str, Written] = {}
    for row in table.rows:
        if row.comment is not None or (len(row.cells) == 1 and row.cells[0].startswith("#")):
            continue
        word, formula = map(row.cell, places)
        if not word or not formula:
            excerpt = caret(row.text, len(row.text.rstrip()) if word else 0)
            raise file.error("expected a word, a tab and a formula", row.line, excerpt)
        if formula not in known:
            known[formula] = written_formula(formula, file.at(row.line))
        others = named or [column for column in range(len(row.cells)) if column not in places]
        words.add(
            " ".join(word.split()), known[formula], file.at(row.line), *_rest(file, row, others)
        )
    return words.module()


def _rest(file: TextFile, row: Row, columns: list[int]) -> tuple[str, str]:
    """The term and the count."""
    cells = [cell for cell in map(row.cell, columns) if cell not in _NOTHING]
    counts = [cell for cell in cells if _COUNT.fullmatch(cell)]
    terms = [cell for cell in cells if cell not in counts]
    if len(counts) > 1 or len(terms) > 1:
        excerpt = caret(row.text, max(0, row.text.rfind(cells[-1])))
        raise file.error("expected at most a count and a term after the formula", row.line, excerpt)
    for term in terms:
        read_term(term, file.at(row.line))
    return "".join(terms), "".join(counts)
