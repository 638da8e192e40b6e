"""The XML that XMG compiles to."""

from __future__ import annotations

from toolchain.formats.base import MANIFEST, Format, Writer
from toolchain.formats.files.output import Output
from toolchain.formats.files.sources import Sources
from toolchain.formats.files.text import TextFile
from toolchain.grammar.module import Module
from toolchain.grammar.settings import Include


def _read(file: TextFile, sources: Sources, include: Include) -> Module:
    from toolchain.formats.xmg.index import read

    return read(file)


def _read_types(file: TextFile, sources: Sources, include: Include) -> Module:
    from toolchain.formats.xmg.hierarchy import read

    return read(file)


def _write(module: Module) -> Output:
    from toolchain.formats.xmg.project import write

    return write(module)


XMG = Format(
    "an XMG tree grammar",
    _read,
    sign=r"\A\s*+<(?s:.*?)(?<=<)(grammar|entry)\b",
    writer=Writer("xmg", ("grammar.xml", "lemma.xml", "morph.xml", MANIFEST), _write),
)
XMG_TYPES = Format(
    "an XMG type hierarchy", _read_types, sign=r"\A\s*+<(?s:.*?)(?<=<)(type_info|hierarchy)\b"
)
FORMATS = XMG_TYPES, XMG
