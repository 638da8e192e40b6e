"""Features and values that look like misspellings of others.

Unification accepts any new feature and any value of a variable, so a slip fails silently. A name
is suspect if it is one slip from another and stands apart: it is written once and the other often,
or only the lexicon has it and the other is in the trees, or trees only ask for it and something
offers the other. Two names that meet in one structure, or in one disjunction, are meant to differ.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from itertools import chain

from toolchain.errors import Source, near
from toolchain.features.graph import Cell, Frozen, Graph
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.lexicon import Reading, Side
from toolchain.grammar.trees import Kind, Schema
from toolchain.workbench.check.entries import Entries
from toolchain.workbench.check.findings import Code, Finding, grouped

_OFTEN = 3
_PLACES_KEPT = 20
# In shorter names another letter makes another word: ind and inf, nom and non.
_LONG_NAME = 5
# XMG keeps a node's own word and category among its features.
_NOT_FEATURES = ("cat", "lex", "phon", "name")


class _Role(Enum):
    FORM = auto()
    ENTRY = auto()
    DEMAND = auto()  # on a substitution node or a foot
    OFFER = auto()  # elsewhere in a tree


@dataclass(slots=True)
class _Usage:
    places: dict[Source, None] = field(default_factory=dict)
    roles: set[_Role] = field(default_factory=set)

    @property
    def in_trees(self) -> bool:
        return not self.roles <= {_Role.FORM, _Role.ENTRY}


class _Names:
    """The features of a grammar, or the values of one feature."""

    def __init__(self) -> None:
        self.usages: defaultdict[str, _Usage] = defaultdict(_Usage)
        self.company: set[frozenset[str]] = set()

    def add(self, names: frozenset[str], source: Source, role: _Role) -> None:
        self.company.add(names)
        for name in names:
            usage = self.usages[name]
            usage.roles.add(role)
            if len(usage.places) < _PLACES_KEPT:
                usage.places[source] = None

    def suspects(self) -> Iterator[tuple[str, str, list[Source]]]:
        """Each suspect name, the name that was probably meant, and where it stands."""
        settled = [n for n, use in self.usages.items() if use.in_trees or len(use.places) >= _OFTEN]
        for name, usage in self.usages.items():
            meant = (other for other in self._likely(name, settled) if not self._meet(name, other))
            if other := next(meant, None):
                yield name, other, list(usage.places)

    def _likely(self, name: str, settled: list[str]) -> Iterator[str]:
        own = self.usages[name]
        # What stands in two roles can meet itself, so it does some work.
        if len(own.places) > 1 and (len(own.roles) > 1 or _Role.OFFER in own.roles):
            return
        for other in near(name, settled, limit=len(settled)):
            usual = self.usages[other]
            rare = len(own.places) == 1 and len(usual.places) >= _OFTEN
            unread = not own.in_trees and usual.in_trees
            unmet = own.roles == {_Role.DEMAND} != usual.roles
            if (rare or unread or unmet) and _one_slip(name, other):
                yield other
        if not own.in_trees:
            yield from (o for o in settled if self.usages[o].in_trees and _spells_out(name, o))

    def _meet(self, name: str, other: str) -> bool:
        return any({name, other} <= names for names in self.company)


class Vocabulary:
    """Where each feature and each value is written."""

    def __init__(self, grammar: Grammar, schemas: Iterable[Schema], entries: Entries) -> None:
        self._grammar = grammar
        self._features = _Names()
        self._values: defaultdict[str, _Names] = defaultdict(_Names)
        self._seen: defaultdict[object, int] = defaultdict(int)
        for schema in schemas:
            asking = [n for n in schema.nodes if n.kind in (Kind.SUBSTITUTION, Kind.FOOT)]
            demands = {cell for node in asking for cell in (node.top, node.bottom)}
            others = (n for n in schema.nodes if n.kind not in (Kind.SUBSTITUTION, Kind.FOOT))
            offers = [schema.interface, *(cell for n in others for cell in (n.top, n.bottom))]
            self._add_cells(schema.cells, demands, schema.source, _Role.DEMAND)
            self._add_cells(schema.cells, offers, schema.source, _Role.OFFER)
        for entry in chain.from_iterable(entries.values()):
            targets, (roots, cells) = entry.constraints
            # A semantic class holds predicates, which are words, not values from a small set.
            kept = [r for t, r in zip(targets, roots, strict=True) if t.side is not Side.SEMANTICS]
            self._add_frozen(Frozen(tuple(kept), cells), entry.source, _Role.ENTRY)
        if grammar.start_source:
            self._add_frozen(grammar.start, grammar.start_source, _Role.ENTRY)

    def add_reading(self, reading: Reading) -> None:
        self._add_frozen(reading.features, reading.source, _Role.FORM)

    def typos(self) -> Iterator[Finding]:
        for name, meant, places in self._features.suspects():
            message = f"the feature {name} looks like a slip for {meant}"
            yield grouped(Code.FEATURE_TYPO, name, message, places)
        for feature, values in self._values.items():
            for name, meant, places in values.suspects() if feature not in _NOT_FEATURES else ():
                if not (self._grammar.knows(name) and self._grammar.knows(meant)):
                    message = f"{feature}={name} looks like a slip for {feature}={meant}"
                    yield grouped(Code.VALUE_TYPO, f"{feature}={name}", message, places)

    def _add_frozen(self, frozen: Frozen, source: Source, role: _Role) -> None:
        if self._still_counts((frozen, role)):
            graph = Graph()
            roots = graph.load(frozen)
            self._add_cells(graph.cells, roots, source, role)

    def _add_cells(
        self, cells: Sequence[Cell], roots: Iterable[int], source: Source, role: _Role
    ) -> None:
        for pair in _pairs(cells, roots):
            if self._still_counts((pair, role)):
                names = self._features if pair[0] is None else self._values[pair[0]]
                names.add(pair[1], source, role)

    def _still_counts(self, key: object) -> bool:
        self._seen[key] += 1
        return self._seen[key] <= _PLACES_KEPT


def _pairs(cells: Sequence[Cell], roots: Iterable[int]) -> set[tuple[str | None, frozenset[str]]]:
    """Each feature under the roots with its atoms, and None with the features of each structure."""
    pairs: set[tuple[str | None, frozenset[str]]] = set()
    pending: list[tuple[str | None, int]] = [(None, root) for root in roots]
    seen = set()
    while pending:
        feature, cell = pending.pop()
        while type(value := cells[cell]) is int:
            cell = value
        if type(value) is frozenset and feature:
            pairs.add((feature, value))
        elif type(value) is dict and cell not in seen:
            seen.add(cell)
            pairs.add((None, frozenset(value)))
            pending += value.items()
    return pairs


def _spells_out(name: str, other: str) -> bool:
    """Whether it is `plural` beside `pl`, as against `pl2` or `pl_poss`."""
    return len(other) > 1 and name.startswith(other) and name[len(other) :].isalpha()


def _one_slip(name: str, other: str) -> bool:
    from rapidfuzz.distance import OSA

    name, other = name.lower(), other.lower()
    if name == other:
        return True
    numbered = re.sub(r"[\d+-]", "", name) == re.sub(r"[\d+-]", "", other)
    if numbered or OSA.distance(name, other) > 1:
        return False
    replaced = len(name) == len(other) and sorted(name) != sorted(other)
    return len(name) >= _LONG_NAME if replaced else min(len(name), len(other)) > 1
