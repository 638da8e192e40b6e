"""What one file contributes to a grammar."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import chain
from typing import NamedTuple, TypeVar

from toolchain.errors import FormatError, Source
from toolchain.features.graph import atoms_of
from toolchain.grammar.lexicon import Constraints, Entry, Reading, Side, form_key
from toolchain.grammar.settings import Settings
from toolchain.grammar.trees import Kind, Schema
from toolchain.reasons import Cause, Reason
from toolchain.semantics.descriptions import SemanticClass
from toolchain.semantics.hierarchy import NO_HIERARCHY, Hierarchy

# The lemma of entries that serve every lemma with no entry of its own.
ANY_LEMMA = "%s"

_Line = TypeVar("_Line", Entry, Reading)


class Family(NamedTuple):
    size: int | None  # None if only building the family tells
    source: Source


class Repeat(NamedTuple):
    """A line that says what an earlier line of its file said."""

    noun: str  # "lemma" or "form"
    name: str
    source: Source
    first: Source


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
    # Words that only building these families can show to be fixed words.
    possible_words: dict[str, list[str]] = field(default_factory=dict)
    # A family with a digest has the same trees until that changes, whatever else its files do.
    digests: dict[str, str] = field(default_factory=dict)
    # The first schema of each formalism. Families that no formalism is noted for are TAG's.
    formalisms: dict[str, Source] = field(default_factory=dict)
    class_uses: dict[str, Use] = field(default_factory=dict)  # the names that `sem` gives
    frame_types: dict[str, Source] = field(default_factory=dict)  # where each is first used


@dataclass(frozen=True, slots=True)
class Module:
    """The trees, entries and forms of one file. The mappings may load their values on demand.

    Of two modules that have the same form, lemma or family, that of the lower `layer` hides it in
    the other.
    """

    families: Mapping[str, tuple[Schema, ...]]
    tree_families: Mapping[str, tuple[str, ...]]
    entries: Mapping[str, tuple[Entry, ...]]
    forms: Mapping[str, tuple[Reading, ...]]
    summary: Summary
    settings: Settings = field(default_factory=Settings)
    warnings: tuple[Reason, ...] = ()
    repeats: Mapping[str, tuple[Repeat, ...]] = field(default_factory=dict)
    layer: int = 0
    classes: Mapping[str, tuple[SemanticClass, ...]] = field(default_factory=dict)
    hierarchy: Hierarchy = NO_HIERARCHY


class LazyFamilies(Mapping[str, tuple[Schema, ...]]):
    """Families that are costly to build, so each is built when it is first asked for.

    `texts` has the piece of an XMG file that each comes from, for the cache to keep.
    """

    def __init__(
        self,
        names: Iterable[str],
        build: Callable[[str], tuple[Schema, ...]],
        texts: Mapping[str, bytes] | None = None,
    ) -> None:
        self._built: dict[str, tuple[Schema, ...] | None] = dict.fromkeys(names)
        self._build = build
        self.texts = texts or {}

    def __getitem__(self, name: str) -> tuple[Schema, ...]:
        if (schemas := self._built[name]) is None:
            schemas = self._built[name] = self._build(name)
        return schemas

    def __contains__(self, name: object) -> bool:
        return name in self._built

    def __iter__(self) -> Iterator[str]:
        return iter(self._built)

    def __len__(self) -> int:
        return len(self._built)


def build_module(
    schemas: Iterable[Schema] = (),
    entries: Iterable[Entry] = (),
    readings: Iterable[Reading] = (),
    settings: Settings | None = None,
    warnings: Iterable[Reason] = (),
    classes: Iterable[SemanticClass] = (),
    hierarchy: Hierarchy = NO_HIERARCHY,
) -> Module:
    """Index what a reader found: lemmas and forms in sorted order, and what repeats only once."""
    summary = Summary()
    families: dict[str, list[Schema]] = {}
    malformed = []
    for schema in schemas:
        families.setdefault(schema.family, []).append(schema)
        if schema.defect:
            summary.formalisms.setdefault(schema.formalism, schema.source)
            malformed.append(malformed_tree(schema))
        else:
            summarise_schema(schema, summary)
    summary.families = {name: Family(len(all_), all_[0].source) for name, all_ in families.items()}
    summary.malformed = len(malformed)

    classes = list(classes)
    for each in classes:
        summarise_frame(each, summary)

    repeats: dict[str, list[Repeat]] = {}
    lemmas: dict[str, list[Entry]] = {}
    for entry in entries:
        if not entry.lemma and any(any(each.words) for each in entry.coanchors):
            message = "an entry with no word of its own has co-anchors; make one of them its lemma"
            raise FormatError(message, entry.source)
        lemmas.setdefault(entry.lemma, []).append(entry)
    forms: dict[str, list[Reading]] = {}
    for reading in readings:
        forms.setdefault(form_key(reading.form), []).append(reading)
    distinct_entries = _distinct("lemma", lemmas, repeats)
    distinct_readings = _distinct("form", forms, repeats)
    for lemma in lemmas:
        for entry in distinct_entries[lemma]:
            _summarise_entry(entry, summary)
    summary.readings = sum(map(len, distinct_readings.values()))
    summary.multiwords = {form for form in forms if " " in form or form.startswith("-")}

    return Module(
        {name: tuple(members) for name, members in families.items()},
        homes_of((each.name, family) for family, all_ in families.items() for each in all_),
        distinct_entries,
        distinct_readings,
        summary,
        settings or Settings(),
        (*warnings, *malformed),
        {name: tuple(repeats[name]) for name in sorted(repeats)},
        classes=by_family(classes),
        hierarchy=hierarchy,
    )


def by_family(classes: Iterable[SemanticClass]) -> dict[str, tuple[SemanticClass, ...]]:
    found: dict[str, list[SemanticClass]] = {}
    for each in classes:
        found.setdefault(each.family, []).append(each)
    return {name: tuple(members) for name, members in found.items()}


def completed(module: Module) -> Module:
    """The module with an exact summary, if it had families of unknown size."""
    if all(family.size is not None for family in module.summary.families.values()):
        return module
    whole = build_module(
        chain.from_iterable(module.families.values()),
        chain.from_iterable(module.entries.values()),
        chain.from_iterable(module.forms.values()),
        module.settings,
        module.warnings,
        chain.from_iterable(module.classes.values()),
        module.hierarchy,
    )
    return replace(whole, repeats=module.repeats, layer=module.layer)


def homes_of(trees: Iterable[tuple[str, str]]) -> dict[str, tuple[str, ...]]:
    """The families of each tree name, from pairs of a tree's name and its family's."""
    homes: dict[str, list[str]] = {}
    for name, family in dict.fromkeys(trees):
        homes.setdefault(name, []).append(family)
    return {name: tuple(sorted(homes[name])) for name in sorted(homes)}


def _distinct(
    noun: str, groups: dict[str, list[_Line]], repeats: dict[str, list[Repeat]]
) -> dict[str, tuple[_Line, ...]]:
    found = {}
    for name in sorted(groups):
        lines = groups[name]
        if len(lines) > 1:
            firsts: dict[object, _Line] = {}
            for line in lines:
                if (first := firsts.setdefault(line.content, line)).source != line.source:
                    repeats.setdefault(name, []).append(
                        Repeat(noun, name, line.source, first.source)
                    )
            lines = list(firsts.values())
        found[name] = tuple(lines)
    return found


def malformed_tree(schema: Schema) -> Reason:
    message = f"tree {schema.name} is left out: {schema.defect}"
    return Reason(
        Cause.MALFORMED_TREE, message, schema.source, family=schema.family, tree=schema.name
    )


def summarise_frame(owner: Schema | SemanticClass, summary: Summary) -> None:
    for node in owner.frame.nodes:
        for name in node.types:
            summary.frame_types.setdefault(name, node.source or owner.source)


def summarise_schema(schema: Schema, summary: Summary) -> None:
    summarise_frame(schema, summary)
    kinds = {node.kind for node in schema.nodes}
    summary.formalisms.setdefault(schema.formalism, schema.source)
    if schema.structure:
        summary.roots.update(schema.structure.roots)
    elif Kind.FOOT not in kinds:
        summary.roots |= atoms_of(schema.cells, schema.nodes[0].label) or {""}
    if Kind.ANCHOR not in kinds:
        summary.anchorless.add(schema.family)
    for number in schema.of_kind(Kind.WORD):
        words = atoms_of(schema.cells, schema.nodes[number].label)
        if words is None:
            summary.open_words.add(schema.family)
        else:
            summary.words.update(form_key(word) for word in words if word)


def class_names(constraints: Constraints) -> list[str]:
    """The semantic classes that an entry's `sem` names."""
    return [each.node for each in constraints.targets if each.side is Side.SEMANTICS and each.node]


def _summarise_entry(entry: Entry, summary: Summary) -> None:
    summary.entries += 1
    for names, uses in (
        (entry.families, summary.family_uses),
        (entry.trees, summary.tree_uses),
        (class_names(entry.constraints), summary.class_uses),
    ):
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
