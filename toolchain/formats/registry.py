"""Tells a file's format from its content, and hands it to that format's reader."""

from __future__ import annotations

import re
from enum import StrEnum
from importlib import import_module

from toolchain.errors import FormatError
from toolchain.formats.files.sources import Sources
from toolchain.formats.files.text import TextFile
from toolchain.grammar.module import Module
from toolchain.grammar.settings import Include


class Format(StrEnum):
    XMG = "an XMG tree grammar"
    TULIPA = "a TuLiPA lexicon"
    LEX = "a .lex lexicon"
    MPH = "a .mph morphology"
    XTAG_GRAM = "an XTAG .gram file"
    XTAG_TREES = "an XTAG .trees file"
    XTAG_SYNTAX = "an XTAG syntactic lexicon"
    XTAG_MORPHOLOGY = "an XTAG morphology"
    YAML = "a YAML grammar or manifest"
    MLEX = "a Lefff .mlex morphology"
    METAGRAMMAR = "an XMG metagrammar"


# Each format's module and function, and what that takes after the file.
_READERS = {
    Format.XMG: ("xmg.index", "read"),
    Format.TULIPA: ("tulipa.reader", "read"),
    Format.LEX: ("tulipa.lex", "read"),
    Format.MPH: ("tulipa.mph", "read"),
    Format.XTAG_GRAM: ("xtag.gram", "read", "sources"),
    Format.XTAG_TREES: ("xtag.trees", "read"),
    Format.XTAG_SYNTAX: ("xtag.lexicon", "read_syntax", "sources", "gram"),
    Format.XTAG_MORPHOLOGY: ("xtag.lexicon", "read_morphology", "sources", "gram"),
    Format.YAML: ("native.reader", "read", "sources"),
    Format.MLEX: ("mlex", "read", "mapping"),
    Format.METAGRAMMAR: ("mg.reader", "read", "sources"),
}

_YAML_KEYS = (
    "ltag|axiom|include|macros|families|lemmas|forms|inflections|tokeniser|guesses|amendments"
)
_COMMENT = r"(?m)^[ \t]*(%|;|#(?! *\t)).*|<!--(?s:.*?)(-->|\Z)"
# Tried in order on the start of the file, less its comments.
_SIGNS = (
    (Format.XTAG_SYNTAX, r"\A\s*+<<INDEX>>"),
    (Format.TULIPA, r"\A\s*+<(?s:.*?)(?<=<)(lemmas|morphs)\b"),
    (Format.XMG, r"\A\s*+<(?s:.*?)(?<=<)(grammar|entry)\b"),
    (Format.XTAG_GRAM, r"(?i)^[ \t]*+\(defgrammar\b"),
    (Format.XTAG_TREES, r'\A\s*+\(\s*"'),
    (Format.LEX, r"(?i)^[ \t]*+\* *ENTRY[ \t]*:"),
    (Format.YAML, rf"""(^[ {{]*+|\A\s*+\{{.*)["']?\b({_YAML_KEYS})["']?:(\s|$)"""),
)
# Any word may start a line of a morphology, so most of its lines have to look right.
_LINE_SIGNS = (
    (Format.XTAG_MORPHOLOGY, r"[^\t]++\t\t[^\t]++\t[A-Z]"),
    (Format.MLEX, r"[^\t]++\t(?!\d)[\w:]++\t[^\t=]++(\t\w*)?$"),
    (Format.MPH, r"[^\[]++\[[^\]]*\b(pos|cat)\s*="),
)
_SAMPLED_LINES = 200
_SUFFIXES = {"yaml": Format.YAML, "yml": Format.YAML, "mg": Format.METAGRAMMAR, "mlex": Format.MLEX}
_METAGRAMMAR = (
    r"^[ \t]*+(class\s+\w+\s*($|\{|\[[^=\]]*\]|import|export|declare)|value +\w+ *$|type +\w+ *[=!]"
    r"|include +\S+\.mg\b|use +\w+ +with)"
)


def detect(file: TextFile) -> Format | None:
    head = re.sub(_COMMENT, "", file.head())
    for kind, sign in _SIGNS:
        if re.search(sign, head, re.MULTILINE):
            return kind
    if re.search(_METAGRAMMAR, head, re.MULTILINE) and not head.lstrip().startswith("<"):
        return Format.METAGRAMMAR
    lines = [*filter(None, map(str.strip, head.split("\n")))][:_SAMPLED_LINES]
    for kind, sign in _LINE_SIGNS:
        if 2 * sum(map(bool, map(re.compile(sign).match, lines))) >= max(1, len(lines)):
            return kind
    return None


def read_module(file: TextFile, sources: Sources, include: Include) -> Module:
    """Read a file of any format. Only its own reader is imported, which keeps start-up short."""
    kind = detect(file) or _unrecognised(file)
    if include.mapping and kind is not Format.MLEX:
        message = f"categories and tags apply to {Format.MLEX}, but this is {kind}"
        raise FormatError(message, include.source)
    home, function, *extras = _READERS[kind]
    available = {"sources": sources, "gram": include.xtag, "mapping": include.mapping}
    reader = getattr(import_module(f"toolchain.formats.{home}"), function)
    module: Module = reader(file, *(available[name] for name in extras))
    return module


def _unrecognised(file: TextFile) -> Format:
    """A reader's own complaint is more useful than "unknown", if the file is meant for it."""
    head = file.head().strip()
    if not head:
        raise file.error("the file is empty")
    if head.startswith("<"):
        from toolchain.formats.tulipa import reader as tulipa

        tulipa.read(file)
    elif kind := _SUFFIXES.get(file.name.removesuffix(".gz").rpartition(".")[2]):
        return kind
    raise file.error(
        "this is no grammar or lexicon in a known format "
        "(XMG or TuLiPA XML, .mg, .lex, .mph, .mlex, XTAG's files, or YAML)"
    )
