"""The error for a token that no rule takes, with the likeliest way to mend it."""

from __future__ import annotations

import re
from collections.abc import Sequence

from toolchain.errors import FormatError, did_you_mean
from toolchain.metagrammar.syntax.tokens import tokenise
from toolchain.metagrammar.syntax.tree import Syntax

CLOSERS = {"{": "}", "[": "]", "(": ")", "{|": "|}", "[|": "|]"}
_ITEM = re.compile(r"[ \t]*(?:class|value)[ \t]+\w")
# Where a name may stand too, a slip in one of these shows only at the next word.
_KEYWORDS = ("node", "import", "export", "declare", "class", "value", "equation", "coanchor")


def unexpected(before: Syntax, found: Syntax, expected: Sequence[str]) -> FormatError:
    """`expected` has tokens as they are spelled, and descriptions, which have a space."""
    if unbalanced := _unbalanced(found):
        return unbalanced
    slip = before.kind == "NAME" and before.text.islower() and before.text not in _KEYWORDS
    if slip and (hint := did_you_mean(before.text, _KEYWORDS)):
        return before.error(f"unexpected {before.text!r}{hint}")
    listed = " or ".join(each if " " in each else repr(each) for each in expected)
    if found.kind == "END":
        end = len(found.document.text.rstrip())
        return found.document.error(f"expected {listed}, found the end of the file", end)
    hint = did_you_mean(found.text, filter(str.isalpha, expected))
    if not hint and ";" in expected and (found.text[-1].isalnum() or found.kind == "DIMENSION"):
        hint = "; is a ';' missing before it?"
    elif before.kind in (";", "|", ",") and found.kind in CLOSERS.values():
        hint = f"; remove the {before.text!r} before it"
    elif found.kind in ("/", "#"):
        hint = "; a comment starts with %"
    elif found.kind == '"':
        hint = "; the string is never closed"
    return found.error(f"expected {listed}, found {found.text[:40]!r}{hint}")


def _unbalanced(stop: Syntax) -> FormatError | None:
    """The parser stops well after a missing bracket, so look for the bracket itself."""
    opened: list[Syntax] = []
    # A brace closed at another indentation than it was opened at is the likeliest culprit.
    suspect: Syntax | None = None
    for token in tokenise(stop.document):
        if token.offset > stop.offset:
            break
        if token.kind in CLOSERS:
            opened.append(token)
        elif token.kind in CLOSERS.values():
            if not opened:
                return token.error(f"this {token.text!r} closes nothing; remove it")
            start = opened.pop()
            if CLOSERS[start.kind][-1] != token.kind[-1]:
                return _unclosed(start, token)
            if not opened:
                suspect = None
            elif suspect is None and _indentation(start) > _indentation(token):
                suspect = start
        elif opened and (token.kind == "END" or _starts_item(token)):
            return _unclosed(suspect or opened[-1], token)
    return None


def _line_start(token: Syntax) -> int:
    return token.document.text.rfind("\n", 0, token.offset) + 1


def _starts_item(token: Syntax) -> bool:
    if token.text not in ("class", "value"):
        return False
    match = _ITEM.match(token.document.text, _line_start(token))
    return bool(match and match.end() > token.offset)


def _indentation(token: Syntax) -> int:
    line = token.document.text[_line_start(token) : token.offset + 1].expandtabs()
    return len(line) - len(line.lstrip())


def _unclosed(start: Syntax, limit: Syntax) -> FormatError:
    advice = f"add {CLOSERS[start.kind]!r} by line {limit.source.line}"
    return start.error(f"this {start.text!r} is never closed; {advice}")
