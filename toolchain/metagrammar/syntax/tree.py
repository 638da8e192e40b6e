"""The files of a metagrammar, and the pieces of syntax that point into them."""

from __future__ import annotations

import re
from bisect import bisect_left
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from toolchain.errors import FormatError, Source, caret


@dataclass(frozen=True)
class Document:
    file: str
    text: str

    def source(self, offset: int) -> Source:
        return Source(self.file, bisect_left(self._line_ends, offset) + 1)

    def error(self, message: str, offset: int) -> FormatError:
        return FormatError(message, self.source(offset), caret(self.text, offset))

    @cached_property
    def _line_ends(self) -> list[int]:
        return [match.start() for match in re.finditer("\n", self.text)]


class Syntax(NamedTuple):
    """A token with its text, or a construct with its parts. An absent part has no kind.

    A token's kind is in capitals, or is its text if it is punctuation.
    """

    kind: str
    text: str
    parts: tuple[Syntax, ...]
    document: Document
    offset: int

    @property
    def source(self) -> Source:
        return self.document.source(self.offset)

    def error(self, message: str) -> FormatError:
        return self.document.error(message, self.offset)

    def heads(self, kind: str, *parts: Syntax) -> Syntax:
        """A construct that starts here."""
        return tuple.__new__(Syntax, (kind, "", parts, self.document, self.offset))


ABSENT = Syntax("", "", (), Document("", ""), 0)
