"""Reads test suites: plain text, YAML, [incr tsdb()] folders and CoNLL-U."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator
from pathlib import Path

from toolchain.errors import FormatError, Source
from toolchain.formats.files.text import TextFile
from toolchain.workbench.suites import conllu, native, plain, tsdb
from toolchain.workbench.suites.items import Item, Suite

__all__ = ["Item", "Suite", "read_suite", "suite_from"]

_YAML_START = re.compile(rf"""---|%YAML|[-{{\[\s"']*({native.VERSION_KEY}|items|sentence)["']?:""")
_CONLLU_START = re.compile(r"[0-9]+(-[0-9]+|\.[0-9]+)?(\t[^\t]*){6}")
_CONLLU_COMMENT = re.compile(r"^#\s*(sent_id|text)\s*=", re.MULTILINE)
_OTHER_FILE = re.compile(r"""<\?xml|<!DOCTYPE|\{\s*("|$)|ltag:""", re.IGNORECASE)


def read_suite(path: str | os.PathLike[str], encoding: str | None = None) -> Suite:
    """The suite in a file or an [incr tsdb()] folder. Its format is told from its content."""
    place = Path(path).expanduser()
    if place.name in ("item", "item.gz", tsdb.SCHEMA) and place.with_name(tsdb.SCHEMA).is_file():
        place = place.parent
    if place.is_dir():
        return _not_empty(tsdb.read(place, encoding), str(place))
    return suite_from(TextFile.open(place, encoding))


def suite_from(file: TextFile) -> Suite:
    items = tuple(_reader(file)(file))
    suite = Suite(Path(file.name).name, items, (file.name,), tuple(file.warnings))
    return _not_empty(suite, file.name)


def _reader(file: TextFile) -> Callable[[TextFile], Iterator[Item]]:
    head = file.head()
    lines = (line.strip() for line in head.split("\n"))
    first = next((line for line in lines if line and not line.startswith("#")), "")
    suffix = Path(file.name.lower().removesuffix(".gz")).suffix
    if suffix == ".conllu" or _CONLLU_START.match(first) or _CONLLU_COMMENT.search(head):
        return conllu.read
    if suffix in (".yaml", ".yml") or _YAML_START.match(first):
        return native.read
    if _OTHER_FILE.match(first):
        raise file.error("this is no suite; expected one sentence a line, YAML or CoNLL-U")
    if first.count("@") >= conllu.COLUMNS:
        raise file.error(f"an [incr tsdb()] table needs its file `{tsdb.SCHEMA}` beside it")
    return plain.read


def _not_empty(suite: Suite, name: str) -> Suite:
    if not suite.items:
        raise FormatError("the suite has no sentence", Source(name))
    return suite
