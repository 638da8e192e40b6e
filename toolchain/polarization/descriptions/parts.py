"""Which description each node of a superposition came from, and so how messages name it."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.errors import Source
from toolchain.features.graph import atoms_of
from toolchain.features.printing import show, show_atoms
from toolchain.grammar.trees import Kind, Schema, show_label
from toolchain.polarization.descriptions.conflicts import ConflictError, Obstacle
from toolchain.polarization.descriptions.description import CATEGORY, SIGNS
from toolchain.polarization.descriptions.nodes import Nodes, polarity_of


class Part(NamedTuple):
    """A description, and the numbers of its first node and its first cell."""

    node: int
    cell: int
    schema: Schema
    tree: AnchoredTree | None = None

    def name(self, number: int) -> str:
        """One of its nodes: `np:subject of 'dort'`."""
        node = self.schema.nodes[number]
        if not self.tree:
            return node.name
        label = show_label(self.tree.instance.cells, node).replace("?", "a node")
        label += "" if node.name.startswith("_") else f":{node.name}"
        label = f"the anchor {label}" if node.kind is Kind.ANCHOR else label
        return f"{label} of {self.tree.token.text!r}" if self.tree.token else label

    def origin(self, cell: int) -> tuple[str, Source]:
        """The layer that gave one of its cells a value, and the line there."""
        block = bisect_right(self.tree.instance.blocks, cell) if self.tree else 0
        if self.tree and block > 1 and (reading := self.tree.readings[block - 2]):
            return "form", reading.source
        return ("lemma", self.tree.source) if self.tree and block else ("tree", self.schema.source)


class Parts:
    """A node before the first part is the root's."""

    def __init__(self, parts: Sequence[Part] = ()) -> None:
        self.parts = list(parts)

    def of(self, node: int) -> Part | None:
        index = bisect_right(self.parts, node, key=lambda part: part.node)
        return self.parts[index - 1] if index else None

    def name(self, node: int) -> str:
        part = self.of(node)
        return part.name(node - part.node) if part else "the root"

    def explain(self, state: Nodes, conflict: ConflictError) -> str:
        names = [self.name(node) for node in conflict.nodes]
        if clash := conflict.clash:
            path = ".".join((conflict.feature, *clash.path))
            left, right = (show(state.graph, cell) for cell in (clash.left, clash.right))
            if conflict.obstacle is Obstacle.PATH:
                known = self.of(conflict.nodes[0]) is not self.of(conflict.nodes[1])
                way = f"the path from {names[1]}" if known else "a path"
                return f"{names[0]} has {path}={left}, but is on {way} that allows only {right}"
            return f"{names[0]} has {path}={left}, but {names[1]} has {path}={right}"
        feature = conflict.feature and f" in {conflict.feature}"
        return f"{' and '.join(names)} {conflict.obstacle}{feature}"

    def places(self, conflict: ConflictError) -> Iterator[tuple[Part, str, Source]]:
        """Where the two values of a clash were written, then the trees of its nodes."""
        for cell in conflict.clash[1:] if conflict.clash else ():
            index = bisect_right(self.parts, cell, key=lambda part: part.cell)
            part = self.parts[index - 1] if index else None
            if part and part.tree and cell - part.cell < len(part.tree.instance.cells):
                yield part, *part.origin(cell - part.cell)
        for part in filter(None, map(self.of, conflict.nodes)):
            yield part, "tree", part.schema.source


def show_feature(state: Nodes, node: int, name: str = CATEGORY) -> str:
    """With its polarity: `-cat=np`."""
    cell, charge, _ = state.features[state.rep[node]][name]
    atoms = atoms_of(state.graph.cells, cell)
    return f"{SIGNS[polarity_of(charge)]}{name}={show_atoms(atoms) if atoms else '?'}"
