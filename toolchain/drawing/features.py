"""Feature structures as the short lines that stand under a node."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from toolchain.drawing.layout.grid import measure
from toolchain.features.graph import Cell, Graph
from toolchain.features.printing import Printer, shared_cells

_WIDTH = 22
_PIECES = re.compile(r'(?:"(?:\\.|[^"\\])*"|[^",])+,?')


class FeatureLines:
    """`nodes` has the top and the bottom of each node; a value that they share gets one variable.
    A variable that occurs once says nothing, and is left out."""

    def __init__(self, cells: Sequence[Cell], nodes: Iterable[tuple[int, int]]) -> None:
        self._graph = graph = Graph(cells)
        roots = [cell for sides in nodes for cell in dict.fromkeys(map(graph.find, sides))]
        self._shared = shared_cells(graph, roots)
        for cell, value in enumerate(graph.cells):
            if isinstance(value, dict):
                graph.cells[cell] = {name: to for name, to in value.items() if self._tells(to)}
        self._printer = Printer(graph, roots)

    def of_node(self, top: int, bottom: int) -> tuple[str, ...]:
        """`t:` is the top and `b:` the bottom; where they are one, it has no prefix."""
        if self._graph.find(top) == self._graph.find(bottom):
            return self._lines("", top)
        return self._lines("t:", top) + self._lines("b:", bottom)

    def _tells(self, cell: int) -> bool:
        return bool(self._graph.value(cell)) or self._graph.find(cell) in self._shared

    def _lines(self, prefix: str, cell: int) -> tuple[str, ...]:
        if not self._tells(cell):
            return ()
        first, *pieces = _PIECES.findall(self._printer.show(cell))
        lines = [prefix + first]
        for piece in pieces:
            if measure(lines[-1] + piece) > _WIDTH:
                lines.append(" " * len(prefix))
            lines[-1] += piece
        return tuple(lines)
