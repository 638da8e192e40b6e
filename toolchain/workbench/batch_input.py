"""Reads sentences, one a line, as they arrive: a corpus is never held whole."""

from __future__ import annotations

import codecs
import gzip
import io
import zlib
from collections.abc import Callable, Iterator
from typing import Any

from toolchain.errors import FormatError, Source
from toolchain.formats.text import MAX_BYTES, TextFile, normalise
from toolchain.reasons import Cause, Reason

MAX_LINE_BYTES = 2**20
_GZIP_MARK = b"\x1f\x8b"
_WIDE_MARKS = (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
_NOT_TEXT = "this is not text; expected one sentence a line"


def stream_sentences(
    name: str, stream: Any, encoding: str | None, warn: Callable[[Reason], None]
) -> Iterator[str]:
    """The lines of a buffered binary stream that are not blank, decoded as any of our files is."""
    found = False
    try:
        if stream.peek(2).startswith(_GZIP_MARK):
            stream = gzip.GzipFile(fileobj=stream)
        start = stream.peek(2)
        wide = start.startswith(_WIDE_MARKS) or b"\0" in start[:200]
        for line in _whole(name, stream) if wide else _by_line(name, stream, encoding, warn):
            found = True
            yield line
    except (gzip.BadGzipFile, EOFError, zlib.error):
        raise FormatError("the gzip data is truncated or damaged", Source(name)) from None
    except OSError as error:
        raise FormatError(f"cannot be read: {str(error.strerror).lower()}", Source(name)) from None
    if not found:
        raise FormatError("the file has no sentence", Source(name))


def _whole(name: str, stream: Any) -> Iterator[str]:
    """UTF-16 and UTF-32 cannot be cut into lines before they are decoded."""
    file = TextFile(name, stream.read(MAX_BYTES + 1))
    if "\0" in file.head():
        raise file.error(_NOT_TEXT)
    return (line for _, line in file.lines())


def _by_line(
    name: str, stream: Any, encoding: str | None, warn: Callable[[Reason], None]
) -> Iterator[str]:
    """Each line is decoded alone, so a damaged one costs only its own sentence."""
    # Latin-1 keeps every byte; the wrapper only finds the three kinds of line end.
    lines = io.TextIOWrapper(stream, "latin-1")
    guessed = False
    try:
        for number, line in enumerate(iter(lambda: lines.readline(MAX_LINE_BYTES), ""), 1):
            place = Source(name, number)
            if len(line) == MAX_LINE_BYTES and not line.endswith("\n"):
                limit = f"the line is over {MAX_LINE_BYTES >> 20} MB; expected one sentence a line"
                raise FormatError(limit, place)
            if not line.isascii():
                file = TextFile(name, line.encode("latin-1"), encoding)
                try:
                    line = file.read()
                except FormatError as error:
                    line = normalise(file.data.decode(errors="replace"))
                    warn(Reason(Cause.BAD_LINE, error.message, place))
                else:
                    if file.warnings and not guessed:
                        guessed = True
                        warn(Reason(Cause.GUESSED_ENCODING, file.warnings[0].message, place))
            if sentence := line.strip():
                yield sentence
    finally:
        if not stream.closed:
            lines.detach()
