"""What a file format declares: how it is recognised, read and written."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from enum import StrEnum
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


class Role(StrEnum):
    """What a file gives a grammar."""

    TREES = "trees"
    FRAMES = "frames"
    TYPES = "types"
    LEMMAS = "lemmas"
    FORMS = "forms"

    @property
    def flag(self) -> str:
        return "--morphs" if self is Role.FORMS else f"--{self}"


def roles_of(modules: Sequence[Module]) -> tuple[Role, ...]:
    present = {
        Role.TREES: any(each.summary.families for each in modules),
        Role.FRAMES: any(each.classes for each in modules),
        Role.TYPES: any(each.hierarchy for each in modules),
        Role.LEMMAS: any(each.summary.entries for each in modules),
        Role.FORMS: any(each.summary.readings for each in modules),
    }
    return tuple(role for role, found in present.items() if found)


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
    holds: tuple[Role, ...] = ()  # if that is known without reading; several for a list of files

    def __str__(self) -> str:
        return self.description
