"""Feature structures as rows of small integers: the chart's form of `features.graph`.

A *value* is the number of a cell, or if it is negative, an atom. A single atom never changes, so
it needs no cell. The *row* of a cell is one of:

- `()`: a variable;
- `(-3, -1)`: a disjunction of atoms, in order;
- `(0, 2, 5, 7, -1)`: after the 0, a structure's features in order, each followed by its value.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Final, TypeAlias

from toolchain.features.graph import Atoms, Cell

Row: TypeAlias = tuple[int, ...]

VARIABLE: Final[Row] = ()
STRUCTURE: Final = 0
_COUNTING: Final = list(range(256))


class Symbols:
    """Numbers the features and the atoms, as they come."""

    def __init__(self) -> None:
        self.feature_names: list[str] = []
        self._features: dict[str, int] = {}
        self._atoms: dict[str, int] = {}
        self._rows: dict[Atoms, Row] = {}
        self._names: dict[Row, Atoms] = {}

    def feature(self, name: str) -> int:
        number = self._features.get(name)
        if number is None:
            number = self._features[name] = len(self.feature_names)
            self.feature_names.append(name)
        return number

    def atoms(self, names: Atoms) -> Row:
        row = self._rows.get(names)
        if row is None:
            known = self._atoms
            row = tuple(sorted([known.setdefault(name, ~len(known)) for name in names]))
            self._rows[names] = row
        return row

    def names(self, atoms: Row) -> Atoms:
        names = self._names.get(atoms)
        if names is None:
            names = frozenset([name for name, atom in self._atoms.items() if atom in atoms])
            self._names[atoms] = names
        return names


class Cells:
    """Rows under unification.

    Two sets of rows are put side by side with no renumbering: `bases` has what to add to the cell
    numbers in each row. `merged` has the value that each cell has become, at first itself.
    """

    __slots__ = ("bases", "merged", "rows", "symbols")

    def __init__(self, symbols: Symbols, first: list[Row], second: list[Row]) -> None:
        self.symbols = symbols
        self.rows = first + second
        size = len(self.rows)
        self.bases = [0] * size
        for cell in range(len(first), size):
            self.bases[cell] = len(first)
        self.merged = _COUNTING[:size] if size <= len(_COUNTING) else list(range(size))

    def find(self, value: int) -> int:
        merged = self.merged
        while value >= 0 and merged[value] != value:
            value = merged[value]
        return value

    def unify(self, left: int, right: int, lenient: bool) -> bool:
        """Whether nothing clashed. If `lenient`, what clashes stays apart, and the rest unifies."""
        rows, merged = self.rows, self.merged
        clean = True
        pending = [left, right]
        while pending:
            b = self.find(pending.pop())
            a = self.find(pending.pop())
            if a == b:
                continue
            if a >= 0 and len(rows[a]) == 0:
                merged[a] = b
            elif b >= 0 and len(rows[b]) == 0:
                merged[b] = a
            elif a >= 0 and b >= 0 and rows[a][0] == STRUCTURE and rows[b][0] == STRUCTURE:
                self._merge(a, b, pending, lenient)
            elif not self._narrow(a, b):
                if not lenient:
                    return False
                clean = False
        return clean

    def _merge(self, a: int, b: int, pending: list[int], lenient: bool) -> None:
        """Make two structures one, and add the values that they both have to `pending`."""
        x, y, x_base, y_base = self.rows[a], self.rows[b], self.bases[a], self.bases[b]
        x_size, y_size, first = len(x), len(y), len(pending)
        row = [STRUCTURE]
        common: list[int] = []
        i = j = 1
        while i < x_size or j < y_size:
            if j == y_size or (i < x_size and x[i] < y[j]):
                feature, value = x[i], x[i + 1]
                if value >= 0:
                    value += x_base
                i += 2
            else:
                feature, value = y[j], y[j + 1]
                if value >= 0:
                    value += y_base
                j += 2
                if i < x_size and x[i] == feature:
                    other = x[i + 1]
                    pending.append(other if other < 0 else other + x_base)
                    pending.append(value)
                    if lenient:
                        common.append(feature)
                    i += 2
            row.append(feature)
            row.append(value)
        self.rows[a], self.bases[a], self.merged[b] = tuple(row), 0, a
        if len(common) > 1:
            # Which clash is let pass must not depend on the order in which features were numbered.
            names = [self.symbols.feature_names[feature] for feature in common]
            pairs = sorted(zip(names, pending[first::2], pending[first + 1 :: 2], strict=True))
            pending[first:] = [value for _, mine, theirs in pairs for value in (mine, theirs)]

    def _narrow(self, a: int, b: int) -> bool:
        """Keep the atoms that both values allow, if there are any."""
        if a < 0 and b < 0:
            return False
        x: Row = (a,) if a < 0 else self.rows[a]
        y: Row = (b,) if b < 0 else self.rows[b]
        common = [atom for atom in x if atom in y] if x[0] < 0 and y[0] < 0 else []
        if not common:
            return False
        if len(common) > 1:
            self.rows[b], self.merged[a] = tuple(common), b
            return True
        if a >= 0:
            self.merged[a] = common[0]
        if b >= 0:
            self.merged[b] = common[0]
        return True

    def canonical(self, roots: list[int]) -> list[Row]:
        """The rows that `roots` reach, numbered breadth first, and last the roots themselves.

        A feature whose value is an unshared variable says nothing, and is left out.
        """
        rows, bases, merged = self.rows, self.bases, self.merged
        visits = self._visits(roots)
        numbers = [-1] * len(rows)
        order: list[int] = []
        first: list[int] = []
        for root in roots:
            value = self.find(root)
            if value >= 0 and numbers[value] < 0:
                numbers[value] = len(order)
                order.append(value)
            first.append(value if value < 0 else numbers[value])
        result: list[Row] = []
        for cell in order:
            row = rows[cell]
            if len(row) < 2 or row[0] != STRUCTURE:
                result.append(row)
                continue
            base, kept = bases[cell], [STRUCTURE]
            for index in range(2, len(row), 2):
                value = row[index]
                if value >= 0:
                    value += base
                    while value >= 0 and merged[value] != value:
                        value = merged[value]
                if value >= 0:
                    if numbers[value] < 0:
                        if visits[value] == 1 and len(rows[value]) == 0:
                            continue
                        numbers[value] = len(order)
                        order.append(value)
                    value = numbers[value]
                kept.append(row[index - 1])
                kept.append(value)
            result.append(tuple(kept))
        result.append(tuple(first))
        return result

    def _visits(self, roots: list[int]) -> list[int]:
        """How many of the roots, and of the features under them, lead to each cell."""
        rows, bases, merged = self.rows, self.bases, self.merged
        visits = [0] * len(rows)
        pending = roots.copy()
        for cell in pending:
            while cell >= 0 and merged[cell] != cell:
                cell = merged[cell]
            if cell >= 0:
                visits[cell] += 1
                row = rows[cell]
                if len(row) > 2 and visits[cell] == 1 and row[0] == STRUCTURE:
                    base = bases[cell]
                    for index in range(2, len(row), 2):
                        if row[index] >= 0:
                            pending.append(row[index] + base)
        return visits

    def reached(self, roots: list[int], stops: set[int]) -> list[int]:
        """The cells under `roots`, breadth first, not looking inside `stops`."""
        found: list[int] = []
        seen = [False] * len(self.rows)
        pending = roots.copy()
        for value in pending:
            cell = self.find(value)
            if cell >= 0 and not seen[cell]:
                seen[cell] = True
                found.append(cell)
                row = self.rows[cell]
                if len(row) > 2 and row[0] == STRUCTURE and cell not in stops:
                    for index in range(2, len(row), 2):
                        if row[index] >= 0:
                            pending.append(row[index] + self.bases[cell])
        return found


def from_graph(symbols: Symbols, cells: Sequence[Cell]) -> Cells:
    """The cells of a `Graph`, under the same numbers."""
    result = Cells(symbols, [VARIABLE] * len(cells), [])
    for number, cell in enumerate(cells):
        if isinstance(cell, int):
            result.merged[number] = cell
        elif isinstance(cell, dict):
            row = [STRUCTURE]
            for name, value in cell.items():
                feature, place = symbols.feature(name), len(row)
                while place > 1 and row[place - 2] > feature:
                    place -= 2
                row.insert(place, feature)
                row.insert(place + 1, value)
            result.rows[number] = tuple(row)
        elif cell is not None:
            atoms = symbols.atoms(cell)
            if len(atoms) == 1:
                result.merged[number] = atoms[0]
            else:
                result.rows[number] = atoms
    return result
