"""The options that give sentences, and their reading."""

from __future__ import annotations

import io
import os
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from itertools import chain
from pathlib import Path
from typing import IO

from toolchain.cli.terminal import Progress, complain
from toolchain.errors import LtagError
from toolchain.formats.files.text import normalise, unreadable
from toolchain.reasons import Reason
from toolchain.workbench.batch.input import stream_sentences


def add_input(parser: ArgumentParser) -> None:
    add = (
        parser.add_argument_group("input").add_mutually_exclusive_group(required=True).add_argument
    )
    add("sentence", nargs="?", metavar="SENTENCE", help="one sentence, in quotes")
    add("-i", "--input", metavar="FILE", help="one sentence a line; - is standard input")


def typed_sentence(text: str) -> str:
    # Bytes that the locale cannot decode reach Python as lone surrogates. They may still be UTF-8.
    with suppress(UnicodeError):
        text = text.encode(errors="surrogateescape").decode()
    if not (sentence := normalise(text.encode(errors="replace").decode()).strip()):
        raise LtagError("the sentence is empty")
    return sentence


def read_sentences(arguments: Namespace) -> Iterator[str]:
    """Streams the input. Its start is read at once, so that a bad file is refused first."""
    if arguments.input is None:
        return iter([typed_sentence(arguments.sentence)])
    sentences = _stream(arguments, partial(complain, "warning"))
    return chain([next(sentences)], sentences)


def count_sentences(arguments: Namespace) -> int | None:
    """For the progress bar; None if there is no bar, or the input can be read only once."""
    if not Progress.wanted() or arguments.input in (None, "-"):
        return None
    if not Path(arguments.input).is_file():
        return None
    return sum(1 for _ in _stream(arguments, lambda _: None))


def _stream(arguments: Namespace, warn: Callable[[Reason], None]) -> Iterator[str]:
    name, path = arguments.input, Path(arguments.input)
    try:
        if name != "-":
            stream: IO[bytes] = path.open("rb")
        elif sys.stdin is sys.__stdin__ and sys.stdin:
            # Python aborts at exit if a thread still waits on sys.stdin itself.
            stream = os.fdopen(os.dup(sys.stdin.fileno()), "rb")
        else:
            stream = io.BufferedReader(io.BytesIO(sys.stdin.buffer.read() if sys.stdin else b""))
    except OSError as error:
        raise unreadable(path, error) from None
    with stream:
        shown = "standard input" if name == "-" else name
        yield from stream_sentences(shown, stream, arguments.encoding, warn)
