"""The question that every explanation answers: why do these trees make no sentence?"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeVar

from toolchain.anchoring.anchored import AnchoredTree, Choice
from toolchain.automaton import Automaton, members, union
from toolchain.budget import Budget
from toolchain.errors import LimitError
from toolchain.filtering.base import Problem
from toolchain.parsing.base import Derivations
from toolchain.ranking.options import PLAIN
from toolchain.workbench.selection import Selection

if TYPE_CHECKING:
    from toolchain.ranking.constraints.demands import Demands
    from toolchain.ranking.weights import Weights

_MEGABYTES = 150
_Found = TypeVar("_Found")


@dataclass(frozen=True)
class Case:
    """`admits` narrows the choices, as pins and bans do. Only a formalism with the ability
    `constraints` is given `demands`, which a near miss must meet."""

    selection: Selection
    budget: Budget
    admits: Callable[[Choice], bool]
    weights: Weights | None = None
    demands: Demands | None = None

    @property
    def problem(self) -> Problem:
        return self.selection.problem

    @cached_property
    def automaton(self) -> Automaton:
        """The sequences of the admitted trees, before any filter."""
        return self.admitted(self.problem)[0]

    @cached_property
    def wordless(self) -> tuple[AnchoredTree, ...]:
        return tuple(filter(self.admits, self.problem.anchoring.wordless))

    def admitted(self, problem: Problem) -> tuple[Automaton, tuple[AnchoredTree, ...]]:
        """The automaton and the wordless trees of a problem, which may have other entries."""
        choices, automaton = problem.anchoring.choices, problem.automaton()
        kept = union(1 << n for n in members(automaton.choices()) if self.admits(choices[n]))
        return automaton.keeping(kept), tuple(filter(self.admits, problem.anchoring.wordless))

    def parse(self) -> Derivations[Any]:
        """The derivations of the trees that are admitted."""
        anchoring = replace(self.problem.anchoring, wordless=self.wordless)
        problem = replace(self.problem, anchoring=anchoring, budget=self.budget)
        return problem.formalism.parse(problem, self.automaton, PLAIN)

    def if_affordable(self, search: Callable[[Case], Iterable[_Found]]) -> list[_Found]:
        """Relaxing the grammar multiplies the work, so a search that grows too large is dropped."""
        try:
            return list(search(replace(self, budget=self.budget.within(_MEGABYTES))))
        except LimitError:
            self.budget.check()
            return []
