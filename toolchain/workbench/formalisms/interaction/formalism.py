"""Interaction Grammars behind the seam. What only some commands need is imported when they ask."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from toolchain.anchoring.anchored import AnchoredTree, Anchoring
from toolchain.automaton import Automaton
from toolchain.drawing.descriptions import MARKS, description_tree
from toolchain.drawing.model import Drawing
from toolchain.filtering.base import Problem
from toolchain.filtering.companions.constraints import Constraint
from toolchain.filtering.companions.interaction import interaction_constraints
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.trees import Schema
from toolchain.parsing.base import Derivations
from toolchain.parsing.interaction.models import Model
from toolchain.parsing.interaction.parser import Models
from toolchain.polarization.descriptions.alone import polarities_of, polarize
from toolchain.polarization.polarities import Polarities, PolarityTable
from toolchain.ranking.options import ParseOptions
from toolchain.workbench.formalisms.base import Formalism, Presentation
from toolchain.workbench.formalisms.interaction.filters import INTERACTION_FILTERS, auto
from toolchain.workbench.formalisms.interaction.presentation import ModelPresentation

if TYPE_CHECKING:
    from toolchain.workbench.check.findings import Finding
    from toolchain.workbench.formalisms.assembly import Assembly
    from toolchain.workbench.parse import Parse
    from toolchain.workbench.selection import Selection
    from toolchain.workbench.why.case import Case
    from toolchain.workbench.why.diagnosis import Diagnosis

# Past this, the filters cost less than the search that they save.
_MANY_TAGGINGS = 100_000


class Interaction(Formalism[Model]):
    title = "Interaction Grammars"
    marks = MARKS
    filters = INTERACTION_FILTERS

    def polarize(self, anchoring: Anchoring, grammar: Grammar) -> PolarityTable:
        return polarize(anchoring, grammar.axiom)

    def polarize_feature(
        self, anchoring: Anchoring, grammar: Grammar, feature: str
    ) -> PolarityTable | None:
        """The first table has every polarized feature, so this adds nothing to what is counted."""
        table = polarize(anchoring, grammar.axiom, feature)
        return table if any(row.labels() for row in table.choices) else None

    def companions(self, problem: Problem, choices: int) -> Iterable[Constraint]:
        return interaction_constraints(problem, choices)

    def polarities(self, tree: Schema | AnchoredTree) -> Polarities:
        return polarities_of(tree)

    def draw(self, tree: Schema | AnchoredTree, features: bool = False) -> Drawing:
        return description_tree(tree, features)

    def parse(
        self, problem: Problem, automaton: Automaton, options: ParseOptions
    ) -> Derivations[Model]:
        if automaton.count() > _MANY_TAGGINGS:
            automaton = auto(automaton, replace(problem, constraints=None)).automaton
        return Models(problem.grammar, problem.anchoring, automaton, problem.budget)

    def present(self, derivation: Model, grammar: Grammar) -> Presentation:
        return ModelPresentation(derivation, grammar)

    def explain(self, result: Parse, case: Case) -> Diagnosis:
        from toolchain.workbench.formalisms.interaction.why import explain

        return explain(result, case)

    def findings(self, grammar: Grammar, schemas: Sequence[Schema]) -> Iterable[Finding]:
        from toolchain.workbench.formalisms.interaction.findings import description_findings

        return description_findings(grammar, schemas)

    def assembly(self, selection: Selection) -> Assembly[Any]:
        from toolchain.workbench.formalisms.interaction.merging import Merging

        return Merging.start(selection)
