"""What anchoring gives: elementary trees placed on the tokens of a sentence."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from toolchain.anchoring.instances import Instance
from toolchain.anchoring.lattice import Lattice, Token
from toolchain.display import Drawable
from toolchain.errors import Source
from toolchain.grammar.lexicon import Entry, Reading
from toolchain.grammar.trees import Schema
from toolchain.reasons import Cause, Reason


@dataclass(frozen=True, slots=True, eq=False)
class AnchoredTree(Drawable):
    """One way in which a token selects a tree.

    A tree with no anchor has no entry, and stands on the token of its first fixed word. A
    *wordless* tree has no overt word at all, so no token and no `anchor`: a derivation may use it
    anywhere, any number of times.
    """

    instance: Instance
    token: Token | None
    anchor: int | None  # the node that covers `token`
    words: tuple[tuple[int, str], ...]  # the node and form of each overt word, left to right
    entry: Entry | None = None
    readings: tuple[Reading | None, ...] = ()  # for each filled node, where morphology applies

    @property
    def schema(self) -> Schema:
        return self.instance.schema

    @property
    def position(self) -> int | None:
        return self.token.position if self.token else None

    @property
    def lemma(self) -> str:
        return self.entry.lemma if self.entry else next((form for _, form in self.words), "")

    @property
    def source(self) -> Source:
        return self.entry.source if self.entry else self.schema.source

    def lost(self, cause: Cause, message: str) -> Reason:
        """The reason that a later stage gives for dropping this tree."""
        return Reason(
            cause,
            message,
            self.source,
            self.position,
            self.token.text if self.token else None,
            self.lemma,
            self.schema.family,
            self.schema.name,
            (self.schema.source,) if self.entry else (),
        )


class PlainWord(NamedTuple):
    """A token that serves as a co-anchor or fixed word of another token's tree.

    This is the single-node tree that Gardent et al. (2014) add for each co-anchor.
    """

    token: Token
    form: str


Choice: TypeAlias = AnchoredTree | PlainWord


@dataclass(frozen=True, slots=True)
class Anchoring:
    """`rejections` is complete only if reasons were asked for."""

    lattice: Lattice
    choices: tuple[Choice, ...]
    wordless: tuple[AnchoredTree, ...]
    rejections: tuple[Reason, ...] = ()
