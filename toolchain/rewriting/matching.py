"""The matches of a pattern, and which of them comes first."""

from __future__ import annotations

from collections.abc import Callable
from functools import cmp_to_key

from toolchain.rewriting.compilation import Match, compile_search
from toolchain.rewriting.graphs import Edge, Graph
from toolchain.rewriting.labels import Label
from toolchain.rewriting.patterns import Link, Next, Pattern, names

Tick = Callable[[], object]


def _backwards(first: Label, second: Label) -> int:
    return (first < second) - (second < first)


_reversed = cmp_to_key(_backwards)


class Matcher:
    """Where a rule could apply in several places, its result may depend on which comes first.

    So that rule systems give what they give in Grew, that is the match which Grew's search would
    meet first. It takes the pattern's roots, then other nodes, by falling name; from each it goes
    depth first along edges, by falling name of the target; and it tries the graph's nodes from the
    last. A match lists its nodes and edges in that order, so the first match is the greatest.
    """

    def __init__(self, pattern: Pattern) -> None:
        tests = [clause.test for clause in pattern.clauses]
        self.links = {t.name: t for t in tests if isinstance(t, Link) and t.name}
        nodes = {name for test in tests for name in names(test)} - self.links.keys()
        arcs: list[tuple[str, str, str]] = []
        for test in tests:
            if isinstance(test, Next):
                arcs += (test.first, test.second, ""), (test.second, test.first, "")
            elif isinstance(test, Link) and test.source and test.target:
                arcs.append((test.source, test.target, test.name or ""))
        self.names: list[str] = []
        self._closing: set[int] = set()  # edges between nodes already bound: least label first
        targets = {target for _, target, _ in arcs}
        for start in sorted(nodes, key=lambda node: (node not in targets, node), reverse=True):
            self._visit(start, sorted(arcs))
        self.nodes = [(name, at) for at, name in enumerate(self.names) if name in nodes]
        place = self.names.index
        self._edges = [
            (name, place(str(link.source)), place(name), place(str(link.target)))
            for name, link in self.links.items()
        ]
        self._key = self._rank if self._closing or pattern.lexicons else None
        self._ranked = len(self.names)
        self.names += pattern.lexicons
        self.search = compile_search(pattern, self.names)

    def _visit(self, start: str, arcs: list[tuple[str, str, str]]) -> None:
        pending = [("", start, "")]
        while pending:
            _, node, edge = pending.pop()
            if node not in self.names:
                self.names.append(node)
                pending += [arc for arc in arcs if arc[0] == node]
            elif edge:
                self._closing.add(len(self.names))
            if edge:
                self.names.append(edge)

    def _rank(self, match: Match) -> Match:
        places = enumerate(match[: self._ranked])
        return tuple(_reversed(each) if at in self._closing else each for at, each in places)

    def first(self, graph: Graph, tick: Tick) -> Match | None:
        return max(self.search(graph, tick), key=self._key, default=None)

    def bound_nodes(self, match: Match) -> dict[str, int]:
        return {name: match[at] for name, at in self.nodes}

    def bound_edges(self, match: Match) -> dict[str, Edge]:
        return {name: (match[a], match[b], match[c]) for name, a, b, c in self._edges}
