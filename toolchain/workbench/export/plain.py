"""Rewrites trees and entries into the *plain* kind that every format has.

A plain tree has at most one anchor. A plain entry names one family, and has no optional equation.
Other parsers also need them *explicit*: one category for each node, one word for each fixed leaf
and co-anchor, a name for each node that an equation addresses, and no entry without a word.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from toolchain.anchoring.instances import Filler, Instance, Refusal, instantiate, target_nodes
from toolchain.errors import Source
from toolchain.features.graph import NO_FEATURES, Cell, Frozen, Graph, atoms_of
from toolchain.grammar.lexicon import ANCHOR, CoAnchor, Constraints, Entry, Side, Target, form_key
from toolchain.grammar.trees import Kind, Schema

NOWHERE = Source("")


class Variant(NamedTuple):
    """A schema as some of its uses have it. `member` is its place in its family."""

    family: str
    member: int
    anchor: int | None = None
    emptied: tuple[int, ...] = ()  # the co-anchors whose word is the empty one
    labels: tuple[tuple[int, str], ...] = ()  # for nodes whose category or word is left open
    typed: tuple[tuple[int, str], ...] = ()  # fixed words as a sentence spelled them
    wordless: Entry | None = None  # an entry with no word, whose features go into the tree


class Filling(NamedTuple):
    """A co-anchor, and the features that its word brings."""

    coanchor: CoAnchor
    features: Frozen = NO_FEATURES


def plain_use(
    schema: Schema, member: int, entry: Entry, fillings: Sequence[Filling], explicit: bool
) -> tuple[Variant, Entry | None] | None:
    """The variant that an entry anchors, and the entry for that; None if it cannot anchor it."""
    anchor = _slot(schema, entry.head) if entry.head else schema.of_kind(Kind.ANCHOR)[0]
    if anchor is None:
        return None
    constraints = _constraints(schema, anchor, entry.constraints, fillings, explicit)
    if constraints is None:
        return None
    coanchors = [filling.coanchor for filling in fillings]
    plain = Entry(
        entry.lemma, entry.category, (schema.family,), NOWHERE, (), constraints, (*coanchors,)
    )
    variant = Variant(schema.family, member, anchor)
    if not explicit:
        return variant, plain
    if not entry.lemma:
        if isinstance(anchored(plain_schema(schema, variant), plain), Refusal):
            return None
        return variant._replace(wordless=plain), None
    empty, spoken = [], []
    for coanchor in coanchors:
        if (number := _slot(schema, coanchor.node)) is None or number == anchor:
            return None
        if coanchor.words == ("",):
            empty.append(number)
        else:
            categories = atoms_of(schema.cells, schema.nodes[number].label) or [""]
            spoken.append(coanchor._replace(category=coanchor.category or min(categories)))
    return variant._replace(emptied=(*empty,)), plain._replace(coanchors=(*spoken,))


def plain_schema(schema: Schema, variant: Variant) -> Schema:
    graph, nodes = Graph(schema.cells), list(schema.nodes)
    for number, node in enumerate(nodes):
        if number == variant.anchor:
            nodes[number] = node._replace(kind=Kind.ANCHOR)
        elif node.kind is Kind.ANCHOR:
            nodes[number] = node._replace(kind=Kind.COANCHOR)
    emptied = variant.emptied
    if variant.wordless:
        instance = anchored(replace(schema, nodes=tuple(nodes)), variant.wordless)
        assert isinstance(instance, Instance)
        graph = Graph(instance.cells)
        emptied = instance.filled
    for number in emptied:
        nodes[number] = nodes[number]._replace(kind=Kind.INNER)
    for number, label in variant.labels:
        graph.unify(nodes[number].label, graph.atom(label))
    for number, text in variant.typed:
        nodes[number] = nodes[number]._replace(label=graph.atom(text))
    return replace(schema, nodes=tuple(nodes), cells=tuple(graph.cells))


def split(
    schema: Schema, variant: Variant, cells: Sequence[Cell], words: Mapping[int, str] | None = None
) -> Iterator[Variant]:
    """A variant for each choice among the labels that `cells` allow, with these fixed `words`."""
    labels = [node.label for node in schema.nodes]
    undecided = [n for n, cell in enumerate(labels) if len(atoms_of(schema.cells, cell) or ()) != 1]
    if not undecided:
        yield variant
        return
    graph = Graph(cells)
    if schema.foot is not None and graph.unify(labels[0], labels[schema.foot]):
        return
    for number in schema.of_kind(Kind.WORD) if words is not None else ():
        spellings = atoms_of(graph.cells, labels[number]) or ()
        found = (each for each in spellings if words and form_key(each) == words.get(number))
        graph.unify(labels[number], graph.atom(min(found, default="")))
    homes = {n: graph.find(labels[n]) for n in undecided if atoms_of(graph.cells, labels[n])}
    options = {cell: atoms_of(graph.cells, cell) or () for cell in homes.values()}
    for choice in product(*options.values()):
        chosen = dict(zip(options, choice, strict=True))
        yield variant._replace(labels=tuple((n, chosen[cell]) for n, cell in homes.items()))


def with_named_anchor(schema: Schema) -> Schema:
    """TuLiPA finds the node of an equation by its name alone."""
    if any(node.name == ANCHOR for node in schema.nodes):
        return schema
    nodes = (
        node._replace(name=node.name or ANCHOR) if node.kind is Kind.ANCHOR else node
        for node in schema.nodes
    )
    return replace(schema, nodes=tuple(nodes))


def anchored(schema: Schema, entry: Entry) -> Instance | Refusal:
    fillers = [Filler("", entry.category, NO_FEATURES)]
    fillers += [Filler(each.node, each.category, NO_FEATURES) for each in entry.coanchors]
    return instantiate(schema, entry.constraints, tuple(fillers))


def _slot(schema: Schema, name: str) -> int | None:
    slots = schema.of_kind(Kind.ANCHOR) + schema.of_kind(Kind.COANCHOR)
    return next((number for number in slots if schema.nodes[number].name == name), None)


def _constraints(
    schema: Schema, anchor: int, given: Constraints, fillings: Sequence[Filling], explicit: bool
) -> Constraints | None:
    """One structure for each target; None if two for one target clash."""
    graph = Graph()
    wanted = []
    names = [node.name for node in schema.nodes]
    for target, cell in zip(given.targets, graph.load(given.features), strict=True):
        node = target.node
        if target.side in (Side.TOP, Side.BOTTOM):
            numbers = target_nodes(schema, anchor, target)
            if target.optional and not numbers:
                continue
            if explicit and numbers == [anchor] and names.count(names[anchor]) == 1:
                node = names[anchor] or node
        wanted.append((Target(target.side, node), cell))
    for coanchor, features in fillings:
        if features != NO_FEATURES:
            wanted.append((Target(Side.BOTTOM, coanchor.node), graph.load(features)[0]))
    placed: dict[Target, int] = {}
    if any(graph.unify(placed.setdefault(target, cell), cell) for target, cell in wanted):
        return None
    return Constraints(tuple(placed), graph.freeze(placed.values()))
