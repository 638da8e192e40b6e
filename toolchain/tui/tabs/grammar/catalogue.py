"""A grammar's names, to search, and its lexicon read backwards: from trees to words."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from toolchain.anchoring.instances import Filler, Refusal, any_instance
from toolchain.budget import Budget
from toolchain.features.graph import NO_FEATURES
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.lexicon import Entry, Reading
from toolchain.grammar.trees import Schema


class Selectors(NamedTuple):
    """The forms that anchor a tree, and those whose entry names it in vain, by lemma."""

    accepted: dict[Entry, list[str]]
    refused: dict[Entry, str]


class _Index(NamedTuple):
    readings: dict[Entry, list[Reading]]
    by_family: dict[str, list[Entry]]
    by_tree: dict[str, list[Entry]]


class Catalogue:
    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self._index: _Index | None = None

    @cached_property
    def names(self) -> dict[str, list[str]]:
        """All but the trees, whose names a metagrammar has only once it is compiled."""
        return {
            "Families": sorted(self.grammar.family_names(), key=str.casefold),
            "Lemmas": list(self.grammar.lemmas()),
            "Forms": list(self.grammar.forms()),
        }

    @cached_property
    def tree_names(self) -> list[str]:
        return list(dict.fromkeys(self.grammar.tree_names()))

    def readings_of(self, entry: Entry, budget: Budget) -> list[Reading]:
        return self._indexed(budget).readings.get(entry, [])

    def selectors(self, schemas: Iterable[Schema], budget: Budget) -> Selectors:
        """The words that anchor any of the schemas, given the co-anchors that they ask for."""
        index, found = self._indexed(budget), Selectors({}, {})
        for schema in schemas:
            for entry in index.by_family.get(schema.family, []) + index.by_tree.get(
                schema.name, []
            ):
                budget.check()
                others = [Filler(c.node, c.category, NO_FEATURES) for c in entry.coanchors]
                for reading in index.readings[entry]:
                    fillers = Filler(entry.head, entry.category, reading.features), *others
                    instance = any_instance(self.grammar, schema, entry.constraints, fillers)
                    if isinstance(instance, Refusal):
                        found.refused.setdefault(entry, instance.message)
                    elif reading.form not in (forms := found.accepted.setdefault(entry, [])):
                        forms.append(reading.form)
        refused = {
            entry: why for entry, why in found.refused.items() if entry not in found.accepted
        }
        return Selectors(found.accepted, refused)

    def _indexed(self, budget: Budget) -> _Index:
        if self._index is None:
            index = _Index(defaultdict(list), defaultdict(list), defaultdict(list))
            for form in self.names["Forms"]:
                budget.check()
                for reading in self.grammar.readings(form):
                    for entry in self.grammar.entries_for(reading):
                        index.readings[entry].append(reading)
            for entry in index.readings:
                for name in entry.families:
                    index.by_family[name].append(entry)
                for name in entry.trees:
                    index.by_tree[name].append(entry)
            self._index = index
        return self._index


def matching(names: Iterable[str], query: str) -> list[str]:
    """The names that contain the query: the very name first, then those that start with it."""
    folded = query.casefold()
    found = [name for name in names if folded in name.casefold()]
    if query:
        found.sort(
            key=lambda name: (name != query, not name.casefold().startswith(folded), len(name))
        )
    return found
