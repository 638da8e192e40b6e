"""The parts of a grammar that could be banned, and those that a sentence cannot do without."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import StrEnum

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.errors import Source
from toolchain.workbench.parse import Parse


class PartKind(StrEnum):
    TREE = "tree"
    CLASS = "class"
    ENTRY = "entry"


@dataclass(frozen=True, slots=True)
class Part:
    """A tree has its `family` and `size`. An entry is a lemma in one family."""

    kind: PartKind
    name: str
    family: str = ""
    source: Source | None = None
    size: int = field(default=0, compare=False)

    def __str__(self) -> str:
        if self.kind is PartKind.ENTRY:
            return f"entry {self.name!r} in {self.family}"
        return f"{self.kind} {self.name}"


def parts_of(tree: AnchoredTree) -> list[Part]:
    schema, entry = tree.schema, tree.entry
    return [
        Part(PartKind.TREE, schema.name, schema.family, schema.source, len(schema.nodes)),
        *(Part(PartKind.CLASS, name) for name in schema.trace),
        *([Part(PartKind.ENTRY, entry.lemma, schema.family, entry.source)] if entry else ()),
    ]


def needs_of(result: Parse) -> frozenset[Part]:
    """Without any one of these, the sentence would not parse."""
    return frozenset(result.selection.formalism.needed(result, parts_of) if result.count else ())
