"""Tokens with their places, for the readers of terms."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager

from toolchain.errors import FormatError, Source, caret

MAX_DEPTH = 100


class Scanner:
    """`token` is "" at the end. What the pattern's group `skip` matches is passed over."""

    def __init__(self, pattern: re.Pattern[str], text: str, source: Source) -> None:
        self._text, self._source = text, source
        self._matches = (each for each in pattern.finditer(text) if each.lastgroup != "skip")
        self._depth = self._counted = 0
        self.token, self.offset = "", 0
        self.take()

    def take(self) -> str:
        taken, match = self.token, next(self._matches, None)
        self.token = match[0] if match else ""
        self.offset = match.start() if match else len(self._text.rstrip())
        return taken

    def takes(self, *tokens: str) -> bool:
        return self.token in tokens and bool(self.take())

    def expect(self, *tokens: str) -> None:
        if not self.takes(*tokens):
            raise self.unexpected(repr(tokens[0]))

    def finish(self) -> None:
        if self.token:
            raise self.unexpected("the end")

    @contextmanager
    def nested(self) -> Iterator[None]:
        self._depth += 1
        try:
            if self._depth > MAX_DEPTH:
                raise self.error(f"the term nests more than {MAX_DEPTH} deep")
            yield
        finally:
            self._depth -= 1

    def unexpected(self, wanted: str) -> FormatError:
        found = repr(self.token[:30]) if self.token else "the end"
        return self.error(f"expected {wanted}, found {found}")

    def error(self, message: str, offset: int | None = None) -> FormatError:
        offset = self.offset if offset is None else offset
        return FormatError(message, self.place(offset), caret(self._text, offset))

    def place(self, offset: int) -> Source:
        """Lines are counted from the last place, so that a file costs one pass."""
        start, end = sorted((self._counted, offset))
        lines = self._text.count("\n", start, end) * (1 if offset >= self._counted else -1)
        self._source, self._counted = self._source._replace(line=self._source.line + lines), offset
        return self._source
