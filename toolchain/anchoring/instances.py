"""Unifies one schema with what the lexicon says: the step that makes an elementary tree.

The result depends on no sentence and on no word's spelling, so words that the lexicon describes
alike share one instance.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain
from typing import NamedTuple

from toolchain.features.graph import Atoms, Cell, Clash, Frozen, Graph, atoms_of
from toolchain.features.printing import show_sides
from toolchain.grammar.lexicon import ANCHOR, Constraints, Side, Target, form_key
from toolchain.grammar.trees import Kind, Schema, show_label
from toolchain.reasons import Cause


class Filler(NamedTuple):
    """What a word brings to the anchor or co-anchor that it fills; "" names the main anchor."""

    node: str
    category: str
    features: Frozen


@dataclass(frozen=True, slots=True, eq=False)
class Instance:
    """A schema's cells after anchoring, where top and bottom are one if nothing can adjoin.

    `filled` has the node of each filler. The cells come in blocks: the schema's, the entry's, then
    each filler's; `blocks` has the first cell of each block after the schema's.
    """

    schema: Schema
    cells: tuple[Cell, ...]
    filled: tuple[int, ...]
    blocks: tuple[int, ...]
    fixed: tuple[tuple[int, tuple[str, ...]], ...]  # each fixed word's node and spellings
    faults: tuple[Refusal, ...] = ()

    def categories(self, node: int) -> Atoms | None:
        """The categories that a node may have; None for any."""
        return atoms_of(self.cells, self.schema.nodes[node].label)


class Refusal(NamedTuple):
    """Why there is no instance. `filler` is the index of the word at fault, if one is."""

    cause: Cause
    message: str
    filler: int | None = None
    feature: str | None = None


@lru_cache(maxsize=20_000)
def instantiate(
    schema: Schema, constraints: Constraints, fillers: tuple[Filler, ...], lenient: bool = False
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
    # Only the anchor's category is checked: TuLiPA ignores a co-anchor's, so lexicons are loose.
    if fillers and graph.unify(schema.nodes[filled[0]].label, graph.atom(fillers[0].category)):
        wanted = show_label(graph.cells, schema.nodes[filled[0]])
        message = f"the tree's anchor is {wanted}, but the lemma is {fillers[0].category}"
        return Refusal(Cause.CATEGORY_CLASH, message)
    faults = []
    for refusal in chain(
        _constrain(schema, graph, filled, zip(constraints.targets, roots, strict=True)),
        _inflect(schema, graph, zip(filled, fillers, strict=True), blocks),
        _close(schema, graph),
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
    return Instance(schema, tuple(graph.cells), filled, tuple(blocks), tuple(fixed), tuple(faults))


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


def _constrain(
    schema: Schema, graph: Graph, filled: tuple[int, ...], targets: Iterable[tuple[Target, int]]
) -> Iterator[Refusal]:
    for target, root in targets:
        if target.side in (Side.FILTER, Side.SEMANTICS):
            for feature, found, wanted in _clashes(graph, schema.interface, root):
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
            for feature, found, wanted in _clashes(graph, side, root):
                place = f"{target.node}.{target.side}"
                message = f"the entry sets {wanted} on {place}, which has {found}"
                yield Refusal(Cause.EQUATION_CLASH, message, feature=feature)


def _inflect(
    schema: Schema, graph: Graph, fillers: Iterable[tuple[int, Filler]], blocks: list[int]
) -> Iterator[Refusal]:
    for index, (number, filler) in enumerate(fillers):
        blocks.append(len(graph.cells))
        features = graph.load(filler.features)[0]
        for feature, needed, given in _clashes(graph, schema.nodes[number].bottom, features):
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
