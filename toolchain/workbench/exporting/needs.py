"""What some sentences need of a grammar, as plain values that pass between processes and runs."""

from __future__ import annotations

import json
from dataclasses import dataclass, field
from typing import Any

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.features.graph import NO_FEATURES
from toolchain.formats.cache import codec
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.lexicon import CoAnchor, Entry, Reading
from toolchain.grammar.trees import Schema
from toolchain.workbench.exporting.plain import NOWHERE, Filling, Variant, plain_use, split
from toolchain.workbench.selection import Selection


@dataclass
class Needs:
    """Plain entries with the variants that each anchors; None has those that need no entry.

    `readings` maps each to whether the lexicon has it, and it is not only a word as it was typed.
    """

    trees: dict[Entry | None, frozenset[Variant]] = field(default_factory=dict)
    readings: dict[Reading, bool] = field(default_factory=dict)

    def merge(self, other: Needs) -> Needs:
        """Add what `other` needs, and return the part of it that is new."""
        new = Needs()
        for entry, variants in other.trees.items():
            known = self.trees.get(entry, frozenset())
            if added := variants - known:
                new.trees[entry], self.trees[entry] = added, known | added
        new.readings = {r: listed for r, listed in other.readings.items() if r not in self.readings}
        self.readings |= new.readings
        return new

    def to_json(self) -> object:
        trees = [
            (_entry_data(entry), [(*v[:-1], _entry_data(v.wordless)) for v in variants])
            for entry, variants in self.trees.items()
        ]
        readings = [
            (r.form, r.lemma, r.category, r.features, listed) for r, listed in self.readings.items()
        ]
        return json.loads(json.dumps([trees, readings], default=codec.plain))

    @classmethod
    def from_json(cls, data: Any) -> Needs:
        trees, readings = data
        return cls(
            {_entry(entry): frozenset(map(_variant, variants)) for entry, variants in trees},
            {
                Reading(form, lemma, category, codec.frozen(features), NOWHERE): listed
                for form, lemma, category, features, listed in readings
            },
        )


def needs_of(selection: Selection, explicit: bool) -> Needs:
    grammar = selection.problem.grammar
    members: dict[Schema, int] = {}
    trees: dict[Entry | None, set[Variant]] = {}
    readings: dict[Reading, bool] = {}
    for tree in (*selection.trees, *selection.wordless):
        if tree.schema not in members:
            members |= {each: n for n, each in enumerate(grammar.family(tree.schema.family))}
        variant, entry = _use(tree, members[tree.schema], explicit)
        variants = split(tree.schema, variant, tree.instance.cells, dict(tree.words))
        trees.setdefault(entry, set()).update(variants if explicit else [variant])
        if tree.token and tree.readings and (reading := tree.readings[0]):
            readings[bare(reading, reading.form)] = True
            # Other parsers look a word up as it is typed, capital and elision included.
            if explicit and _only_typed(grammar, tree.token.text, reading):
                readings.setdefault(bare(reading, tree.token.text), False)
    return Needs({entry: frozenset(variants) for entry, variants in trees.items()}, readings)


def bare(reading: Reading, form: str) -> Reading:
    return Reading(form, reading.lemma, reading.category, reading.features, NOWHERE)


def _only_typed(grammar: Grammar, text: str, reading: Reading) -> bool:
    return " " not in text and all(r.content != reading.content for r in grammar.readings(text))


def _use(tree: AnchoredTree, member: int, explicit: bool) -> tuple[Variant, Entry | None]:
    schema, spoken = tree.schema, dict(tree.words)
    variant, entry = Variant(schema.family, member), None
    if tree.entry:
        fillings = [
            Filling(
                CoAnchor(coanchor.node, (spoken.get(number, ""),), coanchor.category),
                reading.features if reading else NO_FEATURES,
            )
            for coanchor, number, reading in zip(
                tree.entry.coanchors, tree.instance.filled[1:], tree.readings[1:], strict=True
            )
        ]
        use = plain_use(schema, member, tree.entry, fillings, explicit)
        assert use, "anchoring has accepted this entry"
        variant, entry = use
    return variant, entry


def _entry_data(entry: Entry | None) -> object:
    return entry and (
        entry.lemma,
        entry.category,
        entry.families,
        entry.constraints,
        entry.coanchors,
    )


def _entry(data: Any) -> Entry | None:
    if data is None:
        return None
    lemma, category, families, constraints, coanchors = data
    filled = tuple(map(codec.coanchor, coanchors))
    return Entry(lemma, category, (*families,), NOWHERE, (), codec.constraints(constraints), filled)


def _variant(data: Any) -> Variant:
    family, member, anchor, emptied, labels, wordless = data
    return Variant(family, member, anchor, (*emptied,), tuple(map(tuple, labels)), _entry(wordless))
