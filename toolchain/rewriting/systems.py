"""A rule system: rules, the packages that group them, and strategies."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple, TypeAlias

from toolchain.errors import LtagError, Source, did_you_mean
from toolchain.rewriting.commands import AddNode, Command, SetFeature
from toolchain.rewriting.matching import Matcher
from toolchain.rewriting.patterns import Feature, Kind, Pattern


@dataclass(eq=False)
class Rule:
    """`name` has its packages in front. `number` counts the system's rules in file order."""

    name: str
    number: int
    pattern: Pattern
    commands: tuple[Command, ...]
    source: Source

    def __str__(self) -> str:
        return f"{self.name} ({self.source})"

    @cached_property
    def matcher(self) -> Matcher:
        return Matcher(self.pattern)

    @cached_property
    def lexical_fields(self) -> list[Feature]:
        """Each use of a lexicon in the commands, in turn."""
        return [
            item
            for action, _, _ in self.commands
            if isinstance(action, SetFeature)
            for item, _ in action.pieces
            if isinstance(item, Feature) and item.kind is Kind.LEXICON
        ]

    @cached_property
    def sets_features(self) -> bool:
        actions = (command.action for command in self.commands)
        return any(isinstance(a, SetFeature) and a.feature.kind is Kind.NODE for a in actions)

    @cached_property
    def adds_nodes(self) -> bool:
        return any(isinstance(command.action, AddNode) for command in self.commands)


class Reference(NamedTuple):
    name: str
    source: Source | None


class Combination(NamedTuple):
    """Pick, Alt, Seq, Iter, Onf, If or Try, on some strategies."""

    operator: str
    parts: tuple[Expression, ...]
    source: Source | None


Expression: TypeAlias = Reference | Combination


class Definition(NamedTuple):
    """A named strategy. Its references are looked up from its package outwards."""

    expression: Expression
    package: Package
    source: Source


@dataclass(eq=False)
class Package:
    """The paper's module: rules, and `forbidden` patterns that no normal form may have."""

    name: str = ""
    parent: Package | None = None
    source: Source | None = None
    members: dict[str, Rule | Package | Definition] = field(default_factory=dict)
    forbidden: list[Rule] = field(default_factory=list)

    def qualified(self, name: str) -> str:
        return f"{self.name}.{name}" if self.name else name

    def walk(self) -> Iterator[tuple[str, Rule | Package | Definition]]:
        for name, member in self.members.items():
            yield name, member
            if isinstance(member, Package):
                yield from ((f"{name}.{inner}", each) for inner, each in member.walk())

    def find(self, reference: Reference) -> Rule | Package | Definition:
        scopes = [self]
        while scopes[-1].parent:
            scopes.append(scopes[-1].parent)
        for scope in scopes:
            found: Rule | Package | Definition | None = scope
            for name in reference.name.split("."):
                found = found.members.get(name) if isinstance(found, Package) else None
            if found:
                return found
        known = [name for scope in scopes for name, _ in scope.walk()]
        message = f"there is no rule, package or strategy {reference.name!r}"
        raise LtagError(message + did_you_mean(reference.name, known), reference.source)


class System(NamedTuple):
    """`rules` includes the forbidden patterns, which are rules with no commands."""

    top: Package
    rules: list[Rule]

    def rule(self, name: str) -> Rule:
        """By its full name, or by any end of that which only it has."""
        found = [rule for rule in self.rules if rule.name == name]
        found = found or [rule for rule in self.rules if rule.name.endswith(f".{name}")]
        if len(found) > 1:
            raise LtagError(f"{name!r} may be {' or '.join(rule.name for rule in found[:8])}")
        if not found:
            known = (each for r in self.rules for each in (r.name, r.name.rpartition(".")[2]))
            raise LtagError(f"there is no rule {name!r}{did_you_mean(name, known)}")
        return found[0]
