"""Pieces of a description: nodes, relations and records over one feature graph."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from toolchain.features.graph import Cell, Clash, Graph
from toolchain.metagrammar.language.program import Place, Record, Relate

_KEPT_COPIES = 16


class Node(NamedTuple):
    cell: int
    name: str
    place: Place


class Draft:
    """A fragment under construction. Its relations, like its nodes, name cells."""

    __slots__ = ("graph", "interface", "nodes", "records", "relations")

    def __init__(self, cells: Iterable[Cell] = ()) -> None:
        self.graph = Graph(cells)
        self.nodes: list[Node] = []
        self.relations: list[Relate] = []
        self.records: list[Record] = []
        self.interface: int | None = None

    def copy(self) -> Draft:
        twin = Draft(self.graph.cells)
        twin.nodes, twin.relations, twin.records = self.nodes[:], self.relations[:], self.records[:]
        twin.interface = self.interface
        return twin

    def share(self, cell: int) -> Clash | None:
        """Add a structure to the interface."""
        if self.interface is None:
            self.interface = cell
        return self.graph.unify(self.interface, cell)

    def absorb(self, fragment: Fragment, instance: int | None = None) -> Clash | None:
        """Add a copy of a fragment, whose exports and parameters meet those in `instance`."""
        base = fragment.add_to(self.graph)
        cells = [base + node.cell for node in fragment.nodes]
        self.nodes += [Node(base + cell, name, place) for cell, name, place in fragment.nodes]
        self.relations += [
            Relate(op, cells[a], cells[b], at) for op, a, b, at in fragment.relations
        ]
        self.records += [shifted(record, base) for record in fragment.records]
        clash = None if instance is None else self.graph.unify(instance, base + fragment.instance)
        if clash or fragment.interface is None:
            return clash
        return self.share(base + fragment.interface)

    def seal(self, instance: int) -> Fragment:
        """The finished fragment: each node once, and no cell that nothing leads to."""
        find = self.graph.find
        numbers: dict[int, int] = {}
        kept: list[int] = []

        def keep(cell: int) -> int:
            cell = find(cell)
            if cell not in numbers:
                numbers[cell] = len(kept)
                kept.append(cell)
            return numbers[cell]

        # Nodes are kept first, so a node's cell is also its position.
        nodes: dict[int, Node] = {}
        for cell, name, place in self.nodes:
            nodes.setdefault(keep(cell), Node(keep(cell), name, place))
        relations = {(op, keep(a), keep(b)): at for op, a, b, at in reversed(self.relations)}
        records = [each._replace(cells=tuple(map(keep, each.cells))) for each in self.records]
        interface = None if self.interface is None else keep(self.interface)
        instance = keep(instance)
        cells: list[Cell] = []
        for cell in kept:
            value = self.graph.cells[cell]
            cells.append({k: keep(v) for k, v in value.items()} if type(value) is dict else value)
        related = [Relate(*link, at) for link, at in reversed(relations.items())]
        return Fragment(cells, list(nodes.values()), related, records, interface, instance)


class Fragment:
    """What a class says in one alternative. It never changes, and it is equal only to itself.

    Node number n is the cell n, so relations name nodes as well as cells.
    """

    __slots__ = (
        "__weakref__", "_moved", "cells", "instance", "interface", "nodes", "records", "relations"
    )  # fmt: skip

    def __init__(
        self,
        cells: Sequence[Cell],
        nodes: Sequence[Node],
        relations: Sequence[Relate],
        records: Sequence[Record],
        interface: int | None,
        instance: int,
    ) -> None:
        self.cells, self.nodes, self.relations, self.records = cells, nodes, relations, records
        self.interface, self.instance = interface, instance
        self._moved: dict[int, list[Cell]] = {}

    def add_to(self, graph: Graph) -> int:
        """Like `graph.extend`. A fragment often lands at the same place, so its copies are kept."""
        base = len(graph.cells)
        if (moved := self._moved.get(base)) is None:
            moved = [
                {name: base + to for name, to in cell.items()} if type(cell) is dict else cell
                for cell in self.cells
            ]
            if len(self._moved) < _KEPT_COPIES:
                self._moved[base] = moved
        graph.cells += moved
        return base


def shifted(record: Record, base: int) -> Record:
    return record._replace(cells=tuple([base + cell for cell in record.cells]))
