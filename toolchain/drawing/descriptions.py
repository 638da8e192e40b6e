"""Polarized tree descriptions, their superpositions and their models as drawings.

A sign before a category or a feature is its polarity. A dashed edge is a large dominance, and an
arrow between sisters a precedence, dashed if it is large.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.drawing.features import FeatureLines
from toolchain.drawing.model import Follows, Role, Tree
from toolchain.features.graph import Cell, Graph, atoms_of, value_of
from toolchain.features.printing import shared_cells, show_atoms
from toolchain.grammar.trees import Kind, Schema, show_label
from toolchain.polarization.descriptions import nodes as n
from toolchain.polarization.descriptions.arrangement import preorder
from toolchain.polarization.descriptions.description import (
    CATEGORY,
    IMMEDIATE_DOMINANCE,
    SIGNS,
    Link,
    Phonology,
    Polarity,
    Relation,
    description_of,
)
from toolchain.polarization.descriptions.superposition import Superposition

MARKS = (
    "+ positive  - negative  ~ virtual  ± saturated  ◇ anchor  ε empty leaf  "
    "┆ large dominance  ─▸ next sister  ┄▸ later sister"
)
_EMPTY_WORD = "ε"
_ROLES = {
    Polarity.POSITIVE: Role.FOOT,
    Polarity.NEGATIVE: Role.SUBSTITUTION,
    Polarity.VIRTUAL: Role.DETAIL,
}
_KIND_MARKS = {Kind.ANCHOR: "◇", Kind.COANCHOR: "+"}
_FOLLOWS = {Link.LATER_SISTER: Follows.LATER, Link.NEXT_SISTER: Follows.AT_ONCE}
_ENDS = {Link.FIRST_DAUGHTER: "/first", Link.LAST_DAUGHTER: "/last"}
_LINKS = {
    n.DAUGHTER: Link.DAUGHTER,
    n.FIRST: Link.FIRST_DAUGHTER,
    n.LAST: Link.LAST_DAUGHTER,
    n.NEXT: Link.NEXT_SISTER,
    n.LATER: Link.LATER_SISTER,
}


class Shown(NamedTuple):
    """A node to draw. `word` stands below it, unless it has no features to stand over it."""

    key: int
    features: Mapping[str, tuple[int, Polarity]]
    name: str = ""
    marks: str = ""
    word: str | None = None
    lines: tuple[str, ...] = ()


def description_tree(tree: Schema | AnchoredTree, features: bool = False) -> Tree:
    """Each node's key is its number. Polarized features show even without `features`."""
    schema = tree if isinstance(tree, Schema) else tree.schema
    cells = tree.cells if isinstance(tree, Schema) else tree.instance.cells
    words = {} if isinstance(tree, Schema) else dict(tree.words)
    description, shown = description_of(schema), []
    for number, (node, marks) in enumerate(zip(schema.nodes, description.marks, strict=True)):
        values = value_of(cells, node.top)
        assert isinstance(values, dict)
        own = {name: (cell, description.polarity(number, name)) for name, cell in values.items()}
        word = words.get(number, show_label(cells, node) if node.kind is Kind.WORD else None)
        flags = f"/{marks.phonology}" * (marks.phonology is not Phonology.ANY)
        if marks.closed and not node.children and marks.phonology is Phonology.EMPTY:
            word, flags = _EMPTY_WORD, ""
        elif marks.closed:
            flags += "/closed"
        shown.append(Shown(number, own, node.name, _KIND_MARKS.get(node.kind, "") + flags, word))
    roots = _forest(shown, description.relations, cells, features)
    if len(roots) == 1:
        return roots[0]
    for root in roots:
        root.loose = True
    return Tree("…", roots)


def superposed_trees(
    state: Superposition, nodes: Sequence[int], words: Mapping[int, str], features: bool = False
) -> list[Tree]:
    """The classes of some nodes, as far as they are joined. Each one's key is its class."""
    by_place = sorted({state.rep[node] for node in nodes}, key=lambda node: _middle(state, node))
    numbers = {node: number for number, node in enumerate(by_place)}
    relations = [
        Relation(link, numbers[node], numbers[other])
        for node in by_place
        for kind, link in _LINKS.items()
        for other in state.linked(node, kind)
    ]
    for upper, lower, proper, path in state.dominances:
        link = Link.PROPERLY_DOMINATES if proper else Link.DOMINATES
        relations.append(Relation(link, numbers[state.rep[upper]], numbers[state.rep[lower]], path))
    shown = []
    for node in by_place:
        own = {f: (cell, n.polarity_of(c)) for f, (cell, c, _) in state.features[node].items()}
        is_empty = state.closed[node] == () and state.flags[node] & n.EMPTY
        word = words.get(node, _EMPTY_WORD if is_empty else None)
        shown.append(Shown(node, own, marks="/closed" * bool(state.closed[node]), word=word))
    return _forest(shown, relations, state.graph.cells, features)


def model_tree(
    shown: Sequence[Shown],
    daughters: Sequence[Sequence[int]],
    cells: Sequence[Cell],
    features: bool = False,
) -> Tree:
    """The first node is the root. A leaf with no word is empty."""
    drawn = list(_nodes(shown, cells, features))
    for node, own, below in zip(drawn, shown, daughters, strict=True):
        node.children += [drawn[each] for each in below]
        if not below and own.word is None:
            node.children.append(Tree(_EMPTY_WORD, role=Role.WORD))
    return drawn[0]


def _middle(state: Superposition, node: int) -> int:
    ends = state.start[node], state.end[node]
    return sum((each & -each).bit_length() + each.bit_length() for each in ends)


def _forest(
    shown: Sequence[Shown], relations: Sequence[Relation], cells: Sequence[Cell], features: bool
) -> list[Tree]:
    """A relation that the tree cannot show is written under its left node."""
    order, edges = preorder(len(shown), relations)
    drawn_as_edge = {edge for row in edges for edge in row}
    mothers = {(e.left, e.right) for e in drawn_as_edge if e.link in IMMEDIATE_DOMINANCE}
    neighbours = {(left.right, right.right) for row in edges for left, right in pairwise(row)}
    unshown = [
        each
        for each in relations
        if each not in drawn_as_edge
        and not (each.link in IMMEDIATE_DOMINANCE and each[1:3] in mothers)
        and not (each.link in _FOLLOWS and each[1:3] in neighbours)
    ]
    named = {each.right for each in unshown}
    drawn = list(_nodes(shown, cells, features, named))
    for link, left, right, _ in sorted(relations, key=lambda e: e.link is Link.NEXT_SISTER):
        drawn[right].label += _ENDS.get(link, "")
        if link in _FOLLOWS and (left, right) in neighbours:
            drawn[right].follows = _FOLLOWS[link]
    for each in unshown:
        target = shown[each.right].name or drawn[each.right].label
        drawn[each.left].lines += (f"{each.link} {_path(each)} {target}".replace("  ", " "),)
    for edge in (edge for row in edges for edge in row):
        drawn[edge.left].children.append(child := drawn[edge.right])
        if edge.link not in IMMEDIATE_DOMINANCE:
            child.loose = True
            child.edge = "+" * (edge.link is Link.PROPERLY_DOMINATES) + _path(edge)
    below = {edge.right for edge in drawn_as_edge}
    return [drawn[node] for node in order if node not in below]


def _path(relation: Relation) -> str:
    limits = ", ".join(f"{name}={show_atoms(frozenset(atoms))}" for name, atoms in relation.path)
    return limits and f"[{limits}]"


def _nodes(
    shown: Sequence[Shown], cells: Sequence[Cell], features: bool, named: set[int] | None = None
) -> Iterator[Tree]:
    graph = Graph(cells)
    shared = shared_cells(graph, (cell for node in shown for cell, _ in node.features.values()))
    structures = []
    for node in shown:
        listed = {}
        for name, (cell, polarity) in node.features.items():
            is_shared, sign = graph.find(cell) in shared, SIGNS[polarity]
            if (features and is_shared) if name == CATEGORY else (features or sign):
                blank = sign and not is_shared and not graph.value(cell)
                listed[sign + name] = graph.atom("_") if blank else cell
        structures.append(graph.add(listed))
    printer = FeatureLines(graph.cells, ((each, each) for each in structures))
    for number, (node, structure) in enumerate(zip(shown, structures, strict=True)):
        word = [] if node.word is None else [Tree(node.word, role=Role.WORD)]
        if word and not node.features and not node.marks:
            word[0].key = node.key
            yield word[0]
            continue
        label, polarity = "_", Polarity.NEUTRAL
        if CATEGORY in node.features:
            cell, polarity = node.features[CATEGORY]
            label = SIGNS[polarity] + "|".join(sorted(atoms_of(cells, cell) or "?"))
        wanted = number in (named or ()) or (features and not node.name.startswith("_"))
        label += f":{node.name}" if node.name and wanted else ""
        role = _ROLES.get(polarity, Role.ANCHOR if node.marks[:1] in ("◇", "+") else Role.PLAIN)
        lines = (*printer.of_node(structure, structure), *node.lines)
        yield Tree(label + node.marks, word, lines, role, key=node.key)
