"""A rule's lexicon: lines of cells with tabs between them, the first of which names the fields."""

from __future__ import annotations

from toolchain.errors import FormatError, Source
from toolchain.reasons import Cause, Reason


def read_rows(text: str, source: Source, warnings: list[Reason]) -> list[dict[str, str]]:
    """`source` is that of the text's first line. One that starts with `%` is a comment."""
    fields: list[str] = []
    rows = []
    padded = []
    for number, line in enumerate(text.split("\n"), source.line):
        if not line.strip() or line.startswith("%"):
            continue
        place = Source(source.file, number)
        line = line[1:] if line.startswith("\\%") else line
        cells = line.removeprefix("\t").removesuffix("\t").split("\t")
        if not fields:
            fields = [cell.strip() for cell in cells]
            if len(set(fields)) < len(fields):
                raise FormatError("two fields of the lexicon have the same name", place)
        elif len(cells) != len(fields):
            message = f"expected {len(fields)} cells with tabs between them, found {len(cells)}"
            raise FormatError(message, place)
        else:
            rows.append(dict(zip(fields, cells, strict=True)))
            padded += [(cell, place) for cell in cells if cell != cell.strip()]
    for cell, place in padded[:1]:
        message = f"the spaces in {cell!r} are part of the value, as in Grew"
        warnings.append(Reason(Cause.BAD_LINE, message, place))
    if not rows:
        raise FormatError("a lexicon needs a line of field names, and a row", source)
    return rows
