"""A word in the three layers: its readings, their lemmas' entries, and those entries' trees."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from toolchain.anchoring.instances import Filler, Refusal, any_instance
from toolchain.anchoring.tokeniser import tokenise
from toolchain.features.graph import NO_FEATURES, Frozen, Graph
from toolchain.features.printing import Printer, show_frozen
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.lexicon import Entry, Reading, Side, form_key
from toolchain.grammar.names import NO_FAMILY
from toolchain.grammar.trees import Kind, Schema


class TreeUse(NamedTuple):
    """`refusal` says why the word cannot anchor the tree; it is empty if the word can."""

    schema: Schema
    refusal: str

    def to_json(self) -> dict[str, object]:
        names = {"tree": self.schema.name, "family": self.schema.family}
        refusal = {"refusal": self.refusal} if self.refusal else {}
        return names | self.schema.source._asdict() | refusal


class EntryUse(NamedTuple):
    """`missing` has the families and trees that the entry names and the grammar lacks."""

    entry: Entry
    default: bool
    trees: tuple[TreeUse, ...]
    missing: tuple[str, ...]

    @property
    def conditions(self) -> list[str]:
        """The entry's co-anchors, filter, equations and semantics, as text."""
        graph = Graph()
        targets, features = self.entry.constraints
        roots = graph.load(features)
        printer = Printer(graph, roots)
        found = [f"{c.node} = {'|'.join(w or 'ε' for w in c.words)}" for c in self.entry.coanchors]
        for target, root in zip(targets, roots, strict=True):
            on_node = target.side in (Side.TOP, Side.BOTTOM)
            place = f"{target.node}.{target.side}" if on_node else target.side
            shown = printer.show(root)
            if target.side is Side.SEMANTICS:
                shown = target.node + shown.removesuffix("[]")
            found.append(f"{place} {shown}")
        return found

    def to_json(self) -> dict[str, object]:
        entry = self.entry
        return {
            "lemma": entry.lemma,
            "category": entry.category,
            **entry.source._asdict(),
            "default": self.default,
            "anchors": [*entry.families, *entry.trees],
            "conditions": self.conditions,
            "missing": list(self.missing),
            "trees": [tree.to_json() for tree in self.trees],
        }


class ReadingUse(NamedTuple):
    reading: Reading
    guessed: bool
    entries: tuple[EntryUse, ...]

    def to_json(self) -> dict[str, object]:
        entries = [entry.to_json() for entry in self.entries]
        return _reading_json(self.reading) | {"guessed": self.guessed, "entries": entries}


class Lookup(NamedTuple):
    """All that a grammar says of a word. Trees are tried with no sentence around them."""

    word: str
    readings: tuple[ReadingUse, ...]
    as_lemma: tuple[EntryUse, ...]  # the entries of the word as a lemma that no reading reached
    fixed: tuple[str, ...]  # its forms that are fixed words or co-anchors of some tree
    hidden: tuple[Reading | Entry, ...]  # what a layer that takes precedence hides
    suggestions: tuple[str, ...]

    @property
    def found(self) -> bool:
        return bool(self.readings or self.as_lemma or self.fixed)

    def to_json(self) -> dict[str, object]:
        return {
            "word": self.word,
            "found": self.found,
            "readings": [reading.to_json() for reading in self.readings],
            "as_lemma": [entry.to_json() for entry in self.as_lemma],
            "fixed": list(self.fixed),
            "hidden": [
                {"lemma": line.lemma, "category": line.category, **line.source._asdict()}
                for line in self.hidden
            ],
            "suggestions": list(self.suggestions),
        }


def lookup(grammar: Grammar, word: str) -> Lookup:
    """Look a word up as the first word of a sentence would be: `Du` finds `de` and `le`."""
    lattice = tokenise(grammar, word)
    whole = [t for t in lattice.tokens if (t.start, t.end) == (0, lattice.end) and t.forms]
    tokens = whole if len(lattice.words) > 1 and whole else lattice.tokens
    forms = list(dict.fromkeys(form for token in tokens for form in token.forms))
    guessed = set(filter(grammar.guessed_readings, forms))
    readings = tuple(
        ReadingUse(reading, form in guessed, tuple(_uses(grammar, reading)))
        for form in forms
        for reading in (grammar.guessed_readings if form in guessed else grammar.readings)(form)
    )
    read = {form_key(each.reading.form) for each in readings}
    reached = {use.entry for reading in readings for use in reading.entries}
    own = [entry for entry in grammar.entries(word) if entry not in reached]
    lemmas = dict.fromkeys((word, *(each.reading.lemma for each in readings)))
    return Lookup(
        word,
        readings,
        tuple(_use(grammar, entry, NO_FEATURES, False) for entry in own),
        tuple(form for form in forms if form in grammar.fixed_words or form not in read),
        tuple(_hidden(grammar, forms, list(lemmas))),
        () if own or forms else grammar.near_spellings(form_key(word)),
    )


def _uses(grammar: Grammar, reading: Reading) -> Iterator[EntryUse]:
    own = grammar.entries(reading.lemma)
    for entry in grammar.entries_for(reading):
        yield _use(grammar, entry, reading.features, entry not in own)


def _use(grammar: Grammar, entry: Entry, features: Frozen, default: bool) -> EntryUse:
    named = [(name, grammar.family(name)) for name in entry.families if name != NO_FAMILY]
    named += [(name, grammar.trees_named(name)) for name in entry.trees]
    others = (Filler(each.node, each.category, NO_FEATURES) for each in entry.coanchors)
    fillers = (Filler(entry.head, entry.category, features), *others)

    def refusal(schema: Schema) -> str:
        if schema.defect or not schema.of_kind(Kind.ANCHOR):
            return schema.defect or "it has no anchor"
        instance = any_instance(grammar, schema, entry.constraints, fillers)
        return instance.message if isinstance(instance, Refusal) else ""

    schemas = dict.fromkeys(schema for _, members in named for schema in members)
    trees = tuple(TreeUse(schema, refusal(schema)) for schema in schemas)
    return EntryUse(entry, default, trees, tuple(name for name, members in named if not members))


def _hidden(grammar: Grammar, forms: list[str], lemmas: list[str]) -> Iterator[Reading | Entry]:
    for module in grammar.modules:
        for form in forms:
            shown = {reading.content for reading in grammar.readings(form)}
            yield from (each for each in module.forms.get(form, ()) if each.content not in shown)
        for lemma in lemmas:
            shown = {entry.content for entry in grammar.entries(lemma)}
            yield from (each for each in module.entries.get(lemma, ()) if each.content not in shown)


def _reading_json(reading: Reading) -> dict[str, object]:
    return {
        "form": reading.form,
        "lemma": reading.lemma,
        "category": reading.category,
        "features": show_frozen(reading.features),
        **reading.source._asdict(),
    }
