"""The smallest edit of a suite's text that adds an item, or sets an item's decisions."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from typing import Protocol

from toolchain.errors import LtagError
from toolchain.formats.files.text import normalise
from toolchain.formats.tables import Row, quoted, split_cells
from toolchain.ranking.constraints import Decision
from toolchain.workbench.suites import Item, Syntax, syntax_of
from toolchain.workbench.suites.columns import DECISIONS, JUDGEMENT, SENTENCE
from toolchain.workbench.suites.plain import decision_in
from toolchain.workbench.suites.saving.document import Document
from toolchain.workbench.suites.saving.native import YamlEditor
from toolchain.workbench.suites.sheets import Sheet, sheet_in


class Editor(Protocol):
    def with_item(self, items: Sequence[Item], new: Item, mark: str, sentence: str) -> str:
        """The whole text. `mark` and `sentence` are how the new item is written."""

    def with_decisions(self, items: Sequence[Item], rank: int, wanted: Sequence[Decision]) -> str:
        """The whole text."""


def editor_for(document: Document) -> Editor:
    syntax = syntax_of(document.file)
    if syntax is Syntax.YAML:
        return YamlEditor(document)
    if syntax is Syntax.CONLLU:
        return _TreebankEditor(document)
    sheet = sheet_in(document.file)
    return _SheetEditor(document, sheet) if sheet else _LineEditor(document)


class _LineEditor:
    """Decisions are comment lines under their item, which an older release passes over."""

    def __init__(self, document: Document) -> None:
        self.document, self.lines = document, document.lines()

    def with_item(self, items: Sequence[Item], new: Item, mark: str, sentence: str) -> str:
        headings = [each for each in map(str.strip, self.lines) if re.match("##(?!#)", each)]
        heading = " ".join(("##", *new.phenomena))
        added = [] if heading == (headings or ["##"])[-1] else [""] * bool(items) + [heading]
        return self.joined(self.lines, [*added, mark + sentence])

    def with_decisions(self, items: Sequence[Item], rank: int, wanted: Sequence[Decision]) -> str:
        start, end = self.stretch(items, rank)
        kept: list[str] = []
        place, missing = 0, list(wanted)
        for line in self.lines[start:end]:
            decision = self.decision_on(line)
            if decision in missing:
                missing.remove(decision)
                place = len(kept) + 1
            elif decision:
                # What the user noted beside it stays.
                kept += re.findall(r"\s\s+(#.*[\r\n]+)", line.lstrip())
                continue
            kept.append(line)
        place = place or self.first_place(items[rank], kept)
        added = [self.comment(items[rank], each) + self.document.newline for each in missing]
        return "".join(
            (*self.lines[:start], *kept[:place], *added, *kept[place:], *self.lines[end:])
        )

    def stretch(self, items: Sequence[Item], rank: int) -> tuple[int, int]:
        """The lines that may hold the decisions of an item."""
        following = _index(items[rank + 1]) if rank + 1 < len(items) else len(self.lines)
        return _index(items[rank]), following

    def first_place(self, item: Item, lines: Sequence[str]) -> int:
        """After the example, and the lines that gloss it."""
        glosses = (
            bool(line.strip()) and not line.lstrip().startswith(("#", "%")) for line in lines
        )
        return next((n for n, gloss in enumerate(glosses) if n and not gloss), len(lines))

    def decision_on(self, line: str) -> Decision | None:
        with suppress(LtagError):
            return decision_in(normalise(line))
        return None

    def comment(self, item: Item, decision: Decision) -> str:
        line = self.lines[_index(item)]
        return f"{line[: len(line) - len(line.lstrip())]}  # decision: {decision}"

    def joined(self, lines: Sequence[str], added: Sequence[str]) -> str:
        return "".join((*lines, *(each + self.document.newline for each in added)))


class _TreebankEditor(_LineEditor):
    """Decisions are the last comments before a sentence's words."""

    def with_item(self, items: Sequence[Item], new: Item, mark: str, sentence: str) -> str:
        message = f"the treebank has no {new.sentence!r}; save it to a .txt or .yaml suite"
        raise LtagError(message, self.document.file.at(0))

    def stretch(self, items: Sequence[Item], rank: int) -> tuple[int, int]:
        start = end = _index(items[rank])
        while start and not self.lines[start - 1].lstrip()[:1].isdigit():
            start -= 1
        return start, end

    def first_place(self, item: Item, lines: Sequence[str]) -> int:
        return len(lines)

    def comment(self, item: Item, decision: Decision) -> str:
        return f"# decision = {decision}"


class _SheetEditor(_LineEditor):
    """Under titles, decisions have a column, so that they follow a row that is sorted."""

    def __init__(self, document: Document, sheet: Sheet) -> None:
        super().__init__(document)
        self._sheet = sheet

    def with_item(self, items: Sequence[Item], new: Item, mark: str, sentence: str) -> str:
        columns, separator = self._sheet.columns, self._sheet.separator
        cells = {columns[SENTENCE]: mark + sentence}
        if (column := columns.get(JUDGEMENT)) is not None:
            # The sheet's own word for this judgement, if it has one.
            alike = (self._row(item) for item in items if item.grammatical is new.grammatical)
            words = [row.cell(column) for row in alike]
            own = next(filter(None, words), mark or ("" if words else "ok"))
            cells = {columns[SENTENCE]: sentence, column: own}
        if "phenomenon" in columns:
            cells[columns["phenomenon"]] = "; ".join(new.phenomena)
        last = self._row(items[-1]) if items else self._sheet.header
        width = max(last.width if last else 0, max(cells) + 1)
        row = [quoted(cells.get(column, ""), separator or ",") for column in range(width)]
        return self.joined(self.lines, [separator.join(row)])

    def with_decisions(self, items: Sequence[Item], rank: int, wanted: Sequence[Decision]) -> str:
        header, rows = self._sheet.header, self._sheet.rows
        if header is None or not self._sheet.separator:
            return super().with_decisions(items, rank, wanted)
        self.lines = self.document.having(super().with_decisions(items, rank, ())).lines()
        column = self._sheet.columns.get(DECISIONS, max(row.width for row in (header, *rows)))
        self._set(self._row(items[rank]), column, "\n".join(map(str, wanted)))
        if DECISIONS not in self._sheet.columns:
            self._set(header, column, DECISIONS)
        return "".join(self.lines)

    def first_place(self, item: Item, lines: Sequence[str]) -> int:
        return 1 + self._row(item).text.count("\n")

    def decision_on(self, line: str) -> Decision | None:
        cell = split_cells(line.strip(), self._sheet.separator)[0]
        return super().decision_on(cell[1:-1].replace('""', '"') if cell[:1] == '"' else cell)

    def comment(self, item: Item, decision: Decision) -> str:
        return quoted(f"# decision: {decision}", self._sheet.separator)

    def _row(self, item: Item) -> Row:
        return next(row for row in self._sheet.rows if row.line == _index(item) + 1)

    def _set(self, row: Row, column: int, text: str) -> None:
        span = slice(row.line - 1, row.line + row.text.count("\n"))
        written = "".join(self.lines[span])
        body, separator = written.rstrip("\r\n"), self._sheet.separator
        cells = split_cells(body, separator)
        cells += [""] * (column + 1 - len(cells))
        cells[column] = quoted(text, separator)
        self.lines[span] = [separator.join(cells) + written[len(body) :]]


def _index(item: Item) -> int:
    assert item.source
    return item.source.line - 1
