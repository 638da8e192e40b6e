"""Brackets in a sentence: `[the dog]` asks for a node over just those words, `NP[the dog]` for an
NP. A backslash makes the next character plain text."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from toolchain.errors import LtagError
from toolchain.ranking.constraints.letters import letters

_PIECE = re.compile(r"\\(?P<plain>.)|(?P<label>[^\s\[\]\\]*)\[|(?P<close>\])|[^\s\[\]\\]+|.", re.S)


class Bracket(NamedTuple):
    """From one place to another, in letters. With no `label`, any category will do."""

    start: int
    end: int
    label: str = ""


def read_brackets(text: str) -> tuple[str, tuple[Bracket, ...]]:
    """The sentence without its brackets, and those."""
    sentence, brackets = "", []
    opened: list[tuple[re.Match[str], int]] = []
    for piece in _PIECE.finditer(text):
        if piece["label"] is not None:
            if piece.start() and text[piece.start() - 1] == "]":
                sentence += " "
            opened.append((piece, len(letters(sentence))))
        elif not piece["close"]:
            sentence += piece["plain"] or piece[0]
        elif not opened:
            raise _error(text, piece.start(), "this ] closes no bracket")
        else:
            (opening, start), end = opened.pop(), len(letters(sentence))
            if start == end:
                raise _error(text, opening.end() - 1, "this bracket has no words")
            brackets.append(Bracket(start, end, opening["label"]))
    if opened:
        raise _error(text, opened[-1][0].end() - 1, "this [ is never closed")
    return " ".join(sentence.split()), tuple(brackets)


def write_brackets(sentence: str, brackets: Iterable[Bracket]) -> str:
    """What `read_brackets` reads back. The brackets must not cross."""
    opening: defaultdict[int, str] = defaultdict(str)
    closing: defaultdict[int, str] = defaultdict(str)
    for start, end, label in sorted(brackets, key=lambda each: each.end)[::-1]:
        opening[start] += f"{label}["
        closing[end] += "]"
    text = ""
    for index, character in enumerate(sentence):
        if letters(character) and (marks := opening.pop(len(letters(sentence[:index])), "")):
            # The word before a bracket would be read as its label.
            joined = index and not sentence[index - 1].isspace()
            text = f"{text[:-1]}\\{text[-1]}" if joined and text[-1] not in "[]\\" else text
            text += marks
        text += f"\\{character}" if character in "[]\\" else character
        text += closing.pop(len(letters(sentence[: index + 1])), "")
    return text


def _error(text: str, index: int, problem: str) -> LtagError:
    excerpt = " ".join(text[max(0, index - 20) : index + 21].split())
    return LtagError(
        f"unbalanced brackets: {problem}, at character {index + 1} ({excerpt!r}); "
        "write \\[ or \\] for a bracket that is a word"
    )
