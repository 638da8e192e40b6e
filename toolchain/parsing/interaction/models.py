"""Models: ordered trees, each of whose nodes is the image of some nodes of descriptions."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from math import prod
from typing import NamedTuple

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.lattice import Token
from toolchain.automaton import members
from toolchain.budget import Budget
from toolchain.grammar.grammar import Grammar
from toolchain.parsing.interaction.branch import Branch
from toolchain.parsing.interaction.material import ROOT, Material, place_tree, start_with_root
from toolchain.parsing.interaction.orders import Order, daughter_orders
from toolchain.polarization.descriptions.parts import Parts
from toolchain.polarization.descriptions.superposition import Superposition


class Member(NamedTuple):
    """A node of a description."""

    tree: AnchoredTree
    node: int


@dataclass(frozen=True, slots=True)
class Model:
    """Its nodes are numbered from the root down. `trees` are in the order of the sentence."""

    trees: tuple[AnchoredTree, ...]
    classes: tuple[tuple[Member, ...], ...]  # what each node is the image of
    daughters: tuple[Order, ...]
    tokens: Mapping[int, Token]  # of the nodes that hold a word

    def superposed(self, grammar: Grammar) -> tuple[Superposition, list[int]]:
        """Its merges carried out, which gives its features, and the class of each node there."""
        tokens = list(self.tokens.values())
        state, parts = start_with_root(grammar, max(token.end for token in tokens)), Parts()
        first = {tree: place_tree(state, parts, tree, tokens).node for tree in self.trees}
        nodes = [[first[tree] + node for tree, node in each] for each in self.classes]
        nodes[0].append(ROOT)
        for kept, *others in nodes:
            for other in others:
                state.merge(kept, other)
        return state, [state.rep[each[0]] for each in nodes]


@dataclass(frozen=True, slots=True)
class Shape:
    """The models that differ only in where their empty nodes stand."""

    trees: tuple[AnchoredTree, ...]
    classes: tuple[tuple[Member, ...], ...]
    orders: tuple[Sequence[Order], ...]
    tokens: Mapping[int, Token]

    @property
    def count(self) -> int:
        return prod(map(len, self.orders))

    def __iter__(self) -> Iterator[Model]:
        for daughters in product(*self.orders):
            yield Model(self.trees, self.classes, daughters, self.tokens)


def shape_of(branch: Branch, material: Material, budget: Budget) -> Shape | None:
    """The models of a branch that has no question left, if it has any."""
    state, rep = branch.state, branch.state.rep
    tokens = {rep[node]: material.tokens[choice] for node, choice in branch.filled}
    classes: dict[int, list[Member]] = {}
    trees = []
    for choice in members(branch.chosen & ~material.plain):
        tree, nodes = material.choices[choice], material.offers[choice].nodes
        assert isinstance(tree, AnchoredTree)
        trees.append(tree)
        tokens[rep[nodes[tree.anchor or 0]]] = material.tokens[choice]
        for number, node in enumerate(nodes):
            classes.setdefault(rep[node], []).append(Member(tree, number))
    if (found := daughter_orders(state, rep[ROOT], tokens, budget)) is None:
        return None
    numbers = {node: number for number, node in enumerate(found)}
    return Shape(
        tuple(sorted(trees, key=lambda tree: tree.token or ())),
        tuple(tuple(classes[node]) for node in found),
        tuple([tuple([numbers[d] for d in order]) for order in each] for each in found.values()),
        {numbers[node]: token for node, token in tokens.items()},
    )
