"""[incr tsdb()] folders: `relations` names the columns of tables whose cells are cut by `@`."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from toolchain.errors import FormatError, Source
from toolchain.formats.files.text import TextFile
from toolchain.reasons import Reason
from toolchain.workbench.suites.items import PART, Item, Suite
from toolchain.workbench.suites.notation import single_spaced

SCHEMA = "relations"
_ESCAPE = re.compile(r"\\([sn\\])")
_ESCAPED = {"s": "@", "n": "\n", "\\": "\\"}
# Other values of i-wf, and none, mark doubtful items, and those to pass over.
_WELL_FORMED = {"1": True, "0": False}


def read(folder: Path, encoding: str | None) -> Suite:
    profile = _Profile(folder, encoding)
    if not profile.find("item"):
        raise FormatError("the folder has no table `item`", Source(str(folder)))
    names = {row["p-id"]: _phenomenon(row) for _, row in profile.rows("phenomenon", "p-id")}
    phenomena: defaultdict[str, dict[str, None]] = defaultdict(dict)
    for _, row in profile.rows("item-phenomenon", "i-id", "p-id"):
        phenomena[row["i-id"]][names.get(row["p-id"], row["p-id"])] = None
    items = []
    for source, row in profile.rows("item", "i-id", "i-input"):
        if not (sentence := single_spaced(row["i-input"])):
            raise FormatError("the sentence is empty", source)
        if not re.fullmatch(r"(-?[0-9]+)?", mark := row.get("i-wf", "1")):
            raise FormatError(f"expected a number as i-wf, found {mark[:30]!r}", source)
        items.append(
            Item(
                row["i-id"],
                sentence,
                _WELL_FORMED.get(mark),
                phenomena=tuple(phenomena[row["i-id"]]),
                category=row.get("i-category", ""),
                source=source,
            )
        )
    files = tuple(file.name for file in profile.opened)
    warnings: list[Reason] = [warning for file in profile.opened for warning in file.warnings]
    return Suite(folder.resolve().name, tuple(items), files, tuple(warnings))


def _phenomenon(row: dict[str, str]) -> str:
    """TSNLP has hundreds of phenomena, so each is filed under its first supertype."""
    parent = row.get("p-supertypes", "").split(",")[0].strip()
    name = row.get("p-name") or row["p-id"]
    return f"{parent}{PART}{name}" if parent not in ("", "none", name) else name


class _Profile:
    def __init__(self, folder: Path, encoding: str | None) -> None:
        self._folder, self._encoding = folder, encoding
        self.opened: list[TextFile] = []
        if not (path := self.find(SCHEMA)):
            message = f"a folder must be an [incr tsdb()] suite, but this has no file `{SCHEMA}`"
            raise FormatError(message, Source(str(folder)))
        self._schema = self._open(path)
        self._columns: dict[str, list[str]] = {}
        columns = None
        for number, line in self._schema.lines():
            words = line.partition("#")[0].split()
            if len(words) == 1 and words[0].endswith(":"):
                columns = self._columns[words[0][:-1]] = []
            elif words and columns is None:
                raise self._schema.error("expected the name of a table, as in `item:`", number)
            elif words and columns is not None:
                columns.append(words[0])

    def find(self, table: str) -> Path | None:
        """Where a table is there both plain and gzipped, the later one counts."""
        paths = [path for end in ("", ".gz") if (path := self._folder / (table + end)).is_file()]
        return max(paths, key=lambda path: path.stat().st_mtime, default=None)

    def rows(self, table: str, *needed: str) -> Iterator[tuple[Source, dict[str, str]]]:
        if not (path := self.find(table)):
            return
        file, columns = self._open(path), self._columns.get(table, [])
        for number, line in file.lines():
            if absent := [name for name in needed if name not in columns]:
                raise self._schema.error(f"the table {table} needs the column {absent[0]}")
            if len(cells := line.split("@")) != len(columns):
                message = f"expected {len(columns)} fields, as `{SCHEMA}` says, found {len(cells)}"
                raise file.error(message + "; an @ in a text is written \\s", number)
            texts = (_ESCAPE.sub(lambda match: _ESCAPED[match[1]], cell).strip() for cell in cells)
            yield file.at(number), dict(zip(columns, texts, strict=True))

    def _open(self, path: Path) -> TextFile:
        self.opened.append(TextFile.open(path, self._encoding))
        return self.opened[-1]
