"""The needs of every possible sentence: a whole grammar, made plain."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import product

from toolchain.errors import counted
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.lexicon import CoAnchor, Entry, Reading, form_key
from toolchain.grammar.module import ANY_LEMMA
from toolchain.grammar.names import NO_FAMILY
from toolchain.grammar.trees import Kind, Schema
from toolchain.workbench.export.needs import Needs, bare
from toolchain.workbench.export.plain import (
    NOWHERE,
    Filling,
    Variant,
    plain_schema,
    plain_use,
    split,
)

_Uses = dict[Entry | None, frozenset[Variant]]


def whole(grammar: Grammar, explicit: bool) -> tuple[Needs, list[str]]:
    """Also what is left out."""
    return _Whole(grammar.whole(), explicit).run()


class _Whole:
    def __init__(self, grammar: Grammar, explicit: bool) -> None:
        self._grammar, self._explicit = grammar, explicit
        self._members = {
            schema: member
            for family in grammar.family_names()
            for member, schema in enumerate(grammar.family(family))
            if not schema.defect
        }
        self._readings = [r for form in grammar.forms() for r in grammar.readings(form)]
        self._forms_of: dict[tuple[str, str], list[Reading]] = {}
        for reading in self._readings:
            key = form_key(reading.lemma), reading.category
            self._forms_of.setdefault(key, []).append(reading)
        # Most entries differ only in their lemma, so each shape is worked out once.
        self._shapes: dict[Entry, _Uses] = {}

    def run(self) -> tuple[Needs, list[str]]:
        needs = Needs(readings={bare(reading, reading.form): True for reading in self._readings})
        idle = []
        for entry in self._entries():
            shape = entry._replace(lemma=entry.lemma and ANY_LEMMA, source=NOWHERE)
            if shape not in self._shapes:
                self._shapes[shape] = self._uses(shape)
            idle += [] if self._shapes[shape] else [entry]
            for plain, variants in self._shapes[shape].items():
                key = plain and plain._replace(lemma=entry.lemma)
                needs.trees[key] = needs.trees[key] | variants if key in needs.trees else variants
        used = frozenset().union(*set(needs.trees.values()))
        needs.trees[None] = needs.trees.get(None, frozenset()).union(self._unused(used))
        return needs, list(self._losses(idle))

    def _entries(self) -> Iterator[Entry]:
        grammar = self._grammar
        for lemma in grammar.lemmas():
            if lemma != ANY_LEMMA and (lemma or grammar.empty_anchors):
                yield from grammar.entries(lemma)
        if grammar.entries(ANY_LEMMA):
            for reading in {(r.lemma, r.category): r for r in self._readings}.values():
                own = () if reading.lemma == ANY_LEMMA else grammar.entries(reading.lemma)
                yield from (entry for entry in grammar.entries_for(reading) if entry not in own)

    def _uses(self, entry: Entry) -> _Uses:
        if entry.families == (NO_FAMILY,) and not self._grammar.family(NO_FAMILY):
            return {entry: frozenset()}
        schemas = [schema for name in entry.families for schema in self._grammar.family(name)]
        schemas += [schema for name in entry.trees for schema in self._grammar.trees_named(name)]
        found: dict[Entry | None, set[Variant]] = {}
        for fillings in product(*map(self._fillings, entry.coanchors)):
            for schema in schemas:
                if schema not in self._members or not schema.of_kind(Kind.ANCHOR):
                    continue
                if use := plain_use(schema, self._members[schema], entry, fillings, self._explicit):
                    found.setdefault(use[1], set()).update(self._split(schema, use[0]))
        return {plain: frozenset(variants) for plain, variants in found.items()}

    def _fillings(self, coanchor: CoAnchor) -> Iterator[Filling]:
        if not self._explicit:
            yield Filling(coanchor)
            return
        for word in map(form_key, coanchor.words):
            inflected = self._forms_of.get((word, coanchor.category), []) * coanchor.inflects
            for reading in inflected:
                form = CoAnchor(coanchor.node, (reading.form,), coanchor.category)
                yield Filling(form, reading.features)
            if all(form_key(reading.form) != word for reading in inflected):
                yield Filling(CoAnchor(coanchor.node, (word,), coanchor.category))

    def _split(self, schema: Schema, variant: Variant) -> Iterable[Variant]:
        if not self._explicit:
            return [variant]
        cells = plain_schema(schema, variant).cells if variant.wordless else schema.cells
        return split(schema, variant, cells)

    def _unused(self, used: Iterable[Variant]) -> Iterator[Variant]:
        """Trees that no entry anchors stay, for the entries that the user will add."""
        present = {(variant.family, variant.member) for variant in used if not variant.wordless}
        for schema, member in self._members.items():
            if (schema.family, member) not in present:
                anchor = next(iter(schema.of_kind(Kind.ANCHOR)), None)
                yield from self._split(schema, Variant(schema.family, member, anchor))

    def _losses(self, idle: list[Entry]) -> Iterator[str]:
        if malformed := self._grammar.counts()["malformed"]:
            yield f"left out: {counted(malformed, 'malformed tree')}; `ltag check` lists them"
        if idle:
            entries = counted(len(idle), "entry", "entries")
            yield f"left out: {entries} with no tree to anchor, the first at {idle[0].source}"
        if self._grammar.guesses:
            yield "left out: the guesses for unknown words"
        if self._grammar.weights:
            yield "left out: the weights that the manifest names; give them with --weights"
        if self._grammar.entries(ANY_LEMMA):
            yield "default entries are written out for today's forms, and will not serve new ones"
