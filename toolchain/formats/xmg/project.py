"""Writes a grammar as the files that TuLiPA takes, with a manifest that names them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain
from typing import TypeVar

from toolchain.errors import counted
from toolchain.features.graph import NO_FEATURES, atoms_of
from toolchain.formats.base import MANIFEST
from toolchain.formats.files.output import Content, Output
from toolchain.formats.native import writer as native_writer
from toolchain.formats.tulipa import writer as tulipa_writer
from toolchain.formats.xmg import hierarchy
from toolchain.formats.xmg import writer as xmg_writer
from toolchain.grammar.module import Module
from toolchain.grammar.trees import Kind, Schema
from toolchain.semantics.descriptions import SemanticClass
from toolchain.semantics.resolved import spelled_out
from toolchain.semantics.types import TypeSystem

_Framed = TypeVar("_Framed", Schema, SemanticClass)


def write(module: Module) -> Output:
    types = TypeSystem(module.hierarchy)
    files: dict[str, Content] = {
        "grammar.xml": xmg_writer.stream(_closed(module.families, types)),
        "lemma.xml": tulipa_writer.write_lemmas(chain.from_iterable(module.entries.values())),
        "morph.xml": tulipa_writer.write_morphs(chain.from_iterable(module.forms.values())),
    }
    if module.classes:
        files["frames.xml"] = xmg_writer.stream_classes(_closed(module.classes, types))
    if module.hierarchy:
        files["more.mac"] = hierarchy.write(module.hierarchy)
    # XMG XML has no place for the axiom, the start features or the tokeniser's options.
    files[MANIFEST] = native_writer.write_manifest(module.settings, files)
    return Output(files, tuple(_unread_by_tulipa(module)))


def _closed(families: Mapping[str, Sequence[_Framed]], types: TypeSystem) -> Iterator[_Framed]:
    """TuLiPA counts on the compiler to have applied the hierarchy to each frame."""
    for each in chain.from_iterable(families.values()):
        cells, frame = spelled_out(types, each.cells, each.frame)
        yield replace(each, cells=cells, frame=frame) if frame else each


def _unread_by_tulipa(module: Module) -> Iterator[str]:
    schemas = list(chain.from_iterable(module.families.values()))
    if module.settings.start not in (None, NO_FEATURES):
        yield f"XMG XML has no start features; they are in {MANIFEST}, which only ltag reads"
    if not hierarchy.is_listable(module.hierarchy):
        yield hierarchy.UNLISTED
    if module.entries and (trees := sum(not schema.of_kind(Kind.ANCHOR) for schema in schemas)):
        yield f"TuLiPA will not use {counted(trees, 'tree')} with no anchor beside a lexicon"
    if forms := sorted(word for word in (*module.forms, *module.summary.words) if " " in word):
        yield f"TuLiPA cannot find a form with a space in it, such as {forms[0]!r}"
    if trees := sum(any(atoms_of(s.cells, n.label) is None for n in s.nodes) for s in schemas):
        yield f"TuLiPA cannot use {counted(trees, 'tree')} with a variable category or fixed word"
