"""The one place where bytes become text: gzip, encodings, line ends and Unicode normal form."""

from __future__ import annotations

import codecs
import hashlib
import io
import re
import unicodedata
import zlib
from collections.abc import Iterator
from functools import cached_property
from gzip import BadGzipFile, GzipFile
from itertools import islice
from pathlib import Path
from typing import IO

from toolchain.errors import FormatError, LtagError, Source
from toolchain.reasons import Cause, Reason

MAX_BYTES = 2**30
MAX_WARNINGS = 10_000
MAX_LINE = 200_000_000
CHUNK_BYTES = 2**20
_HELD_BYTES = 2**24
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
        self._on_disk = False
        self.warnings: list[Reason] = []
        self._asked = checked_encoding(encoding) if encoding else None

    @classmethod
    def open(cls, path: Path, encoding: str | None = None) -> TextFile:
        """A large file stays on disk, and is read again at each pass over it."""
        file = cls(str(path), b"", encoding)
        try:
            size = path.stat().st_size
        except (OSError, ValueError) as error:
            raise unreadable(path, error) from None
        if size > MAX_BYTES:
            raise file.error(_TOO_LARGE)
        file._on_disk = True
        if size <= _HELD_BYTES:
            file.data, file._on_disk = b"".join(file._blocks(unzip=False)), False
        return file

    def digest(self) -> str:
        found = hashlib.sha256()
        for block in self._blocks(unzip=False):
            found.update(block)
        return found.hexdigest()

    def at(self, line: int) -> Source:
        return Source(self.name, line and line + self._lines_before)

    def error(self, message: str, line: int = 0, excerpt: str = "") -> FormatError:
        return FormatError(message, self.at(line), excerpt)

    def warn(self, message: str, line: int, cause: Cause = Cause.BAD_LINE) -> None:
        if len(self.warnings) == MAX_WARNINGS:
            raise self.error(f"over {MAX_WARNINGS:,} lines are faulty; the last: {message}", line)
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
                if len(rest) > MAX_LINE:
                    raise self.error(f"a line has over {MAX_LINE:,} characters", line)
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
        passed = 0
        try:
            for block in self._blocks():
                decoder.decode(block)
                passed += 1
            decoder.decode(b"", final=True)
        except UnicodeDecodeError as error:
            before = sum(block.count(b"\n") for block in islice(self._blocks(), passed))
            return 1 + before + error.object.count(b"\n", 0, error.start)
        return None

    def _blocks(self, size: int = CHUNK_BYTES, unzip: bool = True) -> Iterator[bytes]:
        path, total = Path(self.name), 0
        try:
            with path.open("rb") if self._on_disk else io.BytesIO(self.data) as raw:
                stream: IO[bytes] | GzipFile = raw
                if unzip:
                    zipped = raw.read(2) == b"\x1f\x8b"
                    raw.seek(0)
                    stream = GzipFile(fileobj=raw) if zipped else raw
                while block := stream.read(size):
                    total += len(block)
                    if total > MAX_BYTES:
                        raise self.error(_TOO_LARGE)
                    yield block
        except (BadGzipFile, EOFError, zlib.error):
            raise self.error("the gzip data is truncated or damaged") from None
        except OSError as error:
            raise unreadable(path, error) from None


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


def unreadable(path: Path, error: OSError | ValueError) -> FormatError:
    cause = getattr(error, "strerror", None) or str(error)
    return FormatError(f"cannot be read: {cause.lower()}", Source(str(path)))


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
