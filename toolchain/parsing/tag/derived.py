"""Carries out a derivation: the derived tree, its features and semantics, and what clashed."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.lattice import Token
from toolchain.display import Drawable
from toolchain.errors import Source
from toolchain.features.graph import NO_FEATURES, Clash, Frozen, Graph, atoms_of
from toolchain.features.printing import Printer, show
from toolchain.grammar.trees import Kind, show_label
from toolchain.parsing.tag.derivation import Derivation, Operation
from toolchain.semantics.clashes import FrameClash, Giver, first_clash
from toolchain.semantics.descriptions import Frame, FrameNode, Literal, Relation
from toolchain.semantics.resolved import ResolvedFrame, resolve
from toolchain.semantics.types import NO_TYPES
from toolchain.semantics.unification import FrameGraph


@dataclass(slots=True, eq=False)
class DerivedNode:
    """A node that `part.tree` brought as its node `number`. `top` and `bottom` are cells.

    A word is a leaf of the kind WORD, whose `label` is its text: "" for the empty word.
    A substitution node or a foot is left only where the derivation is partial.
    """

    kind: Kind
    label: str
    top: int
    bottom: int
    part: Derivation = field(repr=False)
    number: int
    children: list[DerivedNode] = field(default_factory=list)
    token: Token | None = None

    def walk(self) -> Iterator[DerivedNode]:
        pending = [self]
        while pending:
            yield (node := pending.pop())
            pending += reversed(node.children)


class Party(NamedTuple):
    """One side of a clash: a node, the value there, and the tree and line that gave the value.

    For the start features, there is no tree.
    """

    node: str
    value: str
    tree: AnchoredTree | None
    source: Source | None
    layer: str  # "form", "lemma", "tree" or "start"


class Conflict(NamedTuple):
    """`operation` is None where a node's top met its bottom, or the root met the start features."""

    feature: str
    left: Party
    right: Party
    operation: Operation | None

    def __str__(self) -> str:
        left, right = (
            f"{self.feature}={side.value} at {side.node}{_from(side)}"
            for side in (self.left, self.right)
        )
        return f"{left} clashes with {right}"


def _from(side: Party) -> str:
    if side.tree is None:
        return ""
    word = repr(side.tree.token.text) if side.tree.token else "an empty word"
    givers = {"form": f"the form {word}", "lemma": f"the lemma entry of {word}"}
    return f" (from {givers.get(side.layer, f'the tree {side.tree.schema.name} of {word}')})"


class Derived(Drawable):
    """With `close`, the top and bottom of each node with no adjunction are unified."""

    def __init__(self, derivation: Derivation, start: Frozen, close: bool) -> None:
        self.graph = Graph()
        self.clashes: list[Conflict] = []
        self._parts = list(derivation.walk())
        self._bases = [self.graph.extend(part.tree.instance.cells) for part in self._parts]
        self._end = len(self.graph.cells)
        nodes = [self._elementary(*each) for each in zip(self._parts, self._bases, strict=True)]
        labels = {
            node: base + part.tree.schema.nodes[node.number].label
            for part, base, own in zip(self._parts, self._bases, nodes, strict=True)
            for node in own
        }
        for part, own in zip(self._parts, nodes, strict=True) if close else ():
            taken = {attachment.node for attachment in part.attachments}
            for node, model in zip(own, part.tree.schema.nodes, strict=True):
                if model.adjoinable and node.number not in taken:
                    self._unify(node.top, node.bottom, _at(node, "top"), _at(node, "bottom"))
        # In reverse preorder, each tree's children are the last ones finished.
        finished: list[list[DerivedNode]] = []
        feet: dict[DerivedNode, DerivedNode] = {}
        for part, own in zip(reversed(self._parts), reversed(nodes), strict=True):
            if (foot := part.tree.schema.foot) is not None:
                feet[own[0]] = own[foot]
            for attachment in part.attachments:
                root, site = finished.pop()[0], own[attachment.node]
                self._attach(site, root, feet.get(root), labels)
            finished.append(own)
        self.root = nodes[0][0]
        self._unify(self.root.top, self.graph.load(start)[0], _at(self.root), "the start features")
        for node in self.root.walk():
            if node.kind is not Kind.WORD:
                node.label = "|".join(sorted(atoms_of(self.graph.cells, labels[node]) or "?"))

    def words(self) -> list[DerivedNode]:
        """The overt words, left to right."""
        return [node for node in self.root.walk() if node.kind is Kind.WORD and node.label]

    def printer(self) -> Printer:
        """Shows the nodes' features, with one variable wherever two of them share a value."""
        cells = [{self.graph.find(n.top), self.graph.find(n.bottom)} for n in self.root.walk()]
        return Printer(self.graph, [cell for pair in cells for cell in pair])

    def literals(self) -> list[Literal]:
        """Those of all the trees, in the order of their words."""
        return [
            literal.renumbered(base.__add__)
            for part, base in self._in_word_order()
            for literal in part.tree.instance.literals
        ]

    def semantics(self) -> list[str]:
        """The literals as text, with their variables bound."""
        names: dict[int, str] = {}

        def term(cell: int) -> str:
            if self.graph.value(cell) is not None:
                return show(self.graph, cell)
            return names.setdefault(self.graph.find(cell), f"?{len(names) + 1}")

        return [
            ("" if literal.label is None else f"{term(literal.label)}:")
            + ("¬" if literal.negated else "")
            + term(literal.predicate)
            + f"({', '.join(map(term, literal.arguments))})"
            for literal in self.literals()
        ]

    @cached_property
    def frame(self) -> ResolvedFrame:
        """The frames of all the trees as one. After a clash, as far as they unified."""
        graph, frame, _ = self._framed
        return resolve(graph, [frame])

    @property
    def frame_graph(self) -> FrameGraph:
        """`graph` with the frames in it; a cell has the same number in both."""
        return self._framed[0]

    @property
    def frame_clash(self) -> FrameClash | None:
        return self._framed[2]

    @cached_property
    def _framed(self) -> tuple[FrameGraph, Frame, FrameClash | None]:
        owners: dict[FrameNode, AnchoredTree] = {}
        relations: list[Relation] = []
        types = NO_TYPES
        for part, base in self._in_word_order():
            if part.tree.instance.frame:
                types = part.tree.instance.types
                frame = part.tree.instance.frame.renumbered(base.__add__)
                owners |= dict.fromkeys(frame.nodes, part.tree)
                relations += frame.relations

        def giver(node: FrameNode) -> Giver:
            tree = owners[node]
            name = repr(tree.token.text) if tree.token else f"the tree {tree.schema.name}"
            return Giver(name, node.source or tree.schema.source, tree.position)

        graph, whole = FrameGraph(types, self.graph.cells), Frame(tuple(owners), tuple(relations))
        return graph, whole, first_clash(graph, whole, giver)

    def _in_word_order(self) -> list[tuple[Derivation, int]]:
        return sorted(zip(self._parts, self._bases, strict=True), key=_by_position)

    def _elementary(self, part: Derivation, base: int) -> list[DerivedNode]:
        tree = part.tree
        forms, tokens = dict(tree.words), dict(part.tokens)
        if tree.token and tree.anchor is not None:
            tokens[tree.anchor] = tree.token
        nodes = [
            DerivedNode(node.kind, "", base + node.top, base + node.bottom, part, number)
            for number, node in enumerate(tree.schema.nodes)
        ]
        for node, model in zip(nodes, tree.schema.nodes, strict=True):
            node.children = [nodes[child] for child in model.children]
            if not node.children and node.kind not in (Kind.SUBSTITUTION, Kind.FOOT):
                word = node
                if node.kind is not Kind.WORD:
                    empty = self.graph.add({})
                    word = DerivedNode(Kind.WORD, "", empty, empty, part, node.number)
                    node.children = [word]
                word.token = tokens.get(node.number)
                word.label = word.token.text if word.token else forms.get(node.number, "")
        return nodes

    def _attach(
        self,
        site: DerivedNode,
        root: DerivedNode,
        foot: DerivedNode | None,
        labels: dict[DerivedNode, int],
    ) -> None:
        operation = Operation.ADJUNCTION if foot else Operation.SUBSTITUTION
        self._unify(labels[site], labels[root], _at(site), _at(root), operation, "cat")
        self._unify(site.top, root.top, _at(site), _at(root), operation)
        if foot:
            self._unify(site.bottom, foot.bottom, _at(site, "bottom"), _at(foot), operation)
            _become(foot, site, foot.top)
        _become(site, root, site.top)

    def _unify(
        self,
        left: int,
        right: int,
        here: str,
        there: str,
        operation: Operation | None = None,
        feature: str = "",
    ) -> None:
        skipped: list[Clash] = []
        self.graph.unify(left, right, skipped)
        for clash in skipped:
            sides = self._party(here, clash.left), self._party(there, clash.right)
            self.clashes.append(Conflict(clash.feature or feature, *sides, operation))

    def _party(self, node: str, cell: int) -> Party:
        value = show(self.graph, cell)
        if cell >= self._end:
            return Party(node, value, None, None, "start")
        index = bisect_right(self._bases, cell) - 1
        tree = self._parts[index].tree
        block = bisect_right(tree.instance.blocks, cell - self._bases[index])
        if block > 1 and (reading := tree.readings[block - 2]):
            return Party(node, value, tree, reading.source, "form")
        if block and tree.entry:
            return Party(node, value, tree, tree.entry.source, "lemma")
        return Party(node, value, tree, tree.schema.source, "tree")


def derive(derivation: Derivation, start: Frozen = NO_FEATURES, close: bool = True) -> Derived:
    """Features that clash are listed and left apart, so there is always a tree to show."""
    return Derived(derivation, start, close)


def _become(node: DerivedNode, other: DerivedNode, top: int) -> None:
    node.kind, node.part, node.number = other.kind, other.part, other.number
    node.top, node.bottom, node.children = top, other.bottom, other.children


def _at(node: DerivedNode, side: str = "") -> str:
    schema = node.part.tree.schema
    model, name = schema.nodes[node.number], schema.describe(node.number)
    if not name.startswith(label := show_label(schema.cells, model)):
        name = f"{label}:{name}"
    return f"{f'the {side} of ' if side else ''}{name} in {schema.name}"


def _by_position(placed: tuple[Derivation, int]) -> tuple[bool, int]:
    position = placed[0].tree.position
    return position is None, position or 0
