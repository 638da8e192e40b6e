"""Features and values that look like misspellings of others.

Unification accepts any new feature and any value of a variable, so a slip fails silently. A name
is suspect if it is one slip from another and stands apart: either it is written once and the
other often, or only the lexicon has it and only the other is in the trees. Two names that meet in
one structure, or in one disjunction, are meant to differ.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain

from toolchain.errors import Source, near
from toolchain.features.graph import Cell, Frozen, Graph
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.lexicon import Reading, Side
from toolchain.grammar.trees import Schema
from toolchain.workbench.check.entries import Entries
from toolchain.workbench.check.findings import Code, Finding, grouped

_OFTEN = 3
_PLACES_KEPT = 20
# In shorter names another letter makes another word: ind and inf, nom and non.
_LONG_NAME = 5
# XMG keeps a node's own word and category among its features.
_NOT_FEATURES = ("cat", "lex", "phon", "name")


@dataclass(slots=True)
class _Usage:
    places: dict[Source, None] = field(default_factory=dict)
    in_trees: bool = False


class _Names:
    """The features of a grammar, or the values of one feature."""

    def __init__(self) -> None:
        self.usages: defaultdict[str, _Usage] = defaultdict(_Usage)
        self.company: set[frozenset[str]] = set()

    def add(self, names: frozenset[str], source: Source, in_trees: bool) -> None:
        self.company.add(names)
        for name in names:
            usage = self.usages[name]
            usage.in_trees |= in_trees
            if len(usage.places) < _PLACES_KEPT:
                usage.places[source] = None

    def suspects(self) -> Iterator[tuple[str, str, list[Source]]]:
        """Each suspect name, the name that was probably meant, and where it stands."""
        settled = [n for n, use in self.usages.items() if use.in_trees or len(use.places) >= _OFTEN]
        for name, usage in self.usages.items():
            if usage.in_trees and len(usage.places) > 1:
                continue
            for other in near(name, settled, limit=len(settled)):
                if _one_slip(name, other) and self._stands_apart(name, other):
                    yield name, other, list(usage.places)
                    break

    def _stands_apart(self, name: str, other: str) -> bool:
        own, usual = self.usages[name], self.usages[other]
        rare = len(own.places) == 1 and len(usual.places) >= _OFTEN
        unread = not own.in_trees and usual.in_trees
        return (rare or unread) and not any({name, other} <= names for names in self.company)


class Vocabulary:
    """Where each feature and each value is written."""

    def __init__(self, grammar: Grammar, schemas: Iterable[Schema], entries: Entries) -> None:
        self._grammar = grammar
        self._features = _Names()
        self._values: defaultdict[str, _Names] = defaultdict(_Names)
        self._seen: defaultdict[object, int] = defaultdict(int)
        for schema in schemas:
            self._add_cells(schema.cells, schema.source, in_trees=True)
        for entry in chain.from_iterable(entries.values()):
            targets, (roots, cells) = entry.constraints
            # A semantic class holds predicates, which are words, not values from a small set.
            kept = [r for t, r in zip(targets, roots, strict=True) if t.side is not Side.SEMANTICS]
            self._add_frozen(Frozen(tuple(kept), cells), entry.source)
        if grammar.start_source:
            self._add_frozen(grammar.start, grammar.start_source)

    def add_reading(self, reading: Reading) -> None:
        self._add_frozen(reading.features, reading.source)

    def typos(self) -> Iterator[Finding]:
        for name, meant, places in self._features.suspects():
            message = f"the feature {name} looks like a slip for {meant}"
            yield grouped(Code.FEATURE_TYPO, name, message, places)
        for feature, values in self._values.items():
            for name, meant, places in values.suspects() if feature not in _NOT_FEATURES else ():
                if not (self._grammar.knows(name) and self._grammar.knows(meant)):
                    message = f"{feature}={name} looks like a slip for {feature}={meant}"
                    yield grouped(Code.VALUE_TYPO, f"{feature}={name}", message, places)

    def _add_frozen(self, frozen: Frozen, source: Source) -> None:
        if self._still_counts(frozen):
            graph, reached = Graph(), Graph()
            reached.load(graph.freeze(graph.load(frozen)))
            self._add_cells(reached.cells, source, in_trees=False)

    def _add_cells(self, cells: Sequence[Cell], source: Source, in_trees: bool) -> None:
        # A pair is a feature and its atoms. With no atoms, it holds the features of a structure.
        pairs: set[tuple[str | None, frozenset[str]]] = set()
        for structure in cells:
            if type(structure) is dict:
                pairs.add((None, frozenset(structure)))
                for feature, cell in structure.items():
                    while type(value := cells[cell]) is int:
                        cell = value
                    if type(value) is frozenset:
                        pairs.add((feature, value))
        for pair in pairs:
            if self._still_counts((pair, in_trees)):
                names = self._features if pair[0] is None else self._values[pair[0]]
                names.add(pair[1], source, in_trees)

    def _still_counts(self, key: object) -> bool:
        self._seen[key] += 1
        return self._seen[key] <= _PLACES_KEPT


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
