"""XMG's metagrammars."""

from __future__ import annotations

from toolchain.formats.base import Format
from toolchain.formats.files.sources import Sources
from toolchain.formats.files.text import TextFile
from toolchain.grammar.module import Module
from toolchain.grammar.settings import Include

_STATEMENT = (
    r"class\s+(\*\*\s*)?[\w-]+\s*($|\{|\[[^=\]]*\]|import|export|declare)|value +[\w-]+ *$"
    r"|(/\*.*\*/ *)?class\b.*<\w+> *\{|type +\w+ *[=!]"
    r"|include +\S+\.x?mg\b|use +\w+ +with|frame-(types|constraints) *="
)


def _read(file: TextFile, sources: Sources, include: Include) -> Module:
    from toolchain.formats.mg.reader import read

    return read(file, sources)


METAGRAMMAR = Format(
    "an XMG metagrammar",
    _read,
    sign=rf"\A(?!\s*<)(?s:.*?)^[ \t]*+({_STATEMENT})",
    suffixes=(".mg", ".xmg"),
)
FORMATS = (METAGRAMMAR,)
