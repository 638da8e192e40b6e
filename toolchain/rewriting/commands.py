"""The right side of a rule: commands, which change a graph in turn."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from toolchain.errors import LimitError, LtagError, Source
from toolchain.rewriting.graphs import Edge, Graph
from toolchain.rewriting.labels import Label, LabelTest, Notation, Value, as_text, label, typed
from toolchain.rewriting.patterns import Feature, Kind, fully_matches

MAX_VALUE_LENGTH = 100_000
_NEVER_MERGED = frozenset(("form", "lemma", "upos", "xpos", "wordform", "textform"))


@dataclass(slots=True)
class Site:
    """Where a rule is being applied. `cells` has a value for each use of a lexicon, in turn."""

    graph: Graph
    nodes: dict[str, int]
    edges: dict[str, Edge]
    cells: Iterator[str]
    notation: Notation

    def node(self, name: str) -> int:
        if (node := self.nodes[name]) not in self.graph.features:
            raise LtagError(f"{name} was deleted under another name")
        return node

    def edge(self, name: str) -> Edge:
        if (edge := self.edges[name]) not in self.graph.edges:
            raise LtagError(f"the edge {name} was changed or deleted by an earlier command")
        return edge

    def read(self, item: Feature | str) -> Value:
        if isinstance(item, str):
            return item
        if item.kind is Kind.LEXICON:
            return next(self.cells)
        if item.kind is Kind.NODE:
            value = self.graph.features[self.node(item.owner)].get(item.name)
        elif item.name == "label":
            value = self.notation.write(self.edges[item.owner][1])
        else:
            value = self.edges[item.owner][1].features.get(item.name)
        if value is None:
            raise LtagError(f"{item.owner} has no feature {item.name}")
        return value

    def relabel(self, name: str, new: Label) -> str:
        source, old, target = self.edge(name)
        if new is old:
            return "the label stays the same"
        self.graph.delete_edge((source, old, target))
        self.edges[name] = source, new, target
        return self.link(self.edges[name])

    def link(self, edge: Edge) -> str:
        added = self.graph.add_edge(edge)
        return "" if added else f"the edge {self.notation.write(edge[1])} already exists"


# Each command's `run` returns why it had no effect, or nothing if it had one.


class AddEdge(NamedTuple):
    source: str
    label: Label | tuple[tuple[str, Feature | str], ...]
    target: str
    name: str | None = None

    def run(self, site: Site) -> str:
        new = self.label
        if not isinstance(new, Label):
            new = label({name: typed(name, site.read(item)) for name, item in new})
        edge = site.node(self.source), new, site.node(self.target)
        if self.name:
            site.edges[self.name] = edge
        return site.link(edge)


class DeleteEdge(NamedTuple):
    edge: str | tuple[str, Label, str]

    def run(self, site: Site) -> str:
        if isinstance(self.edge, str):
            edge = site.edges[self.edge]
        else:
            edge = site.nodes[self.edge[0]], self.edge[1], site.nodes[self.edge[2]]
        return "" if site.graph.delete_edge(edge) else "the edge does not exist"


class Shift(NamedTuple):
    """Moves a node's edges to another node, except those that join two nodes of the rule."""

    source: str
    labels: LabelTest
    target: str
    incoming: bool
    outgoing: bool

    def run(self, site: Site) -> str:
        graph, old, new = site.graph, site.node(self.source), site.node(self.target)
        own, idle = site.nodes.values(), ""
        for edge in graph.outgoing[old] * self.outgoing + graph.incoming[old] * self.incoming:
            source, kept, target = edge
            if self.labels[kept] and not (source in own and target in own):
                graph.delete_edge(edge)
                moved = (new, kept, target) if source == old else (source, kept, new)
                idle = site.link(moved) or idle
        return idle


class AddNode(NamedTuple):
    name: str

    def run(self, site: Site) -> str:
        site.nodes[self.name] = site.graph.add_node(self.name)
        return ""


class DeleteNode(NamedTuple):
    name: str

    def run(self, site: Site) -> str:
        return "" if site.graph.delete_node(site.nodes[self.name]) else "the node does not exist"


class Insert(NamedTuple):
    name: str
    after: bool
    neighbour: str

    def run(self, site: Site) -> str:
        graph, node = site.graph, site.node(self.name)
        if node in graph.position:
            raise LtagError(f"{self.name} has a place already; `unorder` it first")
        if (at := graph.position.get(site.node(self.neighbour))) is None:
            raise LtagError(f"{self.neighbour} is not ordered")
        at += self.after
        graph.reorder((*graph.order[:at], node, *graph.order[at:]))
        return ""


class Unorder(NamedTuple):
    name: str

    def run(self, site: Site) -> str:
        return "" if site.graph.unorder(site.node(self.name)) else "the node is not ordered"


class SetFeature(NamedTuple):
    """The value joins slices of its pieces."""

    feature: Feature
    pieces: tuple[tuple[Feature | str, slice], ...]

    def run(self, site: Site) -> str:
        kind, owner, name = self.feature
        if kind is Kind.EDGE and name == "label":
            match self.pieces:
                case ((Feature(Kind.EDGE, other, "label"), part),) if part == slice(None):
                    return site.relabel(owner, site.edges[other][1])
        text = _checked("".join([as_text(site.read(item))[part] for item, part in self.pieces]))
        if kind is Kind.NODE:
            site.graph.set_feature(site.node(owner), name, typed(name, text))
            return ""
        if name == "label":
            return site.relabel(owner, site.notation.read(text))
        return site.relabel(owner, label(site.edges[owner][1].features | {name: typed(name, text)}))


class DeleteFeature(NamedTuple):
    feature: Feature

    def run(self, site: Site) -> str:
        kind, owner, name = self.feature
        if kind is Kind.EDGE:
            return site.relabel(owner, site.edges[owner][1].without(name))
        deleted = site.graph.set_feature(site.node(owner), name, None)
        return "" if deleted else "the feature does not exist"


class MergeFeatures(NamedTuple):
    """Where both nodes have a feature, the source's value follows, precedes or replaces."""

    source: str
    names: re.Pattern[str] | None
    target: str
    way: Literal["append", "prepend", "copy"]
    separator: str

    def run(self, site: Site) -> str:
        graph, target = site.graph, site.node(self.target)
        idle = "there is no feature to merge"
        for name, value in graph.features[site.node(self.source)].items():
            if name in _NEVER_MERGED and not (self.way == "copy" and self.names):
                continue
            if self.names and not fully_matches(self.names, name):
                continue
            if self.way != "copy" and (old := graph.features[target].get(name)) is not None:
                if isinstance(old, float) or isinstance(value, float):
                    raise LtagError(f"both nodes have {name}, and numbers cannot be joined")
                both = (old, value) if self.way == "append" else (value, old)
                value = _checked(self.separator.join(both))
            graph.set_feature(target, name, value)
            idle = ""
        return idle


def _checked(text: str) -> str:
    if len(text) > MAX_VALUE_LENGTH:
        raise LimitError(f"a value has grown past {MAX_VALUE_LENGTH:,} characters")
    return text


Action: TypeAlias = (
    (AddEdge | DeleteEdge | Shift)
    | (AddNode | DeleteNode | Insert | Unorder)
    | (SetFeature | DeleteFeature | MergeFeatures)
)


class Command(NamedTuple):
    action: Action
    text: str
    source: Source
