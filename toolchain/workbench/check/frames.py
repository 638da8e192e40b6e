"""Frames that contradict themselves or the hierarchy, before any word brings another."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

from toolchain.errors import Source
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.trees import Schema
from toolchain.semantics.clashes import first_clash
from toolchain.semantics.descriptions import SemanticClass
from toolchain.semantics.faults import undeclared_names
from toolchain.semantics.unification import FrameGraph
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


def without_echoes(findings: Sequence[Finding]) -> list[Finding]:
    """A contradictory type is one fault, however many frames and entries it takes with it."""
    faulty = [f"at {f.source} forbids it" for f in findings if f.code is Code.CONTRADICTORY_TYPE]
    echoes = {f for f in findings if f.code in _EFFECTS and any(at in f.message for at in faulty)}
    lost_trees = any(each.code is Code.MALFORMED_TREE for each in echoes)
    return [
        f for f in findings if f not in echoes and not (lost_trees and f.code in _OF_LOST_TREES)
    ]
