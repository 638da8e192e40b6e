"""From the nodes and relations that a reader found to a schema, or to why they have no model."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from itertools import count
from types import MappingProxyType
from typing import NamedTuple

from toolchain.errors import Source
from toolchain.features.graph import Cell, Graph, atoms_of
from toolchain.grammar.trees import Kind, Node, Schema, Structure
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
    links = _with_mothers(drafts, list(dict.fromkeys(relations)), graph)
    names = _names(drafts)
    order, daughters = _preorder(len(drafts), links)
    place = {old: new for new, old in enumerate(order)}
    built = tuple(
        _node(drafts[old], names[old], tuple(place[each] for each in daughters[old]), graph)
        for old in order
    )
    marks = tuple(_marks(drafts[old]) for old in order)
    links = [each._replace(left=place[each.left], right=place[each.right]) for each in links]
    below = {each.right for each in links if each.link in IMMEDIATE_DOMINANCE}
    roots = {
        category
        for number, node in enumerate(built)
        if number not in below and node.kind is not Kind.WORD
        for category in atoms_of(graph.cells, node.label) or {""}
    }
    structure = Structure(INTERACTION, tuple(sorted(roots)), (marks, tuple(links)))
    defect = _cycle(links, [node.name for node in built])
    return Schema(
        name, family, built, tuple(graph.cells), interface, source, defect, trace,
        structure=structure,
    )  # fmt: skip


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


def _preorder(size: int, links: Sequence[Relation]) -> tuple[list[int], list[list[int]]]:
    """The nodes from the top down and from left to right, and the daughters of each."""
    above: dict[int, Relation] = {}
    for each in sorted(links, key=lambda each: each.link not in IMMEDIATE_DOMINANCE):
        if each.link not in PRECEDENCE and each.left != each.right:
            above.setdefault(each.right, each)
    below: list[list[int]] = [[] for _ in range(size)]
    for node in sorted(above):
        below[above[node].left].append(node)
    order: dict[int, None] = {}
    daughters: list[list[int]] = [[] for _ in range(size)]
    # A node on a cycle is under no root, so every node gets its turn.
    pending = sorted(range(size), key=lambda node: (node in above, node), reverse=True)
    while pending:
        if (node := pending.pop()) not in order:
            order[node] = None
            lower = _left_to_right(node, [n for n in below[node] if n not in order], links)
            daughters[node] = [n for n in lower if above[n].link in IMMEDIATE_DOMINANCE]
            pending += reversed(lower)
    return list(order), daughters


def _left_to_right(mother: int, nodes: list[int], links: Sequence[Relation]) -> list[int]:
    before = {(each.left, each.right) for each in links if each.link in PRECEDENCE}
    adjacent = {(each.left, each.right) for each in links if each.link is Link.NEXT_SISTER}
    ends = {Link.FIRST_DAUGHTER: -1, Link.LAST_DAUGHTER: 1}
    rank = {e.right: ends[e.link] for e in links if e.left == mother and e.link in ends}
    rest = sorted(nodes, key=lambda node: rank.get(node, 0))
    found: list[int] = []
    while rest:
        free = [n for n in rest if not any((m, n) in before for m in rest if m != n)] or rest
        found.append(next((n for n in free if found and (found[-1], n) in adjacent), free[0]))
        rest.remove(found[-1])
    return found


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
