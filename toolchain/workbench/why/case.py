"""The question that every explanation answers: why do these trees make no sentence?"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

from toolchain.anchoring.anchored import AnchoredTree, Choice
from toolchain.automaton import Automaton, members, union
from toolchain.budget import Budget
from toolchain.filtering.base import Problem
from toolchain.parsing.base import Derivations
from toolchain.parsing.tag.derivation import Derivation
from toolchain.parsing.tag.forest import Forest
from toolchain.parsing.tag.parser import run_parser
from toolchain.parsing.tag.seeds import Material
from toolchain.ranking.options import PLAIN
from toolchain.reasons import Reason
from toolchain.workbench.selection import Selection

_PER_FAULT, _PER_FEATURE, _PER_WORDLESS_TREE = 12, 1, 8


@dataclass(frozen=True)
class Case:
    """`admits` narrows the choices, as pins and bans do."""

    selection: Selection
    budget: Budget
    admits: Callable[[Choice], bool]

    @property
    def problem(self) -> Problem:
        return self.selection.problem

    @cached_property
    def material(self) -> Material:
        return self.admitted(self.problem)

    def admitted(self, problem: Problem) -> Material:
        choices = problem.anchoring.choices
        automaton: Automaton = problem.automaton()
        kept = union(1 << n for n in members(automaton.choices()) if self.admits(choices[n]))
        wordless = [tree for tree in problem.anchoring.wordless if self.admits(tree)]
        return Material(automaton.keeping(kept), choices, wordless)

    def parse(self) -> Derivations[Any]:
        """The derivations of the trees that are admitted, in any formalism."""
        anchoring = replace(self.problem.anchoring, wordless=tuple(self.material.wordless))
        problem = replace(self.problem, anchoring=anchoring, budget=self.budget)
        return problem.formalism.parse(problem, self.material.automaton, PLAIN)

    def run(self, material: Material, features: bool = True) -> Forest:
        return run_parser(self.problem.grammar, material, self.budget, features)


class NearMiss(NamedTuple):
    """A derivation that would stand but for `reasons`. The lower its `score`, the likelier it is
    the one that the sentence was meant to have."""

    score: float
    reasons: tuple[Reason, ...]
    derivation: Derivation | None


def oddness(tree: AnchoredTree) -> float:
    """Among trees for the same words, the plain ones have the fewest nodes."""
    return len(tree.schema.nodes) + (0 if tree.token else _PER_WORDLESS_TREE)


def score(derivation: Derivation, faults: int, features: int) -> float:
    size = sum(oddness(part.tree) for part in derivation.walk())
    return size + _PER_FAULT * faults + _PER_FEATURE * features


def best_distinct(misses: Iterable[NearMiss]) -> list[NearMiss]:
    """The best of the near misses that blame the same feature at the same places."""
    found: dict[object, NearMiss] = {}
    for miss in sorted(misses, key=lambda each: each.score):
        first = miss.reasons[0]
        found.setdefault((first.cause, first.position, first.source, first.feature), miss)
    return list(found.values())
