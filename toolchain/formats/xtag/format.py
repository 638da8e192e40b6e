"""XTAG's four kinds of file."""

from __future__ import annotations

from toolchain.formats.base import Format, Role
from toolchain.formats.files.sources import Sources
from toolchain.formats.files.text import TextFile
from toolchain.grammar.module import Module
from toolchain.grammar.settings import Include


def _read_gram(file: TextFile, sources: Sources, include: Include) -> Module:
    from toolchain.formats.xtag.gram import read

    return read(file, sources)


def _read_trees(file: TextFile, sources: Sources, include: Include) -> Module:
    from toolchain.formats.xtag.trees import read

    return read(file)


def _read_syntax(file: TextFile, sources: Sources, include: Include) -> Module:
    from toolchain.formats.xtag.lexicon import read_syntax

    return read_syntax(file, sources, include.xtag)


def _read_morphology(file: TextFile, sources: Sources, include: Include) -> Module:
    from toolchain.formats.xtag.lexicon import read_morphology

    return read_morphology(file, sources, include.xtag)


SYNTAX = Format(
    "an XTAG syntactic lexicon", _read_syntax, sign=r"\A\s*+<<INDEX>>", holds=(Role.LEMMAS,)
)
GRAM = Format(
    "an XTAG .gram file",
    _read_gram,
    sign=r"(?i)^[ \t]*+\(defgrammar\b",
    holds=(Role.TREES, Role.LEMMAS, Role.FORMS),
)
TREES = Format("an XTAG .trees file", _read_trees, sign=r'\A\s*+\(\s*"', holds=(Role.TREES,))
# With spaces for tabs it looks like any text, so only its name tells.
MORPHOLOGY = Format(
    "an XTAG morphology",
    _read_morphology,
    line_sign=r"[^\t]++\t\t[^\t]++\t[A-Z]",
    suffixes=(".flat",),
    holds=(Role.FORMS,),
)
FORMATS = SYNTAX, GRAM, TREES, MORPHOLOGY
