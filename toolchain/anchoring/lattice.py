"""A sentence as a lattice of tokens: every path through it is one tokenisation."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple


class Token(NamedTuple):
    """An edge of the lattice. `forms` are its spellings that the grammar knows.

    `position` is the index in `Lattice.words` of the word that it starts in, so both halves of a
    contraction have the same one.
    """

    start: int
    end: int
    position: int
    text: str
    forms: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Lattice:
    """Nodes are numbered from 0 to `end` so that every token goes to a higher one."""

    sentence: str
    words: tuple[str, ...]
    tokens: tuple[Token, ...]
    end: int

    @property
    def unknown(self) -> tuple[Token, ...]:
        """The tokens that the grammar lacks. There are none if some tokenisation avoids them."""
        return tuple(token for token in self.tokens if not token.forms)
