"""The items that a chart starts from: the trees on each token, and the words that trees borrow."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple

from toolchain.anchoring.anchored import AnchoredTree, Choice, PlainWord
from toolchain.anchoring.lattice import Token
from toolchain.automaton import Automaton, members
from toolchain.budget import Budget
from toolchain.parsing.tag.programs import Move, Role
from toolchain.parsing.tag.states import Member, State, States


class Material(NamedTuple):
    """What there is to parse with. Readings that `apart` maps to different values stay apart."""

    automaton: Automaton
    choices: Sequence[Choice]
    wordless: Sequence[AnchoredTree]
    apart: Mapping[AnchoredTree, object] = MappingProxyType({})


class Seed(NamedTuple):
    """One tree on one token. `trees` has the readings behind each member of `state`."""

    state: State
    trees: tuple[tuple[AnchoredTree, ...], ...]
    moves: tuple[Move, ...]
    role: Role


def tree_seeds(
    states: States, material: Material, budget: Budget
) -> Iterator[tuple[Seed, int, int]]:
    for start, end, choices in _arcs(material):
        trees = [choice for choice in choices if isinstance(choice, AnchoredTree)]
        for seed in _bundles(states, trees, material, budget):
            yield seed, start, end
    for seed in _bundles(states, material.wordless, material, budget):
        for place in range(len(material.automaton)):
            yield seed, place, place


def word_seeds(material: Material) -> Iterator[tuple[Token, frozenset[object], int, int]]:
    for start, end, choices in _arcs(material):
        forms: dict[Token, set[str]] = {}
        for choice in choices:
            if isinstance(choice, PlainWord):
                forms.setdefault(choice.token, set()).add(choice.form)
        for token, spellings in forms.items():
            yield token, frozenset(spellings), start, end


def _arcs(material: Material) -> Iterator[tuple[int, int, list[Choice]]]:
    for start, arcs in enumerate(material.automaton.arcs):
        for numbers, end in arcs:
            yield start, end, [material.choices[number] for number in members(numbers)]


def _bundles(
    states: States, trees: Sequence[AnchoredTree], material: Material, budget: Budget
) -> Iterator[Seed]:
    bundles: dict[object, dict[Member, list[AnchoredTree]]] = {}
    for tree in trees:
        budget.check()
        program = states.program(tree)
        if member := states.first_member(program.first):
            key = (tree.position, tree.schema.name, tree.anchor, program.shape)
            bundles.setdefault((key, material.apart.get(tree)), {}).setdefault(member, []).append(
                tree
            )
    for bundle in bundles.values():
        tree = next(iter(bundle.values()))[0]
        program = states.program(tree)
        if state := states.start(bundle, program.role, "" if tree.token else tree.schema.name):
            readings = tuple(tuple(bundle[member]) for member in state.members)
            yield Seed(state, readings, program.moves, program.role)
