"""TAG behind the seam. What only some commands need is imported when they call for it."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Sequence
from typing import TYPE_CHECKING, Any

from toolchain.anchoring.anchored import AnchoredTree, Anchoring
from toolchain.automaton import Automaton
from toolchain.filtering.base import Problem
from toolchain.filtering.registry import FILTERS
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.trees import Schema
from toolchain.parsing.base import Derivations
from toolchain.parsing.tag.derivation import Derivation
from toolchain.polarization.polarities import Polarities, PolarityTable
from toolchain.polarization.polarize import polarities_of, polarize, unanchored_polarities
from toolchain.polarization.valued import polarize_feature
from toolchain.ranking.options import ParseOptions
from toolchain.workbench.formalisms.base import Formalism, Part, Presentation

if TYPE_CHECKING:
    from toolchain.drawing.model import Drawing
    from toolchain.filtering.companions.constraints import Constraint
    from toolchain.workbench.check.findings import Finding
    from toolchain.workbench.formalisms.assembly import Assembly
    from toolchain.workbench.generation.packer import Packer
    from toolchain.workbench.parse import Parse
    from toolchain.workbench.selection import Selection
    from toolchain.workbench.why.case import Case
    from toolchain.workbench.why.diagnosis import Diagnosis


class Tag(Formalism[Derivation]):
    title = "Tree Adjoining Grammars"
    marks = "◇ anchor  + co-anchor  ↓ substitution  * foot  /na no adjunction"
    filters = FILTERS
    section_names = (*Formalism.section_names, "frame")
    abilities = frozenset(
        {"weights", "threshold", "beam", "constraints", "ignore_features", "export", "xmg", "train"}
    )

    def polarize(self, anchoring: Anchoring, grammar: Grammar) -> PolarityTable:
        return polarize(anchoring, grammar.axiom)

    def polarize_feature(
        self, anchoring: Anchoring, grammar: Grammar, feature: str
    ) -> PolarityTable | None:
        return polarize_feature(anchoring, grammar.axiom, grammar.start, feature)

    def companions(self, problem: Problem, choices: int) -> Iterable[Constraint]:
        from toolchain.filtering.companions.tag import tag_constraints

        return tag_constraints(problem, choices)

    def polarities(self, tree: Schema | AnchoredTree) -> Polarities:
        return unanchored_polarities(tree) if isinstance(tree, Schema) else polarities_of(tree)

    def draw(self, tree: Schema | AnchoredTree, features: bool = False) -> Drawing:
        from toolchain.drawing.trees import elementary_tree

        return elementary_tree(tree, features)

    def parse(
        self, problem: Problem, automaton: Automaton, options: ParseOptions
    ) -> Derivations[Derivation]:
        from toolchain.workbench.formalisms.tag.derivations import TagDerivations

        return TagDerivations(problem, automaton, options)

    def present(self, derivation: Derivation, grammar: Grammar) -> Presentation:
        from toolchain.workbench.formalisms.tag.presentation import TagPresentation

        return TagPresentation(derivation, grammar)

    def explain(self, result: Parse, case: Case) -> Diagnosis:
        from toolchain.workbench.formalisms.tag.why.explain import explain

        return explain(result, case)

    def findings(self, grammar: Grammar, schemas: Sequence[Schema]) -> Iterable[Finding]:
        from toolchain.workbench.check.trees import tree_findings

        return tree_findings(list(schemas))

    def assembly(self, selection: Selection) -> Assembly[Any]:
        from toolchain.workbench.formalisms.tag.assembly import TagAssembly

        return TagAssembly(selection)

    def needed(
        self, result: Parse, parts_of: Callable[[AnchoredTree], Iterable[Part]]
    ) -> Collection[Part]:
        from toolchain.workbench.formalisms.tag.derivations import TagDerivations
        from toolchain.workbench.formalisms.tag.necessity import needed_in

        assert isinstance(result.found, TagDerivations)
        return needed_in(result.found.forest, parts_of)

    def packer(self) -> Packer:
        from toolchain.workbench.formalisms.tag.generation import TagPacker

        return TagPacker(self)
