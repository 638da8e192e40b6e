"""What some sentences need of a grammar, as plain values that pass between processes and runs."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from itertools import product
from typing import Any

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.lattice import Lattice
from toolchain.features.graph import NO_FEATURES
from toolchain.formats.cache import codec
from toolchain.grammar.lexicon import CoAnchor, Entry, Reading
from toolchain.grammar.trees import Kind, Schema
from toolchain.workbench.export.plain import NOWHERE, Filling, Variant, plain_use, split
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
    # Other parsers look a word up as it is typed, capital and elision included.
    typed = _as_typed(selection.lattice) if explicit else {}
    members: dict[Schema, int] = {}
    trees: dict[Entry | None, set[Variant]] = {}
    readings: dict[Reading, bool] = {}
    for tree in (*selection.trees, *selection.wordless):
        if tree.schema not in members:
            members |= {each: n for n, each in enumerate(grammar.family(tree.schema.family))}
        others = {n: form for n, form in tree.words if n not in tree.instance.filled[:1]}
        for texts in product(*(typed.get(form, [form]) for form in others.values())):
            spelled = dict(zip(others, texts, strict=True))
            entry, variants = _use(tree, members[tree.schema], spelled, explicit)
            trees.setdefault(entry, set()).update(variants)
        if tree.token and tree.readings and (reading := tree.readings[0]):
            readings[bare(reading, reading.form)] = True
            if explicit and " " not in (text := tree.token.text):
                listed = any(each.content == reading.content for each in grammar.readings(text))
                readings.setdefault(bare(reading, text), listed)
    return Needs({entry: frozenset(variants) for entry, variants in trees.items()}, readings)


def bare(reading: Reading, form: str) -> Reading:
    return Reading(form, reading.lemma, reading.category, reading.features, NOWHERE)


def _as_typed(lattice: Lattice) -> dict[str, list[str]]:
    """Each form, then the other texts that stand for it."""
    texts: dict[str, list[str]] = {}
    for token in lattice.tokens:
        for form in token.forms:
            if token.text not in texts.setdefault(form, [form]) and " " not in token.text:
                texts[form].append(token.text)
    return texts


def _use(
    tree: AnchoredTree, member: int, spelled: Mapping[int, str], explicit: bool
) -> tuple[Entry | None, Iterable[Variant]]:
    schema, forms = tree.schema, dict(tree.words)
    variant, entry = Variant(schema.family, member), None
    if tree.entry:
        fillings = [
            Filling(
                CoAnchor(coanchor.node, (spelled.get(number, ""),), coanchor.category),
                reading.features if reading else NO_FEATURES,
            )
            for coanchor, number, reading in zip(
                tree.entry.coanchors, tree.instance.filled[1:], tree.readings[1:], strict=True
            )
        ]
        use = plain_use(schema, member, tree.entry, fillings, explicit)
        assert use, "anchoring has accepted this entry"
        variant, entry = use
    if not explicit:
        return entry, [variant]
    typed = ((n, spelled[n]) for n in schema.of_kind(Kind.WORD) if spelled.get(n) != forms.get(n))
    return entry, split(schema, variant._replace(typed=(*typed,)), tree.instance.cells, forms)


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
    family, member, anchor, emptied, labels, typed, wordless = data
    labels, typed = tuple(map(tuple, labels)), tuple(map(tuple, typed))
    return Variant(family, member, anchor, (*emptied,), labels, typed, _entry(wordless))
