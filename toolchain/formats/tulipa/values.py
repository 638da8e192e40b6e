"""Features as `.lex`, `.mph` and `.mac` files spell them, which our notation nearly does."""

from __future__ import annotations

import re

from toolchain.formats.files.text import TextFile
from toolchain.formats.native.notation.reader import Notation
from toolchain.reasons import Cause

_SPECIAL = re.compile(r'"(?:[^"\\]|\\.)*"|@?\{([^{}\[\]=]*)\}|([{}])|(?<=[=|])\s*([!~])(\w[\w-]*)')


def features(notation: Notation, text: str, file: TextFile, line: int) -> int:
    """`@{a, b}` is a disjunction and `!X` the constant X, as in a metagrammar."""

    def respelt(match: re.Match[str]) -> str:
        choices, stray, sign, constant = match.groups()
        if stray:
            file.warn(f"a stray {stray} is ignored", line)
            return " "
        if sign == "~":
            file.warn(f"~{constant} is a value like any other; it is no negation", line)
            return match[0]
        if constant:
            message = f"!{constant} is the constant {constant}, as in XMG; it is no negation"
            file.warn(message, line, Cause.UNSUPPORTED)
            return constant
        return match[0] if choices is None else choices.replace(",", "|")

    return notation.features(_SPECIAL.sub(respelt, text), file.at(line))
