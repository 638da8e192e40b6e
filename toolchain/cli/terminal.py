"""Output to the terminal. Text from files and sentences is never read as markup or escapes."""

from __future__ import annotations

import io
import json
import os
import re
import sys
from collections.abc import Iterable
from contextlib import suppress
from time import monotonic
from typing import TYPE_CHECKING, ClassVar, NamedTuple

if TYPE_CHECKING:
    from rich.console import RenderableType

_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")
_PIPE_WIDTH = 120


def printable(text: object) -> str:
    return _CONTROL.sub(lambda match: repr(match[0])[1:-1], str(text))


def complain(level: str, message: object) -> None:
    Progress.clear()
    sys.stderr.write(f"{level}: {printable(message)}\n")


def json_line(record: object) -> str:
    # Python's own line splitting breaks at these, so a reader of JSON Lines might too.
    line = json.dumps(record, ensure_ascii=False)
    return re.sub("[\x85\u2028\u2029]", lambda match: json.dumps(match[0])[1:-1], line) + "\n"


class Screen(NamedTuple):
    """How to render for standard output; a plain value, so that worker processes can have it."""

    width: int
    colour: bool

    @classmethod
    def detect(cls) -> Screen:
        from rich.console import Console

        console = Console()
        return cls(console.width if console.is_terminal else _PIPE_WIDTH, console.is_terminal)

    def render(self, parts: Iterable[RenderableType]) -> str:
        from rich.console import Console

        from toolchain.drawing.cells import in_columns

        # Even a capture flushes the console's file, and would meet standard output's faults here.
        console = Console(
            file=io.TextIOWrapper(io.BytesIO(), sys.stdout.encoding),
            width=self.width,
            force_terminal=self.colour,
            markup=False,
            emoji=False,
            highlight=False,
        )
        with console.capture() as captured:
            for part in parts:
                console.print(part, crop=False)
        return "".join(in_columns(line.rstrip(" ")) + "\n" for line in captured.get().splitlines())


class Progress:
    """A bar on the last line of standard error, if that is a terminal.

    Rich's own bar would wrap and restyle the records that are printed above it.
    """

    _DELAY, _INTERVAL, _CELLS = 0.5, 0.1, 24
    _showing: ClassVar[bool] = False

    def __init__(self, total: int | None, done: int = 0, noun: str = "sentences") -> None:
        self._noun = noun
        self._total, self._first, self._done = total, done, done
        self._wanted = self.wanted()
        self._started = monotonic()
        self._drawn = 0.0

    @staticmethod
    def wanted() -> bool:
        return sys.stderr.isatty() and os.environ.get("TERM") != "dumb"

    @classmethod
    def clear(cls) -> None:
        if cls._showing:
            cls._showing = False
            sys.stderr.write("\r\x1b[K")
            sys.stderr.flush()

    def advance(self) -> None:
        self._done += 1
        elapsed = monotonic() - self._started
        due = not self._showing or elapsed > self._drawn + self._INTERVAL
        if self._wanted and elapsed > self._DELAY and due:
            self._drawn, Progress._showing = elapsed, True
            width = _PIPE_WIDTH
            with suppress(OSError):
                width = os.get_terminal_size(sys.stderr.fileno()).columns or width
            sys.stderr.write(f"\r{self._line(elapsed)[: width - 1]}\x1b[K\r")
            sys.stderr.flush()

    def _line(self, elapsed: float) -> str:
        rate = (self._done - self._first) / elapsed
        if not self._total:
            return f"{self._done:,} {self._noun}  {rate:,.1f}/s"
        cells = self._CELLS * self._done // self._total
        minutes, seconds = divmod(round((self._total - self._done) / rate), 60)
        bar = f"[{'#' * cells:{self._CELLS}}] {self._done:,}/{self._total:,} {self._noun}"
        return f"{bar}  {rate:,.1f}/s  {minutes}:{seconds:02} left"
