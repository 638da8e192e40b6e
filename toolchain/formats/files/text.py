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
from toolchain.grammar.lexicon import INVISIBLE
from toolchain.reasons import Cause, Reason

MAX_BYTES = 2**30
MAX_RATIO = 500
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
_NOT_TEXT = "\0\x1b"
_STRAY_BYTES = "ltag-stray-bytes"
_ODD_SPACES = "\u00a0\u202f"


class TextFile:
    """A file's text, however it was saved.

    The encoding is, in this order: that of a byte-order mark; UTF-8 if the bytes are valid UTF-8;
    the one asked for; the one that an XML declaration names; Windows-1252, with a warning, for
    the whole file or, if that is mostly UTF-8, for the bytes that are not.
    """

    def __init__(
        self, name: str, data: bytes, encoding: str | None = None, first_line: int = 1
    ) -> None:
        self.name = name
        self._lines_before = first_line - 1
        self.data = data
        self._on_disk = False
        self._block_bytes = CHUNK_BYTES
        self.warnings: list[Reason] = []
        # For a file that is written out again: no-break spaces and invisible marks stay.
        self.verbatim = False
        self._asked = checked_encoding(encoding) if encoding else None

    @classmethod
    def open(cls, path: Path, encoding: str | None = None, lean: bool = False) -> TextFile:
        """A large file stays on disk, and is read again at each pass over it. So does a `lean`
        one of any size, in small blocks: a corpus then takes the same memory however long."""
        file = cls(str(path), b"", encoding)
        try:
            size = path.stat().st_size
        except (OSError, ValueError) as error:
            raise unreadable(path, error) from None
        if size > MAX_BYTES:
            raise file.error(_TOO_LARGE)
        file._on_disk = True
        if lean:
            file._block_bytes = CHUNK_BYTES // 16
        elif size <= _HELD_BYTES:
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

    def lines(self, strip: str | None = None) -> Iterator[tuple[int, str]]:
        """The lines that are not blank, stripped of white space or of `strip`, and numbered."""
        number = 0
        for chunk in self.chunks():
            for line in chunk.removesuffix("\n").split("\n"):
                number += 1
                if line and not line.isspace():
                    yield number, line.strip(strip)

    def chunks(self) -> Iterator[str]:
        """The normalised text in pieces of whole lines, so a large file is never held whole."""
        for number, chunk in enumerate(self._decoded()):
            if control := next((each for each in _NOT_TEXT if each in chunk), None):
                before = (*islice(self._decoded(), number), chunk.partition(control)[0])
                line = 1 + sum(text.count("\n") for text in before)
                raise self.error(f"this is not plain text: it has the byte {control!r}", line)
            if self.verbatim:
                yield unicodedata.normalize("NFC", chunk.removeprefix("\ufeff"))
            else:
                yield normalise(chunk)

    def _decoded(self) -> Iterator[str]:
        encoding, errors = self._encoding
        decoder = io.IncrementalNewlineDecoder(
            codecs.getincrementaldecoder(encoding)(errors), translate=True
        )
        passed, size = 0, 0
        pending: list[str] = []
        try:
            for block in self._blocks():
                text, newline, tail = decoder.decode(block).rpartition("\n")
                if newline:
                    yield "".join((*pending, text, newline))
                    pending, size = [], 0
                pending.append(tail)
                passed, size = passed + 1, size + len(tail)
                if size > MAX_LINE:
                    raise self.error(f"a line has over {MAX_LINE:,} characters")
            # DOS editors end a file with Ctrl-Z.
            if rest := "".join((*pending, decoder.decode(b"", final=True))).removesuffix("\x1a"):
                yield rest
        except UnicodeError as error:
            message = f"this is not {encoding} text; name its encoding with --encoding"
            raise self.error(message, self._line_of(error, passed)) from None

    def head(self) -> str:
        """The start of the text, loosely decoded: enough to tell the format."""
        block = next(self._blocks(2**16), b"")
        text = block.decode(marked_encoding(block) or "utf-8", "replace")
        return normalise(re.sub(r"\r\n?", "\n", text))

    @cached_property
    def _encoding(self) -> tuple[str, str]:
        """The codec and its error handler."""
        start = next(self._blocks(1024), b"")
        if marked := marked_encoding(start):
            return marked, "strict"
        bad_line = self._first_line_not_utf8()
        if bad_line is None:
            return "utf-8", "strict"
        if self._asked:
            return self._asked, "strict"
        declared = _XML_DECLARATION.match(start)
        if declared and not declared[1].lower().startswith(b"utf"):
            return checked_encoding(declared[1].decode(), self.at(1)), "strict"
        if self._mostly_utf8():
            message = "this line is not UTF-8, as the rest is; odd bytes are read as Windows-1252"
            self.warn(message, bad_line, Cause.GUESSED_ENCODING)
            return "utf-8", _STRAY_BYTES
        self.warn(
            "this is not UTF-8, so it is read as Windows-1252 (Latin-1); "
            "--encoding, or `encoding:` in a manifest, settles it",
            bad_line,
            Cause.GUESSED_ENCODING,
        )
        return "cp1252", "strict"

    def _first_line_not_utf8(self) -> int | None:
        decoder = codecs.getincrementaldecoder("utf-8")()
        passed = 0
        try:
            for block in self._blocks():
                decoder.decode(block)
                passed += 1
            decoder.decode(b"", final=True)
        except UnicodeDecodeError as error:
            return self._line_of(error, passed)
        return None

    def _mostly_utf8(self) -> bool:
        """Whether more of the bytes above ASCII fit UTF-8 than do not."""
        balance = 0
        for block in self._blocks():
            valid = len(block.decode(errors="ignore").encode())
            balance += valid - len(block.decode("ascii", "ignore")) - (len(block) - valid)
        return balance > 0

    def _line_of(self, error: UnicodeError, blocks_passed: int) -> int:
        line = 1 + sum(block.count(b"\n") for block in islice(self._blocks(), blocks_passed))
        if isinstance(error, UnicodeDecodeError):
            line += error.object.count(b"\n", 0, error.start)
        return line

    def _blocks(self, size: int = 0, unzip: bool = True) -> Iterator[bytes]:
        path, total = Path(self.name), 0
        try:
            with path.open("rb") if self._on_disk else io.BytesIO(self.data) as raw:
                stream: IO[bytes] | GzipFile = raw
                if unzip:
                    zipped = raw.read(2) == b"\x1f\x8b"
                    raw.seek(0)
                    stream = GzipFile(fileobj=raw) if zipped else raw
                while block := stream.read(size or self._block_bytes):
                    total += len(block)
                    if total > MAX_BYTES:
                        raise self.error(_TOO_LARGE)
                    if total > _HELD_BYTES and stream is not raw and total > MAX_RATIO * raw.tell():
                        raise self.error(f"the file unzips to over {MAX_RATIO} times its size")
                    yield block
        except (BadGzipFile, EOFError, zlib.error):
            raise self.error("the gzip data is truncated or damaged") from None
        except OSError as error:
            raise unreadable(path, error) from None


def normalise(text: str) -> str:
    """NFC, with plain spaces for no-break ones and no invisible marks."""
    if text.isascii():
        return text
    for odd in _ODD_SPACES:
        text = text.replace(odd, " ")
    return unicodedata.normalize("NFC", INVISIBLE.sub("", text))


def checked_encoding(name: str, source: Source | None = None) -> str:
    try:
        "a".encode(name)
    except (LookupError, ValueError):
        raise LtagError(f"unknown encoding {name!r}", source) from None
    return name


def expanded(name: str) -> Path:
    """The path with ~ for a home folder, where there is such a folder."""
    try:
        return Path(name).expanduser()
    except RuntimeError:
        return Path(name)


def unreadable(path: Path, error: OSError | ValueError) -> FormatError:
    cause = getattr(error, "strerror", None) or str(error)
    return FormatError(f"cannot be read: {cause.lower()}", Source(str(path)))


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(_STRAY_BYTES, _as_windows_1252)


def marked_encoding(start: bytes) -> str | None:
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
