"""TuLiPA's lexicons: the XML that it reads, and the texts that LEX2ALL makes that from."""

from __future__ import annotations

from toolchain.formats.base import Format, Role
from toolchain.formats.files.sources import Sources
from toolchain.formats.files.text import TextFile
from toolchain.grammar.module import Module
from toolchain.grammar.settings import Include


def _read_xml(file: TextFile, sources: Sources, include: Include) -> Module:
    from toolchain.formats.tulipa.reader import read

    return read(file)


def _read_lex(file: TextFile, sources: Sources, include: Include) -> Module:
    from toolchain.formats.tulipa.lex import read

    return read(file)


def _read_mph(file: TextFile, sources: Sources, include: Include) -> Module:
    from toolchain.formats.tulipa.mph import read

    return read(file)


def _read_macros(file: TextFile, sources: Sources, include: Include) -> Module:
    from toolchain.formats.tulipa.macros import read

    return read(file)


XML = Format("a TuLiPA lexicon", _read_xml, sign=r"\A\s*+<(?s:.*?)(?<=<)(lemmas|morphs)\b")
LEX = Format("a .lex lexicon", _read_lex, sign=r"(?i)^[ \t]*+\* *ENTRY[ \t]*:", suffixes=(".lex",))
MACROS = Format(
    "a file of semantic macros",
    _read_macros,
    sign=r"\A\s*+[^\s\[:]++\s*+\[[^\]]*+\]\s*+(semantics|interface)\s*+:\s*+\[",
    suffixes=(".mac",),
)
MPH = Format(
    "a .mph morphology",
    _read_mph,
    line_sign=r"[^\[]++\[[^\]]*\b(pos|cat)\s*[=:]",
    suffixes=(".mph",),
    holds=(Role.FORMS,),
)
FORMATS = XML, LEX, MACROS, MPH
