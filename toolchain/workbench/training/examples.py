"""The batch's job: one sentence and its intended analysis, to a record that training can use."""

from __future__ import annotations

from enum import StrEnum
from typing import Any, NamedTuple

from toolchain.anchoring.tokeniser import tokenise
from toolchain.budget import Budget
from toolchain.grammar.grammar import Grammar
from toolchain.parsing.facts import Phrase
from toolchain.parsing.tag.costs import Ranking
from toolchain.parsing.tag.forest import Forest
from toolchain.ranking import packed
from toolchain.ranking.constraints import Constraints
from toolchain.ranking.constraints.treebank import Fit
from toolchain.ranking.model.cues import cues_of
from toolchain.ranking.model.examples import Example
from toolchain.ranking.model.spans.sketches import MOST_TOKENS, Sketch, longest_path
from toolchain.ranking.options import ParseOptions
from toolchain.ranking.weights import Weights
from toolchain.workbench.formalisms.tag.derivations import TagDerivations
from toolchain.workbench.intent.judgement import narrowed
from toolchain.workbench.parse import parse_selection
from toolchain.workbench.selection import Filtering, Status, select_with


class Lesson(NamedTuple):
    sentence: str
    constraints: Constraints
    parsed: bool = True  # otherwise only its treebank's tree is learnt from


class Outcome(StrEnum):
    INTENDED = "intended"
    MISPARSED = "misparsed"
    UNPARSED = "unparsed"
    LIMIT = "limit"
    SKIPPED = "skipped"


def lesson_record(
    grammar: Grammar, lesson: Lesson, timeout: float | None, megabytes: int
) -> dict[str, Any]:
    record: dict[str, Any] = {"sentence": lesson.sentence, "outcome": Outcome.SKIPPED}
    if 1 < len(tree := lesson.constraints.fit) <= MOST_TOKENS:
        cues = cues_of(grammar, lattice := tokenise(grammar, lesson.sentence))
        if 1 < len(longest_path(cues)) <= MOST_TOKENS:
            record["sketch"] = Sketch.of(cues, Fit(tree, lattice))
    if lesson.parsed:
        record |= example_record(grammar, lesson, Budget(timeout, megabytes))
    return record


def example_record(grammar: Grammar, lesson: Lesson, budget: Budget) -> dict[str, object]:
    """If no derivation fits a treebank's tree, those with the fewest misfit nodes stand in."""
    selection = select_with(grammar, lesson.sentence, Filtering(), budget)
    whole = parse_selection(selection, options=ParseOptions(Weights()))
    left = narrowed(whole, lesson.constraints, budget)
    record: dict[str, object] = {"sentence": lesson.sentence, "remarks": left.remarks}
    if left.status is Status.LIMIT or not whole.count:
        limited = left.status is Status.LIMIT
        return record | {"outcome": Outcome.LIMIT if limited else Outcome.UNPARSED}
    assert isinstance(whole.found, TagDerivations)
    assert isinstance(left.found, TagDerivations)
    record["outcome"] = Outcome.INTENDED if left.count else Outcome.MISPARSED
    forest, intended = whole.found.annotated(), left.found.annotated()
    if not left.count:
        if not lesson.constraints.fit:
            return record
        intended = _nearest(forest, Fit(lesson.constraints.fit, selection.lattice))
    example = Example.of(cues_of(grammar, selection.lattice), forest, intended)
    return record | {"example": example.to_json()}


def _nearest(forest: Forest, fit: Fit) -> Forest:
    nearest = packed.copied(forest)
    nearest.costs = [
        sum(isinstance(fact, Phrase) and bool(fit.objection(*fact)) for fact in facts)
        for facts in forest.facts
    ]
    Ranking(nearest, lambda _: 0).prune(0)
    return nearest.rebuilt(nearest.items, nearest.roots)
