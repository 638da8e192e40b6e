"""The <frame> dimension of one description: unified, and closed under the hierarchy."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from toolchain.errors import FormatError
from toolchain.features.graph import Graph, atoms_of
from toolchain.metagrammar.conflicts import Conflict
from toolchain.metagrammar.language.program import Record
from toolchain.semantics.descriptions import Frame, FrameNode, Relation
from toolchain.semantics.hierarchy import TOP, Condition, HasType, Hierarchy
from toolchain.semantics.types import TypeSystem
from toolchain.semantics.unification import FrameGraph

_ANY_FRAME = ""  # every node has this type, and no variable or atom does


def type_system(hierarchy: Hierarchy) -> TypeSystem:
    """As in XMG-2, `actor:+` on the left of a constraint waits until the actor is a frame.

    So the entries are XMG-2's. Nothing is lost, since parsing applies the constraints in full.
    """

    def waiting(condition: Condition) -> Condition:
        exists = isinstance(condition, HasType) and condition.path and condition.type == TOP
        return HasType(condition[0], _ANY_FRAME) if exists else condition

    rules = tuple(
        each._replace(antecedent=tuple(map(waiting, each.antecedent)))
        for each in hierarchy.constraints
    )
    return TypeSystem(hierarchy._replace(constraints=rules))


def closures(
    types: TypeSystem, graph: Graph, frame: Frame, records: Sequence[Record]
) -> Iterator[FrameGraph | Conflict]:
    """There are several only with `?X >* ?Y`, which makes Y one of the nodes that X leads to."""
    from toolchain.semantics.clashes import first_clash

    start = FrameGraph(types, graph.cells)
    if clash := first_clash(start, frame):
        yield Conflict("its frame is contradictory", ((str(clash), None),))
    else:
        yield from _reaching(start, [record for record in records if record.kind == "reach"])


def frame_of(graph: Graph, records: Sequence[Record]) -> Frame:
    """The frame as it is stated, with the line of each statement."""
    nodes: list[FrameNode] = []
    relations = []
    for kind, names, cells, place in records:
        if kind == "frame":
            attributes = tuple(zip(names, cells[1:], strict=True))
            nodes.append(FrameNode(cells[0], (), attributes, place.source))
        elif kind == "type" and len(atoms := atoms_of(graph.cells, cells[1]) or ()) == 1:
            new = FrameNode(cells[0], (), (), place.source)
            if nodes and (nodes[-1].cell, nodes[-1].source) == (new.cell, new.source):
                new = nodes.pop()
            nodes.append(new._replace(types=(*new.types, *atoms)))
        elif kind == "type":
            nodes.append(FrameNode(cells[0], (), (), place.source, cells[1]))
        elif kind == "relation":
            if len(atoms := atoms_of(graph.cells, cells[0]) or ()) != 1:
                raise FormatError("the name of this relation has no value", place.source)
            relations.append(Relation(min(atoms), cells[1:]))
    return Frame(tuple(nodes), tuple(relations))


def settled(graph: Graph, closed: FrameGraph, frame: Frame) -> Graph:
    """A copy of the graph, with the equalities and atoms that unifying its frame has shown."""
    plain, firsts = Graph(graph.cells), dict[int, int]()
    for cell in frame.cells():
        plain.unify(firsts.setdefault(closed.find(cell), cell), cell)
        if atoms := atoms_of(closed.cells, cell):
            plain.unify(cell, plain.add(atoms))
    return plain


def reachable(graph: FrameGraph, starts: Sequence[int]) -> list[int]:
    """Breadth first, with the starts."""
    found = list(dict.fromkeys(map(graph.find, starts)))
    seen = set(found)
    for cell in found:
        for _, value in sorted(graph.attributes_of(cell).items()):
            if (onward := graph.find(value)) not in seen:
                seen.add(onward)
                found.append(onward)
    return found


def _reaching(graph: FrameGraph, demands: Sequence[Record]) -> Iterator[FrameGraph | Conflict]:
    if not demands:
        yield graph
        return
    upper, lower = demands[0].cells
    for cell in reachable(graph, [upper]):
        joined = FrameGraph(graph.types, graph.cells)
        if joined.unify(lower, cell) or joined.close():
            yield Conflict("no node of a frame fits", (("the right of >*", demands[0].place),))
        else:
            yield from _reaching(joined, demands[1:])
