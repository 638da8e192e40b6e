"""A sentence of a treebank. Cells stay as they are written, so that nothing is lost on the way."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from toolchain.errors import FormatError, Source

COLUMNS = ("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC")
BLANK = "_"


class Row(NamedTuple):
    """A word (`id` 3), a multiword token (3-4) or an empty node (3.1).

    `extra` has the name and the cell of each column that plain CoNLL-U lacks.
    """

    id: str
    form: str = BLANK
    lemma: str = BLANK
    upos: str = BLANK
    xpos: str = BLANK
    feats: str = BLANK
    head: str = BLANK
    deprel: str = BLANK
    deps: str = BLANK
    misc: str = BLANK
    line: int = 0
    extra: tuple[tuple[str, str], ...] = ()

    @property
    def is_word(self) -> bool:
        return self.id.isdigit()

    @property
    def span(self) -> range:
        """The numbers of the words that the row covers; an empty node covers none."""
        if "." in self.id:
            return range(0)
        first, _, last = self.id.partition("-")
        return range(int(first), int(last or first) + 1)


@dataclass(slots=True)
class Sentence:
    """`comments` are whole lines, `#` included. `rank` counts the file's sentences from 1."""

    rows: list[Row]
    comments: list[str] = field(default_factory=list)
    source: Source | None = None
    rank: int = 0

    @property
    def words(self) -> list[Row]:
        return [row for row in self.rows if row.is_word]

    @property
    def tokens(self) -> list[Row]:
        """What the text shows: each multiword token, and the words that are in none."""
        found, covered = [], 0
        for row in self.rows:
            if (span := row.span) and span.start > covered:
                found.append(row)
                covered = span[-1]
        return found

    @property
    def metadata(self) -> dict[str, str]:
        """The comments of the form `# key = value`."""
        parts = (comment[1:].partition("=") for comment in self.comments)
        return {key.strip(): value.strip() for key, equals, value in parts if equals}

    @property
    def id(self) -> str:
        return self.metadata.get("sent_id") or str(self.rank)

    @property
    def text(self) -> str:
        """The `# text` comment, or else the tokens, spaced as MISC says."""
        spaced = (
            row.form + ("" if "SpaceAfter=No" in row.misc.split("|") else " ")
            for row in self.tokens
        )
        return self.metadata.get("text") or "".join(spaced).strip()

    def heads(self) -> list[int]:
        """The head of each word, 0 for a root. It is an error if one has none, or in a cycle."""
        words = self.words
        for row in words:
            if not row.head.isdigit():
                raise self.error(f"word {row.id} has no HEAD that is a word or 0", row)
        heads = [int(row.head) for row in words]
        rooted = {0}
        for number in range(1, len(heads) + 1):
            path = set()
            while number not in rooted:
                if number in path:
                    raise self.error(f"word {number} is its own ancestor", words[number - 1])
                path.add(number)
                number = heads[number - 1]
            rooted |= path
        return heads

    def error(self, message: str, row: Row) -> FormatError:
        return FormatError(message, self.source and Source(self.source.file, row.line))


def join_features(items: Iterable[tuple[str, str | None]]) -> str:
    return "|".join(name if value is None else f"{name}={value}" for name, value in items) or BLANK


def split_deps(cell: str) -> list[tuple[str, str]]:
    """The head and the relation of each enhanced dependency."""
    if cell == BLANK:
        return []
    return [(head, label) for head, _, label in (item.partition(":") for item in cell.split("|"))]
