"""A hierarchy made ready for use: its constraints as rules, filed under what sets them off."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from toolchain.semantics.hierarchy import (
    BOTTOM,
    TOP,
    Condition,
    Constraint,
    HasType,
    Hierarchy,
    Path,
    SameNode,
)

# A node of a frame is a structure whose types are features, so plain unification conjoins them.
# No file can spell this prefix. On its own it is the feature that marks a node.
NODE = "\0"
FALSE = HasType((), BOTTOM)


class Rule(NamedTuple):
    """One conclusion of a constraint. A `recursive` one can bring about its own antecedent.

    Most rules speak only of a node's own types. To test those quickly, `needs` has the features for
    the antecedent's, `rest` its other conditions, and `gives` the feature for the conclusion's.
    """

    antecedent: tuple[Condition, ...]
    conclusion: Condition
    constraint: Constraint
    needs: frozenset[str]
    rest: tuple[Condition, ...]
    gives: str | None
    recursive: bool = False


def paths_of(condition: Condition) -> tuple[Path, ...]:
    return (condition.path,) if isinstance(condition, HasType) else condition


class TypeSystem:
    """`rules` maps a feature of a node to the rules that can only apply where it is present."""

    def __init__(self, hierarchy: Hierarchy) -> None:
        self.hierarchy = hierarchy
        plain = [rule for constraint in hierarchy.constraints for rule in _rules(constraint)]
        # A path equation can show a new node whatever a rule looks for below an attribute.
        below = _symbols(condition for rule in plain for condition in rule.rest)

        def brings(rule: Rule) -> set[str]:
            own = _symbols([rule.conclusion])
            return own | below if isinstance(rule.conclusion, SameNode) else own

        leads_to: dict[str, set[str]] = {}
        for rule in plain:
            for symbol in _symbols(rule.antecedent):
                leads_to.setdefault(symbol, set()).update(brings(rule))
        self.rules: dict[str, list[Rule]] = {}
        for rule in plain:
            if any(paths_of(rule.conclusion)):
                reached = _reached({NODE, *brings(rule)}, leads_to)
                rule = rule._replace(recursive=_symbols(rule.antecedent) <= reached)
            self.rules.setdefault(_trigger(rule), []).append(rule)
        # The rules by which a change to one node can reach the nodes that point to it.
        self.watching = [r for r in plain if r.rest]
        # How far such a rule looks. No node is blocked while a described one can see it.
        paths = (path for rule in plain for each in rule.rest for path in paths_of(each))
        self.horizon = max(map(len, paths), default=0)
        self.all_rules = plain
        self._above: dict[frozenset[str], frozenset[str]] = {}

    def supertypes(self, types: Iterable[str]) -> frozenset[str]:
        """These types and all that they imply; with BOTTOM if they are incompatible."""
        given = frozenset(types)
        if given not in self._above:
            self._above[given] = self.implied(given)
        return self._above[given]

    def implied(self, types: frozenset[str]) -> frozenset[str]:
        """As `supertypes`, but not remembered."""
        while new := {up for needs, up in self.inclusions if needs <= types} - types:
            types |= new
        return types

    def most_specific(self, types: Collection[str]) -> list[str]:
        """Those that the others do not imply, sorted."""
        kept = sorted(types)
        for name in sorted(types, key=lambda name: (len(self.supertypes([name])), name)):
            if name in self.supertypes(other for other in kept if other != name):
                kept.remove(name)
        return kept

    def parents(self, name: str) -> list[str]:
        """The supertypes of a type with none between."""
        above = self.supertypes([name]) - {name, BOTTOM}
        strictly = {each for each in above if name not in self.supertypes([each])}
        return self.most_specific(strictly) + sorted(above - strictly)

    @cached_property
    def inclusions(self) -> list[tuple[frozenset[str], str]]:
        """The rules that speak of types alone: these together imply that one."""
        found = []
        for rule in self.all_rules:
            conditions = (*rule.antecedent, rule.conclusion)
            names = [c.type for c in conditions if isinstance(c, HasType) and not c.path]
            if len(names) == len(conditions):
                found.append((frozenset(names[:-1]), names[-1]))
        return found


def _rules(constraint: Constraint) -> Iterator[Rule]:
    true = HasType((), TOP)
    antecedent = tuple(condition for condition in constraint.antecedent if condition != true)
    for conclusion in constraint.consequent:
        if isinstance(conclusion, HasType) and conclusion.path and conclusion.type == BOTTOM:
            # `type -> path:-` forbids the path. To demand it, of no type, would forbid the type.
            yield _rule((*antecedent, HasType(conclusion.path, TOP)), FALSE, constraint)
        elif conclusion != true:
            yield _rule(antecedent, conclusion, constraint)


def _rule(antecedent: tuple[Condition, ...], conclusion: Condition, constraint: Constraint) -> Rule:
    needs = frozenset(filter(None, map(_feature, antecedent)))
    rest = tuple(condition for condition in antecedent if not _feature(condition))
    return Rule(antecedent, conclusion, constraint, needs, rest, _feature(conclusion))


def _feature(condition: Condition) -> str | None:
    return NODE + condition.type if isinstance(condition, HasType) and not condition.path else None


def _trigger(rule: Rule) -> str:
    attributes = (path[0] for each in rule.rest for path in paths_of(each) if path)
    return min(rule.needs) if rule.needs else next(attributes, NODE)


def _symbols(conditions: Iterable[Condition]) -> set[str]:
    found: set[str] = set()
    for condition in conditions:
        found.update(*paths_of(condition))
        if isinstance(condition, HasType) and condition.type != TOP:
            found.add(NODE + condition.type)
    return found or {NODE}


def _reached(symbols: set[str], leads_to: dict[str, set[str]]) -> set[str]:
    pending = list(symbols)
    while pending:
        new = leads_to.get(pending.pop(), set()) - symbols
        symbols |= new
        pending += new
    return symbols


NO_TYPES = TypeSystem(Hierarchy())
