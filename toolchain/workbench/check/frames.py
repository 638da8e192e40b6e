"""Frames that contradict themselves or the hierarchy, before any word brings another."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from toolchain.grammar.grammar import Grammar
from toolchain.grammar.trees import Schema
from toolchain.semantics.clashes import first_clash
from toolchain.semantics.descriptions import SemanticClass
from toolchain.semantics.unification import FrameGraph
from toolchain.workbench.check.findings import Code, Finding


def frame_findings(grammar: Grammar, schemas: Sequence[Schema]) -> Iterator[Finding]:
    classes = [each for name in grammar.class_names() for each in grammar.classes(name)]
    owners: list[Schema | SemanticClass] = [*schemas, *classes]
    for owner in owners:
        name = f"tree {owner.name}" if isinstance(owner, Schema) else f"the class {owner.family}"
        if owner.frame and (
            clash := first_clash(FrameGraph(grammar.types, owner.cells), owner.frame)
        ):
            message = f"the frame of {name} is contradictory: {clash}"
            yield Finding(
                Code.CONTRADICTORY_FRAME, owner.name, message, owner.source, clash.sources
            )
