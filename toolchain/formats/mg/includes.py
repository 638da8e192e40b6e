"""Reads a metagrammar's file and those that it includes, and links them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from toolchain.errors import FormatError, did_you_mean
from toolchain.formats.files.sources import Sources
from toolchain.formats.files.text import TextFile
from toolchain.metagrammar.language.declarations import atom_text
from toolchain.metagrammar.language.linking import Item, link
from toolchain.metagrammar.language.program import Program
from toolchain.metagrammar.language.syntax import Document, parse
from toolchain.reasons import Reason

MAX_INCLUDE_DEPTH = 50
# Many metagrammars are written for XMG-2's --notype. To XMG-2 this line is a comment.
_NO_TYPES = re.compile(r"^%+ *no-types *$", re.MULTILINE)


def read_program(file: TextFile, sources: Sources, check_types: bool = True) -> Program:
    reading = _Reading(sources)
    items = list(reading.items(file, ()))
    program = _linked(items, check_types and not _NO_TYPES.search(file.read()))
    if not program.values:
        example = ["CLASS", *program.classes][-1]
        raise file.error(f"no class is a family; add a line such as `value {example}`")
    return replace(program, warnings=(*reading.warnings, *program.warnings))


def _linked(items: list[Item], check_types: bool) -> Program:
    try:
        return link(items, check_types)
    except FormatError as error:
        try:
            link(items, check_types=False)
        except FormatError:
            raise error from None
        note = "  a line `% no-types` in the main file turns type checking off"
        raise FormatError(error.message, error.source, f"{error.excerpt}\n{note}") from None


class _Reading:
    def __init__(self, sources: Sources) -> None:
        self._sources = sources
        self._seen: set[Path] = set()
        self.warnings: list[Reason] = []

    def items(self, file: TextFile, within: tuple[Path, ...]) -> Iterator[Item]:
        """The items of a file, with those of an included file in place of its first `include`."""
        here = Path(file.name).resolve()
        within = (*within, here)
        document = Document(file.name, file.read())
        self.warnings += file.warnings
        for item in parse(document).parts:
            if item.kind != "include":
                yield document, item
                continue
            given = here.parent / atom_text(item.parts[0])
            if not self._sources.exists(given):
                hint = did_you_mean(given.name, (each.name for each in given.parent.glob("*")))
                raise document.error(f"the included file {given.name} is missing{hint}", item)
            path = given.resolve()
            if path in within:
                cycle = " -> ".join(each.name for each in (*within[within.index(path) :], path))
                raise document.error(f"files include each other: {cycle}; remove one", item)
            if len(within) > MAX_INCLUDE_DEPTH:
                raise document.error(f"includes nest more than {MAX_INCLUDE_DEPTH} deep", item)
            if path not in self._seen:
                self._seen.add(path)
                yield from self.items(self._sources.open(path), within)
