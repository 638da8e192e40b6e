"""Reads test suites: plain text, spreadsheets, YAML, [incr tsdb()] folders and CoNLL-U."""

from __future__ import annotations

import os
import re
from enum import Enum, auto
from pathlib import Path

from toolchain.errors import FormatError, Source
from toolchain.formats.files.text import TextFile
from toolchain.workbench.batch.input import LONG_LINE, MAX_LINE_BYTES
from toolchain.workbench.suites import conllu, native, plain, sheets, tsdb
from toolchain.workbench.suites.items import Item, Suite

__all__ = ["Item", "Suite", "read_suite", "suite_from"]

_YAML_START = re.compile(rf"""---|%YAML|[-{{\[\s"']*({native.VERSION_KEY}|items|sentence)["']?:""")
_CONLLU_START = re.compile(r"[0-9]+(-[0-9]+|\.[0-9]+)?(\t[^\t]*){9}$")
_CONLLU_COMMENT = re.compile(r"^#\s*(sent_id|text|global\.columns)\s*=", re.MULTILINE)
_OTHER_FILE = re.compile(r"""<\?xml|<!DOCTYPE|\{\s*("|$)|ltag:""", re.IGNORECASE)
_TSDB_FIELDS = 10
_NO_TREES = "--fit needs a treebank in CoNLL-U, and this suite has no dependency trees"


class Syntax(Enum):
    TEXT = auto()  # lines, or the rows of a spreadsheet
    YAML = auto()
    CONLLU = auto()


def read_suite(
    path: str | os.PathLike[str], encoding: str | None = None, *, fit: bool = False
) -> Suite:
    """The suite in a file or an [incr tsdb()] folder. Its format is told from its content.

    With `fit` it must be CoNLL-U, and an item's intended analyses are those that fit its tree.
    """
    place = Path(path).expanduser()
    if place.name in ("item", "item.gz", tsdb.SCHEMA) and place.with_name(tsdb.SCHEMA).is_file():
        place = place.parent
    if not place.is_dir():
        return suite_from(TextFile.open(place, encoding), fit)
    if fit:
        raise FormatError(_NO_TREES, Source(str(place)))
    return _not_empty(tsdb.read(place, encoding), str(place))


def suite_from(file: TextFile, fit: bool = False) -> Suite:
    items = items_in(file, fit)
    return _not_empty(
        Suite(Path(file.name).name, items, (file.name,), (*file.warnings,)), file.name
    )


def items_in(file: TextFile, fit: bool = False) -> tuple[Item, ...]:
    syntax = syntax_of(file)
    if syntax is Syntax.CONLLU:
        return tuple(conllu.read(file, fit))
    if fit:
        raise file.error(_NO_TREES)
    if syntax is Syntax.YAML:
        return tuple(native.read(file))
    for number, line in file.lines(""):
        if len(line.encode()) > MAX_LINE_BYTES:
            raise file.error(LONG_LINE, number)
    sheet = sheets.sheet_in(file)
    return tuple(sheets.read(file, sheet) if sheet else plain.read(file))


def syntax_of(file: TextFile) -> Syntax:
    head = file.head()
    if head.startswith(("PK\3\4", "\ufffd\ufffd\x11")):
        raise file.error("this is a workbook or an archive; save the sheet as CSV or TSV")
    lines = (line.strip() for line in head.split("\n"))
    first = next((line for line in lines if line and not line.startswith("#")), "")
    suffix = Path(file.name.lower().removesuffix(".gz")).suffix
    if suffix == ".conllu" or _CONLLU_START.match(first) or _CONLLU_COMMENT.search(head):
        return Syntax.CONLLU
    if suffix in (".yaml", ".yml") or _YAML_START.match(first):
        return Syntax.YAML
    if _OTHER_FILE.match(first):
        raise file.error("this is no suite; expected one sentence a line, a table, YAML or CoNLL-U")
    if first.count("@") >= _TSDB_FIELDS:
        raise file.error(f"an [incr tsdb()] table needs its file `{tsdb.SCHEMA}` beside it")
    return Syntax.TEXT


def _not_empty(suite: Suite, name: str) -> Suite:
    if not suite.items:
        raise FormatError("the suite has no sentence", Source(name))
    return suite
