"""The filters `skeleton` and `exact`: keep the trees that some derivation uses."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from dataclasses import replace

from toolchain.anchoring.anchored import Choice, PlainWord
from toolchain.automaton import Automaton, members, union
from toolchain.budget import Budget
from toolchain.filtering.base import Filtered, Problem
from toolchain.ranking.options import ParseOptions
from toolchain.reasons import Cause, Reason


def skeleton(automaton: Automaton, problem: Problem) -> Filtered:
    return _Derivable(automaton, problem, features=False)


def exact(automaton: Automaton, problem: Problem) -> Filtered:
    return _Derivable(automaton, problem, features=True)


class _Derivable(Filtered):
    """`states_built` counts the items of the chart."""

    def __init__(self, automaton: Automaton, problem: Problem, features: bool) -> None:
        self._given, self._problem, self._features = automaton, problem, features
        anchoring = problem.anchoring
        budget = problem.budget.with_max_states(problem.max_states)
        options = ParseOptions(ignore_features=not features)
        used = problem.formalism.parse(replace(problem, budget=budget), automaton, options)
        budget.check(states=used.items)
        borrowed = {form for t in used.trees for node, form in t.words if node != t.anchor}

        def is_used(choice: Choice) -> bool:
            if isinstance(choice, PlainWord):
                return choice.token in used.borrowed and choice.form in borrowed
            return choice in used.trees

        kept = union(1 << n for n in members(automaton.choices()) if is_used(anchoring.choices[n]))
        super().__init__(automaton.keeping(kept), used.items)
        self.wordless = tuple(tree for tree in anchoring.wordless if tree in used.trees)

    def reasons(self) -> Iterator[Reason]:
        problem = self._problem
        lost = problem.trees(self._given.choices() & ~self.automaton.choices())
        lost += [tree for tree in problem.anchoring.wordless if tree not in (self.wordless or ())]
        fitting = set()
        has_skeleton = "ignore_features" in problem.formalism.abilities
        even = ", even without features" if has_skeleton else ""
        if self._features and lost and has_skeleton:
            loose = skeleton(self._given, replace(problem, budget=Budget(), max_states=sys.maxsize))
            fitting = {*problem.trees(loose.automaton.choices()), *(loose.wordless or ())}
        for tree in lost:
            if tree in fitting:
                yield tree.lost(Cause.FEATURE_CLASH, "features clash in every derivation with it")
            else:
                yield tree.lost(
                    Cause.NO_DERIVATION, f"it fits no derivation of the trees left{even}"
                )

    def failure(self) -> Reason | None:
        if self.automaton or not self._given:
            return None
        how = " whose features unify" if self._features else " even without features"
        how *= "ignore_features" in self._problem.formalism.abilities
        message = (
            f"the trees that are left make no derivation{how}; `ltag why` says what is in the way"
        )
        return Reason(Cause.NO_DERIVATION, message)
