"""Reads a treebank a sentence at a time. A faulty sentence costs only itself.

`split` finds the sentences and is cheap; `parse` checks one, in this process or in a worker.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from toolchain.errors import FormatError, Source
from toolchain.formats.conllu.sentences import BLANK, COLUMNS, Row, Sentence, split_deps
from toolchain.formats.files.text import TextFile

MAX_LINES = 10_000
MAX_LINE_LENGTH = 100_000
# A word, a range of words that are written as one, or an empty node.
_ID = re.compile(r"(0|[1-9][0-9]{0,8})(?:-([0-9]{1,9})|(\.[0-9]{1,9}))?(?=\s|$)")
_DECLARATION = re.compile(r"#\s*global\.columns\s*=(.*)")
_ONCE = re.compile(r"#\s*(sent_id|text)\s*=")


class Block(NamedTuple):
    """The numbered lines of one sentence, not yet checked."""

    file: str
    rank: int
    lines: list[tuple[int, str]]
    columns: tuple[str, ...] = COLUMNS

    @property
    def source(self) -> Source:
        return Source(self.file, self.lines[0][0])


def read(file: TextFile) -> Iterator[Sentence | FormatError]:
    """Each sentence, or the error that stands in its place.

    What spoils the whole file, such as damaged gzip data, is raised.
    """
    for block in split(file.name, file.lines()):
        try:
            yield parse(block)
        except FormatError as error:
            yield error


def split(name: str, lines: Iterable[tuple[int, str]]) -> Iterator[Block]:
    """The sentences in numbered lines that are not blank.

    The numbers of the words tell where one starts, so a stray or missing blank line does no harm.
    """
    columns: tuple[str, ...] = COLUMNS
    current: list[tuple[int, str]] = []
    comments: list[tuple[int, str]] = []
    named: set[str] = set()
    rank = last_word = last_line = 0
    for number, line in lines:
        if line.startswith("#"):
            declared, once = _DECLARATION.match(line), _ONCE.match(line)
            wordless = bool(once and once[1] in named)
            if current and (declared or wordless):
                yield Block(name, rank := rank + 1, current, columns)
                current = []
            if wordless:
                yield Block(name, rank := rank + 1, comments, columns)
                comments, named = [], set()
            if once:
                named.add(once[1])
            if declared:
                columns = tuple(declared[1].split())
            elif len(comments) <= MAX_LINES:
                comments.append((number, line))
            continue
        found = _ID.match(line)
        first = int(found[1]) + bool(found[3]) if found else -1
        restarts = first == 1 and last_word > 0
        apart = number > last_line + 1 and (bool(named) or first != last_word + 1)
        if current and (restarts or apart):
            yield Block(name, rank := rank + 1, current, columns)
            current = []
        if not current:
            last_word = 0
        if len(current) <= MAX_LINES:
            current += comments
            current.append((number, line))
        if comments:
            comments, named = [], set()
        if found and found.lastindex == 1:
            last_word = first
        last_line = number
    if current:
        yield Block(name, rank := rank + 1, current, columns)
    if named:
        yield Block(name, rank + 1, comments, columns)


def parse(block: Block, graph: bool = False) -> Sentence:
    """Numbers, columns and heads are checked; what the other cells say is left to the caller.

    A `graph` may have what Grew writes: heads joined by `|`, and unordered nodes such as `_a`.
    """
    if len(block.lines) > MAX_LINES:
        raise FormatError(f"the sentence has over {MAX_LINES:,} lines", block.source)
    sentence = Sentence([], [], block.source, block.rank)
    last = 0
    for number, line in block.lines:
        if len(line) > MAX_LINE_LENGTH:
            message = f"the line has over {MAX_LINE_LENGTH:,} characters"
            raise FormatError(message, Source(block.file, number))
        if line.startswith("#"):
            sentence.comments.append(line)
            continue
        row = _row(block, number, line, last)
        if row.id == str(last + 1):
            last += 1
        elif not (graph and row.id[:1] == "_" != row.id) and (problem := _misplaced(row.id, last)):
            raise sentence.error(problem, row)
        sentence.rows.append(row)
    if not (last or (graph and sentence.rows)):
        raise FormatError("the sentence has no words", block.source)
    _check_references(sentence, last, graph)
    return sentence


def _row(block: Block, number: int, line: str, last: int) -> Row:
    cells = line.split("\t")
    if len(cells) != len(block.columns):
        message = f"expected {len(block.columns)} columns with tabs, found {len(cells)}"
        raise FormatError(message, Source(block.file, number))
    if "" in cells or " " in line:
        cells = [cell.strip(" ") or BLANK for cell in cells]
    if block.columns == COLUMNS:
        return Row._make((*cells, number, ()))
    named = {"ID": str(last + 1)} | dict(zip(block.columns, cells, strict=True))
    plain = [named.pop(column, BLANK) for column in COLUMNS]
    return Row._make((*plain, number, tuple(named.items())))


def _misplaced(identifier: str, last: int) -> str:
    """What is wrong with an ID that is not that of the next word, if anything is."""
    if not (found := _ID.fullmatch(identifier)):
        return f"expected the number of a word, found {identifier[:30]!r}"
    if found[3]:
        return "" if int(found[1]) == last else f"empty node {identifier} follows word {last}"
    if not found[2] or int(found[1]) != last + 1:
        return f"expected word {last + 1}, found {identifier}"
    return "" if int(found[2]) > last else f"the range {identifier} runs backwards"


def _check_references(sentence: Sentence, last: int, graph: bool) -> None:
    known = {"0"}
    for row in sentence.rows:
        if row.id in known:
            raise sentence.error(f"the sentence has {row.id} twice", row)
        if "-" not in row.id or row.id.startswith("_"):
            known.add(row.id)
        elif row.span[-1] > last:
            raise sentence.error(f"the range {row.id} ends after the last word, {last}", row)
    for row in sentence.rows:
        heads = row.head.split("|") if graph else [row.head]
        if not known.issuperset(heads) and row.head != BLANK:
            raise sentence.error(f"HEAD is {row.head[:30]!r}, and there is no such word", row)
        for head, label in split_deps(row.deps):
            if head not in known or not label:
                message = f"DEPS has {row.deps[:30]!r}; expected a word's number, `:` and a label"
                raise sentence.error(message, row)
