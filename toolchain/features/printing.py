"""Feature structures as text, in the notation that YAML grammars use."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable

from toolchain.features.graph import Atoms, Clash, Frozen, Graph

PLAIN_ATOM = r"""[^\s\[\]()=,;|&?"$]+"""


def show_atom(atom: str) -> str:
    if re.fullmatch(PLAIN_ATOM, atom):
        return atom
    return '"' + atom.replace("\\", "\\\\").replace('"', '\\"') + '"'


def show_atoms(atoms: Atoms) -> str:
    return "|".join(map(show_atom, sorted(atoms)))


def shared_cells(graph: Graph, roots: Iterable[int]) -> set[int]:
    """The cells that two paths from `roots` reach and that unification could still change."""
    visits: Counter[int] = Counter()
    pending = list(roots)
    while pending:
        cell = graph.find(pending.pop())
        value = graph.cells[cell]
        if isinstance(value, frozenset) and len(value) == 1:
            continue
        visits[cell] += 1
        if visits[cell] == 1 and isinstance(value, dict):
            pending += value.values()
    return {cell for cell, count in visits.items() if count > 1}


class Printer:
    """Prints values of one graph, with the same variable wherever `roots` share a cell."""

    def __init__(self, graph: Graph, roots: Iterable[int]) -> None:
        self._graph = graph
        self._shared = shared_cells(graph, roots)
        self._names: dict[int, str] = {}

    def show(self, cell: int) -> str:
        pieces: list[str] = []
        pending: list[int | str] = [cell]
        while pending:
            item = pending.pop()
            if isinstance(item, str):
                pieces.append(item)
            else:
                pending += reversed(self._parts(self._graph.find(item)))
        return "".join(pieces)

    def _parts(self, cell: int) -> list[int | str]:
        if cell in self._names:
            return [self._names[cell]]
        value = self._graph.value(cell)
        parts: list[int | str] = []
        if value is None or cell in self._shared:
            name = self._names[cell] = f"?{len(self._names) + 1}"
            parts.append(name if value is None else f"{name}&")
        if isinstance(value, frozenset):
            parts.append(show_atoms(value))
        elif value is not None:
            parts.append("[")
            for index, feature in enumerate(sorted(value)):
                parts += [f"{', ' if index else ''}{show_atom(feature)}=", value[feature]]
            parts.append("]")
        return parts


def show(graph: Graph, cell: int) -> str:
    return Printer(graph, [cell]).show(cell)


def show_frozen(frozen: Frozen) -> str:
    graph = Graph()
    roots = graph.load(frozen)
    printer = Printer(graph, roots)
    return " ".join(map(printer.show, roots))


def show_sides(graph: Graph, clash: Clash) -> tuple[str, str]:
    """The two values of a clash, each with its feature: `num=sg`, `num=pl`."""
    prefix = f"{clash.feature}=" if clash.path else ""
    return prefix + show(graph, clash.left), prefix + show(graph, clash.right)
