"""What a pattern can ask of word order and of the shape of a graph.

Each function takes the graph and some nodes; an edge is given by its two ends. A question about the
place of an unordered node has no answer, and fails.
"""

from __future__ import annotations

from collections.abc import Callable, Container, Iterator
from graphlib import CycleError, TopologicalSorter

from toolchain.errors import LtagError
from toolchain.rewriting.graphs import Edge, Graph

_PUNCTUATION = frozenset({"punct"})
_OUTSIDE_CONSTITUENT = _PUNCTUATION | {
    *("appos", "conj", "discourse", "list", "orphan", "parataxis", "reparandum", "vocative")
}


def identity(graph: Graph, node: int) -> int:
    return node


def delta(graph: Graph, first: int, second: int) -> int | None:
    at = graph.position
    return at[second] - at[first] if first in at and second in at else None


def length(graph: Graph, first: int, second: int) -> int | None:
    return (signed := delta(graph, first, second)) and abs(signed)


def precedes(graph: Graph, first: int, second: int) -> bool:
    return (delta(graph, first, second) or 0) > 0


def under_edge(graph: Graph, node: int, source: int, target: int) -> bool:
    return (delta(graph, source, node) or 0) * (delta(graph, node, target) or 0) > 0


def _layout(graph: Graph, *ends: int) -> str:
    """How the first of two edges lies to the second."""
    if not all(node in graph.position for node in ends):
        return "unordered"
    places = [graph.position[node] for node in ends]
    (left, right), (start, end) = sorted(places[:2]), sorted(places[2:])
    if right <= start or end <= left:
        return "disjoint"
    if left <= start and end <= right:
        return "covering"
    return "covered" if start <= left and right <= end else "crossing"


def disjoint(graph: Graph, *ends: int) -> bool:
    return _layout(graph, *ends) == "disjoint"


def covered(graph: Graph, *ends: int) -> bool:
    return _layout(graph, *ends) == "covered"


def crossing(graph: Graph, *ends: int) -> bool:
    return _layout(graph, *ends) == "crossing"


def dominates(graph: Graph, top: int, bottom: int) -> bool:
    """By a path of any length, 0 included."""
    seen, pending = {bottom}, [bottom]
    while pending and top not in seen:
        above = {source for source, _, _ in graph.incoming[pending.pop()]} - seen
        seen |= above
        pending += above
    return top in seen


def _is_basic(edge: Edge) -> bool:
    return edge[1].features.get("enhanced") != "yes"


def _governors(graph: Graph) -> dict[int, list[int]]:
    return {n: [e[0] for e in edges if _is_basic(e)] for n, edges in graph.incoming.items()}


def is_cyclic(graph: Graph) -> bool:
    try:
        TopologicalSorter(_governors(graph)).prepare()
    except CycleError:
        return True
    return False


def is_forest(graph: Graph) -> bool:
    return all(len(heads) < 2 for heads in _governors(graph).values()) and not is_cyclic(graph)


def is_tree(graph: Graph) -> bool:
    return sum(not heads for heads in _governors(graph).values()) == 1 and is_forest(graph)


def is_projective(graph: Graph) -> bool:
    at = graph.position
    ends = ((e[0], e[2]) for e in graph.edges if _is_basic(e) and e[0] in at and e[2] in at)
    spans = sorted((min(at[a], at[b]), -max(at[a], at[b])) for a, b in ends)
    open_until: list[int] = []
    for start, negated_end in spans:
        while open_until and open_until[-1] <= start:
            open_until.pop()
        if open_until and -negated_end > open_until[-1]:
            return False
        open_until.append(-negated_end)
    return True


def _projection(graph: Graph, top: int, left_out: Container[str]) -> Iterator[tuple[int, int]]:
    """Each node below `top` with its depth; punctuation, which only fills gaps, has depth 0."""
    pending, seen = [(top, 1)], set()
    while pending:
        node, depth = pending.pop()
        if node in seen:
            raise LtagError("sizes and heights are measured on trees, and this graph is not one")
        seen.add(node)
        yield node, depth
        for _, label, target in filter(_is_basic, graph.outgoing[node]):
            relation = label.features.get("1", "punct")
            if node != top or relation not in left_out:
                pending.append((target, depth + 1 if depth and relation not in _PUNCTUATION else 0))


def proj_size(graph: Graph, node: int) -> int:
    return sum(depth > 0 for _, depth in _projection(graph, node, _PUNCTUATION))


def constituent_size(graph: Graph, node: int) -> int:
    return sum(depth > 0 for _, depth in _projection(graph, node, _OUTSIDE_CONSTITUENT))


def height(graph: Graph, node: int) -> int:
    return max(depth for _, depth in _projection(graph, node, _PUNCTUATION))


def cont_proj_size(graph: Graph, node: int) -> int | None:
    """Of the unbroken stretch of its projection that the node is in."""
    if (start := graph.position.get(node)) is None:
        return None
    depths = {graph.position.get(n): depth for n, depth in _projection(graph, node, _PUNCTUATION)}
    size = 1
    for step in -1, 1:
        at = start
        while (at := at + step) in depths:
            size += depths[at] > 0
    return size


def _negation(shape: Callable[[Graph], bool]) -> Callable[[Graph], bool]:
    return lambda graph: not shape(graph)


SHAPES: dict[str, Callable[[Graph], bool]] = {
    shape.__name__: shape for shape in (is_cyclic, is_forest, is_tree, is_projective)
}
SHAPES |= {name.replace("is_", "is_not_"): _negation(shape) for name, shape in SHAPES.items()}
# Each with the number of nodes that it takes.
MEASURES: dict[str, tuple[Callable[..., int | None], int]] = {
    **{each.__name__: (each, 2) for each in (delta, length)},
    **{each.__name__: (each, 1) for each in (proj_size, cont_proj_size, constituent_size, height)},
}
OF_ORDER_ALONE = frozenset(
    (identity, delta, length, precedes, under_edge, disjoint, covered, crossing)
)
