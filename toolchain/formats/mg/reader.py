"""Reads an XMG metagrammar: its lemmas and forms at once, and its families on demand."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from threading import Lock

from toolchain.budget import collector_paused
from toolchain.errors import FormatError, Source
from toolchain.formats.files.sources import Sources
from toolchain.formats.files.text import TextFile
from toolchain.formats.mg.format import METAGRAMMAR
from toolchain.formats.mg.includes import no_family, read_program
from toolchain.formats.mg.schemas import schemas, semantic_classes
from toolchain.formats.xmg.nodes import WORD_PREFIX
from toolchain.grammar.lexicon import form_key
from toolchain.grammar.module import Family, LazyFamilies, Module, Summary, build_module
from toolchain.grammar.trees import Schema
from toolchain.metagrammar.compiler import Compiler
from toolchain.metagrammar.language.program import FRAME_RECORDS, Program
from toolchain.metagrammar.lexical import lexicon
from toolchain.metagrammar.outline import Outline, Role, frame_types, outlines, roles
from toolchain.polarization.descriptions.description import INTERACTION
from toolchain.reasons import Cause, Reason
from toolchain.semantics.descriptions import SemanticClass
from toolchain.semantics.types import TypeSystem


def read(file: TextFile, sources: Sources) -> Module:
    with collector_paused():
        program = read_program(file, sources)
        if not program.values and not program.hierarchy:
            raise no_family(program, Source(file.name))
        compiler, known, lock = Compiler(program), outlines(program), Lock()
        role = roles(program.values, known)
        families = {name: known[name] for name in role if role[name] is Role.TREES}
        entries, readings, empty = lexicon(compiler, (n for n in role if role[n] is Role.LEXICON))
        classes, failed = _meanings(compiler, [n for n in role if role[n] is Role.MEANINGS])
        warnings = (*program.warnings, *empty, *failed)
        module = build_module((), entries, readings, None, warnings, classes, program.hierarchy)
        _summarise(program, families, module.summary)
        if any(known[name].says & FRAME_RECORDS for name in role):
            module.summary.frame_types.update(frame_types(program))

    def build(name: str) -> tuple[Schema, ...]:
        with lock, collector_paused():
            return schemas(compiler, name)

    return replace(module, families=LazyFamilies(families, build))


def _meanings(compiler: Compiler, names: list[str]) -> tuple[list[SemanticClass], list[Reason]]:
    program, classes, failed = compiler.program, [], []
    for name in names:
        found, failure = semantic_classes(compiler, name)
        classes += found
        if failure:
            message = f"class {name} yields no frame\n{failure}"
            failed.append(Reason(Cause.NO_TREE, message, program.classes[name].source))
    if failed:
        from toolchain.semantics.faults import contradictory_types

        # A contradictory hierarchy has its own warning, which is the one to act on.
        if any(contradictory_types(TypeSystem(program.hierarchy))):
            failed = []
    return classes, failed


def class_source(files: Iterable[str], name: str) -> Source | None:
    """Where a class of a tree's trace is defined, among a grammar's files."""
    start = re.compile(rf"(?m)^[^%\n]*?\bclass\s+(\*\*\s*)?{re.escape(name)}(?![\w-])")
    for file in files:
        with suppress(FormatError):
            suffixes = set(Path(file).suffixes) & set(METAGRAMMAR.suffixes)
            text = TextFile.open(Path(file)).read() if suffixes else ""
            if match := start.search(text):
                return Source(file, text.count("\n", 0, match.end()) + 1)
    return None


def _summarise(program: Program, families: Mapping[str, Outline], summary: Summary) -> None:
    if families and program.signed:
        summary.formalisms[INTERACTION] = program.signed
    for name, outline in families.items():
        summary.families[name] = Family(None, program.classes[name].source)
        summary.digests[name] = outline.digest
        summary.roots |= outline.categories or {""}
        if not outline.anchored:
            summary.anchorless.add(name)
    # The cheapest family that may have a word is the first to be asked.
    for name in sorted(families, key=lambda each: program.classes[each].alternatives):
        if (outline := families[name]).word_leaves:
            if outline.open_words:
                summary.open_words.add(name)
            plain = {word.removeprefix(WORD_PREFIX) for word in outline.words}
            for word in sorted(map(form_key, plain | outline.words)):
                summary.possible_words.setdefault(word, []).append(name)
    summary.words.update(word for word in summary.possible_words if " " in word)
