"""Finds the first layer that fails, and the entry to edit."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import islice
from typing import Any, TypeVar

from toolchain.anchoring.anchor import unknown_form
from toolchain.anchoring.anchored import AnchoredTree, Choice
from toolchain.anchoring.tokeniser import guessed_words
from toolchain.automaton import members
from toolchain.budget import Budget
from toolchain.errors import LimitError
from toolchain.filtering.registry import FILTERS
from toolchain.grammar.grammar import Grammar
from toolchain.parsing.tag.parser import filled_chart
from toolchain.reasons import Cause, Reason
from toolchain.workbench.parse import Parse, parse
from toolchain.workbench.selection import Selection, Status
from toolchain.workbench.why.case import Case, NearMiss, best_distinct
from toolchain.workbench.why.clashes import clashing_parses, plainest
from toolchain.workbench.why.families import lacking_families
from toolchain.workbench.why.fragments import fragments
from toolchain.workbench.why.gaps import parses_with_a_gap, parses_with_a_spare
from toolchain.workbench.why.repairs import DEFECTS, repaired_parses

_ALTERNATIVES = 2
_MARGIN = 2
_MOST_CLASHES = 3
_MEGABYTES = 150
_Found = TypeVar("_Found")
_MAX_STATES = 20_000


@dataclass(frozen=True)
class Diagnosis:
    """`reasons` has the likeliest first, and is empty if there is nothing to explain.

    `nearest` is the derivation that the first reason stands in the way of, if there is one.
    `alternatives` blame derivations that come nearly as close, or name a family to add.
    """

    parse: Parse = field(repr=False)
    status: Status
    reasons: tuple[Reason, ...] = ()
    alternatives: tuple[Reason, ...] = ()
    nearest: Any = field(default=None, repr=False)

    def to_json(self) -> dict[str, object]:
        """The record that `ltag why --format jsonl` prints."""
        selection = self.parse.selection
        guessed = list(guessed_words(selection.problem.grammar, selection.lattice))
        return {
            "sentence": self.parse.sentence,
            "tokens": list(selection.tokens),
            "status": self.status.value,
            "derivations": None if self.parse.status is Status.LIMIT else self.parse.count,
            "reasons": [reason.to_json() for reason in self.reasons],
            "alternatives": [reason.to_json() for reason in self.alternatives],
            **({"guessed": guessed} if guessed else {}),
        }


def why(grammar: Grammar, sentence: str, budget: Budget | None = None) -> Diagnosis:
    """Parse a sentence, and if that fails, say why."""
    return diagnose(parse(grammar, sentence, budget=budget), budget)


def diagnose(result: Parse, budget: Budget | None = None) -> Diagnosis:
    """If the budget runs out, the diagnosis is what was found until then."""
    if result.status is Status.OK:
        return Diagnosis(result, result.status)
    if result.status is Status.LIMIT:
        return Diagnosis(result, result.status, (Reason(Cause.LIMIT, result.limit),))
    if result.status is Status.UNKNOWN_WORD:
        return Diagnosis(result, result.status, tuple(result.selection.failures()))
    case = Case(result.selection, budget or Budget(), admitted_by_pins(result.selection))
    if result.note and case.parse().count:
        message = "the threshold pruned every derivation; without it, the sentence parses"
        return Diagnosis(result, result.status, (Reason(Cause.PRUNED, message),))
    return result.selection.formalism.explain(result, case)


def admitted_by_pins(selection: Selection) -> Callable[[Choice], bool]:
    """A word that pins or bans have narrowed takes only the trees that they left it."""
    pins = next((stage.result for stage in selection.stages if stage.name == "pins"), None)
    if pins is None:
        return lambda _: True
    choices = selection.problem.anchoring.choices
    left = [choices[number] for number in members(pins.automaton.choices())]
    kept = {_key(choice) for choice in (*left, *(pins.wordless or ()))}
    narrowed = {None, *(choice.token for choice in choices if _key(choice) not in kept)}
    return lambda choice: choice.token not in narrowed or _key(choice) in kept


def _key(choice: Choice) -> object:
    return (choice.token, choice.schema) if isinstance(choice, AnchoredTree) else choice


def explain(result: Parse, status: Status, case: Case) -> Diagnosis:
    misses: list[NearMiss] = []
    general: list[Reason] = []
    lacking: list[Reason] = []
    try:
        misses += _if_affordable(repaired_parses, case)
        if not case.material.automaton:
            general += [] if misses else case.selection.failures()
        else:
            misses += _if_affordable(parses_with_a_gap, case)
            if (skeleton := case.run(case.material, features=False)).count:
                most = 1 if misses else _MOST_CLASHES
                search = partial(clashing_parses, skeleton=skeleton, most=most)
                clashing = _if_affordable(search, case)
                misses += clashing or plainest(case, skeleton)
            else:
                misses += _if_affordable(parses_with_a_spare, case)
                general += [] if misses else _structural(case)
        lacking += _if_affordable(lacking_families, case)[:1]
    except LimitError as error:
        general += case.selection.failures()
        general.append(Reason(Cause.LIMIT, f"the search for a cause stopped: {error}"))
    hints = (*_doubtful_guesses(case.selection), *lacking)
    if not misses:
        return Diagnosis(result, status, (*_defects(case), *general), hints)
    best, *others = best_distinct(misses)
    close = {m.reasons[0].message: m.reasons[0] for m in others if m.score <= best.score + _MARGIN}
    close.pop(best.reasons[0].message, None)
    alternatives = (*islice(close.values(), _ALTERNATIVES), *hints)
    defects = tuple(_defects(case, best.reasons))
    reasons = (*best.reasons, *defects)
    if best.reasons[0].cause is Cause.UNBALANCED:
        reasons = (*defects, *best.reasons)
    return Diagnosis(result, status, (*reasons, *general), alternatives, best.derivation)


def _doubtful_guesses(selection: Selection) -> Iterator[Reason]:
    """A guess hides a misspelling."""
    grammar = selection.problem.grammar
    guessed = guessed_words(grammar, selection.lattice)
    for token in selection.lattice.tokens:
        if token.text in guessed and (reason := unknown_form(grammar, token)).suggestions:
            yield reason


def _if_affordable(search: Callable[[Case], Iterable[_Found]], case: Case) -> list[_Found]:
    """Relaxing the grammar multiplies the chart, so a search that grows too large is dropped."""
    try:
        return list(search(replace(case, budget=case.budget.within(_MEGABYTES))))
    except LimitError:
        case.budget.check()
        return []


def _structural(case: Case) -> Iterator[Reason]:
    """Why there is no derivation even without features."""
    problem, automaton = case.problem, case.material.automaton
    axiom = problem.grammar.axiom
    trees = (*problem.trees(automaton.choices()), *case.material.wordless)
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
    with filled_chart(case.material, case.budget) as chart:
        pieces = fragments(chart, case.selection.lattice, axiom)
    yield pieces


def _defects(case: Case, given: tuple[Reason, ...] = ()) -> Iterator[Reason]:
    """The faults in the entries of the sentence's words, which may hide the tree that it needs."""
    seen = {(reason.cause, reason.source) for reason in given}
    borrowed = case.problem.grammar.fixed_words
    for reason in case.selection.reasons() if case.material.automaton else ():
        if reason.cause is Cause.NO_LEMMA and reason.word in borrowed:
            continue  # a co-anchor needs no lemma
        if reason.cause in DEFECTS and reason.word and (reason.cause, reason.source) not in seen:
            seen.add((reason.cause, reason.source))
            yield reason
