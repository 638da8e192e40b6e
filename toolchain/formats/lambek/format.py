"""Lambek lexicons."""

from __future__ import annotations

from toolchain.formats.base import Format
from toolchain.formats.files.sources import Sources
from toolchain.formats.files.text import TextFile
from toolchain.grammar.module import Module
from toolchain.grammar.settings import Include


def _read_table(file: TextFile, sources: Sources, include: Include) -> Module:
    from toolchain.formats.lambek.table import read

    return read(file)


def _read_grail(file: TextFile, sources: Sources, include: Include) -> Module:
    from toolchain.formats.lambek.clauses import read

    return read(file)


# A second cell with a slash between two atoms, or in Grail's notation; or a row of titles.
_FORMULA = r'[( ]*+\w++ *+[/\\][\w()/\\*• ]++"? *+(?:$|[\t;,](?!\s*\[))|d[lr]\(\w++,'
TABLE = Format(
    "a table of Lambek formulas",
    _read_table,
    sign=rf'^[^\t;,\n]{{1,99}}+[\t;,] *+"?(?:{_FORMULA})|^"?(?i:word"?[\t;,]"?formula)\b',
    suffixes=(".tsv",),
)
GRAIL = Format("a Grail grammar", _read_grail, sign=r"^lex\(", suffixes=(".pl",))
FORMATS = (GRAIL, TABLE)
