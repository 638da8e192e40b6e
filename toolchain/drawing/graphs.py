"""Draws a graph that is being rewritten."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Container, Mapping
from types import MappingProxyType

from toolchain.drawing.arcs import Arc, Arcs, Word
from toolchain.drawing.cells import clip
from toolchain.drawing.model import Role
from toolchain.rewriting.graphs import ANCHOR, Edge, Graph
from toolchain.rewriting.labels import Notation, as_text

_WIDEST = 32
# Without `features`, the first of these that a node has stands under its word.
_TELLING = ("pred", "upos", "cat", "xpos")
_SPELLINGS = ("form", "textform", "wordform")


def draw_graph(
    graph: Graph,
    notation: Notation,
    features: bool = False,
    named: Mapping[str, int] = MappingProxyType({}),
    marked: Container[Edge] = (),
) -> Arcs:
    """`named` nodes show their names in a rule. Edges between the same two nodes share an arc."""
    nodes = _in_a_row(graph, set(named.values()))
    places = {node: place for place, node in enumerate(nodes)}
    words = []
    for node in nodes:
        own = graph.features[node]
        lines = [as_text(own[name]) for name in _TELLING if name in own][:1]
        if features:
            lines = [f"{n}={as_text(v)}" for n, v in sorted(own.items()) if n not in _SPELLINGS]
        if names := " ".join(name for name, each in named.items() if each == node):
            lines.insert(0, f"‹{names}›")
        text = "ROOT" if own.get("form") == ANCHOR else clip(graph.word(node), _WIDEST)
        role = Role.ANCHOR if names else Role.WORD if node in graph.position else Role.PLAIN
        words.append(
            Word(text, tuple(clip(line, _WIDEST) for line in lines), role, graph.name(node))
        )
    parallel: defaultdict[tuple[int, int, bool], list[Edge]] = defaultdict(list)
    for edge in graph.edges:
        parallel[edge[0], edge[2], "enhanced" in edge[1].features].append(edge)
    arcs = []
    for (source, target, enhanced), edges in parallel.items():
        texts = sorted(notation.write(edge[1]) for edge in edges)
        label = clip("/".join(sorted(texts, key=len, reverse=True)), _WIDEST)
        role = Role.ANCHOR if any(edge in marked for edge in edges) else Role.PLAIN
        arcs.append(Arc(places[source], places[target], label, role, enhanced))
    return Arcs(words, arcs)


def _in_a_row(graph: Graph, wanted: Container[int]) -> list[int]:
    """A node outside the order stands before its first neighbour. An idle anchor is left out."""

    def place(node: int) -> tuple[float, int]:
        ends = (end for e in graph.outgoing[node] + graph.incoming[node] for end in (e[0], e[2]))
        beside = min((graph.position[end] for end in ends if end in graph.position), default=1e9)
        return graph.position.get(node, max(beside, 1) - 0.5), node

    def shows(node: int) -> bool:
        return (
            graph.features[node].get("form") != ANCHOR
            or bool(graph.outgoing[node] or graph.incoming[node])
            or node in wanted
        )

    return sorted(filter(shows, graph.features), key=place)
