"""Derivations that nearly stand, and how likely each is to be the one that was meant."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.filtering.base import Problem
from toolchain.parsing.tag.derivation import Derivation
from toolchain.parsing.tag.kernel.seeds import Material
from toolchain.reasons import Reason
from toolchain.workbench.why.case import Case

_PER_FAULT, _PER_FEATURE, _PER_WORDLESS_TREE = 12, 1, 8


def material_of(case: Case, problem: Problem | None = None) -> Material:
    """What the case admits of its own problem, or of one with other entries."""
    problem = problem or case.problem
    automaton, wordless = case.admitted(problem)
    return Material(automaton, problem.anchoring.choices, wordless)


class NearMiss(NamedTuple):
    """A derivation that would stand but for `reasons`. The lower its `score`, the likelier it is
    the one that the sentence was meant to have."""

    score: float
    reasons: tuple[Reason, ...]
    derivation: Derivation | None


def oddness(tree: AnchoredTree) -> float:
    """Among trees for the same words, the plain ones have the fewest nodes."""
    return len(tree.schema.nodes) + (0 if tree.token else _PER_WORDLESS_TREE)


def doubt(faults: int, features: int) -> float:
    """What so many faults, in so many features, add to a derivation's cost."""
    return _PER_FAULT * faults + _PER_FEATURE * features


def best_distinct(misses: Iterable[NearMiss]) -> list[NearMiss]:
    """The best of the near misses that blame the same feature at the same places."""
    found: dict[object, NearMiss] = {}
    for miss in sorted(misses, key=lambda each: each.score):
        first = miss.reasons[0]
        found.setdefault((first.cause, first.position, first.source, first.feature), miss)
    return list(found.values())
