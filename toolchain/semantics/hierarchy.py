"""The type hierarchy as it is declared: Horn constraints that hold at every node of a frame.

    eat -> activity                     a subtype
    entity event -> -                   an incompatibility
    activity -> actor:entity            the type of an attribute, which must then exist
    activity -> agent=actor             a path equation
    cause.actor:+ -> cause.actor=actor  a constraint that an attribute triggers

Types are compatible unless the constraints say otherwise (Kallmeyer and Osswald 2013).
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple, TypeAlias

from toolchain.errors import Source

TOP = "+"  # the type of everything
BOTTOM = "-"  # the type of nothing

Path: TypeAlias = tuple[str, ...]


class HasType(NamedTuple):
    """The path exists and leads to this type. The empty path is the node itself."""

    path: Path
    type: str

    def __str__(self) -> str:
        return f"{'.'.join(self.path)}:{self.type}" if self.path else self.type


class SameNode(NamedTuple):
    """Both paths exist and lead to one node."""

    left: Path
    right: Path

    def __str__(self) -> str:
        return f"{'.'.join(self.left)}={'.'.join(self.right)}"


Condition: TypeAlias = HasType | SameNode


class Constraint(NamedTuple):
    """Where all of `antecedent` holds, so does all of `consequent`. `<->` is two constraints."""

    antecedent: tuple[Condition, ...]
    consequent: tuple[Condition, ...]
    source: Source

    @property
    def is_subtyping(self) -> bool:
        """Whether it only says that one type is a kind of others."""
        return len(self.antecedent) == 1 and all(
            isinstance(each, HasType) and not each.path and each.type not in (TOP, BOTTOM)
            for each in (*self.antecedent, *self.consequent)
        )

    def __str__(self) -> str:
        sides = self.antecedent, self.consequent
        return " -> ".join(" ".join(map(str, side)) or TOP for side in sides)


class Declaration(NamedTuple):
    """A type, an attribute, or a relation with the types of its arguments."""

    name: str
    source: Source
    arguments: tuple[str, ...] = ()


class Hierarchy(NamedTuple):
    types: tuple[Declaration, ...] = ()
    constraints: tuple[Constraint, ...] = ()
    attributes: tuple[Declaration, ...] = ()
    relations: tuple[Declaration, ...] = ()

    def __bool__(self) -> bool:
        return any(self)


NO_HIERARCHY = Hierarchy()


def merged(hierarchies: Iterable[Hierarchy]) -> Hierarchy:
    """All that they say, once: the trees and the frame lexicon usually include the same file."""
    given = list(hierarchies)

    def once(groups: Iterable[tuple[Declaration, ...]]) -> tuple[Declaration, ...]:
        found: dict[str, Declaration] = {}
        for declaration in (each for group in groups for each in group):
            found.setdefault(declaration.name, declaration)
        return tuple(found.values())

    constraints: dict[object, Constraint] = {}
    for each in (constraint for hierarchy in given for constraint in hierarchy.constraints):
        constraints.setdefault((frozenset(each.antecedent), frozenset(each.consequent)), each)
    return Hierarchy(
        once(each.types for each in given),
        tuple(constraints.values()),
        once(each.attributes for each in given),
        once(each.relations for each in given),
    )
