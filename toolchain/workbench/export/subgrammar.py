"""Builds a grammar that stands alone, with just the trees, entries and forms that are needed.

An entry reaches only its own variants. Where its family has others, each member gets a label in its
interface, and the entry a filter on that.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cache
from itertools import count

from toolchain.features.graph import Graph, value_of
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.lexicon import Constraints, Entry, Reading, Side, Target
from toolchain.grammar.module import Module, build_module, class_names
from toolchain.grammar.settings import Settings
from toolchain.grammar.trees import Kind, Schema
from toolchain.workbench.export.needs import Needs
from toolchain.workbench.export.plain import Variant, plain_schema, with_named_anchor

TREE_FEATURE = "ltag_tree"


def subgrammar(grammar: Grammar, needs: Needs, explicit: bool) -> Module:
    schemas = _schemas(grammar, needs, explicit)
    sizes = Counter(schema.family for schema in schemas.values() if schema.of_kind(Kind.ANCHOR))
    labels = _labels(schemas)
    feature = _unused_feature(schemas.values())
    picked_from: set[str] = set()

    @cache
    def picking(constraints: Constraints, variants: frozenset[Variant]) -> Constraints:
        if not variants or len(variants) == sizes[family := next(iter(variants)).family]:
            return constraints
        picked_from.add(family)
        return _filtered(constraints, feature, [labels[variant] for variant in variants])

    entries: list[Entry] = [
        entry._replace(constraints=picking(entry.constraints, variants))
        for entry, variants in needs.trees.items()
        if entry
    ]
    trees = [
        _labelled(schema, feature, labels[variant]) if schema.family in picked_from else schema
        for variant, schema in schemas.items()
    ]
    roots = build_module(trees).summary.roots
    # Stating an axiom that no tree has would make the grammar fail to load.
    is_formula = any(sign in grammar.axiom for sign in "/\\*")
    axiom = grammar.axiom if is_formula or roots & {grammar.axiom, ""} else None
    settings = Settings(axiom=axiom, start=grammar.start, tokeniser=grammar.tokeniser)
    settings = settings._replace(empty_antecedents=grammar.empty_antecedents or None)
    named = dict.fromkeys(name for entry in entries for name in class_names(entry.constraints))
    classes = [each for name in named for each in grammar.classes(name)]
    return build_module(trees, entries, _readings(needs), settings, (), classes, grammar.hierarchy)


def _readings(needs: Needs) -> list[Reading]:
    """A word as it was typed must not add to a form that has that spelling."""
    forms = {reading.form for reading, listed in needs.readings.items() if listed}
    return [r for r, listed in needs.readings.items() if listed or r.form not in forms]


def _schemas(grammar: Grammar, needs: Needs, explicit: bool) -> dict[Variant, Schema]:
    """In the order of the source, whatever order the sentences came in."""
    ranks = {name: rank for rank, name in enumerate(grammar.family_names())}
    variants = sorted(
        frozenset().union(*set(needs.trees.values())),
        key=lambda v: (ranks[v.family], v.member, v.anchor or 0, *v[3:-1], _text(v.wordless)),
    )
    members = cache(grammar.family)
    schemas = {v: plain_schema(members(v.family)[v.member], v) for v in variants}
    if not explicit:
        return schemas
    anchored = {schema.family for schema in schemas.values() if schema.of_kind(Kind.ANCHOR)}
    for variant, schema in schemas.items():
        if schema.of_kind(Kind.ANCHOR):
            schemas[variant] = with_named_anchor(schema)
        elif schema.family in anchored:
            # TuLiPA expects an anchor in every tree of a family that a lemma names.
            schemas[variant] = replace(schema, family=f"{schema.family}_anchorless")
    return schemas


def _text(entry: Entry | None) -> str:
    cells = entry.constraints.features.cells if entry else ()
    return str([sorted(cell) if isinstance(cell, frozenset) else cell for cell in cells])


def _labels(schemas: Mapping[Variant, Schema]) -> dict[Variant, str]:
    """Each tree's name, with a number if its family has that name already."""
    taken: set[tuple[str, str]] = set()
    labels = {}
    for variant, schema in schemas.items():
        labels[variant] = next(n for n in _numbered(schema.name) if (schema.family, n) not in taken)
        taken.add((schema.family, labels[variant]))
    return labels


def _unused_feature(schemas: Iterable[Schema]) -> str:
    """A grammar that was itself exported has labels already."""
    interfaces = (value_of(schema.cells, schema.interface) for schema in schemas)
    used = {name for interface in interfaces for name in interface or ()}
    return next(name for name in _numbered(TREE_FEATURE) if name not in used)


def _numbered(name: str) -> Iterator[str]:
    yield name
    yield from (f"{name}_{number}" for number in count(2))


def _labelled(schema: Schema, feature: str, label: str) -> Schema:
    graph = Graph(schema.cells)
    graph.unify(schema.interface, graph.nest([feature], graph.atom(label)))
    return replace(schema, cells=tuple(graph.cells))


def _filtered(constraints: Constraints, feature: str, labels: list[str]) -> Constraints:
    graph = Graph()
    placed = dict(zip(constraints.targets, graph.load(constraints.features), strict=True))
    wanted = graph.nest([feature], graph.atom(*labels))
    graph.unify(placed.setdefault(Target(Side.FILTER), wanted), wanted)
    return Constraints(tuple(placed), graph.freeze(placed.values()))
