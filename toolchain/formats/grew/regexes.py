"""Grew's two kinds of regular expression: `re"…"` in the syntax of OCaml's Str, and `/…/i`."""

from __future__ import annotations

import re
import warnings

from toolchain.errors import LtagError
from toolchain.formats.grew.tokens import unescaped

_STR_PIECE = re.compile(r"\[\^?\]?[^]]*\]|\\.|[*+?]+|.", re.DOTALL)
_POSIX = {
    "alpha": "A-Za-z",
    "upper": "A-Z",
    "lower": "a-z",
    "digit": "0-9",
    "alnum": "A-Za-z0-9",
    "space": r"\s",
    "blank": r" \t",
    "word": r"\w",
    "punct": r"!-/:-@\[-`{-~",
    "xdigit": "0-9A-Fa-f",
    "ascii": r"\x00-\x7f",
}


def read_regex(text: str) -> re.Pattern[str]:
    if text.startswith("/"):
        body, _, flag = text[1:].rpartition("/")
        body = re.sub(r"\[:(\w+):\]", lambda m: _POSIX.get(m[1], m[0]), body.replace("\\\\", "\\"))
        flags = re.IGNORECASE if flag else re.NOFLAG
    else:
        body, flags = "".join(map(_from_str, _STR_PIECE.findall(unescaped(text[3:-1])))), re.NOFLAG
        # With nothing before it to repeat, such a sign is itself.
        body = re.sub(r"(\\.|\[[^]]*\])|(^|[(|])([*+?])", _plain_if_first, body)
    try:
        with warnings.catch_warnings(action="ignore"):
            return re.compile(body, flags)
    except (re.error, OverflowError, RecursionError) as error:
        raise LtagError(f"bad regular expression: {getattr(error, 'msg', error)}") from None


def _plain_if_first(found: re.Match[str]) -> str:
    return found[1] or f"{found[2]}\\{found[3]}"


def _from_str(piece: str) -> str:
    """In Str, groups and alternatives need a backslash, and in a set nothing is an escape."""
    first, rest = piece[0], piece[1:]
    if first == "[" and rest:
        negated = rest.startswith("^") and len(rest) > 2
        members = "".join(c if c == "-" else re.escape(c) for c in rest[negated:-1])
        return f"[{'^' * negated}{members}]"
    if first == "\\" and rest:
        return rest if rest in "()|" else piece if rest in "b123456789" else re.escape(rest)
    if first in "*+?":
        return first if len(set(piece)) == 1 else "*"
    return first if first in ".^$[" else re.escape(first)
