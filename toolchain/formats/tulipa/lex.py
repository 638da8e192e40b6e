"""Reads `.lex` lemma lexicons: blocks of `*ENTRY:`, `*CAT:`, `*FAM:` and other fields."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from toolchain.errors import counted, did_you_mean
from toolchain.formats.files.text import TextFile
from toolchain.formats.native.notation.reader import Notation
from toolchain.formats.tulipa.values import features
from toolchain.grammar.lexicon import CoAnchor, Constraints, Entry, Side, Target
from toolchain.grammar.module import Module, build_module
from toolchain.grammar.settings import Include, Settings
from toolchain.reasons import Cause

_FIELDS = ("ENTRY", "CAT", "SEM", "LAM", "ACC", "FAM", "FILTERS", "EX", "EQUATIONS", "COANCHORS")
_FIELD = re.compile(r"\*\s*(\w*)\s*:(.*)")
_COMMENT = re.compile(r"(?:^|(?<![:>])\s)%.*")
_ARROW = re.compile(r"(?:^|(?<=[\s;,]))([^\s;,=|>]+?)\s*->\s*")
_SEMANTIC_CLASS = re.compile(r"\s*([^\s\[\]]+)\s*(?:\[([^\]]*)\])?\s*[;,]?")
_SIDE_SUFFIX = re.compile(r"(.+)\.(top|bot)")
_ALTERNATIVES = re.compile(r"[^\s|,;@{}]+")
_UNREAD = {"LAM": "lambda terms are not read", "EX": "exceptions are not applied"}
_SIDE_PREFIX = re.compile(r"(top|bot)\s*(?:[.:]|=(?=\s*\[))\s*")
_CHOICE = re.compile(r"@?\{(.+)\}")

# The lines of each field of one entry, with their numbers. The first is the field's own line.
_Block = dict[str, list[tuple[int, str]]]


def read(file: TextFile) -> Module:
    includes: list[Include] = []
    entries: list[Entry] = []
    unread: dict[str, list[int]] = {}
    for block in _blocks(file, includes):
        entries += _entries(file, block)
        for name in _UNREAD.keys() & block.keys():
            if any(text.strip("{}[] ") for _, text in block[name]):
                unread.setdefault(name, []).append(block[name][0][0])
    for name, lines in sorted(unread.items()):
        where = counted(len(lines), "entry", "entries")
        file.warn(f"*{name} is filled in {where}, but {_UNREAD[name]}", lines[0], Cause.UNSUPPORTED)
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
            if name in block:
                raise file.error(f"*{name} comes twice; is an *ENTRY missing?", number)
            if name != "ENTRY" and not block:
                raise file.error(f"*{name} has no *ENTRY of its own before it", number)
            block[name] = [(number, field[2].strip())]
        elif line.split()[:1] == ["include"] and "->" not in line:
            target = Path(file.name).parent / line.removeprefix("include").strip(' \t"')
            includes.append(Include(str(target), file.at(number), optional=True))
        elif line and block and not line.startswith("*"):
            block[name].append((number, line))
        elif line:
            raise file.error(f"expected a field such as *ENTRY:, found {line[:40]!r}", number)
    if block:
        yield block


def _entries(file: TextFile, block: _Block) -> list[Entry]:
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

    lemma = single("ENTRY")
    categories, families = (_ALTERNATIVES.findall(single(name)) for name in ("CAT", "FAM"))
    if not categories or not families:
        raise file.error("the entry is incomplete: it needs a category and a family", start)
    notation = Notation()
    placed: list[tuple[Target, int]] = []
    if filters := filled("FILTERS"):
        cell = features(notation, "\n".join(text for _, text in filters), file, filters[0][0])
        if notation.graph.value(cell):
            placed.append((Target(Side.FILTER), cell))
    for number, node, equation in _arrows(file, filled("EQUATIONS"), "node -> feature = value"):
        side = Side.BOTTOM
        if prefix := _SIDE_PREFIX.match(equation):
            side, equation = Side(prefix[1]), equation[prefix.end() :]
        elif suffix := _SIDE_SUFFIX.fullmatch(node):
            node, side = suffix[1], Side(suffix[2])
        placed.append((Target(side, node), features(notation, equation, file, number)))
    for number, text in filled("SEM"):
        if _SEMANTIC_CLASS.sub("", text):
            raise file.error("expected a semantic class such as binaryRel[rel=love]", number)
        for name, arguments in _SEMANTIC_CLASS.findall(text):
            cell = features(notation, arguments, file, number)
            placed.append((Target(Side.SEMANTICS, name), cell))
    frozen = notation.graph.freeze(cell for _, cell in placed)
    constraints = Constraints(tuple(target for target, _ in placed), frozen)
    coanchors = _coanchors(file, filled("COANCHORS"))
    return [
        Entry(lemma, category, tuple(families), file.at(start), (), constraints, coanchors)
        for category in categories
    ]


def _coanchors(file: TextFile, lines: list[tuple[int, str]]) -> tuple[CoAnchor, ...]:
    """Two arrows from one node are alternatives, as are words separated by a bar."""
    found: dict[str, CoAnchor] = {}
    for _, node, fillers in _arrows(file, lines, "node -> word/category"):
        for filler in fillers.split("|"):
            word, _, category = filler.rpartition("/") if "/" in filler else (filler, "", "")
            known = found.get(node, CoAnchor(node, ()))
            choice = _CHOICE.fullmatch(word.strip())
            words = tuple(dict.fromkeys((*known.words, *_words(choice[1] if choice else word))))
            found[node] = CoAnchor(node, words, category.strip(" \t;,") or known.category)
    return tuple(found.values())


def _words(text: str) -> Iterator[str]:
    """A comma or a quotation mark can be a word, so it is syntax only around letters."""
    for word in re.split(r'(?<=[\w"])\s*,\s*(?=[^\W\d]|")', text.strip()):
        yield word[1:-1] if len(word) > 2 and word[0] == word[-1] == '"' else word


def _arrows(
    file: TextFile, lines: list[tuple[int, str]], shape: str
) -> Iterator[tuple[int, str, str]]:
    """The line, the node and the right side of each arrow. A line may have several."""
    for number, text in lines:
        before, *parts = _ARROW.split(text)
        if before or not all(parts) or any("->" in part for part in parts):
            raise file.error(f"expected `{shape}`, found {text[:40]!r}", number)
        for node, right in zip(parts[::2], parts[1::2], strict=True):
            yield number, node, right.strip()
