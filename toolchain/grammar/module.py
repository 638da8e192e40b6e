"""What one file contributes to a grammar."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from toolchain.errors import FormatError, Source
from toolchain.features.graph import Frozen, atoms_of
from toolchain.grammar.lexicon import Entry, Reading, Side, form_key
from toolchain.grammar.trees import Kind, Schema
from toolchain.reasons import Cause, Reason

# The lemma of entries that serve every lemma with no entry of its own.
ANY_LEMMA = "%s"


class TokeniserOptions(NamedTuple):
    """See docs/tokeniser.md."""

    language: str = "any"
    split: bool = True
    lowercase: str = "first"
    punctuation: str = "keep"
    contractions: tuple[tuple[str, tuple[str, ...]], ...] = ()


class Include(NamedTuple):
    """Another file that belongs to the grammar, and the place that names it."""

    file: str
    source: Source | None = None
    encoding: str | None = None
    optional: bool = False
    xtag: str | None = None  # the .gram file whose templates an XTAG lexicon uses


@dataclass(frozen=True, slots=True)
class Settings:
    """What a manifest says about the grammar as a whole. None leaves a setting open."""

    name: str | None = None
    axiom: str | None = None
    axiom_source: Source | None = None
    start: Frozen | None = None
    start_source: Source | None = None
    tokeniser: TokeniserOptions | None = None
    empty_anchors: bool | None = None
    includes: tuple[Include, ...] = ()


class Family(NamedTuple):
    size: int
    source: Source


class Use(NamedTuple):
    """How many entries name a family or a tree, and the first of them."""

    entries: int
    lemma: str
    source: Source


@dataclass(slots=True)
class Summary:
    """What is needed of a module before any of its trees or entries is loaded."""

    families: dict[str, Family] = field(default_factory=dict)
    malformed: int = 0
    entries: int = 0
    readings: int = 0
    roots: set[str] = field(default_factory=set)  # of initial trees; "" for a variable category
    words: set[str] = field(default_factory=set)  # fixed words and co-anchors
    multiwords: set[str] = field(default_factory=set)
    anchorless: set[str] = field(default_factory=set)  # families with a tree that has no anchor
    open_words: set[str] = field(default_factory=set)  # families whose words a filter supplies
    filter_atoms: dict[str, set[str]] = field(default_factory=dict)
    family_uses: dict[str, Use] = field(default_factory=dict)
    tree_uses: dict[str, Use] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Module:
    """The trees, entries and forms of one file. The mappings may load their values on demand."""

    families: Mapping[str, tuple[Schema, ...]]
    tree_families: Mapping[str, tuple[str, ...]]
    entries: Mapping[str, tuple[Entry, ...]]
    forms: Mapping[str, tuple[Reading, ...]]
    summary: Summary
    settings: Settings = field(default_factory=Settings)
    warnings: tuple[Reason, ...] = ()


def build_module(
    schemas: Iterable[Schema] = (),
    entries: Iterable[Entry] = (),
    readings: Iterable[Reading] = (),
    settings: Settings | None = None,
    warnings: Iterable[Reason] = (),
) -> Module:
    """Index what a reader found. An entry or a reading that repeats another is kept once."""
    summary = Summary()
    families: dict[str, list[Schema]] = {}
    tree_families: dict[str, tuple[str, ...]] = {}
    malformed = []
    for schema in schemas:
        families.setdefault(schema.family, []).append(schema)
        homes = tree_families.get(schema.name, ())
        if schema.family not in homes:
            tree_families[schema.name] = (*homes, schema.family)
        if schema.defect:
            malformed.append(malformed_tree(schema))
        else:
            _summarise_schema(schema, summary)
    summary.families = {name: Family(len(all_), all_[0].source) for name, all_ in families.items()}
    summary.malformed = len(malformed)

    lemmas: dict[str, tuple[Entry, ...]] = {}
    for entry in entries:
        if not entry.lemma and any(any(each.words) for each in entry.coanchors):
            message = "an entry with no word of its own has co-anchors; make one of them its lemma"
            raise FormatError(message, entry.source)
        known = lemmas.get(entry.lemma, ())
        if all(entry._replace(source=other.source) != other for other in known):
            lemmas[entry.lemma] = (*known, entry)
            _summarise_entry(entry, summary)

    forms: dict[str, tuple[Reading, ...]] = {}
    for reading in readings:
        form = form_key(reading.form)
        analyses = forms.get(form, ())
        if all(reading[1:-1] != other[1:-1] for other in analyses):
            forms[form] = (*analyses, reading)
            summary.readings += 1
    summary.multiwords = {form for form in forms if " " in form}

    return Module(
        {name: tuple(members) for name, members in families.items()},
        tree_families,
        lemmas,
        forms,
        summary,
        settings or Settings(),
        (*warnings, *malformed),
    )


def malformed_tree(schema: Schema) -> Reason:
    message = f"tree {schema.name} is left out: {schema.defect}"
    return Reason(
        Cause.MALFORMED_TREE, message, schema.source, family=schema.family, tree=schema.name
    )


def _summarise_schema(schema: Schema, summary: Summary) -> None:
    kinds = {node.kind for node in schema.nodes}
    if Kind.FOOT not in kinds:
        summary.roots |= atoms_of(schema.cells, schema.nodes[0].label) or {""}
    if Kind.ANCHOR not in kinds:
        summary.anchorless.add(schema.family)
    for number in schema.of_kind(Kind.WORD):
        words = atoms_of(schema.cells, schema.nodes[number].label)
        if words is None:
            summary.open_words.add(schema.family)
        else:
            summary.words.update(form_key(word) for word in words if word)


def _summarise_entry(entry: Entry, summary: Summary) -> None:
    summary.entries += 1
    for names, uses in (entry.families, summary.family_uses), (entry.trees, summary.tree_uses):
        for name in names:
            use = uses.get(name) or Use(0, entry.lemma, entry.source)
            uses[name] = Use(use.entries + 1, use.lemma, use.source)
    for coanchor in entry.coanchors:
        summary.words.update(form_key(word) for word in coanchor.words if word)
    targets, features = entry.constraints
    if any(target.side is Side.FILTER for target in targets):
        atoms = {atom for cell in features.cells if isinstance(cell, frozenset) for atom in cell}
        for family in entry.families:
            summary.filter_atoms.setdefault(family, set()).update(atoms)
