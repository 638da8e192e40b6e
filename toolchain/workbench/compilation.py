"""Compiles a whole metagrammar, or some of its families, to a file of XML."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import closing
from functools import partial
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from toolchain.budget import collector_paused
from toolchain.errors import LtagError, Source, counted, did_you_mean
from toolchain.formats.files.sources import Sources
from toolchain.formats.files.text import TextFile
from toolchain.formats.mg.format import METAGRAMMAR
from toolchain.formats.mg.includes import no_family, read_program
from toolchain.formats.registry import detect
from toolchain.formats.tulipa.writer import write_lemmas, write_morphs
from toolchain.formats.xmg.elements.reader import stream_elements
from toolchain.formats.xmg.reader import is_class, read_entry
from toolchain.metagrammar.compiler import MAX_MODELS, CompiledFamily, Compiler
from toolchain.metagrammar.lexical import lexicon
from toolchain.metagrammar.outline import Role, frame_types, outlines, roles
from toolchain.reasons import Cause, Reason
from toolchain.semantics.hierarchy import Declaration, Hierarchy, merged
from toolchain.semantics.types import TypeSystem
from toolchain.workbench.batch.runner import Failure, run_batch


class Compilation(NamedTuple):
    """`xml` is the pieces of the file; there are none if the classes yield nothing."""

    xml: Sequence[bytes]
    summary: str
    warnings: tuple[Reason, ...]  # among them, why each class that yields nothing does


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
        if not names and self._program.hierarchy:
            return self.hierarchy()
        if not names:
            raise no_family(self._program, self._source)
        for name in names:
            if name in self._program.faults:
                raise self._program.faults[name]
            if name not in known:
                raise LtagError(f"unknown class {name}{did_you_mean(name, known)}", self._source)
        start, role = partial(Compiler, self._program, max_models), roles(names, known)
        lexical = {each is Role.LEXICON for each in role.values()}
        if len(lexical) > 1:
            raise self._mixed("trees and a lexicon")
        with collector_paused():
            if lexical.pop():
                return self._lexicon(start(), names)
            return self._entries(list(_compiled(start, role, jobs, on_family)), role)

    def hierarchy(self) -> Compilation:
        """The type hierarchy, as `xmg compile --more` writes it."""
        from toolchain.formats.xmg.hierarchy import UNLISTED, is_listable, write

        hierarchy = self._program.hierarchy
        if not hierarchy:
            raise LtagError("there is no hierarchy to write; declare `frame-types`", self._source)
        warnings = self._frame_faults({})
        # TuLiPA fails on a type that the file lacks, so those that are only used are listed too.
        used = tuple(Declaration(*each) for each in frame_types(self._program).items())
        hierarchy = merged([hierarchy, Hierarchy(used)])
        if not is_listable(hierarchy):
            warnings += (Reason(Cause.UNSUPPORTED, UNLISTED, self._source),)
        summary = f"a hierarchy of {counted(len(hierarchy.types), 'type')}"
        return Compilation([write(hierarchy)], summary, warnings)

    def _frame_faults(self, used: Mapping[str, Source]) -> tuple[Reason, ...]:
        if not used and not self._program.hierarchy:
            return ()
        from toolchain.semantics.faults import contradictory_types, unknown_types

        types = TypeSystem(self._program.hierarchy)
        return (*unknown_types(types, used), *contradictory_types(types))

    def check_strictly(self, families: Sequence[str] = ()) -> None:
        """Raise the first fault of types, in the declarations or in a class that is used."""
        program = self._program
        names = [name for name in families or self.families if name in program.classes]
        used = (each for name in names for each in program.closure(name))
        for doubt in chain(program.doubts, *(each.doubts for each in used)):
            raise doubt.error()

    def _entries(self, families: list[CompiledFamily], role: Mapping[str, Role]) -> Compilation:
        empty = tuple(
            Reason(
                Cause.NO_TREE,
                f"class {name} yields no {self._noun(role[name])}\n{failure}",
                self._program.classes[name].source,
                family=name,
            )
            for name, trees, _, failure, _ in families
            if not trees
        )
        pieces = [family.xml for family in families if family.trees]
        counts = Counter[str]()
        for family in families:
            counts[self._noun(role[family.name])] += family.trees
        written = " and ".join(counted(count, noun) for noun, count in counts.items())
        summary = f"{written} in {counted(len(pieces), 'family', 'families')}"
        opening = b'<?xml version="1.0" encoding="UTF-8"?>\n<grammar>\n'
        used = {name: at for each in reversed(families) for name, at in each.frame_types.items()}
        xml = [opening, *pieces, b"</grammar>\n"] if pieces else []
        return Compilation(
            xml, summary, (*self._frame_faults(used), *empty, *self._defects(families))
        )

    def _defects(self, families: list[CompiledFamily]) -> Iterator[Reason]:
        """Descriptions are written unsolved, so only reading them shows that one has no model."""
        for family in families if self._program.signed else ():
            source = self._program.classes[family.name].source
            file = TextFile(source.file, b"<grammar>%s</grammar>" % family.xml)
            for element in stream_elements(file, "entry"):
                if not is_class(element) and (schema := read_entry(file, element)).defect:
                    message = f"description {schema.name} cannot be used: {schema.defect}"
                    yield Reason(Cause.MALFORMED_TREE, message, source, family=family.name)

    def _noun(self, role: Role) -> str:
        if role is Role.MEANINGS:
            return "frame" if self._program.hierarchy else "meaning"
        return "description" if self._program.signed else "tree"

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
    start: Callable[[], Compiler],
    role: Mapping[str, Role],
    jobs: int | None,
    on_family: Callable[[], None],
) -> Iterator[CompiledFamily]:
    with closing(run_batch(partial(_family, role), list(role), start(), start, jobs)) as results:
        for result in results:
            if isinstance(result, Failure):
                raise LtagError(f"class {result.item} cannot be compiled: {result.message}")
            if isinstance(result, LtagError):
                raise result
            on_family()
            yield result


def _family(role: Mapping[str, Role], compiler: Compiler, name: str) -> CompiledFamily | LtagError:
    """An error travels as a result, so that it keeps its place and its excerpt."""
    try:
        with collector_paused():
            return compiler.family(name, role[name])
    except LtagError as error:
        return error
