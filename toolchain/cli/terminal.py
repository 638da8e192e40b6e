"""Output to the terminal. Text from files and sentences is never read as markup or escapes."""

from __future__ import annotations

import json
import re
import sys
from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from rich.console import RenderableType

_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")
_PIPE_WIDTH = 120


def printable(text: object) -> str:
    return _CONTROL.sub(lambda match: repr(match[0])[1:-1], str(text))


def complain(level: str, message: object) -> None:
    print(f"{level}: {printable(message)}", file=sys.stderr)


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

        console = Console(
            width=self.width, force_terminal=self.colour, markup=False, emoji=False, highlight=False
        )
        with console.capture() as captured:
            for part in parts:
                console.print(part)
        return "".join(line.rstrip(" ") + "\n" for line in captured.get().splitlines())
