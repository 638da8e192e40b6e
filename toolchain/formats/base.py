"""What a file format declares: how it is recognised, read and written."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from toolchain.anchoring.anchored import AnchoredTree, Anchoring
    from toolchain.automaton import Automaton
    from toolchain.formats.files.output import Output
    from toolchain.formats.files.sources import Sources
    from toolchain.formats.files.text import TextFile
    from toolchain.grammar.module import Module
    from toolchain.grammar.settings import Include

MANIFEST = "manifest.yaml"


class Selected(NamedTuple):
    """What a sentence selects, as a writer sees it."""

    automaton: Automaton
    anchoring: Anchoring
    wordless: Sequence[AnchoredTree]
    axiom: str


class Writer(NamedTuple):
    """How a format writes a grammar, and a sentence if that is more than its sub-grammar."""

    name: str  # for --to
    files: tuple[str, ...]  # that an export writes, so that a clash is refused before the work
    grammar: Callable[[Module], Output] | None = None
    sentence: Callable[[Selected], Output] | None = None
    explicit: bool = True  # see `workbench.export.plain`

    @property
    def takes_corpus(self) -> bool:
        """An automaton belongs to one sentence."""
        return self.grammar is not None


class Format(NamedTuple):
    """A format that is read, written, or both.

    `sign` and `line_sign` are regular expressions for the start of a file, less its comments.
    `read` opens any other file through its `Sources`, so that the cache sees that file change.
    """

    description: str  # completes "this is ..."
    read: Callable[[TextFile, Sources, Include], Module] | None = None
    sign: str = ""  # occurs somewhere
    line_sign: str = ""  # starts most lines; for tables, where any word may come first
    suffixes: tuple[str, ...] = ()  # a file so named is meant for it, whatever it holds
    writer: Writer | None = None

    def __str__(self) -> str:
        return self.description
