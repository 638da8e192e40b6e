"""CoNLL-U treebanks as suites. Every sentence is good; the lemmas help to draft entries."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from toolchain.formats.files.text import TextFile
from toolchain.workbench.suites.items import Item, single_spaced

COLUMNS = 10
# A word, a range of words that are written as one, or an empty node.
_ID = re.compile(r"([0-9]{1,9})(?:-([0-9]{1,9})|(\.[0-9]+))?")


@dataclass
class _Sentence:
    line: int
    comments: dict[str, str] = field(default_factory=dict)
    surface: str = ""
    lemmas: dict[str, str] = field(default_factory=dict)
    last: int = 0
    written: int = 0  # the last word that `surface` has

    def item(self, file: TextFile, rank: int) -> Item:
        if not (text := single_spaced(self.comments.get("text") or self.surface)):
            raise file.error("the sentence has no words", self.line)
        name = self.comments.get("sent_id") or str(rank)
        return Item(name, text, source=file.at(self.line), lemmas=tuple(self.lemmas.items()))


def read(file: TextFile) -> Iterator[Item]:
    for rank, sentence in enumerate(_sentences(file), 1):
        yield sentence.item(file, rank)


def _sentences(file: TextFile) -> Iterator[_Sentence]:
    """The numbers of the words tell where a sentence starts, so stray blank lines do no harm."""
    current: _Sentence | None = None
    comments: dict[str, str] = {}
    for number, line in file.lines():
        if line.startswith("#"):
            key, _, value = (part.strip() for part in line[1:].partition("="))
            if key == "text" and key in comments:
                raise file.error("the sentence before this one has no words", number)
            comments[key] = value
            continue
        cells = [cell.strip() for cell in line.split("\t")]
        if len(cells) != COLUMNS:
            raise file.error(f"expected {COLUMNS} columns with tabs, found {len(cells)}", number)
        if not (identifier := _ID.fullmatch(cells[0])):
            raise file.error(f"expected the number of a word, found {cells[0][:30]!r}", number)
        first, last = int(identifier[1]), int(identifier[2] or identifier[1])
        if identifier[3]:
            continue
        if current is None or (first == 1 and current.last):
            if current:
                yield current
            current, comments = _Sentence(number, comments), {}
        if first != current.last + 1:
            raise file.error(f"expected word {current.last + 1}, found {cells[0]}", number)
        if not identifier[2]:
            current.last = first
            if cells[2] not in ("", "_"):
                current.lemmas.setdefault(cells[1], cells[2])
        if first > current.written:
            current.written = last
            current.surface += cells[1] + ("" if "SpaceAfter=No" in cells[9].split("|") else " ")
    if "text" in comments:
        raise file.error(f"the file ends before the words of {comments['text'][:60]!r}", number)
    if current:
        yield current
