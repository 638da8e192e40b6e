"""Reads sentences, one a line, as they arrive: a corpus is never held whole.

The limits on lines and on unzipping, and the choice of the encoding, are those of a suite. A file
is looked through first, so that it is refused before any work. A pipe is checked as it goes.
"""

from __future__ import annotations

import codecs
import gzip
import io
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, cast

from toolchain.errors import FormatError, Source
from toolchain.formats.files.text import (
    CHUNK_BYTES,
    MAX_BYTES,
    MAX_RATIO,
    TextFile,
    checked_encoding,
    marked_encoding,
    normalise,
)
from toolchain.reasons import Cause, Reason

MAX_LINE_BYTES = 2**20
LONG_LINE = f"the line is over {MAX_LINE_BYTES >> 20} MB; expected one sentence a line"
_FREE_BYTES = 2**24  # up to which any ratio is allowed
_GZIP_MARK = b"\x1f\x8b"
_BYTES_PER_STRAY_ZERO = 8


def stream_sentences(
    name: str, stream: Any, encoding: str | None, warn: Callable[[Reason], None]
) -> Iterator[str]:
    """The lines of a buffered binary stream that are not blank, decoded as any of our files is."""
    found, decoder = False, _Decoder(encoding, warn)
    with _reading(name):
        if stream.seekable():
            start = stream.tell()
            decoder.survey(_blocks(name, _unzipped(name, stream)))
            stream.seek(start)
        for line in _lines(name, _unzipped(name, stream), decoder):
            found = True
            yield line
    if not found:
        raise FormatError("the file has no sentence", Source(name))


@contextmanager
def _reading(name: str) -> Iterator[None]:
    try:
        yield
    except (gzip.BadGzipFile, EOFError, zlib.error):
        raise FormatError("the gzip data is truncated or damaged", Source(name)) from None
    except OSError as error:
        raise FormatError(f"cannot be read: {str(error.strerror).lower()}", Source(name)) from None


class _Counting:
    def __init__(self, stream: Any) -> None:
        self._stream, self.size = stream, 0

    def read(self, size: int) -> bytes:
        data: bytes = self._stream.read(size)
        self.size += len(data)
        return data


class _Unzipping(io.RawIOBase):
    def __init__(self, name: str, stream: Any) -> None:
        self._name, self._unzipped = name, 0
        self._zipped = _Counting(stream)
        self._gzip = gzip.GzipFile(fileobj=cast(Any, self._zipped), mode="rb")

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        size = self._gzip.readinto1(buffer)
        self._unzipped += size
        if self._unzipped > MAX_BYTES:
            limit = f"the file unzips to more than {MAX_BYTES >> 20} MB, which is the limit"
            raise FormatError(f"{limit}; unzip it first", Source(self._name))
        if self._unzipped > max(_FREE_BYTES, MAX_RATIO * self._zipped.size):
            limit = f"the file unzips to over {MAX_RATIO} times its size"
            raise FormatError(limit, Source(self._name))
        return size


def _unzipped(name: str, stream: Any) -> Any:
    zipped = stream.peek(2).startswith(_GZIP_MARK)
    return io.BufferedReader(_Unzipping(name, stream), 2**16) if zipped else stream


def _blocks(name: str, stream: Any) -> Iterator[bytes]:
    """No block is longer than a line may be, so a line that is too long spans several."""
    unfinished, lines = 0, 1
    while block := stream.read(min(CHUNK_BYTES, MAX_LINE_BYTES)):
        ends = [place for end in b"\r\n" if (place := block.find(end)) >= 0]
        if unfinished + min(ends, default=len(block)) > MAX_LINE_BYTES:
            raise FormatError(LONG_LINE, Source(name, lines))
        after = len(block) - 1 - max(map(block.rfind, b"\r\n"))
        unfinished, lines = after if ends else unfinished + after, lines + block.count(b"\n")
        yield block


class _Decoder:
    """The named encoding holds for all the lines, unless all of them are UTF-8."""

    def __init__(self, named: str | None, warn: Callable[[Reason], None]) -> None:
        self._named, self._warn = named and checked_encoding(named), warn
        self.is_utf8 = True
        self._trusted = self._guessed = False

    def survey(self, blocks: Iterator[bytes]) -> None:
        decoder = codecs.getincrementaldecoder("utf-8")()
        for block in blocks:
            try:
                if self._named and self.is_utf8:
                    decoder.decode(block)
            except UnicodeDecodeError:
                self.is_utf8 = False

    def decode(self, data: bytes, place: Source) -> str:
        """Each line alone, so a damaged one costs only its own sentence."""
        if self._named and self.is_utf8:
            self.survey(iter([data + b"\n"]))
            if self._trusted and not self.is_utf8:
                message = f"this line is {self._named}, but earlier ones were read as UTF-8"
                self._warn(Reason(Cause.GUESSED_ENCODING, message, place))
            self._trusted = True
        file = TextFile(place.file, data)
        try:
            text = data.decode(self._named) if self._named and not self.is_utf8 else file.read()
        except (FormatError, UnicodeError) as error:
            message = error.message if isinstance(error, FormatError) else f"not {self._named} text"
            self._warn(Reason(Cause.BAD_LINE, message, place))
            text = data.decode(self._named or "utf-8", "replace")
        if file.warnings and not self._guessed:
            self._guessed = True
            self._warn(Reason(Cause.GUESSED_ENCODING, file.warnings[0].message, place))
        return normalise(text)

    def trust_utf8(self) -> None:
        """A byte-order mark comes before any option."""
        self._named = None


def _lines(name: str, stream: Any, decoder: _Decoder) -> Iterator[str]:
    start = stream.peek(2)
    if start.startswith(codecs.BOM_UTF8):
        decoder.trust_utf8()
        wide = None
    elif not (wide := marked_encoding(start)):
        if start[:200].count(0) * _BYTES_PER_STRAY_ZERO > len(start[:200]):
            raise FormatError("this is not text; expected one sentence a line", Source(name))
        decoder.survey(iter([start]))
    # Latin-1 keeps every byte; the wrapper then only finds the three kinds of line end.
    lines = io.TextIOWrapper(stream, wide or "latin-1", "replace")
    try:
        for number, line in enumerate(iter(lambda: lines.readline(MAX_LINE_BYTES + 1), ""), 1):
            if line == "\n":
                continue
            if len(line) > MAX_LINE_BYTES and not line.endswith("\n"):
                raise FormatError(LONG_LINE, Source(name, number))
            # Fixed-width exports pad their lines with zeros.
            line = line.replace("\0", " ")
            if wide:
                line = normalise(line)
            elif not line.isascii():
                line = decoder.decode(line.encode("latin-1"), Source(name, number))
            if sentence := line.strip():
                yield sentence
    finally:
        if not stream.closed:
            lines.detach()
