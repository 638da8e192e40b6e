"""Frames that contradict themselves or the hierarchy, before any word brings another."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache

from toolchain.anchoring.idle import structure
from toolchain.errors import Source
from toolchain.features.graph import value_of
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.module import class_names
from toolchain.grammar.trees import Schema
from toolchain.semantics.clashes import first_clash
from toolchain.semantics.descriptions import SemanticClass
from toolchain.semantics.faults import undeclared_names
from toolchain.semantics.unification import FrameGraph
from toolchain.workbench.check.entries import Entries
from toolchain.workbench.check.findings import Code, Finding, grouped

_EFFECTS = (Code.CONTRADICTORY_FRAME, Code.DEAD_ENTRY, Code.IDLE_FAMILY, Code.MALFORMED_TREE)
_OF_LOST_TREES = (Code.DEAD_ENTRY, Code.IDLE_FAMILY, Code.NO_AXIOM, Code.NO_ROOT)


def frame_findings(grammar: Grammar, schemas: Sequence[Schema]) -> Iterator[Finding]:
    classes = [each for name in grammar.class_names() for each in grammar.classes(name)]
    owners: list[Schema | SemanticClass] = [*schemas, *classes]
    strays: defaultdict[tuple[str, str], list[Source]] = defaultdict(list)
    for owner in (each for each in owners if each.frame):
        name = f"tree {owner.name}" if isinstance(owner, Schema) else f"the class {owner.family}"
        if clash := first_clash(FrameGraph(grammar.types, owner.cells), owner.frame):
            message = f"the frame of {name} is contradictory: {clash}"
            yield Finding(
                Code.CONTRADICTORY_FRAME, owner.name, message, owner.source, clash.sources
            )
        for stray in undeclared_names(grammar.hierarchy, owner.frame):
            strays[stray].append(owner.source)
    yield from (grouped(Code.FEATURE_TYPO, *stray, places) for stray, places in strays.items())


def unlinked_frames(grammar: Grammar, entries: Entries) -> Iterator[Finding]:
    """Only the interface ties a lemma's frame to its tree. With no tie, it rejects nothing."""

    @cache
    def offered(family: str) -> set[str]:
        return {name for tree in grammar.family(family) for name in structure(tree, tree.interface)}

    loose: defaultdict[tuple[str, str], list[Source]] = defaultdict(list)
    for entry in (each for group in entries.values() for each in group):
        for meaning in (
            c for name in class_names(entry.constraints) for c in grammar.classes(name)
        ):
            names = value_of(meaning.cells, meaning.interface) if meaning.frame else None
            for family in filter(grammar.family, entry.families) if names else ():
                if offered(family).isdisjoint(names or ()):
                    loose[meaning.family, family].append(entry.source)
    for (name, family), places in loose.items():
        message = f"the frame {name} is tied to no tree of {family}: no interface feature is shared"
        yield grouped(Code.IDLE_FILTER, name, message, places)


def without_echoes(findings: Sequence[Finding]) -> list[Finding]:
    """A contradictory type is one fault, however many frames and entries it takes with it."""
    faulty = [f"at {f.source} forbids it" for f in findings if f.code is Code.CONTRADICTORY_TYPE]
    echoes = {f for f in findings if f.code in _EFFECTS and any(at in f.message for at in faulty)}
    lost_trees = any(each.code is Code.MALFORMED_TREE for each in echoes)
    return [
        f for f in findings if f not in echoes and not (lost_trees and f.code in _OF_LOST_TREES)
    ]
