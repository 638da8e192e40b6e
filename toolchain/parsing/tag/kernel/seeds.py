"""The items that a chart starts from: the trees on each token, and the words that trees borrow."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from types import MappingProxyType
from typing import Final, NamedTuple

from toolchain.anchoring.anchored import AnchoredTree, Choice, PlainWord
from toolchain.anchoring.lattice import Token
from toolchain.automaton import Automaton, members
from toolchain.budget import Budget
from toolchain.parsing.tag.kernel.programs import Program
from toolchain.parsing.tag.kernel.states import Member, State, States
from toolchain.parsing.tag.kernel.walks import Move, Role

_CHECK_EVERY: Final = 32


class Material(NamedTuple):
    """What there is to parse with. Readings that `apart` maps to different values stay apart.

    Each use of a `doubtful` tree is a fault, of which a derivation has at most the tolerance.
    """

    automaton: Automaton
    choices: Sequence[Choice]
    wordless: Sequence[AnchoredTree]
    apart: Mapping[AnchoredTree, object] = MappingProxyType({})
    doubtful: Collection[AnchoredTree] = ()


class Seed(NamedTuple):
    """One tree on one token. `trees` has the readings behind each member of `state`."""

    state: State
    trees: tuple[tuple[AnchoredTree, ...], ...]
    moves: tuple[Move, ...]
    role: Role


def tree_seeds(states: States, material: Material, budget: Budget) -> list[tuple[Seed, int, int]]:
    found = []
    for start, end, choices in _arcs(material):
        trees = [choice for choice in choices if isinstance(choice, AnchoredTree)]
        found += [(seed, start, end) for seed in _bundles(states, trees, material, budget)]
    for seed in _bundles(states, list(material.wordless), material, budget):
        found += [(seed, place, place) for place in range(len(material.automaton))]
    return found


def word_seeds(material: Material) -> list[tuple[Token, frozenset[object], int, int]]:
    found: list[tuple[Token, frozenset[object], int, int]] = []
    for start, end, choices in _arcs(material):
        forms: dict[Token, set[str]] = {}
        for choice in choices:
            if isinstance(choice, PlainWord):
                forms.setdefault(choice.token, set()).add(choice.form)
        found += [(token, frozenset(spellings), start, end) for token, spellings in forms.items()]
    return found


def categories(material: Material) -> list[str]:
    """Those of all the nodes of all the trees."""
    choices = [material.choices[number] for number in members(material.automaton.choices())]
    trees = [tree for tree in [*choices, *material.wordless] if isinstance(tree, AnchoredTree)]
    found: set[str] = set()
    for instance in {tree.instance for tree in trees}:
        for node in range(len(instance.schema.nodes)):
            found.update(instance.categories(node) or ())
    return sorted(found)


def _arcs(material: Material) -> list[tuple[int, int, list[Choice]]]:
    choices = material.choices
    return [
        (start, end, [choices[number] for number in members(numbers)])
        for start, arcs in enumerate(material.automaton.arcs)
        for numbers, end in arcs
    ]


class _Bundle:
    """The readings that put one tree on one token."""

    def __init__(self, program: Program, wordless: str) -> None:
        self.program = program
        self.wordless = wordless
        self.readings: dict[Member, list[AnchoredTree]] = {}


def _bundles(
    states: States, trees: list[AnchoredTree], material: Material, budget: Budget
) -> list[Seed]:
    bundles: dict[object, _Bundle] = {}
    apart, doubtful = material.apart, material.doubtful
    for count, tree in enumerate(trees):
        if not count % _CHECK_EVERY:
            budget.check()
        program = states.program(tree)
        member = states.first_member(program.first, tree in doubtful)
        if member is not None:
            token, name = tree.token, tree.instance.schema.name
            position = None if token is None else token.position
            key: object = (position, name, tree.anchor, program.shape, apart.get(tree))
            bundle = bundles.get(key)
            if bundle is None:
                bundle = bundles[key] = _Bundle(program, name if token is None else "")
            bundle.readings.setdefault(member, []).append(tree)
    seeds = []
    for bundle in bundles.values():
        program = bundle.program
        state = states.start(list(bundle.readings), program.role, bundle.wordless)
        if state is not None:
            readings = tuple([tuple(bundle.readings[member]) for member in state.members])
            seeds.append(Seed(state, readings, program.moves, program.role))
    return seeds
