"""Puts descriptions into a superposition, with their words at places in a sentence."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import combinations, pairwise
from typing import TypeAlias

from toolchain.features.graph import NO_FEATURES, Cell, Frozen, atoms_of
from toolchain.grammar.trees import Kind, Schema
from toolchain.polarization.descriptions import nodes as n
from toolchain.polarization.descriptions.description import (
    CATEGORY,
    IMMEDIATE_DOMINANCE,
    LARGE_DOMINANCE,
    Description,
    Link,
    Phonology,
    Relation,
    description_of,
)
from toolchain.polarization.descriptions.superposition import Dominance, Superposition

# The places where something may start, and those where it may end.
Span: TypeAlias = tuple[int, int]

_USUAL_ROOM = 10
_SOUNDS = {Phonology.ANY: 0, Phonology.EMPTY: n.EMPTY, Phonology.FULL: n.FULL}
# What the right node is to the left one and the left to the right, then the flags of each.
_MEANINGS = {
    Link.DAUGHTER: (n.DAUGHTER, n.MOTHER, 0, 0),
    Link.FIRST_DAUGHTER: (n.FIRST, n.FIRST_OF, 0, n.IS_FIRST),
    Link.LAST_DAUGHTER: (n.LAST, n.LAST_OF, 0, n.IS_LAST),
    Link.DOMINATES: (n.BELOW, n.ABOVE, 0, 0),
    Link.PROPERLY_DOMINATES: (n.BELOW, n.ABOVE, 0, 0),
    Link.NEXT_SISTER: (n.NEXT, n.PREVIOUS, n.HAS_LATER, n.HAS_EARLIER),
    Link.LATER_SISTER: (n.LATER, n.EARLIER, n.HAS_LATER, n.HAS_EARLIER),
}


def place(
    state: Superposition,
    schema: Schema,
    cells: Sequence[Cell],
    words: Mapping[int, Span],
    anywhere: int,
) -> int:
    """Add a description, and return the number of its first node. `words` has the nodes that hold
    an overt word, and `anywhere` all the places of the sentence. Raises `ConflictError`."""
    description, first = description_of(schema), len(state.rep)
    base = state.graph.extend(cells)
    for number, (node, marks) in enumerate(zip(schema.nodes, description.marks, strict=True)):
        charges = {name: n.CHARGES[polarity] for name, polarity in marks.polarities}
        flags = _SOUNDS[marks.phonology]
        closed = _daughters(description, number) if marks.closed else None
        if node.kind is not Kind.INNER:
            flags, closed = flags | (n.WORD | n.FULL if number in words else n.EMPTY), ()
        _add_node(state, base + node.top, charges, flags, words.get(number, (anywhere, anywhere)))
        state.closed[-1] = closed and tuple(first + each for each in closed)
    for link, left, right, path in (*description.relations, *_implied(description)):
        _relate(state, Relation(link, first + left, first + right, path))
    for closed in state.closed[first:]:
        for left, right in combinations(closed or (), 2):
            state.separate(left, right)
    state.settle()
    return first


def place_root(state: Superposition, axiom: str, span: Span, start: Frozen = NO_FEATURES) -> int:
    """Add the node that a model's root merges with. Its virtual `cat` is the axiom."""
    graph = state.graph
    (features,) = graph.load(start)
    graph.unify(features, graph.add({CATEGORY: graph.atom(*axiom.split("|"))}))
    _add_node(state, features, {CATEGORY: n.VIRTUAL}, n.ROOT, span, otherwise=0)
    state.settle()
    return len(state.rep) - 1


def word_nodes(schema: Schema) -> list[int]:
    """Those that will hold an overt word, as far as the schema tells."""
    return [
        number
        for number, node in enumerate(schema.nodes)
        if node.kind is not Kind.INNER
        and (node.kind is not Kind.WORD or atoms_of(schema.cells, node.label) != frozenset([""]))
    ]


def room_for(*schemas: Schema) -> int:
    """So many places hold the nodes of any two of these descriptions that must cover a word."""
    needed = (
        len(word_nodes(schema))
        + sum(marks.phonology is Phonology.FULL for marks in description_of(schema).marks)
        for schema in schemas
    )
    return max(_USUAL_ROOM, 2 * max(needed, default=0) + 2)


def two_words(room: int) -> tuple[Span, Span, int]:
    """A word and a later one, adjacent or not, and all the places of a sentence around them."""
    early = 1 << room, 2 << room
    late = 2 << room | 1 << 2 * room, 2 << 2 * room
    return early, late, (1 << 3 * room) - 1


def _add_node(
    state: Superposition,
    cell: int,
    charges: Mapping[str, int],
    flags: int,
    span: Span,
    otherwise: int = n.NEUTRAL,
) -> None:
    node, values = len(state.rep), state.graph.value(cell)
    assert isinstance(values, dict)
    state.rep.append(node)
    state.members.append(1 << node)
    state.apart.append(0)
    state.flags.append(flags)
    state.features.append({f: (to, charges.get(f, otherwise), node) for f, to in values.items()})
    state.limits.append(())
    state.mother.append(-1)
    state.links.append(())
    state.closed.append(None)
    state.start.append(-1)
    state.end.append(-1)
    state.confine(node, *span)


def _relate(state: Superposition, relation: Relation) -> None:
    link, left, right, path = relation
    if link is Link.SAME_OR_LATER_SISTER:
        state.link(left, n.NOT_EARLIER, right)
        return
    for each in {link, Link.DAUGHTER} if link in IMMEDIATE_DOMINANCE else {link}:
        onward, back, left_flag, right_flag = _MEANINGS[each]
        state.link(left, onward, right)
        state.link(right, back, left)
        state.flags[left] |= left_flag
        state.flags[right] |= right_flag
    if link is not Link.DOMINATES:
        state.separate(left, right)
    if link in LARGE_DOMINANCE:
        state.dominances.append(Dominance(left, right, link is Link.PROPERLY_DOMINATES, path))


def _daughters(description: Description, node: int) -> tuple[int, ...]:
    below = (
        e.right for e in description.relations if e.left == node and e.link in IMMEDIATE_DOMINANCE
    )
    return tuple(sorted(set(below)))


def _implied(description: Description) -> list[Relation]:
    """The daughters of a closed node, if they are in a row, fill it from end to end."""
    strict = Link.NEXT_SISTER, Link.LATER_SISTER
    ordered = {(each.left, each.right) for each in description.relations if each.link in strict}
    found = []
    for node, marks in enumerate(description.marks):
        row = _daughters(description, node) if marks.closed else ()
        if row and ordered.issuperset(pairwise(row)):
            found += [Relation(Link.NEXT_SISTER, *pair) for pair in pairwise(row)]
            found.append(Relation(Link.FIRST_DAUGHTER, node, row[0]))
            found.append(Relation(Link.LAST_DAUGHTER, node, row[-1]))
    return found
