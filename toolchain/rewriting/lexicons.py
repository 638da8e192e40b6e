"""A rule's lexicon: a table whose rows a match narrows down, and whose cells a command reads."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence

from toolchain.rewriting.labels import Value, as_text


class Lexicon:
    def __init__(self, rows: Sequence[Mapping[str, str]]) -> None:
        self.rows = rows
        self._indexes: dict[str, dict[str, Lexicon]] = {}

    @property
    def fields(self) -> list[str]:
        return list(self.rows[0])

    def where(self, field: str, value: Value | None, negated: bool) -> Lexicon | None:
        """The rows that have the value in this field, or that do not, unless there are none."""
        if value is None:
            return None
        text = as_text(value)
        if negated:
            rows = [row for row in self.rows if row[field] != text]
            return Lexicon(rows) if rows else None
        if field not in self._indexes:
            groups = defaultdict(list)
            for row in self.rows:
                groups[row[field]].append(row)
            self._indexes[field] = {cell: Lexicon(rows) for cell, rows in groups.items()}
        return self._indexes[field].get(text)

    def values(self, field: str) -> list[str]:
        return sorted({row[field] for row in self.rows})
