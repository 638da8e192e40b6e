"""The sub-grammar of some selections: their trees, and the lexicon entries that those need.

The result stands alone and is *plain*, as other parsers expect: one anchor a tree, one family an
entry, co-anchors given as forms, no optional equation, and one word for each fixed leaf.
"""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.instances import Instance, target_nodes
from toolchain.features.graph import Cell, Graph, atoms_of
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.lexicon import ANCHOR, CoAnchor, Constraints, Entry, Reading, Side, Target
from toolchain.grammar.module import Module, Settings, build_module
from toolchain.grammar.trees import Kind, Schema
from toolchain.workbench.selection import Selection

# The interface feature by which an entry picks one tree out of its family.
TREE_FEATURE = "ltag_tree"


class _Variant(NamedTuple):
    """A schema as one of its uses has it."""

    schema: Schema
    anchor: int | None
    words: tuple[tuple[int, str], ...]  # the fixed leaves whose word the schema leaves open
    # Other formats have no entry without a word, so such an entry's features go into its tree.
    cells: tuple[Cell, ...] | None = None

    def key(self) -> object:
        return *self[:3], self.cells and Graph(self.cells).freeze(range(len(self.schema.cells)))


class SubGrammar:
    """Grows by one selection at a time, so a corpus needs no more memory than its union."""

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self._variants: dict[object, _Variant] = {}
        self._entries: dict[Entry, dict[object, None]] = {}
        self._rewritten: set[Entry] = set()
        self._readings: dict[Reading, None] = {}

    def __bool__(self) -> bool:
        return bool(self._variants)

    def add(self, selection: Selection) -> None:
        for tree in (*selection.trees, *selection.wordless):
            variant = _variant(tree)
            self._variants.setdefault(key := variant.key(), variant)
            if not (tree.entry and tree.token and (reading := tree.readings[0])):
                continue
            entry = _plain_entry(tree, tree.entry)
            self._entries.setdefault(entry, {})[key] = None
            original = tree.entry
            optional = any(target.optional for target in original.constraints.targets)
            if variant.words or optional or original.trees or original.head:
                self._rewritten.add(entry)
            self._readings[reading] = None
            if " " not in tree.token.text:
                # Other parsers look a word up as it is typed, capital and elision included.
                self._readings[reading._replace(form=tree.token.text)] = None

    def module(self) -> Module:
        variants = sorted(self._variants.items(), key=lambda item: item[1].schema.source)
        labels = {key: f"t{number}" for number, (key, _) in enumerate(variants)}
        members: dict[str, set[object]] = {}
        for key, variant in variants:
            if variant.anchor is not None:
                members.setdefault(variant.schema.family, set()).add(key)
        entries: list[Entry] = []
        labelled: set[object] = set()
        for entry, used in self._entries.items():
            family = members[entry.families[0]]
            # An entry that was rewritten for some trees must not reach the rest of their family.
            if entry in self._rewritten and family != set(used):
                labelled |= family
                entries += [_picking(entry, labels[key]) for key in used]
            else:
                entries.append(entry)
        schemas = [_plain_schema(v, labels[key] if key in labelled else "") for key, v in variants]
        grammar = self.grammar
        settings = Settings(axiom=grammar.axiom, start=grammar.start, tokeniser=grammar.tokeniser)
        return build_module(schemas, entries, self._readings, settings)


def _variant(tree: AnchoredTree) -> _Variant:
    schema, spoken = tree.schema, dict(tree.words)
    words = tuple(
        (number, spoken.get(number, ""))
        for number in schema.of_kind(Kind.WORD)
        if len(atoms_of(schema.cells, schema.nodes[number].label) or ()) != 1
    )
    if tree.entry and not tree.entry.lemma:
        filled = tuple((node, "") for node in tree.instance.filled)
        return _Variant(schema, None, words + filled, tree.instance.cells)
    return _Variant(schema, tree.anchor if tree.entry else None, words)


def _plain_schema(variant: _Variant, label: str) -> Schema:
    schema = variant.schema
    graph, nodes = Graph(variant.cells or schema.cells), list(schema.nodes)
    for number, node in enumerate(nodes):
        if number == variant.anchor:
            nodes[number] = node._replace(name=node.name or ANCHOR)
        elif node.kind is Kind.ANCHOR:
            nodes[number] = node._replace(kind=Kind.COANCHOR)
    for number, word in variant.words:
        if nodes[number].kind is Kind.WORD:
            graph.unify(nodes[number].label, graph.atom(word))
            nodes[number] = nodes[number]._replace(label=graph.atom(word))
        else:
            nodes[number] = nodes[number]._replace(kind=Kind.INNER)
    if label:
        graph.unify(schema.interface, graph.nest([TREE_FEATURE], graph.atom(label)))
    # TuLiPA expects every tree of a family that a lemma names to have an anchor.
    family = f"{schema.family}_wordless" if variant.cells else schema.family
    return replace(schema, family=family, nodes=tuple(nodes), cells=tuple(graph.cells))


def _plain_entry(tree: AnchoredTree, entry: Entry) -> Entry:
    instance, graph = tree.instance, Graph()
    placed: dict[Target, int] = {}

    def place(target: Target, cell: int) -> None:
        graph.unify(placed.setdefault(target, cell), cell)

    targets, features = entry.constraints
    for target, cell in zip(targets, graph.load(features), strict=True):
        if target.side in (Side.FILTER, Side.SEMANTICS):
            place(target, cell)
        else:
            for number in target_nodes(tree.schema, tree.anchor, target):
                place(Target(target.side, _name(instance, number)), cell)
    coanchors = []
    for coanchor, number, reading in zip(
        entry.coanchors, instance.filled[1:], tree.readings[1:], strict=True
    ):
        word = dict(tree.words).get(number, "")
        category = coanchor.category or min(instance.categories(number) or [""])
        coanchors.append(CoAnchor(coanchor.node, (word,), category))
        if reading and reading.features.cells[0]:
            place(Target(Side.BOTTOM, coanchor.node), graph.load(reading.features)[0])
    constraints = Constraints(tuple(placed), graph.freeze(placed.values()))
    family = (tree.schema.family,)
    return Entry(entry.lemma, entry.category, family, entry.source, (), constraints, (*coanchors,))


def _name(instance: Instance, number: int) -> str:
    return instance.schema.nodes[number].name or ANCHOR


def _picking(entry: Entry, label: str) -> Entry:
    graph = Graph()
    targets, features = entry.constraints
    placed = dict(zip(targets, graph.load(features), strict=True))
    wanted = graph.nest([TREE_FEATURE], graph.atom(label))
    graph.unify(placed.setdefault(Target(Side.FILTER), wanted), wanted)
    return entry._replace(constraints=Constraints(tuple(placed), graph.freeze(placed.values())))
