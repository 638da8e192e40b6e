"""From the nodes and relations that a reader found to a schema, or to why they have no model."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import count
from types import MappingProxyType
from typing import NamedTuple

from toolchain.errors import FormatError, Source
from toolchain.features.graph import Cell, Graph, atoms_of
from toolchain.grammar.trees import Kind, Node, Schema, Structure
from toolchain.polarization.descriptions.arrangement import preorder
from toolchain.polarization.descriptions.consistency import find_defect
from toolchain.polarization.descriptions.description import (
    CATEGORY,
    IMMEDIATE_DOMINANCE,
    INTERACTION,
    PRECEDENCE,
    Link,
    Marks,
    Phonology,
    Polarity,
    Relation,
)

MAX_NODES, MAX_RELATIONS = 200, 1_000


class DraftNode(NamedTuple):
    """`features` is the cell of a structure that holds `cat` too.

    The kind is INNER, ANCHOR, COANCHOR or WORD. A WORD has the cell of its spelling as `word`.
    """

    features: int
    polarities: Mapping[str, Polarity] = MappingProxyType({})
    name: str = ""
    kind: Kind = Kind.INNER
    phonology: Phonology = Phonology.ANY
    closed: bool = False
    word: int | None = None


def description_schema(
    name: str,
    family: str,
    nodes: Sequence[DraftNode],
    relations: Iterable[Relation],
    cells: Sequence[Cell],
    interface: int,
    source: Source,
    trace: tuple[str, ...] = (),
) -> Schema:
    """The nodes may come in any order, and are renumbered; the cells keep their numbers.

    If the description can have no model, the schema's `defect` says why.
    """
    graph = Graph(cells)
    drafts = list(nodes) or [DraftNode(graph.add({}))]
    links = list(dict.fromkeys(relations))
    if len(drafts) > MAX_NODES or len(links) > MAX_RELATIONS:
        most = f"{MAX_NODES} nodes and {MAX_RELATIONS:,} relations"
        raise FormatError(f"{name} is too large: a description has at most {most}", source)
    links = _with_mothers(drafts, links, graph)
    names = _names(drafts)
    order, below = preorder(len(drafts), links)
    daughters = [[e.right for e in row if e.link in IMMEDIATE_DOMINANCE] for row in below]
    place = {old: new for new, old in enumerate(order)}
    built = tuple(
        _node(drafts[old], names[old], tuple(place[each] for each in daughters[old]), graph)
        for old in order
    )
    marks = tuple(_marks(drafts[old]) for old in order)
    links = [each._replace(left=place[each.left], right=place[each.right]) for each in links]
    mothered = {each.right for each in links if each.link in IMMEDIATE_DOMINANCE}
    roots = {
        category
        for number, node in enumerate(built)
        if number not in mothered and node.kind is not Kind.WORD
        for category in atoms_of(graph.cells, node.label) or {""}
    }
    structure = Structure(INTERACTION, tuple(sorted(roots)), (marks, tuple(links)))
    schema = Schema(
        name, family, built, tuple(graph.cells), interface, source, "", trace, structure=structure
    )
    defect = _cycle(links, [node.name for node in built]) or find_defect(schema)
    return replace(schema, defect=defect) if defect else schema


def _marks(draft: DraftNode) -> Marks:
    signs = sorted(item for item in draft.polarities.items() if item[1] is not Polarity.NEUTRAL)
    return Marks(tuple(signs), draft.phonology, draft.closed)


def _node(draft: DraftNode, name: str, daughters: tuple[int, ...], graph: Graph) -> Node:
    wanted = [*draft.polarities, *([CATEGORY] if draft.kind is Kind.ANCHOR else [])]
    graph.unify(draft.features, graph.add({feature: graph.add() for feature in wanted}))
    features = graph.value(draft.features)
    assert isinstance(features, dict)
    label = draft.word if draft.kind is Kind.WORD else features.get(CATEGORY)
    label = graph.add() if label is None else label
    return Node(draft.kind, label, draft.features, draft.features, daughters, name)


def _names(drafts: Sequence[DraftNode]) -> list[str]:
    """Messages and drawings need a name for each node."""
    taken = {draft.name for draft in drafts}
    spare = (name for number in count(1) if (name := f"_{number}") not in taken)
    return [draft.name or next(spare) for draft in drafts]


def _with_mothers(drafts: list[DraftNode], links: list[Relation], graph: Graph) -> list[Relation]:
    """Precedence makes sisters: they share any mother that one has, or else get a bare one."""
    groups: dict[int, set[int]] = {}
    for each in links:
        if each.link in PRECEDENCE:
            joined = groups.get(each.left, {each.left}) | groups.get(each.right, {each.right})
            groups.update(dict.fromkeys(joined, joined))
    edges = {(each.left, each.right) for each in links if each.link in IMMEDIATE_DOMINANCE}
    for sisters in sorted({tuple(sorted(group)) for group in groups.values()}):
        mother = min((above for above, below in edges if below in sisters), default=len(drafts))
        if mother == len(drafts):
            drafts.append(DraftNode(graph.add({})))
        links += [Relation(Link.DAUGHTER, mother, s) for s in sisters if (mother, s) not in edges]
    return links


def _cycle(links: Sequence[Relation], names: Sequence[str]) -> str:
    """A cycle of `->*` alone, or of `>>*`, only says that its nodes are one."""
    for noun, weak in ("dominance", Link.DOMINATES), ("precedence", Link.SAME_OR_LATER_SISTER):
        chosen = [each for each in links if (each.link in PRECEDENCE) == (noun == "precedence")]
        for strict in (each for each in chosen if each.link is not weak):
            if route := _route(chosen, strict.right, strict.left):
                steps = [strict, *route[1:]]
                shown = "".join(f" {each.link} {names[each.right]}" for each in steps)
                return f"it has a cycle of {noun}: {names[strict.left]}{shown}"
    return ""


def _route(links: Sequence[Relation], start: int, goal: int) -> list[Relation]:
    """The relations that lead from `start` to `goal`, after a void one; none if none do."""
    routes = {start: [Relation(Link.DOMINATES, start, start)]}
    for node in (queue := [start]):
        for each in links:
            if each.left == node and each.right not in routes:
                routes[each.right] = [*routes[node], each]
                queue.append(each.right)
    return routes.get(goal, [])
