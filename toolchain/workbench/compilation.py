"""Compiles a whole metagrammar, or some of its families, to a file of XML."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import NamedTuple

from toolchain.budget import collector_paused
from toolchain.errors import LtagError, Source, counted, did_you_mean
from toolchain.formats.files.sources import Sources
from toolchain.formats.mg.format import METAGRAMMAR
from toolchain.formats.mg.includes import read_program
from toolchain.formats.registry import detect
from toolchain.formats.tulipa.writer import write_lemmas, write_morphs
from toolchain.metagrammar.compiler import MAX_MODELS, CompiledFamily, Compiler
from toolchain.metagrammar.lexical import lexicon
from toolchain.metagrammar.outline import outlines
from toolchain.reasons import Cause, Reason
from toolchain.workbench.batch.runner import Failure, run_batch


class Compilation(NamedTuple):
    """`xml` is the pieces of the file; there are none if the classes yield nothing."""

    xml: Sequence[bytes]
    summary: str
    empty: tuple[Reason, ...]  # for each class that yields nothing, why


class Metagrammar:
    """A metagrammar that has been read and checked."""

    def __init__(self, path: Path, encoding: str | None = None, check_types: bool = True) -> None:
        sources = Sources(encoding)
        file = sources.open(path)
        if (kind := detect(file)) not in (None, METAGRAMMAR):
            raise file.error(f"this is {kind}, not a metagrammar; `ltag convert` takes that")
        self._program = read_program(file, sources, check_types)
        self._source = Source(str(path))
        self.files = [stamp.file for stamp in sources.stamps if stamp.digest]
        self.warnings = self._program.warnings
        self.families = list(self._program.values)

    def compile(
        self,
        families: Sequence[str] = (),
        *,
        jobs: int | None = None,
        max_models: int = MAX_MODELS,
        on_family: Callable[[], None] = lambda: None,
    ) -> Compilation:
        """`families` may be any classes; by default they are those that `value` names."""
        names, known = list(dict.fromkeys(families or self.families)), outlines(self._program)
        for name in names:
            if name not in known:
                raise LtagError(f"unknown class {name}{did_you_mean(name, known)}", self._source)
        start = partial(Compiler, self._program, max_models)
        lexical = {known[name].lexical for name in names}
        if len(lexical) > 1:
            raise self._mixed("trees and a lexicon")
        with collector_paused():
            if lexical.pop():
                return self._lexicon(start(), names)
            return self._trees(list(_compiled(start, names, jobs, on_family)))

    def _trees(self, families: list[CompiledFamily]) -> Compilation:
        empty = tuple(
            Reason(
                Cause.NO_TREE,
                f"class {name} yields no tree\n{failure}",
                self._program.classes[name].source,
                family=name,
            )
            for name, trees, _, failure in families
            if not trees
        )
        pieces = [family.xml for family in families if family.trees]
        trees = counted(sum(family.trees for family in families), "tree")
        summary = f"{trees} in {counted(len(pieces), 'family', 'families')}"
        opening = b'<?xml version="1.0" encoding="UTF-8"?>\n<grammar>\n'
        return Compilation([opening, *pieces, b"</grammar>\n"] if pieces else [], summary, empty)

    def _lexicon(self, compiler: Compiler, names: list[str]) -> Compilation:
        entries, readings, empty = lexicon(compiler, names)
        if entries and readings:
            raise self._mixed("lemmas and forms")
        if readings:
            return Compilation(
                [*write_morphs(readings)], counted(len(readings), "reading"), (*empty,)
            )
        xml = [*write_lemmas(entries)] if entries else []
        return Compilation(xml, counted(len(entries), "entry", "entries"), (*empty,))

    def _mixed(self, layers: str) -> LtagError:
        message = f"one XML file cannot hold both {layers}; choose classes with --family"
        return LtagError(message, self._source)


def _compiled(
    start: Callable[[], Compiler], names: list[str], jobs: int | None, on_family: Callable[[], None]
) -> Iterator[CompiledFamily]:
    with closing(run_batch(_family, names, start(), start, jobs)) as results:
        for result in results:
            if isinstance(result, Failure):
                raise LtagError(f"class {result.item} cannot be compiled: {result.message}")
            if isinstance(result, LtagError):
                raise result
            on_family()
            yield result


def _family(compiler: Compiler, name: str) -> CompiledFamily | LtagError:
    """An error travels as a result, so that it keeps its place and its excerpt."""
    try:
        with collector_paused():
            return compiler.family(name)
    except LtagError as error:
        return error
