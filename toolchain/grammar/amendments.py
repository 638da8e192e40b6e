"""Changes to the trees of a grammar that one cannot edit. See docs/amendments.md."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from toolchain.errors import Source
from toolchain.features.graph import Frozen, Graph, atoms_of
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

    def selects(self, schema: Schema) -> bool:
        trace = schema.trace
        return (
            (not self.families or schema.family in self.families)
            and (not self.classes or any(name in trace for name in self.classes))
            and not any(name in trace for name in self.without)
            and not schema.defect
        )


def amended(schemas: Iterable[Schema], amendments: Iterable[Amendment]) -> tuple[Schema, ...]:
    """The trees after each amendment in turn."""
    for amendment in amendments:
        schemas = [new for old in schemas for new in _outcome(old, amendment)]
    return tuple(schemas)


def amend(schema: Schema, amendment: Amendment) -> Schema | None:
    """The tree, changed wherever the fragment matches and unifies; None if that is nowhere."""
    if not amendment.selects(schema):
        return None
    result = None
    for match in _matches(schema, amendment.fragment):
        result = _changed(result or schema, amendment, match) or result
    return result


def _outcome(schema: Schema, amendment: Amendment) -> tuple[Schema, ...]:
    changed = amend(schema, amendment)
    if changed is None:
        return (schema,)
    if amendment.copy:
        name, trace = f"{schema.name}-{amendment.copy}", (*schema.trace, amendment.copy)
        return schema, replace(changed, name=name, trace=trace)
    return () if amendment.drop else (changed,)


def _matches(schema: Schema, fragment: Sequence[Part]) -> Iterator[tuple[int, ...]]:
    """Each way to lay the fragment on the tree: a node for each part, in preorder."""

    def laid(parts: Sequence[int], nodes: Sequence[int]) -> Iterator[tuple[int, ...]]:
        """Sister parts on sister nodes, in order but not always side by side."""
        if not parts:
            yield ()
            return
        part = fragment[parts[0]]
        for index, number in enumerate(nodes):
            if _fits(part, schema, schema.nodes[number]):
                for below in laid(part.children, schema.nodes[number].children):
                    for beside in laid(parts[1:], nodes[index + 1 :]):
                        yield number, *below, *beside

    return laid([0] if fragment else [], range(len(schema.nodes)))


def _fits(part: Part, schema: Schema, node: Node) -> bool:
    if part.kind is not node.kind and (part.kind is not Kind.INNER or node.kind is Kind.WORD):
        return False
    return not part.labels or _is(schema, node, *part.labels)


def _is(schema: Schema, node: Node, *labels: str) -> bool:
    atoms = atoms_of(schema.cells, node.label)
    return atoms is not None and not atoms.isdisjoint(labels)


def _changed(schema: Schema, amendment: Amendment, match: tuple[int, ...]) -> Schema | None:
    graph, nodes = Graph(schema.cells), list(schema.nodes)
    *roots, interface = graph.load(amendment.features)
    for (part, side), root in zip(amendment.sides, roots, strict=True):
        node = nodes[match[part]]
        cell = node.bottom if side else node.top
        if amendment.replaced:
            cell = _cleared(graph, cell, root, amendment.replaced)
            nodes[match[part]] = node._replace(bottom=cell) if side else node._replace(top=cell)
        if graph.unify(cell, root):
            return None
    if graph.unify(schema.interface, interface):
        return None
    if amendment.substitute or amendment.empty:
        before = list(nodes)
        for number in match or range(len(nodes)):
            nodes[number] = _remarked(schema, nodes[number], amendment)
        if nodes == before:
            return None
    return replace(schema, nodes=tuple(nodes), cells=tuple(graph.cells))


def _cleared(graph: Graph, cell: int, given: int, names: Sequence[str]) -> int:
    """A copy of a structure, without those of the named features that `given` has."""
    old, new = graph.value(cell), graph.value(given)
    if not isinstance(old, dict) or not isinstance(new, dict):
        return cell
    return graph.add({name: old[name] for name in old if name not in names or name not in new})


def _remarked(schema: Schema, node: Node, amendment: Amendment) -> Node:
    if node.kind is Kind.INNER and not node.children and _is(schema, node, amendment.substitute):
        return node._replace(kind=Kind.SUBSTITUTION, adjoinable=False)
    if node.kind is Kind.SUBSTITUTION and _is(schema, node, amendment.empty):
        return node._replace(kind=Kind.INNER)
    return node
