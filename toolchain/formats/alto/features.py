"""Feature structures as Alto has them: flat, with atoms and variables.

A nested feature is named by its path. A structure that is shared becomes a variable for each
feature that it has anywhere in the grammar. A disjunction becomes a variable. So the flat features
never reject what the real ones accept.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import TypeAlias

from toolchain.features.graph import Cell, Graph
from toolchain.features.printing import shared_cells

Path: TypeAlias = tuple[str, ...]
# Each path with an atom, or with the number of a variable.
Flat: TypeAlias = list[tuple[Path, str | int]]
MAX_PATH = 4
_OUTERMOST = ""


class Flattener:
    """First `learn` all the structures that may meet, then `flatten` them."""

    def __init__(self) -> None:
        self.met_disjunction = self.met_depth = False
        # Features that share a value somewhere have one set of the features that it may have.
        self._inner: dict[str, set[str]] = {}

    def learn(self, cells: Sequence[Cell], roots: Iterable[int]) -> None:
        graph = Graph(cells)
        first_name: dict[int, str] = {}
        pending = [(_OUTERMOST, root) for root in roots]
        while pending:
            name, cell = pending.pop()
            value = graph.value(cell := graph.find(cell))
            if isinstance(value, frozenset):
                continue
            inner = self._inner.setdefault(name, set())
            if cell not in first_name:
                first_name[cell] = name
                inner.update(value or ())
                pending += (value or {}).items()
            elif (other := self._inner[first_name[cell]]) is not inner:
                other |= inner
                self._inner |= {each: other for each, old in self._inner.items() if old is inner}

    def flatten(self, cells: Sequence[Cell], roots: Sequence[int]) -> list[Flat]:
        """A variable that occurs once says nothing, and is left out."""
        graph = Graph(cells)
        shared = shared_cells(graph, roots)
        rows = [list(self._leaves(graph, shared, root, (), False)) for root in roots]
        uses = Counter(value for row in rows for _, value in row if not isinstance(value, str))
        numbers = {key: n for n, key in enumerate((k for k in uses if uses[k] > 1), 1)}
        return [
            [
                (path, value if isinstance(value, str) else numbers[value])
                for path, value in row
                if isinstance(value, str) or value in numbers
            ]
            for row in rows
        ]

    def _leaves(
        self, graph: Graph, shared: set[int], cell: int, path: Path, linked: bool
    ) -> Iterator[tuple[Path, Hashable]]:
        value = graph.value(cell := graph.find(cell))
        linked = linked or cell in shared
        if isinstance(value, frozenset):
            self.met_disjunction |= len(value) > 1
            yield path, min(value) if len(value) == 1 else (cell,)
        elif value is None:
            yield from self._unseen((cell,), path) if linked else ()
        elif len(path) == MAX_PATH:
            self.met_depth = True
        else:
            for name in sorted(value.keys() | (self._features_at(path) if linked else ())):
                if name in value:
                    yield from self._leaves(graph, shared, value[name], (*path, name), linked)
                else:
                    yield from self._unseen((cell, name), (*path, name))

    def _unseen(self, key: tuple[Hashable, ...], path: Path) -> Iterator[tuple[Path, Hashable]]:
        """The variables for a value that only another tree will give."""
        if path:
            yield path, key
        for name in sorted(self._features_at(path)) if len(path) < MAX_PATH else ():
            yield from self._unseen((*key, name), (*path, name))

    def _features_at(self, path: Path) -> set[str]:
        return self._inner.get(path[-1] if path else _OUTERMOST, set())
