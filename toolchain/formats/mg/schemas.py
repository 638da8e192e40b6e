"""From the compiler's solutions to schemas and semantic classes.

A tree is built straight from its feature graph, which is several times as fast as writing XML and
reading it, and lets a frame keep the lines of its statements. What only the XML reader can hold
goes through it: flat semantics, `>*`, and the descriptions of an Interaction Grammar.
"""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from itertools import islice
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from toolchain.errors import Source
from toolchain.features.graph import Frozen, Graph
from toolchain.formats.files.text import TextFile
from toolchain.formats.xmg.nodes import TreeBuilder
from toolchain.grammar.trees import Kind, Node, Schema, find_defect
from toolchain.metagrammar.compiler import Compiler, Solution
from toolchain.metagrammar.entries import atom_at, entry, listed_trace, node_type
from toolchain.metagrammar.frames import frame_of, settled
from toolchain.metagrammar.language.program import FLAT_RECORDS, NAME
from toolchain.metagrammar.outline import Role
from toolchain.semantics.descriptions import NO_FRAME, Frame, SemanticClass

if TYPE_CHECKING:
    from toolchain.formats.xmg.elements.reader import Element

_Read = TypeVar("_Read", Schema, SemanticClass)


class _Shape(NamedTuple):
    type: str
    name: str
    children: int


@dataclass(frozen=True)
class _Plan:
    """The roots of `features` are the interface, the nodes in preorder, and the frame's cells."""

    identity: object
    shapes: tuple[_Shape, ...] = field(compare=False)
    features: Frozen = field(compare=False)
    frame: Frame = field(compare=False)


def schemas(compiler: Compiler, family: str) -> tuple[Schema, ...]:
    source = compiler.program.classes[family].source
    found = []
    for number, (plan, trace) in enumerate(compiler.distinct(family, Role.TREES, _plan).items()):
        if isinstance(plan, _Plan):
            found.append(_schema(plan, f"{family}_{number}", family, source, listed_trace(trace)))
        else:
            from toolchain.formats.xmg.reader import read_entry

            schema = read_entry(*_parsed(entry(family, number, plan, trace), source))
            found.append(_placed(schema, source))
    return tuple(found) or (_stand_in(compiler, family, source),)


def semantic_classes(compiler: Compiler, family: str) -> tuple[list[SemanticClass], str]:
    """Its entries, and why none of them can hold, if that is so.

    The first is then kept all the same, so that a word with a contradictory frame has no parse.
    """
    source = compiler.program.classes[family].source
    plans, failure = compiler.distinct(family, Role.MEANINGS, _plan), ""
    if not plans:
        failure = compiler.why(family)
        plans = {_stated(solution): (family,) for solution in islice(compiler.stated(family), 1)}
    found = []
    for number, (plan, trace) in enumerate(plans.items()):
        if isinstance(plan, _Plan):
            graph = Graph()
            interface, *_ = graph.load(plan.features)
            parts = tuple(graph.cells), interface, source, plan.frame, (), listed_trace(trace)
            found.append(SemanticClass(f"{family}_{number}", family, *parts))
        else:
            from toolchain.formats.xmg.reader import read_class

            meaning = read_class(*_parsed(entry(family, number, plan, trace), source))
            found.append(_placed(meaning, source))
    return found, failure


def _stated(solution: Solution) -> _Plan:
    graph, _, records, interface = solution.unified
    return _Plan(None, (), *_frozen(graph, [interface], frame_of(graph, records)))


def _frozen(graph: Graph, roots: list[int], frame: Frame) -> tuple[Frozen, Frame]:
    frozen = graph.freeze([*roots, *frame.cells()])
    numbers = dict(zip(frame.cells(), frozen.roots[len(roots) :], strict=True))
    return frozen, frame.renumbered(numbers.__getitem__) if frame else frame


def _plan(solution: Solution) -> _Plan | str:
    """Solutions have equal plans just when they have equal XML."""
    (graph, nodes, records, interface), tree, closed, description = solution
    if description or any(each.kind in FLAT_RECORDS or each.kind == "reach" for each in records):
        return solution.xml()
    frame = frame_of(graph, records) if closed else NO_FRAME
    graph = settled(graph, closed, frame) if closed else graph
    cells, shapes, roots = graph.cells, [], [interface]
    pending = [tree.root] if tree else []
    while tree and pending:
        properties, features = nodes[node := pending.pop()]
        children = tree.children.get(node, ())
        name = atom_at(cells, properties.get(NAME))
        shapes.append(_Shape(node_type(cells, properties), name, len(children)))
        roots.append(features)
        pending += reversed(children)
    frozen, frame = _frozen(graph, roots, frame)
    identity = solution.xml() if closed else (tuple(shapes), frozen)
    return _Plan(identity, tuple(shapes), frozen, frame)


def _schema(plan: _Plan, name: str, family: str, source: Source, trace: tuple[str, ...]) -> Schema:
    tree = TreeBuilder(graph := Graph())
    interface, *roots = graph.load(plan.features)
    rest = zip(plan.shapes, roots, strict=False)

    def add_next() -> int:
        (kind, called, children), features = next(rest)
        below = (add_next() for _ in range(children)) if children else None
        return tree.add(kind, called, features, below)

    add_next()
    nodes, cells = tuple(tree.nodes), tuple(graph.cells)
    defect = tree.defect or find_defect(nodes, cells)
    return Schema(name, family, nodes, cells, interface, source, defect, trace, frame=plan.frame)


def _parsed(xml: str, source: Source) -> tuple[TextFile, Element]:
    from lxml import etree

    return TextFile(source.file, b""), etree.fromstring(xml)


def _placed(read: _Read, source: Source) -> _Read:
    """With the line of its class, in place of those of the XML."""
    nodes = tuple(node._replace(source=None) for node in read.frame.nodes)
    return replace(read, source=source, frame=read.frame._replace(nodes=nodes))


def _stand_in(compiler: Compiler, family: str, source: Source) -> Schema:
    """It carries the conflict of a class with no tree to wherever a malformed tree is reported."""
    defect = f"its class has no model\n{compiler.why(family)}"
    if not compiler.program.signed:
        return Schema(family, family, (Node(Kind.INNER, 0, 1, 1),), (None, {}), 1, source, defect)
    from toolchain.polarization.descriptions.building import description_schema

    return replace(description_schema(family, family, (), (), [{}], 0, source), defect=defect)
