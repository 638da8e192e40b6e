"""Atomic constraints (Bonfante, Guillaume and Morey 2009), as sets of a sentence's choices.

A formalism derives them from its structures, or the user gives them by name.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable
from typing import NamedTuple

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.automaton import members, union
from toolchain.errors import LtagError, did_you_mean
from toolchain.filtering.base import Companions, Problem
from toolchain.grammar.grammar import Grammar


class Constraint(NamedTuple):
    """Each of `trees` needs one of `left` before it, or one of `right` after it."""

    trees: int
    left: int
    right: int
    need: str  # ends a sentence that starts with "it needs"


def constraints_of(problem: Problem, choices: int) -> list[Constraint]:
    if problem.constraints is None:
        return list(problem.formalism.companions(problem, choices))
    return [_resolved(each, problem, choices) for each in problem.constraints]


def check_names(grammar: Grammar, given: Iterable[Companions]) -> tuple[Companions, ...]:
    """A misspelt companion would silently cost parses, so it is an error."""
    constraints = tuple(given)
    for name in (name for each in constraints for field in each for name in _names(field)):
        if not grammar.family(name) and not grammar.trees_named(name):
            hint = did_you_mean(name, {*grammar.family_names(), *grammar.tree_names()})
            raise LtagError(f"a constraint names {name!r}, which is no tree or family{hint}")
    return constraints


def _names(field: str | Collection[str]) -> list[str]:
    return [field] if isinstance(field, str) else sorted(field)


def _resolved(given: Companions, problem: Problem, choices: int) -> Constraint:
    def among(names: list[str]) -> int:
        return union(
            1 << number
            for number in members(choices)
            if isinstance(tree := problem.anchoring.choices[number], AnchoredTree)
            and (tree.schema.name in names or tree.schema.family in names)
        )

    trees, left, right = map(_names, given)
    sides = (left, "left"), (right, "right")
    need = ", or ".join(f"{' or '.join(names)} on its {side}" for names, side in sides if names)
    return Constraint(among(trees), among(left), among(right), need or "a companion")
