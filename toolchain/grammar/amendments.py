"""Changes to the trees of a grammar that one cannot edit."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from toolchain.errors import Source
from toolchain.features.graph import Atoms, Cell, Frozen, Graph, atoms_of
from toolchain.grammar.trees import Kind, Node, Schema


class Part(NamedTuple):
    """A node of a fragment. No labels match any category, and INNER any kind but a word."""

    kind: Kind
    labels: tuple[str, ...]
    children: tuple[int, ...]


class Amendment(NamedTuple):
    """Which trees to change, where, and how.

    `features` has a root for each of `sides`, which is a part's number and 0 for its top or 1 for
    its bottom, and a last root for the interface.
    """

    source: Source
    families: tuple[str, ...]
    classes: tuple[str, ...]
    without: tuple[str, ...]
    fragment: tuple[Part, ...]
    sides: tuple[tuple[int, int], ...]
    features: Frozen
    replaced: tuple[str, ...] = ()
    substitute: str = ""
    empty: str = ""
    copy: str = ""
    drop: bool = False


def amended(schemas: Iterable[Schema], amendments: Sequence[Amendment]) -> tuple[Schema, ...]:
    """The trees after each amendment in turn."""
    return tuple(new for old in schemas for new in _outcomes(_Draft(old), amendments, set()))


def idle(schemas: Iterable[Schema], amendments: Sequence[Amendment]) -> list[Amendment]:
    """The amendments that change none of these trees, as one with a misspelt class would."""
    used: set[Amendment] = set()
    for schema in schemas:
        list(_outcomes(_Draft(schema), amendments, used))
    return [amendment for amendment in amendments if amendment not in used]


def _outcomes(
    draft: _Draft, amendments: Sequence[Amendment], used: set[Amendment]
) -> Iterator[Schema]:
    copies: list[Schema] = []
    for turn, amendment in enumerate(amendments):
        if not draft.is_chosen(amendment):
            continue
        target = _Draft(draft.schema(), amendment.copy) if amendment.copy else draft
        if not target.amend(amendment):
            continue
        used.add(amendment)
        if amendment.copy:
            copies += _outcomes(target, amendments[turn + 1 :], used)
        elif amendment.drop:
            break
    else:
        yield draft.schema()
    yield from copies


class _Draft:
    """A tree that is being amended. A copy has its name for a class, for later amendments."""

    def __init__(self, schema: Schema, copy: str = "") -> None:
        if copy:
            schema = replace(schema, name=f"{schema.name}-{copy}", trace=(*schema.trace, copy))
        self._original, self._nodes = schema, schema.nodes
        self._cells: Sequence[Cell] = schema.cells
        self._classes = frozenset(schema.trace)
        self._labels = [atoms_of(schema.cells, node.label) or frozenset() for node in schema.nodes]

    def schema(self) -> Schema:
        if self._cells is self._original.cells:
            return self._original
        return replace(self._original, nodes=self._nodes, cells=tuple(self._cells))

    def is_chosen(self, amendment: Amendment) -> bool:
        return (
            (not amendment.classes or not self._classes.isdisjoint(amendment.classes))
            and (not amendment.families or self._original.family in amendment.families)
            and self._classes.isdisjoint(amendment.without)
            and not self._original.defect
        )

    def amend(self, amendment: Amendment) -> bool:
        """Change the tree wherever the fragment matches and unifies; False if that is nowhere."""
        fragment = amendment.fragment
        matches = self._laid(fragment, [0] if fragment else [], range(len(self._nodes)))
        return sum(self._change(amendment, match) for match in matches) > 0

    def _laid(
        self, fragment: Sequence[Part], parts: Sequence[int], numbers: Sequence[int]
    ) -> list[tuple[int, ...]]:
        """Each way to lay sister parts on these nodes in order: a node a part, in preorder."""
        if not parts:
            return [()]
        kind, labels, children = fragment[parts[0]]
        found = []
        for index, number in enumerate(numbers):
            if labels and self._labels[number].isdisjoint(labels):
                continue
            node = self._nodes[number]
            if kind is node.kind or (kind is Kind.INNER and node.kind is not Kind.WORD):
                for below in self._laid(fragment, children, node.children):
                    besides = self._laid(fragment, parts[1:], numbers[index + 1 :])
                    found += [(number, *below, *beside) for beside in besides]
        return found

    def _change(self, amendment: Amendment, match: tuple[int, ...]) -> bool:
        graph, nodes = Graph(self._cells), list(self._nodes)
        if amendment.substitute or amendment.empty:
            for number in match or range(len(nodes)):
                nodes[number] = _remarked(nodes[number], self._labels[number], amendment)
            if tuple(nodes) == self._nodes:
                return False
        *roots, interface = graph.load(amendment.features)
        for (part, side), root in zip(amendment.sides, roots, strict=True):
            node = nodes[match[part]]
            cell = node.bottom if side else node.top
            if amendment.replaced:
                cell = _cleared(graph, cell, root, amendment.replaced)
                nodes[match[part]] = node._replace(bottom=cell) if side else node._replace(top=cell)
            if graph.unify(cell, root):
                return False
        if graph.unify(self._original.interface, interface):
            return False
        self._cells, self._nodes = graph.cells, tuple(nodes)
        return True


def _cleared(graph: Graph, cell: int, given: int, names: Sequence[str]) -> int:
    """A copy of a structure, without those of the named features that `given` has."""
    old, new = graph.value(cell), graph.value(given)
    if not isinstance(old, dict) or not isinstance(new, dict):
        return cell
    return graph.add({name: old[name] for name in old if name not in names or name not in new})


def _remarked(node: Node, labels: Atoms, amendment: Amendment) -> Node:
    if node.kind is Kind.INNER and not node.children and amendment.substitute in labels:
        return node._replace(kind=Kind.SUBSTITUTION, adjoinable=False)
    if node.kind is Kind.SUBSTITUTION and amendment.empty in labels:
        return node._replace(kind=Kind.INNER)
    return node
