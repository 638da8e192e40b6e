"""Indexes a large XMG file without parsing it, so that a sentence pays only for its own families.

String searches give an entry's outline: its names, the types of its nodes, its root's category and
its fixed words. An entry that is at all unusual goes to the real reader at once, and a file that is
unusual between its entries is not indexed. So the summary is the one that the real reader gives;
only a fault inside a feature structure waits until its family is built.
"""

from __future__ import annotations

import re
import zlib
from collections.abc import Iterator

from toolchain.budget import collector_paused
from toolchain.errors import FormatError, Source
from toolchain.formats.files.text import TextFile
from toolchain.formats.xmg import reader as xmg
from toolchain.formats.xmg.elements.reader import stream_elements
from toolchain.formats.xmg.nodes import NODE_TYPES, WORD_FEATURES
from toolchain.formats.xmg.reader import read_entry
from toolchain.formats.xmg.repeats import Repeats
from toolchain.grammar.module import (
    Family,
    LazyFamilies,
    Module,
    Summary,
    homes_of,
    malformed_tree,
    summarise_schema,
)
from toolchain.grammar.names import repeated
from toolchain.grammar.trees import TAG, Kind, Schema
from toolchain.reasons import Reason

INDEXED_BYTES = 2**21
_ENTRY_END = "</entry>"
_PIECE_SIZE = 2**19
_HEAD = re.compile(
    r'(\s*)<entry name="([^"&<]+)">\s*<family>\s*([^<&\s]+)\s*</family>'
    r'\s*(?:<trace>(?:\s*<class>[^<]*</class>)*\s*</trace>|<trace/>)?\s*<tree id="([^"&<]+)">\s*'
)
_CATEGORY = re.compile(r'<f name="cat">\s*<sym value="([^"&]+)"/>')
_LABEL = re.compile(r'"(@[^"]*)"')
_OPEN_WORD = re.compile(
    rf'<f name="(?:{"|".join(WORD_FEATURES)})">\s*<(?!sym value="[^"]*"/>)(?:sym varname="([^"]*))?'
)
_KINDS = {f'type="{name}': kind for name, (kind, _) in NODE_TYPES.items()}
_MAX_NODES = 100


class _UnusualError(Exception):
    """The text is not laid out as XMG writes it."""


def read(file: TextFile) -> Module:
    return (index(file) if file.exceeds(INDEXED_BYTES) else None) or xmg.read(file)


def index(file: TextFile) -> Module | None:
    """None if the file has to be read in full."""
    indexer = _Indexer(file)
    try:
        for text in _entry_texts(file):
            indexer.add(text)
    except (_UnusualError, FormatError):
        return None
    return indexer.module()


def read_family(file: str, text: bytes) -> tuple[Schema, ...]:
    """`text` is pieces of the file, each compressed with its first line's number in front."""
    schemas: list[Schema] = []
    repeats: Repeats | None = Repeats(file)
    with collector_paused():
        while text:
            stream = zlib.decompressobj()
            line, _, piece = stream.decompress(text).partition(b" ")
            try:
                schemas += _read_piece(file, int(line), piece, repeats=repeats)
            except FormatError:
                # Only the whole text has the fault's line.
                repeats = None
                schemas += _read_piece(file, int(line), piece)
            text = stream.unused_data
    return tuple(schemas)


def _read_piece(
    name: str,
    line: int,
    piece: bytes,
    warnings: list[Reason] | None = None,
    repeats: Repeats | None = None,
) -> list[Schema]:
    piece = repeats.abridged(piece) if repeats else piece
    file = TextFile(name, b"<grammar>%s</grammar>" % piece, first_line=line)
    schemas = [read_entry(file, entry, repeats) for entry in stream_elements(file, "entry")]
    if warnings is not None:
        warnings += file.warnings
    return schemas


def _entry_texts(file: TextFile) -> Iterator[str]:
    """The blank lines that stand for the prologue, with each entry up to its closing tag."""
    prologue, rest = None, ""
    for chunk in file.chunks():
        if prologue is None:
            prologue, tag, chunk = chunk.partition("<entry ")
            if "<mcset" in prologue:
                raise _UnusualError
            chunk = "\n" * prologue.count("\n") + tag + chunk
        if len(rest) > 8 * _PIECE_SIZE or any(c in chunk and f"<{c}" in chunk for c in "!?"):
            raise _UnusualError
        *entries, rest = (rest + chunk).split(_ENTRY_END)
        yield from entries
    frame = TextFile(file.name, f"{prologue}<entry/>{rest}".encode())
    if sum(1 for _ in stream_elements(frame, "entry")) != 1:
        raise _UnusualError


class _Indexer:
    def __init__(self, file: TextFile) -> None:
        self._file = file
        self._line = 1
        self._summary = Summary()
        self._trees: list[tuple[str, str]] = []
        self._seen: dict[str, Source] = {}
        self._repeated: list[Reason] = []
        self._malformed: list[Reason] = []
        self._leaves: dict[str, Summary] = {}
        self._texts: dict[str, list[bytes]] = {}
        self._piece: list[str] = []
        self._piece_family, self._piece_line, self._piece_size = "", 1, 0

    def add(self, text: str) -> None:
        head = _HEAD.match(text)
        if not head or "<frame" in text or ("<node" not in text and "<literal" in text):
            raise _UnusualError
        indent, name, family, tree = head.groups()
        source = self._file.at(self._line + indent.count("\n"))
        if not self._outline(text, head.end(), family):
            piece = (text + _ENTRY_END).encode()
            (schema,) = _read_piece(self._file.name, self._line, piece, self._file.warnings)
            if schema.defect:
                self._malformed.append(malformed_tree(schema))
            else:
                summarise_schema(schema, self._summary)
        self._summary.formalisms.setdefault(TAG, source)
        size, first = self._summary.families.get(family) or (0, source)
        self._summary.families[family] = Family((size or 0) + 1, first)
        self._trees.append((tree, family))
        if (earlier := self._seen.setdefault(name, source)) is not source:
            self._repeated.append(repeated("tree", name, source, earlier))
        if family != self._piece_family or self._piece_size > _PIECE_SIZE:
            self._close_piece()
            self._piece_family, self._piece_line = family, self._line
        self._piece.append(text)
        self._piece_size += len(text)
        self._line += text.count("\n")

    def module(self) -> Module:
        self._close_piece()
        name, texts = self._file.name, {key: b"".join(all_) for key, all_ in self._texts.items()}
        self._summary.malformed = len(self._malformed)
        return Module(
            LazyFamilies(texts, lambda family: read_family(name, texts[family]), texts),
            homes_of(self._trees),
            {},
            {},
            self._summary,
            warnings=(*self._file.warnings, *self._repeated, *self._malformed),
        )

    def _close_piece(self) -> None:
        if self._piece:
            text = f"{self._piece_line} {_ENTRY_END.join(self._piece)}{_ENTRY_END}"
            self._texts.setdefault(self._piece_family, []).append(zlib.compress(text.encode(), 1))
        self._piece, self._piece_size = [], 0

    def _outline(self, text: str, start: int, family: str) -> bool:
        """Summarise an ordinary, well-formed tree; False for any other."""
        before, *nodes = text[start:].split("<node ")
        if before or not 0 < len(nodes) <= _MAX_NODES:
            return False
        anchors, feet, leaves, depth = 0, [], [], 0
        for number, node in enumerate(nodes):
            kind = _KINDS.get(node[: node.find('"', 6)])
            if kind is None or (number and depth < 1):
                return False
            # The closing tags follow the node's features, so they are near its end.
            closed = node.count("</node>", max(node.rfind("</narg>"), 0))
            depth += 1 - closed
            if kind is Kind.INNER:
                if closed and '"phon"' in node:
                    leaves.append(node)
            elif not closed or (not number and kind is not Kind.ANCHOR):
                return False
            elif kind is Kind.ANCHOR:
                anchors += 1
            elif kind is Kind.FOOT:
                feet.append(node)
            elif kind is Kind.WORD:
                leaves.append(node)
        root = _category(nodes[0])
        if depth or anchors != 1 or not root or [*map(_category, feet)] not in ([], [root]):
            return False
        words = [self._leaf(node, text) for node in leaves]
        if None in words:
            return False
        if not feet:
            self._summary.roots.add(root)
        for found in filter(None, words):
            self._summary.words |= found.words
            if found.open_words:
                self._summary.open_words.add(family)
        return True

    def _leaf(self, node: str, entry: str) -> Summary | None:
        """What a leaf adds to the summary; None if the rest of the entry may have a say."""
        node = node[: node.find("</node>")]
        key = _LABEL.sub("", node[node.find(">") :]) + node[: node.find('"', 6)]
        if key not in self._leaves:
            tree = f'<entry name="x"><tree><node><node {node}</node></node></tree></entry>'
            (schema,) = _read_piece(self._file.name, 1, tree.encode())
            summarise_schema(schema, self._leaves.setdefault(key, Summary()))
        if _bound_elsewhere(node, entry):
            return None
        return self._leaves[key]


def _category(node: str) -> str | None:
    """The one atom that is the node's own `cat`, if it has that."""
    if match := _CATEGORY.search(node):
        before = node[: match.start()]
        if before.count("<fs") - before.count("</fs>") == 1:
            return match[1]
    return None


def _bound_elsewhere(node: str, entry: str) -> bool:
    """Whether a variable that may be the leaf's word has a value somewhere in the entry."""
    for label in _OPEN_WORD.findall(node):
        uses = entry.count(f'"{label}"')
        if not label or uses != entry.count(f'<sym varname="{label}"/>'):
            return True
    return False
