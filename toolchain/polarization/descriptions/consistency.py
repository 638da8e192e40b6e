"""Whether one description, alone, can be part of any model."""

from __future__ import annotations

from collections.abc import Mapping
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from toolchain.grammar.trees import Kind, Schema
from toolchain.polarization.descriptions import nodes as n
from toolchain.polarization.descriptions.conflicts import ConflictError, Obstacle
from toolchain.polarization.descriptions.description import IMMEDIATE_DOMINANCE, description_of
from toolchain.polarization.descriptions.parts import Part, Parts
from toolchain.polarization.descriptions.placing import Span, place, room_for, two_words, word_nodes
from toolchain.polarization.descriptions.superposition import Superposition


def find_defect(schema: Schema) -> str:
    """What node merging shows to be wrong with it, or "". Polarities may stay unsaturated."""
    if (anchors := len(schema.of_kind(Kind.ANCHOR))) > 1:
        return f"it has {anchors} anchors"
    anywhere = two_words(room_for(schema))[2]
    words = dict.fromkeys(word_nodes(schema), (anywhere, anywhere))
    if conflict := _conflict(schema, words, anywhere):
        return f"it has no model: {conflict}{_shared_daughter(schema)}"
    for pair in pairwise(words):
        # Anchoring looks for a tree's words in the order of their nodes.
        if not _cannot_swap(schema, pair, words, anywhere):
            left, right = (schema.nodes[node].name for node in pair)
            return f"nothing says that its word {left} comes before its word {right}"
    return ""


def _shared_daughter(schema: Schema) -> str:
    """The likeliest reason why two of its own nodes had to merge."""
    names, mothers = [node.name for node in schema.nodes], dict[int, int]()
    for link, mother, daughter, _ in description_of(schema).relations:
        if link in IMMEDIATE_DOMINANCE and mothers.setdefault(daughter, mother) != mother:
            first, second = sorted((names[mothers[daughter]], names[mother]))
            return (
                f"; {first} and {second} must be one node, the mother of {names[daughter]} "
                "(precedence too gives nodes one mother)"
            )
    return ""


def _cannot_swap(
    schema: Schema, pair: tuple[int, int], words: Mapping[int, Span], anywhere: int
) -> bool:
    early, late, _ = two_words(room_for(schema))
    return bool(_conflict(schema, {**words, pair[1]: early, pair[0]: late}, anywhere))


def _conflict(schema: Schema, words: Mapping[int, Span], anywhere: int) -> str:
    state = Superposition()
    try:
        place(state, schema, schema.cells, words, anywhere)
        for node in set(state.rep):
            _check_daughters(state, node)
    except ConflictError as conflict:
        return Parts([Part(0, 0, schema)]).explain(state, conflict)
    return ""


def _check_daughters(state: Superposition, node: int) -> None:
    daughters, closed = state.linked(node, n.DAUGHTER), state.closed[node]
    for each in daughters if closed else ():
        if not any(state.may_merge(each, state.rep[own]) for own in closed or ()):
            raise ConflictError(Obstacle.ARITY, (node,))
    before = {d: state.linked(d, n.EARLIER) + state.linked(d, n.PREVIOUS) for d in daughters}
    try:
        TopologicalSorter(before).prepare()
    except CycleError:
        raise ConflictError(Obstacle.ARITY, (node,)) from None
    for each in daughters:
        for following in state.linked(each, n.NEXT):
            if any(other in before[following] and each in before[other] for other in daughters):
                raise ConflictError(Obstacle.ARITY, (node,))
