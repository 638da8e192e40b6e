"""A unified frame on its own, numbered for showing: what every drawing and writer starts from."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from toolchain.display import Drawable
from toolchain.features.graph import Cell, Graph, atoms_of
from toolchain.semantics.descriptions import Frame, FrameNode, Relation
from toolchain.semantics.types import TypeSystem
from toolchain.semantics.unification import FrameGraph


class Value(NamedTuple):
    """A node; or one atom or a choice of them; or with neither, a variable."""

    is_node: bool
    types: tuple[str, ...] = ()  # closed upwards
    specific: tuple[str, ...] = ()  # those that the others do not imply
    attributes: tuple[tuple[str, int], ...] = ()
    atoms: tuple[str, ...] = ()


@dataclass(frozen=True)
class ResolvedFrame(Drawable):
    """Attributes, `roots` and relations index `values`. `numbers` gives a graph's cell its index.

    Every node can be reached from a root or is the argument of a relation.
    """

    values: tuple[Value, ...]
    roots: tuple[int, ...]
    relations: tuple[Relation, ...]
    numbers: Mapping[int, int]
    shown: tuple[int, ...] = ()  # the values that something beside the frame mentions

    def __bool__(self) -> bool:
        return bool(self.values)

    @cached_property
    def tags(self) -> dict[int, int]:
        """A number from 1 for each value that is mentioned twice, in the order of reading."""
        mentions = Counter((*self.roots, *self.shown))
        mentions.update(to for value in self.values for _, to in value.attributes)
        mentions.update(to for relation in self.relations for to in relation.arguments * 2)
        shared = (n for n, value in enumerate(self.values) if len(value.atoms) != 1)
        return {n: tag for tag, n in enumerate((n for n in shared if mentions[n] > 1), 1)}

    @cached_property
    def homes(self) -> dict[int, tuple[int, str]]:
        """The node and the attribute through which reading first reaches each value."""
        found: dict[int, tuple[int, str]] = {}
        for number, value in enumerate(self.values):
            for name, to in value.attributes:
                if to > number and to not in self.roots and found.get(to, (-1,))[0] < number:
                    found[to] = number, name
        return found

    @property
    def description(self) -> Frame:
        """The whole as one description of the graph's cells, with a node for each node."""
        cells = list(self.numbers)
        nodes = (
            FrameNode(n, v.types, v.attributes) for n, v in enumerate(self.values) if v.is_node
        )
        return Frame(tuple(nodes), self.relations).renumbered(cells.__getitem__)

    def to_json(self) -> dict[str, object]:
        """A graph. An atom is given in place, and any other value by its index in `nodes`."""
        listed = [n for n, value in enumerate(self.values) if len(value.atoms) != 1]
        index = {number: place for place, number in enumerate(listed)}

        def reference(number: int) -> int | str:
            return index[number] if number in index else self.values[number].atoms[0]

        def node(value: Value) -> dict[str, object]:
            attributes = {name: reference(to) for name, to in value.attributes}
            choice = {"one_of": list(value.atoms)} if value.atoms else {}
            return {"types": list(value.types), "attributes": attributes, **choice}

        return {
            "roots": [index[root] for root in self.roots],
            "nodes": [node(self.values[number]) for number in listed],
            "relations": [
                {"name": name, "arguments": list(map(reference, arguments))}
                for name, arguments in self.relations
            ],
        }


def resolve(graph: FrameGraph, frames: Iterable[Frame]) -> ResolvedFrame:
    """What these descriptions have become in a graph that holds them."""
    given = list(frames)
    described = dict.fromkeys(graph.find(node.cell) for frame in given for node in frame.nodes)
    below = {cell: _reach(graph, cell) for cell in described if graph.is_node(cell)}
    # The largest first, so that no root lies inside another, even in a cycle.
    roots: list[int] = []
    for cell in sorted(below, key=lambda cell: -len(below[cell])):
        if not any(cell in below[root] for root in roots):
            roots.append(cell)
    relations = [relation for frame in given for relation in frame.relations]
    arguments = [graph.find(cell) for relation in relations for cell in relation.arguments]
    numbers: dict[int, int] = {}
    for start in *roots, *arguments:
        for cell in _reach(graph, start):
            numbers.setdefault(cell, len(numbers))

    def value(cell: int) -> Value:
        found = graph.value(cell)
        if not isinstance(found, dict):
            return Value(False, atoms=tuple(sorted(found or ())))
        types, attributes = graph.types_of(cell), sorted(graph.attributes_of(cell).items())
        pairs = tuple((name, numbers[graph.find(to)]) for name, to in attributes)
        return Value(True, tuple(types), tuple(graph.types.most_specific(types)), pairs)

    values = tuple(map(value, numbers))
    distinct: dict[object, Relation] = {}
    for name, cells in relations:
        found = tuple(numbers[graph.find(cell)] for cell in cells)
        key = (name, *(values[n].atoms if len(values[n].atoms) == 1 else n for n in found))
        distinct.setdefault(key, Relation(name, found))
    return ResolvedFrame(
        values, tuple(numbers[root] for root in roots), tuple(distinct.values()), numbers
    )


def resolve_alone(types: TypeSystem, cells: Sequence[Cell], frame: Frame) -> ResolvedFrame:
    """The frame of one tree or class, with what the hierarchy adds, up to any contradiction."""
    graph = FrameGraph(types, cells)
    _ = graph.describe(frame) or graph.close()
    return resolve(graph, [frame])


def spelled_out(
    types: TypeSystem, cells: tuple[Cell, ...], frame: Frame
) -> tuple[tuple[Cell, ...], Frame]:
    """A description with each node once, and all that the hierarchy adds, as XMG-2 writes it.

    One that has a type variable, a contradiction or no finite closure stays as it is.
    """
    graph = FrameGraph(types, cells)
    open_types = any(node.type_variable is not None for node in frame.nodes)
    if not frame or open_types or graph.describe(frame) or graph.close() or graph.folded:
        return cells, frame
    whole = resolve(graph, [frame]).description
    plain = Graph([*cells, *[None] * (len(graph.cells) - len(cells))])
    for cell in (*range(len(cells)), *whole.cells()):
        plain.unify(cell, graph.find(cell))
        if atoms := atoms_of(graph.cells, cell):
            plain.unify(cell, plain.add(atoms))
    return tuple(plain.cells), whole


def _reach(graph: FrameGraph, start: int) -> dict[int, None]:
    """Depth first and by attribute, which is the order of a matrix."""
    found: dict[int, None] = {}
    pending = [start]
    while pending:
        if (cell := graph.find(pending.pop())) not in found:
            found[cell] = None
            pending += [to for _, to in sorted(graph.attributes_of(cell).items(), reverse=True)]
    return found
