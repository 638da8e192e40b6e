"""The file formats. A new one declares `FORMATS` in its own module or folder, and is named here."""

from __future__ import annotations

import re
from functools import cache
from importlib import import_module
from pathlib import Path

from toolchain.errors import FormatError
from toolchain.formats import base
from toolchain.formats.base import Writer
from toolchain.formats.files.sources import Sources
from toolchain.formats.files.text import TextFile
from toolchain.grammar.module import Module
from toolchain.grammar.settings import Include

# Of two formats whose signs fit a file, the earlier wins.
_HOMES = (
    "xtag.format",
    "mlex",
    "tulipa.format",
    "xmg.format",
    "native.format",
    "mg.format",
    "lambek.format",
    "alto.format",
    "partage",
    "automata",
)
_COMMENT = r"(?m)^[ \t]*(%|;|#(?! *\t)).*|<!--(?s:.*?)(-->|\Z)"
_SAMPLED_LINES = 200


@cache
def formats() -> tuple[base.Format, ...]:
    """A folder's `format` module imports its reader and its writer only when they are called."""
    homes = (import_module(f"toolchain.formats.{home}") for home in _HOMES)
    return tuple(each for home in homes for each in getattr(home, "FORMATS", ()))


def writers() -> dict[str, Writer]:
    return {each.writer.name: each.writer for each in formats() if each.writer}


def detect(file: TextFile) -> base.Format | None:
    """The format that a file's content shows. Of tables, the one that fits the most lines."""
    head = re.sub(_COMMENT, "", file.head())
    for each in formats():
        if each.sign and re.search(each.sign, head, re.MULTILINE):
            return each
    lines = [*filter(None, map(str.strip, head.split("\n")))][:_SAMPLED_LINES]
    fitting = {
        each: sum(map(bool, map(re.compile(each.line_sign).match, lines)))
        for each in formats()
        if each.line_sign
    }
    best = max(fitting, key=fitting.__getitem__)
    return best if 2 * fitting[best] >= max(1, len(lines)) else None


def named_for(path: Path) -> base.Format | None:
    """The format that a file's name shows."""
    suffix = Path(path.name.lower().removesuffix(".gz")).suffix
    return next((each for each in formats() if suffix in each.suffixes), None)


def read_module(file: TextFile, sources: Sources, include: Include) -> Module:
    from toolchain.formats.mlex import MLEX

    kind = detect(file) or _unrecognised(file)
    if include.mapping and kind is not MLEX:
        message = f"categories and tags apply to {MLEX}, but this is {kind}"
        raise FormatError(message, include.source)
    assert kind.read
    return kind.read(file, sources, include)


def _unrecognised(file: TextFile) -> base.Format:
    """A reader's own complaint is more useful than "unknown", if the file is meant for it."""
    head = file.head().strip()
    if not head:
        raise file.error("the file is empty")
    if head.startswith("<"):
        from toolchain.formats.tulipa import reader as tulipa

        tulipa.read(file)
    elif kind := named_for(Path(file.name)):
        return kind
    raise file.error(
        "this is no grammar or lexicon in a known format "
        "(XMG or TuLiPA XML, .mg, .lex, .mph, .mlex, XTAG's files, YAML, or a table of formulas)"
    )
