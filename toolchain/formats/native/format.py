"""Our own YAML."""

from __future__ import annotations

from toolchain.formats.base import MANIFEST, Format, Writer
from toolchain.formats.files.output import Output
from toolchain.formats.files.sources import Sources
from toolchain.formats.files.text import TextFile
from toolchain.grammar.module import Module
from toolchain.grammar.settings import Include

_KEYS = (
    "ltag|axiom|include|macros|families|formulas|lemmas|forms|inflections|tokeniser|guesses|amendments"
    "|frames|types"
)


def _read(file: TextFile, sources: Sources, include: Include) -> Module:
    from toolchain.formats.native.reader import read

    return read(file, sources)


def _write(module: Module) -> Output:
    from toolchain.formats.native.writer import write

    return write(module)


YAML = Format(
    "a YAML grammar or manifest",
    _read,
    sign=rf"""(^[ {{]*+|\A\s*+\{{.*)["']?\b({_KEYS})["']?:(\s|$)""",
    suffixes=(".yaml", ".yml"),
    writer=Writer("yaml", (MANIFEST,), _write, explicit=False),
)
FORMATS = (YAML,)
