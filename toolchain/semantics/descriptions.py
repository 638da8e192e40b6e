"""What a tree or a lemma says about meaning: a frame, or literals of flat semantics.

Both speak of the cells of their schema, which is how they share variables with its features and
its interface. Those cells stay plain variables or atoms, so the syntax never sees a frame.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from toolchain.errors import Source
from toolchain.features.graph import Cell


class Literal(NamedTuple):
    """A literal of flat semantics. All but `negated` are cells."""

    label: int | None
    predicate: int
    arguments: tuple[int, ...]
    negated: bool = False

    def cells(self) -> list[int]:
        return [self.predicate, *self.arguments, *([] if self.label is None else [self.label])]

    def renumbered(self, new: Callable[[int], int]) -> Literal:
        label = None if self.label is None else new(self.label)
        return Literal(label, new(self.predicate), tuple(map(new, self.arguments)), self.negated)


class FrameNode(NamedTuple):
    """`?cell[type & type, attribute: ?cell]`. Several may describe one cell, and they may loop.

    Nodes with the same `type_variable` have the same types; an atom there is one of them.
    """

    cell: int
    types: tuple[str, ...] = ()
    attributes: tuple[tuple[str, int], ...] = ()
    source: Source | None = None  # None for that of its tree or class
    type_variable: int | None = None


class Relation(NamedTuple):
    """`name(?cell, ?cell)`. Unlike an attribute it is no function, so it never clashes."""

    name: str
    arguments: tuple[int, ...]


class Frame(NamedTuple):
    """A conjunction of nodes and relations, which need not be connected."""

    nodes: tuple[FrameNode, ...] = ()
    relations: tuple[Relation, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.nodes or self.relations)

    def cells(self) -> Iterator[int]:
        """Each mention of a cell."""
        for node in self.nodes:
            yield node.cell
            yield from (cell for _, cell in node.attributes)
            if node.type_variable is not None:
                yield node.type_variable
        for relation in self.relations:
            yield from relation.arguments

    def renumbered(self, new: Callable[[int], int]) -> Frame:
        return Frame(
            tuple(
                FrameNode(
                    new(cell),
                    types,
                    tuple((name, new(value)) for name, value in attributes),
                    source,
                    None if variable is None else new(variable),
                )
                for cell, types, attributes, source, variable in self.nodes
            ),
            tuple(Relation(name, tuple(map(new, cells))) for name, cells in self.relations),
        )


NO_FRAME = Frame()  # the only empty frame in a schema, so that `is` tells at no cost


@dataclass(frozen=True, slots=True, eq=False)
class SemanticClass:
    """An entry of a frame lexicon, or a macro of flat semantics. A lemma's `sem` names `family`.

    Anchoring unifies `interface` with the tree's. The lemma's arguments go to `parameters`, and
    any others to the tree's interface. Classes of one family are alternatives.
    """

    name: str
    family: str
    cells: tuple[Cell, ...]
    interface: int
    source: Source
    frame: Frame = NO_FRAME
    literals: tuple[Literal, ...] = ()
    trace: tuple[str, ...] = ()
    parameters: int | None = None
