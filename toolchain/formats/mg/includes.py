"""Reads a metagrammar's file and those that it includes, and links them."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

from toolchain.errors import FormatError, Source, did_you_mean
from toolchain.formats.files.sources import Sources
from toolchain.formats.files.text import TextFile
from toolchain.metagrammar.language.linking import link
from toolchain.metagrammar.language.program import Program
from toolchain.metagrammar.syntax.items import parse
from toolchain.metagrammar.syntax.tokens import atom_text, expanded, tokenise
from toolchain.metagrammar.syntax.tree import Document, Syntax

# Many metagrammars are written for XMG-2's --notype. To XMG-2 this line is a comment.
_NO_TYPES = re.compile(r"^%+ *no-types *$", re.MULTILINE)


def read_program(file: TextFile, sources: Sources, check_types: bool = True) -> Program:
    files = Files(file, sources)
    items = parse(files.tokens())
    program = link(items, check_types and not _NO_TYPES.search(files.main.text))
    return replace(program, warnings=(*files.warnings, *program.warnings))


def no_family(program: Program, source: Source) -> FormatError:
    example = ["CLASS", *program.classes][-1]
    return FormatError(f"no class is a family; add a line such as `value {example}`", source)


def _document(file: TextFile) -> Document:
    """Old metagrammars mix encodings, which does no harm while it is only in their comments."""
    try:
        return Document(file.name, file.read())
    except FormatError:
        document = Document(file.name, TextFile(file.name, file.data, "latin-1").read())
        if not file.data or not all(token.text.isascii() for token in tokenise(document)):
            raise
        return document


class Files:
    """A main file and, once its tokens are read, all that it includes."""

    def __init__(self, file: TextFile, sources: Sources) -> None:
        self._sources, self._main = sources, Path(file.name).resolve()
        self.main = _document(file)
        self.documents = {self._main: self.main}
        self.warnings = list(file.warnings)

    def tokens(self) -> list[Syntax]:
        return expanded(self.main, self._included)

    def _included(self, name: Syntax) -> Document:
        """Beside the file that names it, or else beside the main one, where XMG-2 is run."""
        folders = Path(name.document.file).resolve().parent, self._main.parent
        given = atom_text(name)
        found = (folder / given for folder in folders if self._sources.exists(folder / given))
        if "\0" in given or not (path := next(found, None)):
            near = (each.name for each in folders[0].glob("*"))
            hint = did_you_mean(Path(given).name, near)
            raise name.error(f"the included file {given} is missing{hint}")
        if (path := path.resolve()) not in self.documents:
            file = self._sources.open(path)
            self.documents[path] = _document(file)
            self.warnings += file.warnings
        return self.documents[path]
