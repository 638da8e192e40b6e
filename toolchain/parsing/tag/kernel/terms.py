"""Interned tuples of feature structures, so that the parser does each unification once."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Final

from toolchain.bitfields import Fields
from toolchain.features.graph import Atoms, Cell
from toolchain.parsing.tag.kernel.cells import STRUCTURE, Cells, Row, Symbols, from_graph

_QUICK_WIDTH: Final = 11
_QUICK_DEPTH: Final = 3
_BYTES_PER_TERM: Final = 700
_BYTES_PER_CELL: Final = 70


class Term:
    """Some values and the sharing between them. Equal terms are one object.

    The first `arity` roots are the *site*, which meets another term's; the rest are carried along.
    `faults` counts what was let pass: clashes and doubtful trees.
    """

    __slots__ = ("arity", "excluded", "faults", "met", "roots", "rows")

    def __init__(self, roots: Row, rows: list[Row], arity: int, faults: int) -> None:
        self.roots = roots
        self.rows = rows
        self.arity = arity
        self.faults = faults
        self.excluded = 0  # the atoms that the site rules out, with a field for each path
        self.met: dict[Term | None, Term | None] = {}


class _Path:
    """A path into a site, with its field in the quick check."""

    __slots__ = ("bits", "excluded", "onward", "shift")

    def __init__(self) -> None:
        self.onward: dict[int, _Path] = {}
        self.shift = -1
        self.bits: dict[int, int] = {}
        self.excluded: dict[int | Row, int] = {}

    def under(self, feature: int) -> _Path:
        path = self.onward.get(feature)
        if path is None:
            path = self.onward[feature] = _Path()
        return path


class Terms:
    """Makes and unifies terms. A derivation may have up to `tolerance` faults, and if `clashes`
    is set, a unification that fails is one."""

    def __init__(self, tolerance: int = 0, clashes: bool = True) -> None:
        self.tolerance = tolerance
        self.bytes_held = 0
        self._lenient_below = tolerance if clashes else 0
        self._symbols = Symbols()
        self._known: dict[tuple[Row, ...], Term] = {}
        self._site = _Path()
        self._fields = Fields()
        self._ones = self._guards = 0

    def forget(self) -> None:
        """Drop the results of unifications. A term that is still in use keeps its identity."""
        for term in self._known.values():
            term.met.clear()

    def load(self, cells: Sequence[Cell]) -> Cells:
        return from_graph(self._symbols, cells)

    def label(self, term: Term) -> Atoms | None:
        """The categories of a site; None for any."""
        value = term.roots[0]
        row: Row = (value,) if value < 0 else term.rows[value]
        return self._symbols.names(row) if len(row) and row[0] < 0 else None

    def may_meet(self, left: Term, right: Term) -> bool:
        """False only if `meet` must fail, whatever else the two sites come to hold."""
        clashing = ((left.excluded | right.excluded) + self._ones) & self._guards  # `Fields.full`
        if right.faults < self._lenient_below:
            label = self._site.under(0)
            return label.shift < 0 or not clashing >> label.shift + _QUICK_WIDTH & 1
        return not clashing

    def meet(self, left: Term, right: Term, labelled: bool) -> Term | None:
        """Unify the two sites, and give what both terms carry. Labels may never clash.

        If `right` carries anything, the left site's first two roots are kept as well: an auxiliary
        tree carries its root's bottom, which joins the label and the top as the new site.
        """
        faults = left.faults + right.faults
        lenient = faults < self._lenient_below
        if faults > self.tolerance:
            return None
        # The quick check, which is `Fields.full` inlined: together they rule out every atom.
        if not lenient and ((left.excluded | right.excluded) + self._ones) & self._guards:
            return None
        known = left.met.get(right, right)
        if known is not right:
            return known
        cells = Cells(self._symbols, left.rows, right.rows)
        arity, mine, theirs = left.arity, list(left.roots), _after(left, right)
        clean = True
        for index in range(min(arity, len(theirs))):
            may_clash = lenient and not (labelled and index == 0)
            if not cells.unify(mine[index], theirs[index], may_clash):
                if not may_clash:
                    left.met[right] = None
                    return None
                clean = False
        kept = [mine[0], mine[1], theirs[arity]] if len(theirs) > arity else []
        result = self.make(cells, kept + mine[arity:], len(kept), faults if clean else faults + 1)
        left.met[right] = result
        return result

    def close(self, term: Term) -> Term | None:
        """Unify the top and the bottom of a site, and give what the term carries."""
        if None not in term.met:
            roots = list(term.roots)
            cells = Cells(self._symbols, term.rows, [])
            term.met[None] = self._bound(cells, roots[1:2], roots[2:3], roots[3:], 0, term.faults)
        return term.met[None]

    def template(self, cells: Cells, roots: list[int], arity: int) -> Term:
        """A term that `enter` makes into one of this arity. It has no site of its own."""
        return self.make(cells, roots, ~arity, 0)

    def enter(self, template: Term, carried: Term) -> Term | None:
        """Bind a template's first roots to what was carried; the rest are the new term."""
        term = template.met.get(carried, template)
        if term is template:
            cells = Cells(self._symbols, template.rows, carried.rows)
            mine, theirs = list(template.roots), _after(template, carried)
            term = template.met[carried] = self._bound(
                cells, mine, theirs, mine[len(theirs) :], ~template.arity, carried.faults
            )
        return term

    def make(self, cells: Cells, roots: list[int], arity: int, faults: int) -> Term:
        rows = cells.canonical(roots)
        rows.append((arity, faults))
        key = tuple(rows)
        term = self._known.get(key)
        if term is None:
            term = self._known[key] = Term(rows[-2], rows[:-2], arity, faults)
            for index in range(arity):
                term.excluded |= self._excluded(term, term.roots[index], self._site.under(index), 0)
            self.bytes_held += _BYTES_PER_TERM + _BYTES_PER_CELL * len(rows)
        return term

    def _bound(
        self,
        cells: Cells,
        mine: list[int],
        theirs: list[int],
        roots: list[int],
        arity: int,
        faults: int,
    ) -> Term | None:
        lenient, clean = faults < self._lenient_below, True
        for index in range(len(theirs)):
            if not cells.unify(mine[index], theirs[index], lenient):
                if not lenient:
                    return None
                clean = False
        return self.make(cells, roots, arity, faults if clean else faults + 1)

    def _excluded(self, term: Term, value: int, path: _Path, depth: int) -> int:
        if value < 0:
            return path.excluded.get(value) or self._exclude(path, value, (value,))
        row = term.rows[value]
        if len(row) and row[0] != STRUCTURE:
            return path.excluded.get(row) or self._exclude(path, row, row)
        excluded = 0
        if depth < _QUICK_DEPTH:
            for index in range(2, len(row), 2):
                inner = row[index]
                if inner < 0 or len(term.rows[inner]):
                    excluded |= self._excluded(term, inner, path.under(row[index - 1]), depth + 1)
        return excluded

    def _exclude(self, path: _Path, key: int | Row, atoms: Row) -> int:
        if path.shift < 0:
            path.shift = self._fields.add(_QUICK_WIDTH)
            self._ones, self._guards = self._fields.ones, self._fields.guards
        # Atoms past the field's width share bits, which only makes the check let more through.
        excluded = (1 << _QUICK_WIDTH) - 1
        for atom in atoms:
            excluded &= ~(1 << path.bits.setdefault(atom, len(path.bits) % _QUICK_WIDTH))
        path.excluded[key] = excluded << path.shift
        return excluded << path.shift


def _after(first: Term, second: Term) -> list[int]:
    """The roots of `second`, when its cells follow those of `first`."""
    base = len(first.rows)
    return [root if root < 0 else root + base for root in second.roots]
