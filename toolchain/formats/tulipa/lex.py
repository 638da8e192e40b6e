"""Reads `.lex` lemma lexicons: blocks of `*ENTRY:`, `*CAT:`, `*FAM:` and other fields."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from toolchain.errors import did_you_mean
from toolchain.formats.files.text import TextFile
from toolchain.formats.native.notation.reader import Notation
from toolchain.grammar.lexicon import CoAnchor, Constraints, Entry, Side, Target
from toolchain.grammar.module import Module, build_module
from toolchain.grammar.settings import Include, Settings

_FIELDS = ("ENTRY", "CAT", "SEM", "LAM", "ACC", "FAM", "FILTERS", "EX", "EQUATIONS", "COANCHORS")
_FIELD = re.compile(r"\*\s*(\w*)\s*:(.*)")
_COMMENT = re.compile(r"(?:^|(?<![:>])\s)%.*")
_ARROW = re.compile(r"(\S+?)\s*->\s*(.+)")
_SEMANTIC_CLASS = re.compile(r"\s*([^\s\[\]]+)\s*(?:\[([^\]]*)\])?\s*[;,]?")
_SIDE_PREFIX = re.compile(r"(top|bot)\s*[.:]\s*")

# The lines of each field of one entry, with their numbers. The first is the field's own line.
_Block = dict[str, list[tuple[int, str]]]


def read(file: TextFile) -> Module:
    includes: list[Include] = []
    entries = [_entry(file, block) for block in _blocks(file, includes)]
    settings = Settings(includes=tuple(includes))
    return build_module(entries=entries, settings=settings, warnings=file.warnings)


def _blocks(file: TextFile, includes: list[Include]) -> Iterator[_Block]:
    block: _Block = {}
    name = ""
    for number, full_line in file.lines():
        line = _COMMENT.sub("", full_line).strip()
        if field := _FIELD.fullmatch(line):
            name = field[1].upper()
            if name not in _FIELDS:
                raise file.error(f"unknown field *{name}{did_you_mean(name, _FIELDS)}", number)
            if name == "ENTRY" and block:
                yield block
                block = {}
            if name in block or (name != "ENTRY" and not block):
                raise file.error(f"*{name} has no *ENTRY of its own before it", number)
            block[name] = [(number, field[2].strip())]
        elif line.startswith("include "):
            target = Path(file.name).parent / line.removeprefix("include").strip(' \t"')
            # Macro files describe semantic classes, which compiled trees already hold.
            if target.suffix != ".mac":
                includes.append(Include(str(target), file.at(number), optional=True))
        elif line and block and not line.startswith("*"):
            block[name].append((number, line))
        elif line:
            raise file.error(f"expected a field such as *ENTRY:, found {line[:40]!r}", number)
    if block:
        yield block


def _entry(file: TextFile, block: _Block) -> Entry:
    start = block["ENTRY"][0][0]

    def filled(name: str) -> list[tuple[int, str]]:
        return [(number, text) for number, text in block.get(name, ()) if text]

    def single(name: str) -> str:
        lines = filled(name)
        if not lines:
            raise file.error(f"the entry is incomplete: it needs a value for *{name}", start)
        if len(lines) > 1:
            raise file.error(f"*{name} takes one line; found {lines[1][1][:40]!r}", lines[1][0])
        return lines[0][1]

    lemma, category, family = single("ENTRY"), single("CAT"), single("FAM")
    notation = Notation()
    placed: list[tuple[Target, int]] = []
    if filters := filled("FILTERS"):
        text = "\n".join(text for _, text in filters)
        cell = notation.features(text, file.at(filters[0][0]))
        if notation.graph.value(cell):
            placed.append((Target(Side.FILTER), cell))
    for number, text in filled("EQUATIONS"):
        node, equation = _arrow(file, number, text, "node -> feature = value")
        prefix = _SIDE_PREFIX.match(equation)
        cell = notation.features(equation[prefix.end() if prefix else 0 :], file.at(number))
        placed.append((Target(Side(prefix[1]) if prefix else Side.BOTTOM, node), cell))
    for number, text in filled("SEM"):
        if _SEMANTIC_CLASS.sub("", text):
            raise file.error("expected a semantic class such as binaryRel[rel=love]", number)
        for name, arguments in _SEMANTIC_CLASS.findall(text):
            cell = notation.features(arguments, file.at(number))
            placed.append((Target(Side.SEMANTICS, name), cell))
    features = notation.graph.freeze(cell for _, cell in placed)
    return Entry(
        lemma,
        category,
        (family,),
        file.at(start),
        constraints=Constraints(tuple(target for target, _ in placed), features),
        coanchors=_coanchors(file, filled("COANCHORS")),
    )


def _coanchors(file: TextFile, lines: list[tuple[int, str]]) -> tuple[CoAnchor, ...]:
    """Two lines for one node are alternatives, as are words separated by a bar."""
    found: dict[str, CoAnchor] = {}
    for number, text in lines:
        node, filler = _arrow(file, number, text, "node -> word/category")
        words, _, category = filler.rpartition("/") if "/" in filler else (filler, "", "")
        known = found[node].words if node in found else ()
        choices = (*known, *(word.strip() for word in words.split("|")))
        found[node] = CoAnchor(node, tuple(dict.fromkeys(choices)), category.strip())
    return tuple(found.values())


def _arrow(file: TextFile, number: int, text: str, shape: str) -> tuple[str, str]:
    match = _ARROW.fullmatch(text)
    if not match:
        raise file.error(f"expected `{shape}`, found {text[:40]!r}", number)
    return match[1], match[2]
