"""Suites as spreadsheets keep them: CSV or TSV, with titles or without."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from toolchain.errors import LtagError
from toolchain.formats.files.text import TextFile
from toolchain.formats.tables import Row, Table, read_rows, read_table
from toolchain.ranking.constraints import Constraints, Decision, read_decision
from toolchain.workbench.suites.columns import (
    DECISIONS,
    JUDGEMENT,
    SENTENCE,
    TITLES,
    inferred,
    is_judgement,
    judgement_in,
)
from toolchain.workbench.suites.items import Item, expected_count
from toolchain.workbench.suites.notation import (
    Numbering,
    judged,
    judgement,
    marks_of,
    single_spaced,
    without_remark,
)
from toolchain.workbench.suites.plain import Comments

_SUFFIXES = (".csv", ".tsv", ".tab")
_SAMPLED_ROWS = 200
_LABEL_AND_TAB = re.compile(r"(\(?[0-9a-z.]{1,8}[.)]\s*)+\t[^\t]*")


class Sheet(NamedTuple):
    separator: str
    header: Row | None
    columns: dict[str, int]
    rows: list[Row]


def sheet_in(file: TextFile) -> Sheet | None:
    """None if the file is lines of text, whose commas belong to the sentences."""
    named = Path(file.name.lower().removesuffix(".gz")).suffix in _SUFFIXES
    table = read_table(file, TITLES, [SENTENCE])
    if not _has_titles(file, table, named) and not (
        named and (table := _other_titles(file)).header
    ):
        table = read_table(file, {"": "(?!)"})
        tabbed = any("\t" in text and not text.startswith("#") for _, text in file.lines())
        if tabbed and not (named and table.separator):
            table = Table("\t", None, {}, read_rows(file, "\t"))
        elif not _has_columns(file, table.separator, named):
            table = Table("", None, {}, read_rows(file, ""))
        if not (named or table.separator) or (not named and _tabs_only_indent(file)):
            return None
    if table.header and {"verdict", "expected", "derivations"} <= set(table.header.cells):
        # In a report of ours, `derivations` is what was found.
        table.columns["derivations"] = table.header.cells.index("expected")
    rows = list(table.rows)
    columns = inferred([row for row in rows if row.comment is None], table.columns)
    if list(columns.values()).count(columns[SENTENCE]) > 1 and table.header:
        raise file.error(
            "no column has sentences; give one the title `sentence`", table.header.line
        )
    return Sheet(table.separator, table.header, columns, rows)


def read(file: TextFile, sheet: Sheet) -> Iterator[Item]:
    columns, comments, items = sheet.columns, Comments(file), list[Item]()
    rows = _without_unknown_titles(sheet)
    numbering = Numbering(row.cell(columns[SENTENCE]) for row in rows)
    # Where good items are marked so, one with no mark has not been judged yet.
    marks = (row.cell(columns.get(JUDGEMENT)) for row in rows if row.comment is None)
    explicit = any(mark and is_judgement(mark) and judgement_in(mark) for mark in marks)
    for row in rows:
        alone = len(row.cells) == 1 or row.comment is not None
        if alone and comments.read(row.comment or row.cell(0), row.line, items):
            continue
        if row.cell(columns[SENTENCE]):
            _check_width(file, sheet, row)
            item = _item(file, row, columns, numbering, explicit)
            phenomena = tuple(dict.fromkeys((*comments.phenomena, *item.phenomena)))
            items.append(replace(item, id=item.id or str(len(items) + 1), phenomena=phenomena))
        elif items or len(row.cells) > 1:
            file.warn(f"this row has no sentence in column {columns[SENTENCE] + 1}", row.line)
    _warn_of_other_examples(file, sheet)
    return iter(items)


def decisions_in(cell: str) -> list[Decision]:
    """One a line, or with semicolons between them."""
    found = []
    for line in filter(str.strip, cell.split("\n")):
        try:
            found.append(read_decision(line))
        except LtagError:
            found += map(read_decision, filter(str.strip, line.split(";")))
    return found


def _item(
    file: TextFile, row: Row, columns: dict[str, int], numbering: Numbering, explicit: bool
) -> Item:
    cells = {title: row.cell(columns.get(title)) for title in TITLES}
    label, text = numbering.take(cells[SENTENCE])
    source = file.at(row.line)
    sentence, grammatical, brackets = judged(without_remark(text), file, source)
    for title in JUDGEMENT, "ungrammatical":
        if not is_judgement(mark := cells[title]):
            expected = "*, ?, 1 or 0, yes or no, good or bad"
            raise file.error(f"expected a judgement ({expected}), found {mark[:30]!r}", row.line)
        stated = judgement_in(mark) if mark else None
        if title != JUDGEMENT and stated is not None and not marks_of(mark):
            stated = not stated
        if stated and grammatical is False:
            raise file.error(f"the sentence has a *, but its judgement is {mark!r}", row.line)
        if stated and cells["derivations"] == "0":
            raise file.error(f"the judgement is {mark!r}, but it expects 0 derivations", row.line)
        if grammatical and (mark or (explicit and title == JUDGEMENT)):
            grammatical = stated
    try:
        decisions = tuple(decisions_in(cells[DECISIONS]))
    except LtagError as error:
        raise file.error(error.message, row.line) from None
    return Item(
        single_spaced(cells["id"]).strip("().") or label,
        sentence,
        *expected_count(cells["derivations"].removesuffix(".0"), grammatical, source),
        tuple(filter(None, map(single_spaced, cells["phenomenon"].split(";")))),
        single_spaced(cells["category"]),
        single_spaced(cells["axiom"]),
        source,
        constraints=Constraints(brackets, decisions),
    )


def _has_titles(file: TextFile, table: Table, named: bool) -> bool:
    """A word such as `text` may be an item, and a row of examples is no caption."""
    if not (header := table.header):
        return False
    rows = islice(read_rows(file, table.separator), header.line)
    above = [row for row in rows if row.line < header.line and row.comment is None]
    if any(judgement(marks_of(cell)) is False for row in above for cell in row.cells):
        return False
    column = table.columns[SENTENCE]
    doubtful = any(" " in cell for cell in header.cells[:column]) or (
        len(table.columns) == 1 and any(len(row.cells) > 1 for row in above)
    )
    if doubtful and "sentence" not in header.cell(column).lower():
        return False
    return named or len(table.columns) > 1 or (bool(table.separator) and ", " not in header.text)


def _other_titles(file: TextFile) -> Table:
    """A header whose word for the sentences is not known to us."""
    for title in JUDGEMENT, "phenomenon":
        table = read_table(file, TITLES, [title])
        if table.header and not any(" " in cell for cell in table.header.cells):
            return table
    return table._replace(header=None)


def _has_columns(file: TextFile, separator: str, named: bool) -> bool:
    """In prose a comma is followed by a space, and lines differ in how many they have."""
    if not separator:
        return False
    rows = [r for r in islice(read_rows(file, separator), _SAMPLED_ROWS) if r.comment is None]
    bare = [re.sub(r'"[^"]*"', "", row.text) for row in rows]
    prose = [re.search(rf"{re.escape(separator)} +\S|[0-9],[0-9]{{3}}\b", text) for text in bare]
    even = len({row.width for row in rows}) == 1
    if named:
        columns = inferred(rows, {})
        shown = "id" in columns or columns.get(JUDGEMENT, 0) > columns[SENTENCE]
        return shown or not any(prose) or (even and len(rows) > 1 and not all(prose))
    return even and len(rows) > 1 and not any(prose)


def _tabs_only_indent(file: TextFile) -> bool:
    """As a word processor sets `(12)`, `a.` and the example apart."""
    tabbed = [text for _, text in file.lines() if "\t" in text and not text.startswith("#")]
    return bool(tabbed) and all(map(_LABEL_AND_TAB.fullmatch, tabbed))


def _without_unknown_titles(sheet: Sheet) -> Sequence[Row]:
    """A first row whose judgement is a word that no other row has is a row of titles."""
    column = sheet.columns.get(JUDGEMENT)
    first = next((row for row in sheet.rows if row.cell(column) and row.comment is None), None)
    if sheet.header or first is None or is_judgement(first.cell(column)):
        return sheet.rows
    above = [row for row in sheet.rows if row.line < first.line]
    return sheet.rows if any(r.width > 1 for r in above) else sheet.rows[len(above) + 1 :]


def _check_width(file: TextFile, sheet: Sheet, row: Row) -> None:
    if sheet.header and sheet.separator != "\t" and len(row.cells) > sheet.header.width:
        problem = f"the row has {len(row.cells)} cells, but there are {sheet.header.width} titles"
        raise file.error(f"{problem}; put a text with a {sheet.separator!r} in quotes", row.line)


def _warn_of_other_examples(file: TextFile, sheet: Sheet) -> None:
    used = sheet.columns.values()
    for row in (row for row in sheet.rows if row.comment is None):
        for column, cell in enumerate(row.cells):
            if column not in used and judgement(marks_of(cell)) is False:
                read = f"only column {sheet.columns[SENTENCE] + 1} is read as sentences"
                file.warn(f"column {column + 1} has {cell[:40]!r}, but {read}", row.line)
                return
