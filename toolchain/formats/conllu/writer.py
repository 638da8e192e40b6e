"""Writes sentences as CoNLL-U."""

from __future__ import annotations

import re
from collections.abc import Sequence

from toolchain.formats.conllu.sentences import BLANK, COLUMNS, Row, Sentence

_BREAKS = re.compile(r"[\t\n\r]")


def declaration(columns: Sequence[str] = COLUMNS) -> str:
    """The first line of a CoNLL-U Plus file."""
    return f"# global.columns = {' '.join(columns)}\n"


def write(sentence: Sentence, columns: tuple[str, ...] = COLUMNS, empty: str = BLANK) -> str:
    """The sentence with its blank line. A tab or a line end in a cell becomes a space."""
    comments = (line.replace("\n", " ").replace("\r", " ") for line in sentence.comments)
    return "\n".join((*comments, *(_line(row, columns, empty) for row in sentence.rows), "\n"))


def _line(row: Row, columns: tuple[str, ...], empty: str) -> str:
    cells: Sequence[str] = row[:10]
    if columns != COLUMNS:
        named = dict((*zip(COLUMNS, cells, strict=True), *row.extra))
        cells = [named.get(column, BLANK) for column in columns]
    if "" in cells or _BREAKS.search("".join(cells)):
        cells = [_BREAKS.sub(" ", cell) or empty for cell in cells]
    return "\t".join(cells)
