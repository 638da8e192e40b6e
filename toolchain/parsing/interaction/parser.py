"""All the models of a sentence, over the paths of its automaton."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from functools import cached_property
from itertools import chain

from toolchain.anchoring.anchored import AnchoredTree, Anchoring
from toolchain.anchoring.lattice import Token
from toolchain.automaton import Automaton
from toolchain.budget import Budget
from toolchain.errors import counted
from toolchain.grammar.grammar import Grammar
from toolchain.parsing.base import Derivations
from toolchain.parsing.interaction.material import Material
from toolchain.parsing.interaction.models import Model, Shape, shape_of
from toolchain.parsing.interaction.search import Search

_CLASS_BYTES, _ORDER_BYTES = 330, 70


class Models(Derivations[Model]):
    """`items` counts the steps of the search."""

    def __init__(
        self, grammar: Grammar, anchoring: Anchoring, automaton: Automaton, budget: Budget
    ) -> None:
        material = Material(grammar, anchoring.choices, automaton, budget)
        search = Search(material, budget)
        self.shapes: list[Shape] = []
        for branch in search.run():
            if shape := shape_of(branch, material, budget):
                self.shapes.append(shape)
                search.bytes_held += sum(_CLASS_BYTES + _ORDER_BYTES * len(o) for o in shape.orders)
        self.count, self.items = sum(shape.count for shape in self.shapes), search.steps
        if anchoring.wordless:
            unused = counted(len(anchoring.wordless), "description")
            self.note = f"{unused} with no word went unused, as the grammar must be lexicalized"

    def __iter__(self) -> Iterator[Model]:
        return chain.from_iterable(self.shapes)

    @cached_property
    def trees(self) -> Collection[AnchoredTree]:
        return {tree for shape in self.shapes for tree in shape.trees}

    @cached_property
    def borrowed(self) -> Collection[Token]:
        return {
            token
            for shape in self.shapes
            for token in {*shape.tokens.values()} - {tree.token for tree in shape.trees}
        }
