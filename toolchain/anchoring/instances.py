"""Unifies one schema with what the lexicon says: the step that makes an elementary tree.

The result depends on no sentence and on no word's spelling, so words that the lexicon describes
alike share one instance.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain, product
from typing import NamedTuple, TypeAlias

from toolchain.errors import Source
from toolchain.features.graph import Atoms, Cell, Clash, Frozen, Graph, atoms_of
from toolchain.features.printing import show_sides
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.lexicon import ANCHOR, Constraints, Side, Target, form_key
from toolchain.grammar.module import class_names
from toolchain.grammar.trees import Kind, Node, Schema, show_label
from toolchain.reasons import Cause
from toolchain.semantics.descriptions import NO_FRAME, Frame, FrameNode, Literal, SemanticClass
from toolchain.semantics.literals import conjoined
from toolchain.semantics.types import NO_TYPES, TypeSystem
from toolchain.semantics.unification import FrameGraph

CATEGORY = "cat"
# Each semantic class of an entry, and where its cells start.
_Placed: TypeAlias = Sequence[tuple[SemanticClass, int]]


class Filler(NamedTuple):
    """What a word brings to the anchor or co-anchor that it fills; "" names the main anchor."""

    node: str
    category: str
    features: Frozen


@dataclass(frozen=True, slots=True, eq=False)
class Instance:
    """A schema's cells after anchoring, where top and bottom are one if nothing can adjoin.

    `filled` has the node of each filler. The cells come in blocks: the schema's, the entry's, then
    each filler's; `blocks` has the first cell of each block after the schema's. `frame` and
    `literals` are the schema's with those of the entry's `classes`, whose cells are in its block.
    """

    schema: Schema
    cells: tuple[Cell, ...]
    filled: tuple[int, ...]
    blocks: tuple[int, ...]
    fixed: tuple[tuple[int, tuple[str, ...]], ...]  # each fixed word's node and spellings
    faults: tuple[Refusal, ...] = ()
    classes: tuple[SemanticClass, ...] = ()
    frame: Frame = NO_FRAME
    literals: tuple[Literal, ...] = ()
    types: TypeSystem = NO_TYPES  # that the frame obeys

    def categories(self, node: int) -> Atoms | None:
        """The categories that a node may have; None for any."""
        return atoms_of(self.cells, self.schema.nodes[node].label)


class Refusal(NamedTuple):
    """Why there is no instance. `filler` is the index of the word at fault, if one is."""

    cause: Cause
    message: str
    filler: int | None = None
    feature: str | None = None
    related: tuple[Source, ...] = ()


@lru_cache(maxsize=20_000)
def instantiate(
    schema: Schema,
    constraints: Constraints,
    fillers: tuple[Filler, ...],
    lenient: bool = False,
    classes: tuple[SemanticClass, ...] = (),
    types: TypeSystem = NO_TYPES,
) -> Instance | Refusal:
    """The first filler is the entry's own word. A tree with no anchor takes none.

    If `lenient`, features that clash are left apart and listed in the instance's `faults`.
    """
    filled = _nodes_filled(schema, fillers)
    if isinstance(filled, Refusal):
        return filled
    graph = Graph(schema.cells)
    blocks = [len(graph.cells)]
    roots = graph.load(constraints.features)
    placed = [(each, graph.extend(each.cells)) for each in classes]
    frame = _frame(schema, placed)
    # Only the anchor's category is checked: TuLiPA ignores a co-anchor's, so lexicons are loose.
    if fillers and graph.unify(schema.nodes[filled[0]].label, graph.atom(fillers[0].category)):
        wanted = show_label(graph.cells, schema.nodes[filled[0]])
        message = f"the tree's anchor is {wanted}, but the lemma is {fillers[0].category}"
        return Refusal(Cause.CATEGORY_CLASH, message)
    faults = []
    for refusal in chain(
        _constrain(schema, graph, filled, zip(constraints.targets, roots, strict=True), placed),
        _link(schema, graph, placed),
        _inflect(schema, graph, zip(filled, fillers, strict=True), blocks),
        _close(schema, graph),
        _check_frame(schema, graph, frame, placed, types),
    ):
        if not lenient or refusal.cause is Cause.CATEGORY_CLASH:
            return refusal
        faults.append(refusal)
    fixed = []
    for number in schema.of_kind(Kind.WORD):
        words = atoms_of(graph.cells, schema.nodes[number].label)
        if words is None:
            message = f"nothing gives a word to the leaf {schema.describe(number)}; set a filter"
            return Refusal(Cause.MISSING_COANCHOR, message)
        fixed.append((number, tuple(sorted(map(form_key, words)))))
    literals = _literals(schema, graph, placed) if placed else schema.literals
    syntax = tuple(graph.cells), filled, tuple(blocks), tuple(fixed), tuple(faults)
    return Instance(schema, *syntax, classes, frame, literals, types)


def class_choices(grammar: Grammar, constraints: Constraints) -> list[tuple[SemanticClass, ...]]:
    """Each way to take one alternative of each class that an entry names and the grammar has."""
    return list(product(*filter(None, map(grammar.classes, class_names(constraints)))))


def any_instance(
    grammar: Grammar, schema: Schema, constraints: Constraints, fillers: tuple[Filler, ...]
) -> Instance | Refusal:
    """A refusal only if every choice of semantic classes is refused."""
    found = [
        instantiate(schema, constraints, fillers, False, classes, grammar.types)
        for classes in class_choices(grammar, constraints)
    ]
    return next((each for each in found if isinstance(each, Instance)), found[0])


def target_nodes(schema: Schema, anchor: int | None, target: Target) -> list[int]:
    """The nodes that an equation addresses."""
    named = [number for number, node in enumerate(schema.nodes) if node.name == target.node]
    return named or ([anchor] if target.node == ANCHOR and anchor is not None else [])


def _nodes_filled(schema: Schema, fillers: tuple[Filler, ...]) -> tuple[int, ...] | Refusal:
    anchors = schema.of_kind(Kind.ANCHOR)
    free = anchors + schema.of_kind(Kind.COANCHOR)
    filled = []
    for filler in fillers:
        named = (number for number in free if schema.nodes[number].name == filler.node)
        number = next(named if filler.node else iter(anchors), None)
        if number is None:
            message = f"the entry fills the node {filler.node}, but the tree has no such co-anchor"
            return Refusal(Cause.MISSING_NODE, message)
        free.remove(number)
        filled.append(number)
    if free:
        message = f"the entry has no word for the co-anchor {schema.describe(free[0])}"
        return Refusal(Cause.MISSING_COANCHOR, message)
    return tuple(filled)


def _clashes(graph: Graph, left: int, right: int) -> Iterator[tuple[str, str, str]]:
    """Unify what can be, and give the feature and the two sides of each clash."""
    skipped: list[Clash] = []
    graph.unify(left, right, skipped)
    for clash in skipped:
        yield clash.feature, *show_sides(graph, clash)


def _node_clashes(
    graph: Graph, node: Node, side: int, given: int
) -> Iterator[tuple[str, str, str]]:
    """As `_clashes`. The feature `cat` is the node's category, unless the side has its own."""
    own, features = graph.value(side), graph.value(given)
    if isinstance(features, dict) and CATEGORY in features and CATEGORY not in (own or ()):
        if node.kind is not Kind.WORD:
            label, wanted = (graph.add({CATEGORY: c}) for c in (node.label, features[CATEGORY]))
            yield from _clashes(graph, label, wanted)
        given = graph.add({name: cell for name, cell in features.items() if name != CATEGORY})
    yield from _clashes(graph, side, given)


def _frame(schema: Schema, placed: _Placed) -> Frame:
    frame = schema.frame
    for each, base in placed:
        if each.frame:
            nodes, relations = each.frame.renumbered(base.__add__)
            nodes = tuple(node._replace(source=node.source or each.source) for node in nodes)
            frame = Frame(frame.nodes + nodes, frame.relations + relations)
    return frame


def _literals(schema: Schema, graph: Graph, placed: _Placed) -> tuple[Literal, ...]:
    brought = [one.renumbered(base.__add__) for each, base in placed for one in each.literals]
    return conjoined(graph, schema.literals, brought)


def _link(schema: Schema, graph: Graph, placed: _Placed) -> Iterator[Refusal]:
    for each, base in placed:
        for feature, found, wanted in _clashes(graph, schema.interface, base + each.interface):
            message = f"{each.family} has {wanted}, but the tree's interface has {found}"
            yield Refusal(Cause.FILTER_CLASH, message, feature=feature, related=(each.source,))


def _check_frame(
    schema: Schema, graph: Graph, frame: Frame, placed: _Placed, types: TypeSystem
) -> Iterator[Refusal]:
    if not frame:
        return
    from toolchain.semantics.clashes import Giver, first_clash

    def giver(node: FrameNode) -> Giver:
        owners = [f"the frame {each.family}" for each, base in placed if node.cell >= base]
        return Giver([f"the tree {schema.name}", *owners][-1], node.source or schema.source)

    if clash := first_clash(FrameGraph(types, graph.cells), frame, giver):
        yield Refusal(Cause.FRAME_CLASH, str(clash), feature=clash.path, related=clash.sources)


def _constrain(
    schema: Schema,
    graph: Graph,
    filled: tuple[int, ...],
    targets: Iterable[tuple[Target, int]],
    placed: _Placed,
) -> Iterator[Refusal]:
    parameters = {c.family: base + c.parameters for c, base in placed if c.parameters is not None}
    for target, root in targets:
        if target.side in (Side.FILTER, Side.SEMANTICS):
            taker = parameters.get(target.node) if target.side is Side.SEMANTICS else None
            for feature, found, wanted in _passed(graph, root, taker, schema.interface):
                part = "filter" if target.side is Side.FILTER else "semantic class"
                message = f"the entry's {part} has {wanted}, but the tree's interface has {found}"
                yield Refusal(Cause.FILTER_CLASH, message, feature=feature)
            continue
        numbers = target_nodes(schema, next(iter(filled), None), target)
        if not numbers and not target.optional:
            message = f"the entry has an equation on {target.node}, but the tree has no such node"
            yield Refusal(Cause.MISSING_NODE, message)
        for node in (schema.nodes[number] for number in numbers):
            side = node.top if target.side is Side.TOP else node.bottom
            for feature, found, wanted in _node_clashes(graph, node, side, root):
                place = f"{target.node}.{target.side}"
                message = f"the entry sets {wanted} on {place}, which has {found}"
                yield Refusal(Cause.EQUATION_CLASH, message, feature=feature)


def _passed(
    graph: Graph, arguments: int, parameters: int | None, interface: int
) -> Iterator[tuple[str, str, str]]:
    """As `_clashes`. An argument that is for no parameter goes to the tree's interface."""
    given = graph.value(arguments)
    if parameters is not None and isinstance(given, dict):
        taken = graph.value(parameters) or ()
        others = graph.add({name: cell for name, cell in given.items() if name not in taken})
        yield from _clashes(graph, parameters, arguments)
        arguments = others
    yield from _clashes(graph, interface, arguments)


def _inflect(
    schema: Schema, graph: Graph, fillers: Iterable[tuple[int, Filler]], blocks: list[int]
) -> Iterator[Refusal]:
    for index, (number, filler) in enumerate(fillers):
        blocks.append(len(graph.cells))
        features, node = graph.load(filler.features)[0], schema.nodes[number]
        for feature, needed, given in _node_clashes(graph, node, node.bottom, features):
            message = f"the form has {given}, but {schema.describe(number)} needs {needed}"
            yield Refusal(Cause.MORPHOLOGY_CLASH, message, index, feature)


def _close(schema: Schema, graph: Graph) -> Iterator[Refusal]:
    """Do the unifications that every derivation with this tree will do."""
    for number, node in enumerate(schema.nodes):
        if node.kind is Kind.FOOT and graph.unify(schema.nodes[0].label, node.label):
            yield Refusal(Cause.CATEGORY_CLASH, "the root and the foot get different categories")
        if not node.adjoinable and node.kind is not Kind.SUBSTITUTION:
            for feature, top, bottom in _clashes(graph, node.top, node.bottom):
                message = (
                    f"{schema.describe(number)} has {top} on top and {bottom} below, "
                    "and nothing may adjoin there"
                )
                yield Refusal(Cause.TOP_BOTTOM_CLASH, message, feature=feature)
