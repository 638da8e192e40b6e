"""Reads sentences, one a line, as they arrive: a corpus is never held whole."""

from __future__ import annotations

import codecs
import gzip
import io
import zlib
from collections.abc import Callable, Iterator
from typing import Any

from toolchain.errors import FormatError, Source
from toolchain.formats.files.text import TextFile, marked_encoding, normalise
from toolchain.reasons import Cause, Reason

MAX_LINE_BYTES = 2**20
_GZIP_MARK = b"\x1f\x8b"
_BYTES_PER_STRAY_ZERO = 8


def stream_sentences(
    name: str, stream: Any, encoding: str | None, warn: Callable[[Reason], None]
) -> Iterator[str]:
    """The lines of a buffered binary stream that are not blank, decoded as any of our files is."""
    found = False
    try:
        if stream.peek(2).startswith(_GZIP_MARK):
            stream = gzip.GzipFile(fileobj=stream)
        for line in _lines(name, stream, encoding, warn):
            found = True
            yield line
    except (gzip.BadGzipFile, EOFError, zlib.error):
        raise FormatError("the gzip data is truncated or damaged", Source(name)) from None
    except OSError as error:
        raise FormatError(f"cannot be read: {str(error.strerror).lower()}", Source(name)) from None
    if not found:
        raise FormatError("the file has no sentence", Source(name))


def _lines(
    name: str, stream: Any, encoding: str | None, warn: Callable[[Reason], None]
) -> Iterator[str]:
    """Each line is decoded alone, so a damaged one costs only its own sentence."""
    start = stream.peek(2)[:200]
    wide = None if start.startswith(codecs.BOM_UTF8) else marked_encoding(start)
    if not wide and start.count(0) * _BYTES_PER_STRAY_ZERO > len(start):
        raise FormatError("this is not text; expected one sentence a line", Source(name))
    # Latin-1 keeps every byte; the wrapper then only finds the three kinds of line end.
    lines = io.TextIOWrapper(stream, wide or "latin-1", "replace")
    guessed = False
    try:
        for number, line in enumerate(iter(lambda: lines.readline(MAX_LINE_BYTES), ""), 1):
            place = Source(name, number)
            if len(line) == MAX_LINE_BYTES and not line.endswith("\n"):
                limit = f"the line is over {MAX_LINE_BYTES >> 20} MB; expected one sentence a line"
                raise FormatError(limit, place)
            # Fixed-width exports pad their lines with zeros.
            line = line.replace("\0", " ")
            if wide:
                line = normalise(line)
            elif not line.isascii():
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
