"""Tries each relaxation of the grammar, and blames the likeliest derivation that it allows."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import islice

from toolchain.errors import LimitError
from toolchain.filtering.registry import FILTERS
from toolchain.parsing.tag.forest import Forest
from toolchain.parsing.tag.parser import filled_chart
from toolchain.reasons import Cause, Reason
from toolchain.workbench.formalisms.tag.why.clashes import clashing_parses, likeliest_clashes
from toolchain.workbench.formalisms.tag.why.edits import edited_parses
from toolchain.workbench.formalisms.tag.why.fragments import fragments
from toolchain.workbench.formalisms.tag.why.frames import frame_clashes
from toolchain.workbench.formalisms.tag.why.gaps import parses_with_a_spare
from toolchain.workbench.formalisms.tag.why.misses import (
    NearMiss,
    best_distinct,
    doubt,
    material_of,
)
from toolchain.workbench.formalisms.tag.why.search import Search
from toolchain.workbench.parse import Parse
from toolchain.workbench.why.case import Case
from toolchain.workbench.why.diagnosis import Diagnosis
from toolchain.workbench.why.hints import defects, doubtful_guesses

_ALTERNATIVES = 2
_MARGIN = 2
_MOST_CLASHES = 3
_MAX_STATES = 20_000


def explain(result: Parse, case: Case) -> Diagnosis:
    search = Search(case)
    misses: list[NearMiss] = []
    general: list[Reason] = []
    lacking: list[Reason] = []
    try:
        # If only the frames are in the way, no guess at the syntax is as good.
        if misses := best_distinct(search.if_affordable(frame_clashes)):
            first, *rest = (miss.reasons[0] for miss in misses[: 1 + _ALTERNATIVES])
            return Diagnosis(result, result.status, (first,), tuple(rest), misses[0].derivation)
        misses += search.if_affordable(edited_parses)
        if not search.is_guided:
            # With nothing to say what was meant, some family can be added to mend most sentences.
            lacking += [m.reasons[0] for m in misses if m.reasons[0].cause is Cause.NO_TREE][:1]
            misses = [miss for miss in misses if miss.reasons[0].cause is not Cause.NO_TREE]
        if not case.automaton:
            general += [] if misses else case.selection.failures()
        elif (skeleton := search.forest(search.material, features=False)).count:
            misses += _clashes(search, skeleton, misses)
        else:
            misses += search.if_affordable(parses_with_a_spare)
            general += [] if misses or case.demands else _structural(case)
    except LimitError as error:
        general += case.selection.failures()
        general.append(Reason(Cause.LIMIT, f"the search for a cause stopped: {error}"))
    hints = (*doubtful_guesses(case.selection), *lacking)
    if not misses:
        own = () if case.demands else defects(case)
        return Diagnosis(result, result.status, (*own, *general), hints)
    best, *others = best_distinct(misses)
    close = {m.reasons[0].message: m.reasons[0] for m in others if m.score <= best.score + _MARGIN}
    close.pop(best.reasons[0].message, None)
    alternatives = (*islice(close.values(), _ALTERNATIVES), *hints)
    faults = tuple(defects(case, best.reasons))
    reasons = (*best.reasons, *faults)
    if best.reasons[0].cause is Cause.UNBALANCED:
        reasons = (*faults, *best.reasons)
    return Diagnosis(result, result.status, (*reasons, *general), alternatives, best.derivation)


def _clashes(search: Search, skeleton: Forest, rivals: list[NearMiss]) -> list[NearMiss]:
    if rivals:
        least = search.cost(next(search.likeliest(skeleton))) + doubt(1, 1)
        if least > min(miss.score for miss in rivals) + _MARGIN:
            return []
    most = 1 if rivals else _MOST_CLASHES
    found = search.if_affordable(partial(clashing_parses, skeleton=skeleton, most=most))
    return found or likeliest_clashes(search, skeleton)


def _structural(case: Case) -> Iterator[Reason]:
    """Why there is no derivation even without features."""
    problem, automaton = case.problem, case.automaton
    axiom = problem.grammar.axiom
    trees = (*problem.trees(automaton.choices()), *case.wordless)
    roots = [tree.instance.categories(0) for tree in trees if tree.schema.foot is None]
    if not any(root is None or axiom in root for root in roots):
        yield Reason(
            Cause.UNBALANCED, f"no word has an initial tree whose root is the axiom {axiom}"
        )
    else:
        small = replace(problem, max_states=_MAX_STATES, budget=case.budget)
        # Plain polarity fails at the end of the sentence, which is easier to follow.
        for name in "polarity", "lookahead":
            with suppress(LimitError):
                if failure := FILTERS[name].apply(automaton, small).failure():
                    yield failure
                    break
    with filled_chart(material_of(case), case.budget) as chart:
        pieces = fragments(chart, case.selection.lattice, axiom)
    yield pieces
