"""Interned tuples of feature structures, so that the parser does each unification once."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TypeAlias

from toolchain.features.graph import Atoms, Cell, Clash, Graph

_Row: TypeAlias = "Atoms | tuple[tuple[str, int], ...] | None"
# The quick check gives each feature path a field of this many bits, and a guard bit above them.
_WIDTH = 11
_FULL = (1 << _WIDTH) - 1
_QUICK_DEPTH = 3
_BYTES_PER_CELL = 190


class Term:
    """Some values and the sharing between them. Equal terms are one object.

    The first `arity` roots are the *site*, which meets another term's; the rest are carried along.
    `faults` counts the clashes that were let pass. `ahead` and `behind` are the same cells, the
    latter numbered from the end of a list, so two terms make one graph by a plain concatenation.
    """

    __slots__ = ("ahead", "arity", "behind", "excluded", "faults", "met", "roots")

    def __init__(self, roots: tuple[int, ...], ahead: list[Cell], arity: int, faults: int) -> None:
        self.roots = roots
        self.ahead = ahead
        self.behind: list[Cell] | None = None
        self.arity = arity
        self.faults = faults
        self.excluded = 0
        self.met: dict[Term | None, Term | None] = {}


class Terms:
    """Makes and unifies terms. Up to `tolerance` unifications in a derivation may fail."""

    def __init__(self, tolerance: int = 0) -> None:
        self.tolerance = tolerance
        self.bytes_held = 0
        self._known: dict[object, Term] = {}
        self._fields: dict[tuple[int, str], int] = {}
        self._bits: dict[int, dict[str, int]] = {}
        self._excluded: dict[tuple[int, Atoms], int] = {}
        self._ones = 0
        self._guards = 0

    def forget(self) -> None:
        """Drop the results of unifications. A term that is still in use keeps its identity."""
        for term in self._known.values():
            term.met.clear()

    def meet(self, left: Term, right: Term, labelled: bool) -> Term | None:
        """Unify the two sites, and give what both terms carry. Labels may never clash.

        If `right` carries anything, the left site's first two roots are kept as well: an auxiliary
        tree carries its root's bottom, which joins the label and the top as the new site.
        """
        if ((left.excluded | right.excluded) + self._ones) & self._guards and (
            left.faults + right.faults >= self.tolerance
        ):
            return None
        try:
            return left.met[right]
        except KeyError:
            pass
        arity, roots = left.arity, left.roots
        theirs = [~root for root in right.roots]
        kept = [*roots[:2], theirs[arity]] if len(theirs) > arity else []
        result = left.met[right] = self._unified(
            left.ahead + _behind(right),
            zip(roots[:arity], theirs, strict=False),
            [*kept, *roots[arity:]],
            len(kept),
            left.faults + right.faults,
            labelled,
        )
        return result

    def close(self, term: Term) -> Term | None:
        """Unify the top and the bottom of a site, and give what the term carries."""
        if None not in term.met:
            roots = term.roots
            pairs = [(roots[1], roots[2])]
            term.met[None] = self._unified(list(term.ahead), pairs, roots[3:], 0, term.faults)
        return term.met[None]

    def template(self, cells: Sequence[Cell], roots: Sequence[int], arity: int) -> Term:
        """A term that `enter` makes into one of this arity. It has no site of its own."""
        return self.make(cells, roots, ~arity)

    def enter(self, template: Term, carried: Term) -> Term | None:
        """Bind a template's first roots to what was carried; the rest are the new term."""
        if carried not in template.met:
            count = len(carried.roots)
            template.met[carried] = self._unified(
                template.ahead + _behind(carried),
                zip(template.roots, [~root for root in carried.roots], strict=False),
                template.roots[count:],
                ~template.arity,
                carried.faults,
            )
        return template.met[carried]

    def make(
        self, cells: Sequence[Cell], roots: Sequence[int], arity: int, faults: int = 0
    ) -> Term:
        key = (*_canonical(cells, roots), arity, faults)
        term = self._known.get(key)
        if term is None:
            rows: list[Cell] = [dict(row) if isinstance(row, tuple) else row for row in key[1]]
            term = Term(key[0], rows, arity, faults)
            term.excluded = self._exclusions(term)
            self.bytes_held += _BYTES_PER_CELL * (len(rows) + 3)
            term = self._known.setdefault(key, term)
        return term

    def _unified(
        self,
        cells: list[Cell],
        pairs: zip[tuple[int, int]] | list[tuple[int, int]],
        roots: Sequence[int],
        arity: int,
        faults: int,
        labelled: bool = False,
    ) -> Term | None:
        if faults > self.tolerance:
            return None
        graph = Graph()
        graph.cells = cells
        skipped: list[Clash] | None = [] if faults < self.tolerance else None
        for left, right in pairs:
            if graph.unify(left, right, None if labelled else skipped):
                return None
            labelled = False
        return self.make(cells, roots, arity, faults + bool(skipped))

    def _exclusions(self, term: Term) -> int:
        """The atoms that the site rules out. Two terms clash if together they fill a field."""
        excluded = 0
        pending = [(self._field(~index, ""), term.roots[index], 0) for index in range(term.arity)]
        for field, cell, depth in pending:
            value = term.ahead[cell]
            if isinstance(value, frozenset):
                excluded |= self._excluded.get((field, value)) or self._exclude(field, value)
            elif isinstance(value, dict) and depth < _QUICK_DEPTH:
                pending += [(self._field(field, name), to, depth + 1) for name, to in value.items()]
        return excluded

    def _field(self, parent: int, name: str) -> int:
        return self._fields.setdefault((parent, name), len(self._fields))

    def _exclude(self, field: int, atoms: Atoms) -> int:
        bits = self._bits.setdefault(field, {})
        if "" not in bits:
            bits[""] = shift = self._guards.bit_length()
            self._ones |= 1 << shift
            self._guards |= 1 << shift + _WIDTH
        # Atoms past the field's width share bits, which only makes the check let more through.
        allowed = sum({1 << bits.setdefault("=" + atom, len(bits) % _WIDTH) for atom in atoms})
        excluded = self._excluded[field, atoms] = (_FULL & ~allowed) << bits[""]
        return excluded


def _behind(term: Term) -> list[Cell]:
    if term.behind is None:
        term.behind = [
            {name: ~cell for name, cell in row.items()} if isinstance(row, dict) else row
            for row in reversed(term.ahead)
        ]
    return term.behind


def _canonical(
    cells: Sequence[Cell], roots: Sequence[int]
) -> tuple[tuple[int, ...], tuple[_Row, ...]]:
    """As `Graph.freeze`, but without the features whose value is an unshared variable."""
    visited: set[int] = set()
    shared: set[int] = set()
    pending = list(roots)
    for cell in pending:
        while type(value := cells[cell]) is int:
            cell = value
        if type(value) is frozenset:
            continue
        if cell in visited:
            shared.add(cell)
        else:
            visited.add(cell)
            if type(value) is dict:
                pending += value.values()

    numbers: dict[int | Atoms, int] = {}
    values: list[Cell] = [dict(enumerate(roots))]  # type: ignore[arg-type]
    rows: list[_Row] = []
    for structure in values:
        if type(structure) is not dict:
            rows.append(structure)  # type: ignore[arg-type]
            continue
        row = []
        for name, cell in sorted(structure.items()):
            while type(value := cells[cell]) is int:
                cell = value
            if value is None and rows and cell not in shared:
                continue
            key = value if type(value) is frozenset and len(value) == 1 else cell
            number = numbers.get(key)
            if number is None:
                number = numbers[key] = len(values) - 1
                values.append(value)
            row.append((name, number))
        rows.append(tuple(row))
    return tuple([number for _, number in rows[0]]), tuple(rows[1:])  # type: ignore[union-attr,misc,str-unpack]
