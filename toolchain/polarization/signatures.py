"""Feature structures as integers, for a test of unification that costs three operations.

Each feature path has a field (see `bitfields`) with one bit for each of its atoms. A *signature*
sets the bits of the atoms that a structure rules out. So 0 allows anything, `a | b` is what both
allow, `a & b` is what either allows, and a full field is a clash. The category is the path ().

Sharing is kept only between equal paths, and deep paths are cut. Both can only hide a clash.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple, TypeAlias
from weakref import WeakKeyDictionary

from toolchain.anchoring.instances import Instance
from toolchain.bitfields import Fields
from toolchain.features.graph import Atoms, Cell, Graph
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.trees import Kind

Path: TypeAlias = tuple[str, ...]
Fact: TypeAlias = tuple[Path, Atoms]

CATEGORY: Path = ()
_DEEPEST = 3
# Past these sizes, a grammar's codebook starts again from what one sentence needs.
_MOST_FACTS, _MOST_TREES = 1500, 20_000


class Outline(NamedTuple):
    """A tree's features, flat. Node n has the *halves* 2n, its top, and 2n + 1, its bottom."""

    facts: tuple[tuple[Fact, ...], ...]  # for each half
    shared: dict[tuple[int, ...], list[Path]]  # halves, and the paths at which they are one
    vocabulary: frozenset[Fact]


class Wiring(NamedTuple):
    """For each half: its signature, and the other halves with the fields that it shares."""

    signatures: tuple[int, ...]
    wires: tuple[tuple[tuple[int, int], ...], ...]


class Codebook:
    """The fields for some facts. No result depends on which other facts it has room for."""

    def __init__(self, vocabulary: frozenset[Fact]) -> None:
        self.vocabulary = vocabulary
        atoms: dict[Path, set[str]] = {CATEGORY: set()}
        for path, values in vocabulary:
            atoms.setdefault(path, set()).update(values)
        self._bits: dict[Path, dict[str, int]] = {}
        self._fields: dict[Path, int] = {}
        self._under: dict[Path, int] = {}
        layout = Fields()
        for path in sorted(atoms):
            # One bit stands for every other atom.
            size = len(atoms[path]) + 1
            shift = layout.add(size)
            self._bits[path] = {atom: 1 << shift + n for n, atom in enumerate(sorted(atoms[path]))}
            self._fields[path] = field = (1 << size) - 1 << shift
            for length in range(1, len(path) + 1) if path else [0]:
                self._under[path[:length]] = self._under.get(path[:length], 0) | field
        # `clash` gives the guards of the fields of a signature that allow nothing.
        self.ones, self.guards, self.clash = layout.ones, layout.guards, layout.full
        self.category = self._fields[CATEGORY]
        self._codes = {
            (path, values): self._fields[path] - sum(self._bits[path][atom] for atom in values)
            for path, values in vocabulary
        }
        self.wirings: dict[Instance, Wiring] = {}

    def signature(self, facts: Iterable[Fact]) -> int:
        return sum(map(self._codes.__getitem__, facts))

    def clashing_paths(self, signature: int) -> list[Path]:
        return [path for path, field in self._fields.items() if signature & field == field]

    def allowed(self, signature: int, path: Path) -> list[str]:
        return [atom for atom, bit in self._bits[path].items() if not signature & bit]

    def wiring(self, instance: Instance) -> Wiring:
        if (known := self.wirings.get(instance)) is None:
            facts, shared, _ = outline(instance)
            wires: list[dict[int, int]] = [{} for _ in facts]
            for halves, paths in shared.items():
                fields = 0
                for path in paths:
                    fields |= self._under.get(path, 0)
                for half in halves if fields else ():
                    for other in halves:
                        if other != half:
                            wires[half][other] = wires[half].get(other, 0) | fields
            known = self.wirings[instance] = Wiring(
                tuple(map(self.signature, facts)), tuple([tuple(row.items()) for row in wires])
            )
        return known


_codebooks: WeakKeyDictionary[Grammar, Codebook] = WeakKeyDictionary()


def codebook_for(grammar: Grammar, instances: Sequence[Instance]) -> Codebook:
    """One that covers the instances and the start. It serves later sentences while it can."""
    book = _codebooks.get(grammar) or Codebook(frozenset())
    start = frozenset(start_facts(grammar))
    new = start.union(*(outline(each).vocabulary for each in instances if each not in book.wirings))
    if len(book.vocabulary) > _MOST_FACTS or len(book.wirings) > _MOST_TREES:
        book = Codebook(start.union(*(outline(each).vocabulary for each in instances)))
    elif not new <= book.vocabulary:
        book = Codebook(new | book.vocabulary)
    _codebooks[grammar] = book
    return book


def start_facts(grammar: Grammar) -> Iterator[Fact]:
    yield CATEGORY, frozenset((grammar.axiom,))
    graph = Graph()
    root = graph.load(grammar.start)[0]
    yield from _walk(graph.cells, [], root)[0]


@lru_cache(maxsize=_MOST_TREES)
def outline(instance: Instance) -> Outline:
    facts: list[tuple[Fact, ...]] = []
    holders: dict[tuple[Path, int], list[int]] = {}
    for node in instance.schema.nodes:
        for side, cell in enumerate((node.top, node.bottom)):
            # A substitution node has no bottom, a foot's top is its bottom, and a word has neither.
            if not node.adjoinable and (side or node.kind not in _JOINTS) and len(facts) > 1:
                facts.append(())
                continue
            found, variables = _walk(instance.cells, [(CATEGORY, node.label)], cell)
            for variable in variables:
                holders.setdefault(variable, []).append(len(facts))
            facts.append(tuple(found))
    shared: dict[tuple[int, ...], list[Path]] = {}
    for (path, _), halves in holders.items():
        if len(halves) > 1:
            shared.setdefault(tuple(halves), []).append(path)
    return Outline(tuple(facts), shared, frozenset().union(*facts))


_JOINTS = (Kind.SUBSTITUTION, Kind.FOOT)


def _walk(
    cells: Sequence[Cell], pending: list[tuple[Path, int]], structure: int
) -> tuple[list[Fact], list[tuple[Path, int]]]:
    """The atoms at each path, and the cell at each path whose value may still narrow."""
    while isinstance(value := cells[structure], int):
        structure = value
    if isinstance(value, dict):
        pending += [((name,), cell) for name, cell in value.items()]
    facts, variables = [], []
    for path, cell in pending:
        while isinstance(value := cells[cell], int):
            cell = value
        if isinstance(value, frozenset):
            facts.append((path, value))
            if len(value) == 1:
                continue
        elif value and path and len(path) < _DEEPEST:
            pending += [((*path, name), inner) for name, inner in value.items()]
        variables.append((path, cell))
    return facts, variables
