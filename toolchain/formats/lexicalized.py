"""Elementary trees as Alto and ParTAGe have them: atomic categories, and exactly one word.

Every other word of a tree becomes a substitution node with the category `=word`, which a tree of
one node fills. The trees derive the same sentences as before.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping
from functools import cache
from itertools import product
from typing import NamedTuple

from toolchain.anchoring.instances import Filler, Instance, instantiate
from toolchain.features.graph import NO_FEATURES, Cell, Frozen, Graph, atoms_of
from toolchain.grammar.lexicon import Constraints, Entry
from toolchain.grammar.module import Module
from toolchain.grammar.trees import Kind, Node, Schema

WORD_MARK = "="


class Branch(NamedTuple):
    """A node. Of the kind WORD, it is the empty word. `node` is the schema's, if it has one."""

    kind: Kind
    category: str
    children: tuple[Branch, ...] = ()
    node: Node | None = None

    def walk(self) -> Iterator[Branch]:
        yield self
        for child in self.children:
            yield from child.walk()


class Elementary:
    """One of the trees that an instance stands for. With no `anchor`, it has no word at all."""

    def __init__(
        self, schema: Schema, cells: list[Cell], anchor: int | None, words: Mapping[int, str]
    ) -> None:
        self.schema, self.cells, self.anchor = schema, cells, anchor
        self._words = words
        self.borrowed = [word for number, word in words.items() if word and number != anchor]
        self.root = self._branch(0)

    def takes(self, features: Frozen) -> bool:
        if self.anchor is None or features == NO_FEATURES:
            return True
        graph = Graph(self.cells)
        return not graph.unify(self.schema.nodes[self.anchor].bottom, graph.load(features)[0])

    def _branch(self, number: int) -> Branch:
        node, word = self.schema.nodes[number], self._words.get(number, "")
        leaf = Branch(Kind.SUBSTITUTION, WORD_MARK + word) if word else Branch(Kind.WORD, "")
        if node.kind is Kind.WORD:
            return leaf._replace(kind=Kind.ANCHOR) if number == self.anchor else leaf
        category = min(atoms_of(self.cells, node.label) or [""])
        if number == self.anchor:
            return Branch(Kind.ANCHOR, category, (), node)
        if node.kind in (Kind.SUBSTITUTION, Kind.FOOT):
            return Branch(node.kind, category, (), node)
        return Branch(
            Kind.INNER, category, tuple(map(self._branch, node.children)) or (leaf,), node
        )


class Word(NamedTuple):
    """A form with one of its readings' features, and the trees that it anchors; "" is no word."""

    form: str
    features: Frozen
    trees: tuple[Elementary, ...]


def categories_of(schemas: Iterable[Schema], *others: str) -> list[str]:
    """All that a variable category may stand for."""
    labels = (
        atoms_of(schema.cells, node.label)
        for schema in schemas
        for node in schema.nodes
        if node.kind is not Kind.WORD
    )
    return sorted(set(others).union(*filter(None, labels)))


def elementary_trees(
    instance: Instance, anchor: int | None, words: Mapping[int, str], categories: Collection[str]
) -> Iterator[Elementary]:
    """A tree for each choice of the categories that the instance leaves open."""
    graph = Graph(instance.cells)
    labels = [graph.find(n.label) for n in instance.schema.nodes if n.kind is not Kind.WORD]
    choices = {cell: sorted(atoms_of(graph.cells, cell) or categories) for cell in labels}
    for chosen in product(*choices.values()):
        cells = list(instance.cells)
        for cell, category in zip(choices, chosen, strict=True):
            cells[cell] = frozenset([category])
        yield Elementary(instance.schema, cells, anchor, words)


def lexicalise(module: Module) -> list[Word]:
    """The words of a module whose entries have one family, and one form for each co-anchor."""
    schemas = [schema for family in module.families.values() for schema in family]
    entries = [entry for each in module.entries.values() for entry in each]
    categories = categories_of(
        schemas, module.settings.axiom or "S", *(e.category for e in entries)
    )

    @cache
    def trees_of(entry: Entry) -> list[Elementary]:
        fillers = [Filler("", entry.category, NO_FEATURES)]
        fillers += [Filler(each.node, each.category, NO_FEATURES) for each in entry.coanchors]
        others = [each.words[0] for each in entry.coanchors]
        return [
            tree
            for schema in module.families.get(entry.families[0], ())
            for _, tree in _trees(schema, entry.constraints, fillers, others, categories)
        ]

    @cache
    def fitting(entry: Entry, features: Frozen) -> tuple[Elementary, ...]:
        return tuple(tree for tree in trees_of(entry) if tree.takes(features))

    words = [
        Word(form, reading.features, fitting(entry._replace(lemma=""), reading.features))
        for form, readings in module.forms.items()
        for reading in readings
        for entry in module.entries.get(reading.lemma, ())
        if entry.category == reading.category
    ]
    words += [
        Word(form, NO_FEATURES, (tree,))
        for schema in schemas
        if not schema.of_kind(Kind.ANCHOR)
        for form, tree in _trees(schema, Constraints(), [], [], categories)
    ]
    return [word for word in dict.fromkeys(words) if word.trees]


def _trees(
    schema: Schema,
    constraints: Constraints,
    fillers: list[Filler],
    others: list[str],
    categories: Collection[str],
) -> Iterator[tuple[str, Elementary]]:
    """Each tree, after the fixed word that serves as its anchor if it has none."""
    instance = instantiate(schema, constraints, tuple(fillers))
    if not isinstance(instance, Instance):
        return
    for spelling in product(*(forms for _, forms in instance.fixed)):
        words = dict(zip((number for number, _ in instance.fixed), spelling, strict=True))
        words |= dict(zip(instance.filled[1:], others, strict=True))
        anchor = next(iter(instance.filled or filter(words.get, sorted(words))), None)
        form = "" if anchor is None else words.get(anchor, "")
        yield from ((form, tree) for tree in elementary_trees(instance, anchor, words, categories))
