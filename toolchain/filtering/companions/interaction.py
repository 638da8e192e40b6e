"""The atomic constraints of an Interaction Grammar (Bonfante, Guillaume and Morey 2009, 6.2).

Each positive, negative or virtual feature must be saturated. A description is its companion on one
side if, with its word on that side, one of its nodes can be merged to do so. A feature that its own
description or the root can saturate needs no companion. The paper tests unanchored descriptions
in advance; here anchored ones are tested when a sentence has them, so agreement counts too.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import TypeAlias

from toolchain.anchoring.anchored import PlainWord
from toolchain.automaton import members
from toolchain.features.graph import atoms_of
from toolchain.filtering.base import Problem
from toolchain.filtering.companions.constraints import Constraint
from toolchain.polarization.descriptions import nodes as n
from toolchain.polarization.descriptions.alone import Template, alone, needs_of, template_of
from toolchain.polarization.descriptions.conflicts import ConflictError
from toolchain.polarization.descriptions.description import CATEGORY
from toolchain.polarization.descriptions.parts import show_feature
from toolchain.polarization.descriptions.placing import place_root, room_for, two_words
from toolchain.polarization.descriptions.superposition import Superposition

# A class of a description, one of its features, and the polarities that would saturate that.
Need: TypeAlias = tuple[int, str, int]


def interaction_constraints(problem: Problem, choices: int) -> Iterator[Constraint]:
    groups: dict[Template, int] = {}
    # The first place where one of a group's words ends, and the last where one starts.
    ends: dict[Template, int] = {}
    starts: dict[Template, int] = {}
    for number in members(choices):
        tree = problem.anchoring.choices[number]
        if not isinstance(tree, PlainWord) and tree.token:
            own = template_of(tree)
            groups[own] = groups.get(own, 0) | 1 << number
            ends[own] = min(tree.token.end, ends.get(own, tree.token.end))
            starts[own] = max(tree.token.start, starts.get(own, 0))
    room = room_for(*{each.schema for each in groups})
    sides = {
        each: {need: [0, 0] for need in outward_needs(each, room, problem.grammar.axiom)}
        for each in groups
    }
    for early in groups:
        for late in (each for each in groups if ends[early] <= starts[each]):
            problem.budget.check()
            met_from_right, met_from_left = saturable(early, late, room)
            for need in sides[early].keys() & met_from_right:
                sides[early][need][1] |= groups[late]
            for need in sides[late].keys() & met_from_left:
                sides[late][need][0] |= groups[early]
    found: dict[tuple[int, int, str], int] = {}
    for template, needs in sides.items():
        if (state := alone(template, room)) is None:
            yield Constraint(groups[template], 0, 0, "values that let its own nodes merge")
            continue
        for (node, name, _), (left, right) in needs.items():
            key = left, right, f"a node that can saturate its {show_feature(state, node, name)}"
            found[key] = found.get(key, 0) | groups[template]
    yield from (Constraint(trees, *key) for key, trees in found.items())
    yield from _word_constraints(problem, choices)


@lru_cache(maxsize=20_000)
def outward_needs(template: Template, room: int, axiom: str) -> tuple[Need, ...]:
    """Those that only another description can saturate."""
    if (state := alone(template, room)) is None:
        return ()
    state, own, anywhere = state.copy(), range(len(state.rep)), two_words(room)[2]
    root = place_root(state, axiom, (anywhere, anywhere))
    needs = list(needs_of(state, own))
    met = _saturable(state, needs, own, {})
    axioms = (need for need in needs if need[1:] == (CATEGORY, n.NEGATIVE))
    met.update(need for need in axioms if _merges(state, need[0], root))
    return tuple(need for need in needs if need not in met)


@lru_cache(maxsize=50_000)
def saturable(early: Template, late: Template, room: int) -> tuple[frozenset[Need], ...]:
    """The needs of `early` that `late` can meet from its right, and those of `late` that `early`
    can meet from its left."""
    first, second = alone(early, room), alone(late, room, True)
    if not first or not second or not (_may_meet(first, second) or _may_meet(second, first)):
        return frozenset(), frozenset()
    state = first.copy()
    base = late.place(state, room, True)
    own, other = range(base), range(base, len(state.rep))
    tried: dict[tuple[int, int], bool] = {}
    from_right = _saturable(state, needs_of(state, own), other, tried)
    from_left = _saturable(state, needs_of(state, other), own, tried)
    return frozenset(from_right), frozenset((x - base, f, wanted) for x, f, wanted in from_left)


def _may_meet(needy: Superposition, other: Superposition) -> bool:
    """A quick test, on the places and the polarized feature alone."""
    for node, name, wanted in needs_of(needy, range(len(needy.rep))):
        start, end = needy.start[node], needy.end[node]
        atoms = atoms_of(needy.graph.cells, needy.features[node][name][0])
        for each, features in enumerate(other.features):
            found = features.get(name)
            if found and found[1] & wanted and start & other.start[each] and end & other.end[each]:
                theirs = atoms_of(other.graph.cells, found[0])
                if not atoms or not theirs or atoms & theirs:
                    return True
    return False


def _saturable(
    state: Superposition, needs: Iterable[Need], nodes: range, tried: dict[tuple[int, int], bool]
) -> set[Need]:
    met = set()
    for need in needs:
        node, name, wanted = need
        for other in nodes:
            found = state.features[other].get(name)
            if found and found[1] & wanted and state.rep[other] == other:
                if (pair := (min(node, other), max(node, other))) not in tried:
                    tried[pair] = _merges(state, node, other)
                if tried[pair]:
                    met.add(need)
                    break
    return met


def _merges(state: Superposition, a: int, b: int) -> bool:
    if not state.may_merge(a, b):
        return False
    try:
        state.copy().merge(a, b)
    except ConflictError:
        return False
    return True


def _word_constraints(problem: Problem, choices: int) -> Iterator[Constraint]:
    """A co-anchor or a fixed word and its tree need each other."""
    words: dict[str, int] = {}
    users: dict[tuple[str, bool], int] = {}
    for number in members(choices):
        if isinstance(choice := problem.anchoring.choices[number], PlainWord):
            words[choice.form] = words.get(choice.form, 0) | 1 << number
            continue
        for node, form in (each for each in choice.words if each[0] != choice.anchor):
            key = form, node < (choice.anchor or 0)
            users[key] = users.get(key, 0) | 1 << number
    for (form, on_left), trees in users.items():
        sets = (words.get(form, 0), 0) if on_left else (0, words.get(form, 0))
        yield Constraint(trees, *sets, f"the word {form!r} on its {'left' if on_left else 'right'}")
    for form, plain in words.items():
        before, after = users.get((form, False), 0), users.get((form, True), 0)
        yield Constraint(plain, before, after, f"a tree that takes the word {form!r}")
