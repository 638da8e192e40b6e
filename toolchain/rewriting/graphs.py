"""Graphs: nodes with features, some of them in a linear order, and labelled edges."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from enum import Enum
from typing import Any, TypeAlias

from toolchain.rewriting.labels import Label, Value, as_text

Edge: TypeAlias = tuple[int, Label, int]
# The form of the node that stands before the first word and governs the root.
ANCHOR = "__0__"


class Event(Enum):
    __hash__ = object.__hash__  # Enum's own is slow

    ADDED_EDGE = 0
    DELETED_EDGE = 1
    NODES = 2
    ORDER = 3


# An event with its label if it has one, or a feature with its new value if it has one.
Change: TypeAlias = tuple[Event | str, Any]


class Graph:
    """Nodes are numbers, which are never used again. Two edges never share ends and label.

    What the dictionaries hold is replaced, never altered, so a copy need only be shallow.
    `changes` lists what has happened since its reader last emptied it.
    """

    __slots__ = (
        *("features", "edges", "outgoing", "incoming", "order", "position"),
        *("names", "meta", "created", "changes"),
    )

    def __init__(
        self,
        nodes: Iterable[tuple[str, Mapping[str, Value]]] = (),
        edges: Iterable[Edge] = (),
        order: Iterable[int] = (),
        meta: Iterable[tuple[str, str]] = (),
    ) -> None:
        """`nodes` have a name and features, and are numbered from 0."""
        given = list(nodes)
        self.names = tuple(name for name, _ in given)
        self.features = {node: features for node, (_, features) in enumerate(given)}
        self.edges = dict.fromkeys(edges)
        self.outgoing: dict[int, tuple[Edge, ...]] = dict.fromkeys(self.features, ())
        self.incoming = self.outgoing.copy()
        for edge in self.edges:
            self.outgoing[edge[0]] += (edge,)
            self.incoming[edge[2]] += (edge,)
        self.meta = tuple(meta)
        self.created: tuple[str, ...] = ()  # what their rules called the added nodes
        self.changes: list[Change] = []
        self.reorder(order)
        self.changes.clear()

    def copy(self) -> Graph:
        other = Graph.__new__(Graph)
        other.features, other.edges = self.features.copy(), self.edges.copy()
        other.outgoing, other.incoming = self.outgoing.copy(), self.incoming.copy()
        other.order, other.position, other.names = self.order, self.position, self.names
        other.meta, other.created, other.changes = self.meta, self.created, []
        return other

    def name(self, node: int) -> str:
        return self.names[node] if node < len(self.names) else f"_{node}_"

    def word(self, node: int) -> str:
        """What a reader would call the node."""
        features = self.features[node]
        main = (features[name] for name in ("form", "lemma", "label", "pred") if name in features)
        return as_text(next(main, "ε"))

    def metadatum(self, key: str) -> str | None:
        return next((value for name, value in self.meta if name == key), None)

    def add_edge(self, edge: Edge) -> bool:
        """Like the other changes, it says whether it made a difference."""
        if edge in self.edges:
            return False
        self.edges[edge] = None
        self.outgoing[edge[0]] += (edge,)
        self.incoming[edge[2]] += (edge,)
        self.changes.append((Event.ADDED_EDGE, edge[1]))
        return True

    def delete_edge(self, edge: Edge) -> bool:
        if edge not in self.edges:
            return False
        del self.edges[edge]
        for table, node in (self.outgoing, edge[0]), (self.incoming, edge[2]):
            at = table[node].index(edge)
            table[node] = table[node][:at] + table[node][at + 1 :]
        self.changes.append((Event.DELETED_EDGE, edge[1]))
        return True

    def set_feature(self, node: int, feature: str, value: Value | None) -> bool:
        """None deletes it."""
        if self.features[node].get(feature) == value:
            return False
        self.features[node] = features = dict(self.features[node])
        if value is None:
            del features[feature]
        else:
            features[feature] = value
        self.changes.append((feature, value))
        return True

    def add_node(self, called: str) -> int:
        node = len(self.names) + len(self.created)
        self.created += (called,)
        self.features[node], self.outgoing[node], self.incoming[node] = {}, (), ()
        self.changes.append((Event.NODES, None))
        return node

    def delete_node(self, node: int) -> bool:
        if node not in self.features:
            return False
        for edge in self.outgoing[node] + self.incoming[node]:
            self.delete_edge(edge)
        self.unorder(node)
        del self.features[node], self.outgoing[node], self.incoming[node]
        self.changes.append((Event.NODES, None))
        return True

    def unorder(self, node: int) -> bool:
        if (at := self.position.get(node)) is not None:
            self.reorder(self.order[:at] + self.order[at + 1 :])
        return at is not None

    def reorder(self, order: Iterable[int]) -> None:
        self.order: tuple[int, ...] = tuple(order)
        self.position: dict[int, int] = {node: at for at, node in enumerate(self.order)}
        self.changes.append((Event.ORDER, None))

    def difference(self, seed: Graph) -> tuple[Any, ...]:
        """What tells it from other graphs rewritten from `seed`. Grew sorts its results by this."""
        alive = self.features
        deleted = (n for n in range(len(self.names) + len(self.created)) if n not in alive)
        edges = sorted(
            (*edge, edge in seed.edges)
            for edge in self.edges.keys() ^ seed.edges.keys()
            if edge[0] in alive and edge[2] in alive
        )
        features = sorted(
            (node, name, name in new, new.get(name, ""))
            for node, new in alive.items()
            if new is not (old := seed.features.get(node, {}))
            for name in {name for name, _ in new.items() ^ old.items()}
        )
        return tuple(deleted), self.order, tuple(edges), tuple(features), self.created[::-1]
