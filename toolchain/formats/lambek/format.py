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


# The sign is a second cell with a connective after an atom, or in Grail's notation; or the titles.
_WORD = r'^[\t;,]?[^\s;,(][^\t;,\n(]{0,99}+(?:\t *+|[;,])"?(?![^\t;,\n]{0,99}\w +\w)'
_FORMULA = r'(?:\( *+)*+\w++ *+[/\\*•][\w()/\\*• ]*+"? *+(?:$|[\t;,](?!\s*\[))|d[lr]\(\w++,'
_TITLE = r'(?=(?:[^\n]{{0,99}}[\t;,])?"?{}s?"?(?:[\t;,]|$))'
_TITLES = f"^(?i:{_TITLE.format('word')}{_TITLE.format('formula')})"
TABLE = Format(
    "a table of Lambek formulas",
    _read_table,
    sign=f"{_WORD}(?:{_FORMULA})|{_TITLES}",
    suffixes=(".tsv",),
)
GRAIL = Format("a Grail grammar", _read_grail, sign=r"^(lex|macro|postulate)\(", suffixes=(".pl",))
FORMATS = (GRAIL, TABLE)
