"""From the text of one file to its syntax tree, or to an error that points at the fault."""

from __future__ import annotations

import re
from bisect import bisect_right
from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from toolchain.errors import FormatError, Source, caret, did_you_mean

if TYPE_CHECKING:
    from lark import Lark, UnexpectedInput

_CLOSERS = {"{": "}", "[": "]", "(": ")"}
_LANDMARKS = re.compile(r'%.*|"(?:[^"\\\n]|\\.)*"|[][{}()]|^[ \t]*(?:class|value)[ \t]+\w', re.M)
_PIECES = re.compile(r'%.*|("(?:[^"\\\n]|\\.)*"|[^\s%"]+)')
_WORD = re.compile(r"[?!]?[\w-]+|\S")
_COMMENT = re.compile("%.*")
# Where a name may stand too, a slip in one of these shows only at the next word.
_KEYWORDS = ("node", "import", "export", "declare", "class", "value", "equation", "coanchor")
_DESCRIBED = {
    "NAME": "a name",
    "VARIABLE": "a variable",
    "NUMBER": "a number",
    "STRING": "a string",
    "PATH": "a file name",
    "RELATION": "a relation such as ->",
    "DIMENSION": "a dimension such as <syn>",
}
_MOST_EXPECTED, _KEPT_FILES = 8, 64


class Syntax(NamedTuple):
    """A rule of xmg.lark with its parts, or a token with its text. An absent part has no kind."""

    kind: str
    line: int
    offset: int
    text: str
    parts: tuple[Syntax, ...]


_ABSENT = Syntax("", 0, 0, "", ())


class Document(NamedTuple):
    """A file of a metagrammar."""

    file: str
    text: str

    def source(self, at: Syntax) -> Source:
        return Source(self.file, at.line)

    def error(self, message: str, at: Syntax) -> FormatError:
        return self.error_at(message, at.offset)

    def error_at(self, message: str, offset: int) -> FormatError:
        line = self.text.count("\n", 0, offset) + 1
        return FormatError(message, Source(self.file, line), caret(self.text, offset))


@lru_cache(_KEPT_FILES)
def parse(document: Document) -> Syntax:
    """When the workbench reloads a metagrammar, only the files that changed are parsed again."""
    from lark import UnexpectedInput

    try:
        return _converted(_parser().parse(document.text))
    except UnexpectedInput as error:
        raise _explained(document, error) from None
    except RecursionError:
        raise FormatError("brackets nest too deeply", Source(document.file)) from None


def bare_text(document: Document, item: Syntax) -> str:
    """A top-level item's text, less its comments and its layout."""
    items = parse(document).parts
    after = bisect_right(items, item.offset, key=lambda each: each.offset)
    end = items[after].offset if after < len(items) else None
    pieces = [piece for piece in _PIECES.findall(document.text[item.offset : end]) if piece]
    # An item starts after its keyword, so that of the next one is at the end.
    return " ".join(pieces[:-1] if end and pieces[-1] in ("class", "value") else pieces)


@cache
def _parser() -> Lark:
    from lark import Lark

    grammar = Path(__file__).with_name("xmg.lark").read_text(encoding="utf-8")
    return Lark(grammar, parser="lalr", maybe_placeholders=True)


def _converted(item: Any) -> Syntax:
    if item is None:
        return _ABSENT
    if isinstance(item, str):
        token: Any = item
        return Syntax(token.type, token.line, token.start_pos, token.value, ())
    parts = tuple(map(_converted, item.children))
    for part in parts:
        if part.line:
            return Syntax(str(item.data), part.line, part.offset, "", parts)
    return Syntax(str(item.data), 0, 0, "", parts)


def _explained(document: Document, error: UnexpectedInput) -> FormatError:
    text = document.text
    ended = getattr(getattr(error, "token", None), "type", "") == "$END"
    offset = len(text.rstrip()) if ended else error.pos_in_stream or 0
    if unbalanced := _unbalanced(document, offset):
        return unbalanced
    names = getattr(error, "accepts", None) or getattr(error, "allowed", None) or ()
    patterns = {terminal.name: terminal.pattern for terminal in _parser().terminals}
    literals = sorted(patterns[n].value for n in names if n in patterns and not _is_open(n))
    expected = [*map(repr, literals), *(_DESCRIBED[n] for n in sorted(names) if n in _DESCRIBED)]
    word = _WORD.match(text, offset)
    found = repr(word[0]) if word else "the end of the file"
    listed = expected if len(expected) <= _MOST_EXPECTED else []
    message = f"expected {' or '.join(listed)}, found {found}" if listed else f"unexpected {found}"
    before = _WORD.findall(_COMMENT.sub("", text[:offset]))[-1:]
    slip = before and before[0].islower() and before[0] not in _KEYWORDS
    if slip and (hint := did_you_mean(before[0], _KEYWORDS)):
        return document.error_at(
            f"unexpected {before[0]!r}{hint}", text.rfind(before[0], 0, offset)
        )
    hint = did_you_mean(word[0], filter(str.isalpha, literals)) if word else ""
    if not hint and word and ";" in literals and word[0][-1].isalnum():
        hint = "; is a ';' missing before it?"
    elif before in ([";"], ["|"], [","]) and word and word[0] in _CLOSERS.values():
        hint = f"; remove the {before[0]!r} before it"
    elif text.startswith(("/*", "//", "#"), offset):
        hint = "; a comment starts with %"
    return document.error_at(message + hint, offset)


def _is_open(terminal: str) -> bool:
    """Whether a terminal stands for many spellings."""
    return _parser().get_terminal(terminal).pattern.type == "re"


def _unbalanced(document: Document, stop: int) -> FormatError | None:
    """The parser stops well after a missing bracket, so look for the bracket itself."""
    text = document.text
    opened: list[int] = []
    # A brace closed at another indentation than it was opened at is the likeliest culprit.
    suspect: int | None = None
    for match in _LANDMARKS.finditer(text):
        mark = match[0]
        if match.start() > stop:
            return None
        if mark in _CLOSERS:
            opened.append(match.start())
        elif mark in _CLOSERS.values():
            if not opened:
                return document.error_at(f"this {mark!r} closes nothing; remove it", match.start())
            start = opened.pop()
            if _CLOSERS[text[start]] != mark:
                return _unclosed(document, start, match.start())
            if not opened:
                suspect = None
            elif suspect is None and _indentation(text, start) > _indentation(text, match.start()):
                suspect = start
        elif mark[0] not in '%"' and opened:
            return _unclosed(document, opened[-1] if suspect is None else suspect, match.end())
    if opened and stop >= len(text.rstrip()):
        return _unclosed(document, opened[-1] if suspect is None else suspect, stop)
    return None


def _indentation(text: str, offset: int) -> int:
    line = text[text.rfind("\n", 0, offset) + 1 : offset + 1].expandtabs()
    return len(line) - len(line.lstrip())


def _unclosed(document: Document, start: int, limit: int) -> FormatError:
    opener, line = document.text[start], document.text.count("\n", 0, limit) + 1
    message = f"this {opener!r} is never closed; add {_CLOSERS[opener]!r} by line {line}"
    return document.error_at(message, start)
