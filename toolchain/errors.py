"""Places in files, and the errors that name them."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple


class Source(NamedTuple):
    """A file and a line in it. Line 0 stands for the whole file."""

    file: str
    line: int = 0

    def __str__(self) -> str:
        shown = short_path(self.file)
        return f"{shown}:{self.line}" if self.line else shown


def short_path(file: str) -> str:
    """The path from the current folder if the file is under it, else the path as given."""
    try:
        return str(Path(file).relative_to(Path.cwd()))
    except (ValueError, OSError):
        return file


class LtagError(Exception):
    """Anything that the user can put right: a bad file, a wrong option, a failed write."""

    def __init__(self, message: str, source: Source | None = None, excerpt: str = "") -> None:
        super().__init__(message, source, excerpt)
        self.message = message
        self.source = source
        self.excerpt = excerpt

    def __str__(self) -> str:
        text = f"{self.source}: {self.message}" if self.source else self.message
        return f"{text}\n{self.excerpt}" if self.excerpt else text


class FormatError(LtagError):
    """A file that cannot be read, or that breaks the rules of its format."""


class LimitError(LtagError):
    """The work on one sentence passed a budget. The message says what to try instead."""


def caret(text: str, offset: int) -> str:
    """The line of `text` around `offset`, with a caret under that character."""
    start = max(text.rfind("\n", 0, offset) + 1, offset - 60)
    line = text[start : offset + 30].split("\n")[0].replace("\t", " ")
    return f"    {line}\n    {' ' * (offset - start)}^"


def near(word: str, known: Iterable[str], limit: int = 3) -> tuple[str, ...]:
    """The known words that `word` may be a misspelling of, the nearest first."""
    from rapidfuzz import process
    from rapidfuzz.distance import OSA

    slips = 0 if len(word) < 2 else 1 if len(word) < 5 else 2
    found = process.extract(
        word, list(known), scorer=OSA.distance, processor=str.lower, score_cutoff=slips, limit=None
    )
    ranked = sorted(
        (distance, name[:1] != word[:1], sorted(name) != sorted(word), name)
        for name, distance, _ in found
        if name != word
    )
    return tuple(dict.fromkeys(row[-1] for row in ranked))[:limit]


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A clause to end a message with; empty if nothing known is near."""
    return suggesting(near(word, known))


def suggesting(words: tuple[str, ...]) -> str:
    return f"; did you mean {' or '.join(map(repr, words))}?" if words else ""


def counted(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"
