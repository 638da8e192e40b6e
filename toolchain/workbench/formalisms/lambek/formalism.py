"""Lambek grammars behind the seam. What only some commands need is imported when they call."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

from toolchain.anchoring.anchored import AnchoredTree, Anchoring
from toolchain.automaton import Automaton
from toolchain.filtering.base import Filter, Filtered, Problem
from toolchain.filtering.registry import FILTERS, lazy_filter
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.trees import Schema
from toolchain.parsing.base import Derivations
from toolchain.parsing.lambek import unfolding
from toolchain.parsing.lambek.nets import Net
from toolchain.parsing.lambek.sentences import formula_in, goal_of, refuse_wordless
from toolchain.polarization.polarities import NO_ROOT, Label, Polarities, PolarityTable
from toolchain.ranking.options import ParseOptions
from toolchain.workbench.formalisms.base import DERIVATION, DERIVED, Formalism, Presentation

if TYPE_CHECKING:
    from toolchain.drawing.model import Drawing
    from toolchain.filtering.companions.constraints import Constraint
    from toolchain.workbench.check.findings import Finding
    from toolchain.workbench.formalisms.assembly import Assembly
    from toolchain.workbench.parse import Parse
    from toolchain.workbench.selection import Selection
    from toolchain.workbench.why.case import Case
    from toolchain.workbench.why.diagnosis import Diagnosis

_ADVICE = "put exact before it"
_COUNTING = "polarity", "per-label", "left-context", "lookahead", "right-context", "icp"


def _proj(automaton: Automaton, problem: Problem, bound: int | None = None) -> Filtered:
    from toolchain.filtering.lambek.proj import proj

    return proj(automaton, problem, bound)


_FILTERS = (
    *(FILTERS[name]._replace(advice=_ADVICE) for name in (*_COUNTING, "qcp", "ecp")),
    FILTERS["bottom-up-destr"],
    Filter(
        "proj",
        "neighbours join by links that do not cross; proj:N bounds it, and can lose parses",
        _proj,
        "bound it, as in proj:6",
        bounded=lambda bound: partial(_proj, bound=bound),
    ),
    FILTERS["exact"]._replace(summary="the formulas of some proof"),
    lazy_filter("auto", "lambek.auto", "exact, and icp where that is quick", ""),
)


class Lambek(Formalism[Net]):
    title = "Lambek grammars"
    marks = "+ supplies  - demands  ⊗ tensor  ⅋ par  ⊢ the goal"
    filters = {each.name: each for each in _FILTERS}  # noqa: RUF012
    section_names = (DERIVATION, DERIVED, "semantics")
    abilities = frozenset({"weights", "empty_antecedents", "export yaml"})

    def polarize(self, anchoring: Anchoring, grammar: Grammar) -> PolarityTable:
        refuse_wordless(anchoring)
        goal = goal_of(grammar)
        return PolarityTable(
            tuple(unfolding.polarize(formula_in(choice)) for choice in anchoring.choices),
            (),
            frozenset([Label(str(goal))]),
            None if isinstance(goal, str) else unfolding.polarize(goal),
        )

    def companions(self, problem: Problem, choices: int) -> Iterable[Constraint]:
        from toolchain.filtering.lambek.companions import companions

        return companions(problem, choices)

    def polarities(self, tree: Schema | AnchoredTree) -> Polarities:
        if isinstance(tree, Schema) and tree.defect:
            return Polarities(NO_ROOT)
        return unfolding.polarize(formula_in(tree))

    def draw(self, tree: Schema | AnchoredTree, features: bool = False) -> Drawing:
        from toolchain.workbench.formalisms.lambek.presentation import formula_picture

        return formula_picture(tree)

    def parse(
        self, problem: Problem, automaton: Automaton, options: ParseOptions
    ) -> Derivations[Net]:
        from toolchain.workbench.formalisms.lambek.readings import Readings

        if options.weights and options.weights.model:
            raise self.lacks("a trained model")
        return Readings(problem, automaton, options.weights, problem.grammar.empty_antecedents)

    def present(self, derivation: Net, grammar: Grammar) -> Presentation:
        from toolchain.workbench.formalisms.lambek.presentation import LambekPresentation

        return LambekPresentation(derivation)

    def explain(self, result: Parse, case: Case) -> Diagnosis:
        from toolchain.workbench.formalisms.lambek.why import explain

        return explain(result, case)

    def findings(self, grammar: Grammar, schemas: Sequence[Schema]) -> Iterable[Finding]:
        from toolchain.workbench.formalisms.lambek.findings import formula_findings

        return formula_findings(grammar, schemas)

    def assembly(self, selection: Selection) -> Assembly[Any]:
        from toolchain.workbench.formalisms.lambek.linking import Linking

        return Linking(selection)
