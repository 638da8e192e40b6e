"""The one place where bytes become text: gzip, encodings, line ends and Unicode normal form."""

from __future__ import annotations

import codecs
import gzip
import io
import re
import unicodedata
import zlib
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import IO

from toolchain.errors import FormatError, LtagError, Source
from toolchain.reasons import Cause, Reason

MAX_BYTES = 2**30
CHUNK_BYTES = 2**20
_TOO_LARGE = f"the file holds more than {MAX_BYTES >> 20} MB, which is the limit"
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_XML_DECLARATION = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""")
_ODD_SPACES = {"\u00a0": " ", "\u202f": " ", "\ufeff": "", "\u200b": ""}


class TextFile:
    """A file's text, however it was saved.

    The encoding is, in this order: that of a byte-order mark; UTF-8 if the bytes are valid UTF-8;
    the one asked for; the one that an XML declaration names; Windows-1252, with a warning.
    """

    def __init__(
        self, name: str, data: bytes, encoding: str | None = None, first_line: int = 1
    ) -> None:
        self.name = name
        self._lines_before = first_line - 1
        self.data = data
        self.warnings: list[Reason] = []
        self._asked = checked_encoding(encoding) if encoding else None

    @classmethod
    def open(cls, path: Path, encoding: str | None = None, head_only: bool = False) -> TextFile:
        try:
            if head_only:
                with path.open("rb") as stream:
                    return cls(str(path), stream.read(CHUNK_BYTES), encoding)
            if path.stat().st_size > MAX_BYTES:
                raise FormatError(_TOO_LARGE, Source(str(path)))
            return cls(str(path), path.read_bytes(), encoding)
        except OSError as error:
            raise unreadable(path, error) from None

    def at(self, line: int) -> Source:
        return Source(self.name, line and line + self._lines_before)

    def error(self, message: str, line: int = 0, excerpt: str = "") -> FormatError:
        return FormatError(message, self.at(line), excerpt)

    def warn(self, message: str, line: int, cause: Cause = Cause.BAD_LINE) -> None:
        self.warnings.append(Reason(cause, message, self.at(line)))

    def exceeds(self, size: int) -> bool:
        """Whether the file, unzipped, has more bytes than that."""
        return len(next(self._blocks(size + 1), b"")) > size

    def read(self) -> str:
        return "".join(self.chunks())

    def lines(self) -> Iterator[tuple[int, str]]:
        """The lines that are not blank, stripped, each with its number."""
        number = 0
        for chunk in self.chunks():
            for line in chunk.removesuffix("\n").split("\n"):
                number += 1
                if stripped := line.strip():
                    yield number, stripped

    def chunks(self) -> Iterator[str]:
        """The normalised text in pieces of whole lines, so a large file is never held whole."""
        decoder = io.IncrementalNewlineDecoder(
            codecs.getincrementaldecoder(self._encoding)(), translate=True
        )
        line, rest = 1, ""
        try:
            for block in self._blocks():
                text, newline, tail = decoder.decode(block).rpartition("\n")
                if newline:
                    yield normalise(rest + text + newline)
                    line, rest = line + text.count("\n") + 1, ""
                rest += tail
            if rest := rest + decoder.decode(b"", final=True):
                yield normalise(rest)
        except UnicodeError as error:
            if isinstance(error, UnicodeDecodeError):
                line += error.object.count(b"\n", 0, error.start)
            message = f"this is not {self._encoding} text; name its encoding with --encoding"
            raise self.error(message, line) from None

    def head(self) -> str:
        """The start of the text, loosely decoded: enough to tell the format."""
        block = next(self._blocks(2**16), b"")
        text = block.decode(_marked_encoding(block) or "utf-8", "replace")
        return normalise(re.sub(r"\r\n?", "\n", text))

    @cached_property
    def _encoding(self) -> str:
        start = next(self._blocks(1024), b"")
        if marked := _marked_encoding(start):
            return marked
        bad_line = self._first_line_not_utf8()
        if bad_line is None:
            return "utf-8"
        if self._asked:
            return self._asked
        declared = _XML_DECLARATION.match(start)
        if declared and not declared[1].lower().startswith(b"utf"):
            return checked_encoding(declared[1].decode(), self.at(1))
        self.warn(
            "this is not UTF-8, so it is read as Windows-1252 (Latin-1); "
            "--encoding, or `encoding:` in a manifest, settles it",
            bad_line,
            Cause.GUESSED_ENCODING,
        )
        return "cp1252"

    def _first_line_not_utf8(self) -> int | None:
        decoder = codecs.getincrementaldecoder("utf-8")()
        line = 1
        try:
            for block in self._blocks():
                decoder.decode(block)
                line += block.count(b"\n")
            decoder.decode(b"", final=True)
        except UnicodeDecodeError as error:
            return line + error.object.count(b"\n", 0, error.start)
        return None

    def _blocks(self, size: int = CHUNK_BYTES) -> Iterator[bytes]:
        stream: IO[bytes] | gzip.GzipFile = io.BytesIO(self.data)
        if self.data.startswith(b"\x1f\x8b"):
            stream = gzip.GzipFile(fileobj=stream)
        total = 0
        try:
            while block := stream.read(size):
                total += len(block)
                if total > MAX_BYTES:
                    raise self.error(_TOO_LARGE)
                yield block
        except (OSError, EOFError, zlib.error):
            raise self.error("the gzip data is truncated or damaged") from None


def normalise(text: str) -> str:
    """NFC, with plain spaces for no-break ones and no invisible marks."""
    if text.isascii():
        return text
    for odd, plain in _ODD_SPACES.items():
        text = text.replace(odd, plain)
    return unicodedata.normalize("NFC", text)


def checked_encoding(name: str, source: Source | None = None) -> str:
    try:
        "a".encode(name)
    except (LookupError, ValueError):
        raise LtagError(f"unknown encoding {name!r}", source) from None
    return name


def unreadable(path: Path, error: OSError) -> FormatError:
    return FormatError(
        f"cannot be read: {(error.strerror or str(error)).lower()}", Source(str(path))
    )


def _marked_encoding(start: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if start.startswith(mark):
            return encoding
    # UTF-16 with no mark shows by its zero bytes, which no other text has.
    even, odd = start[0:200:2], start[1:200:2]
    if odd.count(0) * 2 > len(odd) and not even.count(0):
        return "utf-16-le"
    if even.count(0) * 2 > len(even) and not odd.count(0):
        return "utf-16-be"
    return None
