"""Tree schemas: elementary trees whose anchor has no word yet."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, NamedTuple

from toolchain.display import Drawable
from toolchain.errors import Source
from toolchain.features.graph import Cell, atoms_of
from toolchain.semantics.descriptions import NO_FRAME, Frame
from toolchain.semantics.descriptions import Literal as Literal


class Kind(StrEnum):
    INNER = "inner"  # with no children, it covers the empty word
    SUBSTITUTION = "substitution"
    FOOT = "foot"
    ANCHOR = "anchor"
    COANCHOR = "co-anchor"
    WORD = "word"  # a fixed word; the atom "" is the empty word


class Node(NamedTuple):
    """`label`, `top` and `bottom` are cells of the schema; `children` are node numbers.

    The label is the category, or for a fixed word the word itself.
    """

    kind: Kind
    label: int
    top: int
    bottom: int
    children: tuple[int, ...] = ()
    name: str = ""
    adjoinable: bool = False


ADJOINABLE_KINDS = (Kind.INNER, Kind.ANCHOR, Kind.COANCHOR)


TAG = "tag"


class Structure(NamedTuple):
    """What a schema of another formalism than TAG has beyond its nodes.

    Such a schema anchors as a tree does, so its nodes need an anchor and the cells that a lexicon
    may constrain. Only the formalism reads `parts`: nested tuples of text and numbers.
    """

    formalism: str
    roots: tuple[str, ...]  # the categories that it can give a whole sentence; "" for any
    parts: tuple[Any, ...]


@dataclass(frozen=True, slots=True, eq=False)
class Schema(Drawable):
    """An elementary tree. Its nodes are in preorder: the root first, the leaves left to right."""

    name: str
    family: str
    nodes: tuple[Node, ...]
    cells: tuple[Cell, ...]
    interface: int
    source: Source
    defect: str = ""  # why the tree is malformed; such a tree is counted but never anchored
    trace: tuple[str, ...] = ()  # the metagrammar classes that built it
    literals: tuple[Literal, ...] = ()
    # Flat semantics as its file had it, and the names that it and the frame call cells by.
    annexes: tuple[str, ...] = ()
    cell_names: Mapping[str, int] = field(default_factory=dict)
    structure: Structure | None = None
    frame: Frame = NO_FRAME

    @property
    def formalism(self) -> str:
        return self.structure.formalism if self.structure else TAG

    def of_kind(self, kind: Kind) -> list[int]:
        return [number for number, node in enumerate(self.nodes) if node.kind is kind]

    @property
    def foot(self) -> int | None:
        """The foot node of an auxiliary tree; None for an initial tree."""
        return next(iter(self.of_kind(Kind.FOOT)), None)

    def addresses(self) -> list[str]:
        """The Gorn address of each node: 0 for the root, then 1, 2, 2.1 and so on."""
        addresses = ["0"] * len(self.nodes)
        for number, node in enumerate(self.nodes):
            prefix = f"{addresses[number]}." if number else ""
            for rank, child in enumerate(node.children, 1):
                addresses[child] = f"{prefix}{rank}"
        return addresses

    def describe(self, number: int) -> str:
        """A node as messages call it: its name, or else its category and address."""
        node = self.nodes[number]
        return node.name or f"{show_label(self.cells, node)}@{self.addresses()[number]}"


def show_label(cells: Sequence[Cell], node: Node) -> str:
    atoms = atoms_of(cells, node.label)
    return "?" if atoms is None else "|".join(sorted(atoms)) or "ε"


def find_defect(nodes: Sequence[Node], cells: Sequence[Cell], several_anchors: bool = False) -> str:
    """What makes these nodes no elementary tree, or "" if they are one."""
    anchors = sum(node.kind is Kind.ANCHOR for node in nodes)
    if anchors > 1 and not several_anchors:
        return f"it has {anchors} anchors"
    for node in nodes:
        if node.children and node.kind is not Kind.INNER:
            return f"its {node.kind} node {node.name or show_label(cells, node)} has children"
    feet = [node for node in nodes if node.kind is Kind.FOOT]
    if len(feet) > 1:
        return f"it has {len(feet)} foot nodes"
    if nodes[0].kind in (Kind.FOOT, Kind.SUBSTITUTION, Kind.WORD):
        return f"its root is a {nodes[0].kind} node"
    for foot in feet:
        above, below = atoms_of(cells, nodes[0].label), atoms_of(cells, foot.label)
        if above and below and above.isdisjoint(below):
            root_label, foot_label = show_label(cells, nodes[0]), show_label(cells, foot)
            return f"its root is {root_label} but its foot is {foot_label}"
    return ""
