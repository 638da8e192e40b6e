"""Says which rules are worth trying. Sets of rules, and of what they need, are bits of an int.

A rule *needs* some labels and feature values, and is not tried on a graph that has never had one of
them. Once it has failed it *sleeps*, until a change that could give it a match: an edge that it
asks for appears, one that it excludes goes, or a feature or the order that it reads changes.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from itertools import chain

from toolchain.rewriting.graphs import Change, Event, Graph
from toolchain.rewriting.labels import Label, LabelTest
from toolchain.rewriting.patterns import Among, Call, Clause, Feature, Kind, Link, Next, parts
from toolchain.rewriting.structure import OF_ORDER_ALONE
from toolchain.rewriting.systems import Rule

ALL = -1


class Index:
    def __init__(self, rules: Iterable[Rule]) -> None:
        self.needs: dict[int, int] = defaultdict(int)  # by the rule's number
        self._bits: dict[object, int] = {}
        self._supplied: dict[Change, int] = defaultdict(int)
        self._woken: dict[Event | str, int] = defaultdict(int, {Event.NODES: ALL})
        self._tests: dict[int, LabelTest] = {}
        self._woken_by_test: dict[tuple[Event, int], int] = defaultdict(int)
        self._effects: dict[Change, tuple[int, int]] = {}
        for rule in rules:
            self._read(rule, rule.pattern.clauses, True)
            for each in rule.pattern.filters:
                self._read(rule, each.clauses, each.wanted)
        self._supplied = dict(self._supplied)

    def supplies(self, graph: Graph) -> int:
        """The needs that the graph meets."""
        items = chain.from_iterable(features.items() for features in graph.features.values())
        met = 0
        for item in self._supplied.keys() & items:
            met |= self._supplied[item]
        for label in {label for _, label, _ in graph.edges}:
            met |= self.effect((Event.ADDED_EDGE, label))[1]
        return met

    def effect(self, change: Change) -> tuple[int, int]:
        """The rules that the change wakes, and the needs that it meets."""
        event, label = change
        if not isinstance(label, Label):
            return self._woken[event], self._supplied.get(change, 0)
        if change not in self._effects:
            assert isinstance(event, Event)
            woken, met = self._woken[event], 0
            for key, test in self._tests.items():
                if test[label]:
                    woken |= self._woken_by_test[event, key]
                    met |= self._bit(key) * (event is Event.ADDED_EDGE)
            self._effects[change] = woken, met
        return self._effects[change]

    def _bit(self, need: object) -> int:
        return self._bits.setdefault(need, 1 << len(self._bits))

    def _read(self, rule: Rule, clauses: Iterable[Clause], wanted: bool) -> None:
        own = 1 << rule.number
        for test, _, _ in clauses:
            if isinstance(test, Link):
                self._tests[key := id(test.labels)] = test.labels
                self._woken_by_test[Event.ADDED_EDGE if wanted else Event.DELETED_EDGE, key] |= own
                self.needs[rule.number] |= self._bit(key) * wanted
                continue
            match test:
                case Among(Feature(Kind.NODE, _, name), values, False) if wanted:
                    self.needs[rule.number] |= (bit := self._bit((name, values)))
                    for value in values:
                        self._supplied[name, value] |= bit
            for part in parts(test):
                if isinstance(part, Feature) and part.kind is Kind.NODE:
                    self._woken[part.name] |= own
                elif isinstance(part, Next | Call):
                    self._woken[Event.ORDER] |= own
                    if isinstance(part, Call) and part.function not in OF_ORDER_ALONE:
                        self._woken[Event.ADDED_EDGE] |= own
                        self._woken[Event.DELETED_EDGE] |= own
