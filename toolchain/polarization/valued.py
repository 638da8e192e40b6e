"""Polarities on a feature beside the category: labels such as NP[wh=+].

Substitution unifies a node's top with a root's top, and nothing later undoes that, so tops can
always be counted. A node's bottom says what its top will be only if no adjunction there can change
the feature. So the feature is *closed*, top and bottom made one, at each category where every
auxiliary tree of the sentence hands it up unchanged from its foot to its root.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from toolchain.anchoring.anchored import AnchoredTree, Anchoring, Choice
from toolchain.anchoring.instances import Instance
from toolchain.features.graph import Atoms, Frozen, Graph, atoms_of
from toolchain.grammar.trees import Kind
from toolchain.polarization.polarities import (
    UNCOUNTED,
    Label,
    Options,
    Polarities,
    PolarityTable,
    compatible,
)
from toolchain.polarization.polarize import arranged, categories


class _Node(NamedTuple):
    """None is any category, or any value."""

    categories: Atoms | None
    values: Atoms | None


class _Closed(NamedTuple):
    nodes: dict[int, _Node]  # the root and the substitution nodes
    changes: bool  # whether adjoining the tree may change the feature


def polarize_feature(
    anchoring: Anchoring, axiom: str, start: Frozen, feature: str
) -> PolarityTable | None:
    """None if no root or substitution node of the sentence has a value for the feature."""
    path = tuple(feature.split("."))
    trees = (*anchoring.choices, *anchoring.wordless)
    instances = {tree.instance for tree in trees if isinstance(tree, AnchoredTree)}
    changing = _changing(instances, path)
    closed = {instance: _close(instance, path, changing).nodes for instance in instances}
    nodes = {node for tree in closed.values() for node in tree.values()}
    if not any(node.values for node in nodes):
        return None
    graph = Graph()
    cell = _value_cell(graph, path, graph.load(start))
    goal = _Node(frozenset((axiom,)), atoms_of(graph.cells, cell))
    options = _options(nodes | {goal}, feature)

    def polarities(choice: Choice) -> Polarities:
        if not isinstance(choice, AnchoredTree):
            return Polarities(frozenset())
        demands = {number: options[node] for number, node in closed[choice.instance].items()}
        return arranged(demands.pop(0), demands, choice.anchor or 0, bool(choice.schema.foot))

    return PolarityTable(
        tuple(map(polarities, anchoring.choices)),
        tuple(map(polarities, anchoring.wordless)),
        options[goal] or frozenset(),
    )


def _options(nodes: set[_Node], feature: str) -> dict[_Node, Options]:
    known: dict[str, set[str]] = {}
    for node in nodes:
        for category in node.categories or ():
            known.setdefault(category, set()).update(node.values or ())

    def labels(names: Atoms, values: Atoms | None) -> frozenset[Label]:
        found = (f"{name}[{feature}={value}]" for name in names for value in values or known[name])
        return frozenset(map(Label, found)).union(() if values else (UNCOUNTED,))

    return {n: labels(n.categories, n.values) if n.categories else None for n in nodes}


def _changing(instances: set[Instance], path: tuple[str, ...]) -> frozenset[Options]:
    """The root categories of the auxiliary trees that may change the feature: a least fixpoint,
    since one such tree may adjoin on the spine of another."""
    auxiliaries = [instance for instance in instances if instance.schema.foot]
    changing: frozenset[Options] = frozenset()
    while True:
        found = (each for each in auxiliaries if _close(each, path, changing).changes)
        if changing == (changing := changing.union(categories(each, 0) for each in found)):
            return changing


@lru_cache(maxsize=20_000)
def _close(instance: Instance, path: tuple[str, ...], changing: frozenset[Options]) -> _Closed:
    graph, schema = Graph(instance.cells), instance.schema
    for number, node in enumerate(schema.nodes):
        own = categories(instance, number)
        if node.adjoinable and not any(compatible(own, other) for other in changing):
            _value_cell(graph, path, (node.top, node.bottom))
    tops = {
        number: _value_cell(graph, path, [schema.nodes[number].top])
        for number in (0, *schema.of_kind(Kind.SUBSTITUTION))
    }
    below = _value_cell(graph, path, [schema.nodes[schema.foot or 0].bottom])
    return _Closed(
        {n: _Node(instance.categories(n), atoms_of(graph.cells, top)) for n, top in tops.items()},
        changes=len(set(graph.freeze((tops[0], below)).roots)) > 1,
    )


def _value_cell(graph: Graph, path: Sequence[str], structures: Iterable[int]) -> int:
    """One cell at `path` in all the structures. A tree where they clash is in no parse, so it
    does not matter which value that leaves."""
    cell = graph.add()
    for structure in structures:
        graph.unify(structure, graph.nest(path, cell))
    return cell
