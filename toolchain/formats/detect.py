"""Tells a file's format from its content, and hands it to that format's reader."""

from __future__ import annotations

import re
from enum import StrEnum

from toolchain.formats.sources import Sources
from toolchain.formats.text import TextFile
from toolchain.grammar.module import Module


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


_YAML_KEYS = "ltag|axiom|include|macros|families|lemmas|forms|inflections|tokeniser"
# Tried in order on the start of the file, less its comment lines.
_SIGNS = (
    (Format.XTAG_SYNTAX, r"\A\s*<<INDEX>>"),
    (Format.TULIPA, r"\A\s*<(?s:.*?)(?<=<)(lemmas|morphs)\b"),
    (Format.XMG, r"\A\s*<(?s:.*?)(?<=<)(grammar|entry)\b"),
    (Format.XTAG_GRAM, r"(?i)^\s*\(defgrammar\b"),
    (Format.XTAG_TREES, r'\A\s*\(\s*"'),
    (Format.LEX, r"(?i)^\s*\*\s*ENTRY\s*:"),
    (Format.YAML, rf"""(^[ {{]*|\A\s*\{{.*)["']?\b({_YAML_KEYS})["']?:(\s|$)"""),
    (Format.MPH, r"^[^\[\n]+\[[^\]\n]*\b(pos|cat)\s*="),
    (Format.XTAG_MORPHOLOGY, r"\A\s*[^\t\n]+\t\t[^\t\n]+\t[A-Z]"),
)
_METAGRAMMAR = r"^\s*(class\s+\w+|value\s+\w+\s*$|type\s+\w+\s*[=!]|include\s+\S+\.mg\b)"


def detect(file: TextFile) -> Format | None:
    head = re.sub(r"(?m)^[ \t]*(%|;|#(?!\s*\t)).*|<!--(?s:.*?)-->", "", file.head())
    if re.search(_METAGRAMMAR, head, re.MULTILINE) and not head.lstrip().startswith(("(", "<")):
        return None
    return next((kind for kind, sign in _SIGNS if re.search(sign, head, re.MULTILINE)), None)


def read_module(file: TextFile, sources: Sources, xtag_gram: str | None = None) -> Module:
    """Read a file of any format. Readers are imported here so that a cached run needs none."""
    from toolchain.formats import lex, mph, native, tulipa, xmg
    from toolchain.formats.xtag import gram, lexicon, trees

    match detect(file):
        case Format.XMG:
            return xmg.read(file)
        case Format.TULIPA:
            return tulipa.read(file)
        case Format.LEX:
            return lex.read(file)
        case Format.MPH:
            return mph.read(file)
        case Format.XTAG_GRAM:
            return gram.read(file, sources)
        case Format.XTAG_TREES:
            return trees.read(file)
        case Format.XTAG_SYNTAX:
            return lexicon.read_syntax(file, sources, xtag_gram)
        case Format.XTAG_MORPHOLOGY:
            return lexicon.read_morphology(file, sources, xtag_gram)
        case Format.YAML:
            return native.read(file)
    head = file.head().strip()
    if not head:
        raise file.error("the file is empty")
    if re.search(_METAGRAMMAR, head, re.MULTILINE):
        raise file.error("this is a metagrammar; compile it with XMG and give the XML file")
    if head.startswith("<"):
        # Broken XML has a more useful message than "unknown".
        tulipa.read(file)
    elif file.name.endswith((".yaml", ".yml")):
        return native.read(file)
    raise file.error(
        "this is no grammar or lexicon in a known format "
        "(XMG or TuLiPA XML, .lex, .mph, XTAG's files, or YAML)"
    )
