"""Feature structures as graphs of numbered cells, and their unification.

A cell is one of:

- `None`: a variable with no value yet;
- a frozenset of atoms: one atom, or a disjunction of several;
- a dict from feature names to cell numbers: a structure;
- a number: the cell has been merged into that one.

Two paths share a value when they lead to one cell. Dicts are replaced and never changed, so a
shallow copy of the cells is an independent graph. Nothing here recurses, so cyclic and very deep
structures are safe.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple, TypeAlias

Atoms: TypeAlias = frozenset[str]
Value: TypeAlias = Atoms | dict[str, int] | None
Cell: TypeAlias = Value | int
FrozenCell: TypeAlias = Atoms | tuple[tuple[str, int], ...] | None
_Trail: TypeAlias = "tuple[str, _Trail] | None"


class Frozen(NamedTuple):
    """Some values with the sharing between them, in a canonical form: equal graphs are equal."""

    roots: tuple[int, ...]
    cells: tuple[FrozenCell, ...]


NO_FEATURES = Frozen((0,), ((),))


class Clash(NamedTuple):
    """Where unification failed: the feature path, and the two cells that disagree."""

    path: tuple[str, ...]
    left: int
    right: int

    @property
    def feature(self) -> str:
        return ".".join(self.path)


class Graph:
    """A set of feature structures under construction or unification."""

    __slots__ = ("cells",)

    def __init__(self, cells: Iterable[Cell] = ()) -> None:
        self.cells = list(cells)

    def add(self, value: Value = None) -> int:
        self.cells.append(value)
        return len(self.cells) - 1

    def atom(self, *names: str) -> int:
        """A new cell for an atom, or for a disjunction of several."""
        return self.add(frozenset(names))

    def nest(self, path: Sequence[str], cell: int) -> int:
        """A new structure that has `cell` at `path`."""
        for name in reversed(path):
            cell = self.add({name: cell})
        return cell

    def find(self, cell: int) -> int:
        """The cell that `cell` has been merged into."""
        while type(onward := self.cells[cell]) is int:
            cell = onward
        return cell

    def value(self, cell: int) -> Value:
        return value_of(self.cells, cell)

    def unify(self, left: int, right: int, skipped: list[Clash] | None = None) -> Clash | None:
        """Merge two cells, or stop half done at the first clash and return it.

        Given a list `skipped`, put every clash there and unify the rest. Of two sets of atoms the
        narrower cell stands for both, or else `right`, so a cell's number tells where its value
        came from.
        """
        cells = self.cells
        pending: list[tuple[int, int, _Trail]] = [(left, right, None)]
        while pending:
            a, b, trail = pending.pop()
            while type(x := cells[a]) is int:
                a = x
            while type(y := cells[b]) is int:
                b = y
            if a == b:
                continue
            if x is None:
                cells[a] = b
            elif y is None:
                cells[b] = a
            elif type(x) is dict and type(y) is dict:
                cells[a] = x | y
                cells[b] = a
                pending += [(x[name], y[name], (name, trail)) for name in y if name in x]
            elif type(x) is frozenset and type(y) is frozenset and not x.isdisjoint(y):
                if len(x) == 1 == len(y):
                    pass  # one atom's cell may serve many features, so each keeps its own
                elif x < y:
                    cells[b] = a
                else:
                    cells[a] = b
                    cells[b] = y if y <= x else x & y
            elif skipped is None:
                return Clash(_path(trail), a, b)
            else:
                skipped.append(Clash(_path(trail), a, b))
        return None

    def freeze(self, roots: Iterable[int]) -> Frozen:
        """The part of the graph that `roots` reach, numbered breadth first."""
        cells = self.cells
        numbers: dict[int | Atoms, int] = {}
        values: list[Value] = []

        def number(cell: int) -> int:
            while isinstance(value := cells[cell], int):
                cell = value
            # A single atom can never change, so whether it is shared makes no difference.
            key = value if type(value) is frozenset and len(value) == 1 else cell
            found = numbers.get(key)
            if found is None:
                found = numbers[key] = len(values)
                values.append(value)
            return found

        frozen_roots = tuple([number(root) for root in roots])
        frozen: list[FrozenCell] = []
        for value in values:
            if isinstance(value, dict):
                frozen.append(tuple([(name, number(value[name])) for name in sorted(value)]))
            else:
                frozen.append(value)
        return Frozen(frozen_roots, tuple(frozen))

    def load(self, frozen: Frozen) -> list[int]:
        """Add a fresh copy of `frozen`, and return the cells of its roots."""
        base = len(self.cells)
        self.cells += [
            {name: base + cell for name, cell in value} if isinstance(value, tuple) else value
            for value in frozen.cells
        ]
        return [base + root for root in frozen.roots]

    def extend(self, cells: Sequence[Cell]) -> int:
        """Add a fresh copy of another graph's cells, and return what their numbers grew by."""
        base = len(self.cells)
        for cell in cells:
            if isinstance(cell, dict):
                self.cells.append({name: base + target for name, target in cell.items()})
            else:
                self.cells.append(base + cell if isinstance(cell, int) else cell)
        return base


def value_of(cells: Sequence[Cell], cell: int) -> Value:
    while isinstance(value := cells[cell], int):
        cell = value
    return value


def atoms_of(cells: Sequence[Cell], cell: int) -> Atoms | None:
    """The atoms that the cell may be; None if it is a variable or a structure."""
    value = value_of(cells, cell)
    return value if isinstance(value, frozenset) else None


def _path(trail: _Trail) -> tuple[str, ...]:
    names = []
    while trail:
        name, trail = trail
        names.append(name)
    return tuple(reversed(names))
