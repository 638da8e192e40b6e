"""Finds the first layer that fails, and the entry to edit."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

from toolchain.anchoring.anchored import AnchoredTree, Choice
from toolchain.anchoring.tokeniser import guessed_words
from toolchain.automaton import members
from toolchain.budget import Budget
from toolchain.grammar.grammar import Grammar
from toolchain.reasons import Cause, Reason
from toolchain.workbench.check.leaves import bare_leaf_reason
from toolchain.workbench.parse import Parse, parse
from toolchain.workbench.selection import Selection, Status
from toolchain.workbench.why.case import Case

if TYPE_CHECKING:
    from toolchain.drawing.model import Drawing


@dataclass(frozen=True)
class Diagnosis:
    """`reasons` has the likeliest first, and is empty if there is nothing to explain.

    `nearest` is the derivation that the first reason stands in the way of, if there is one.
    `near_miss` shows instead how far the words' trees came, where that is no derivation.
    `alternatives` blame derivations that come nearly as close, or name a family to add.
    """

    parse: Parse = field(repr=False)
    status: Status
    reasons: tuple[Reason, ...] = ()
    alternatives: tuple[Reason, ...] = ()
    nearest: Any = field(default=None, repr=False)
    near_miss: Drawing | None = field(default=None, repr=False, compare=False)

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
            **({"unconstrained": self.parse.whole.count} if self.parse.whole else {}),
            **({"remarks": list(self.parse.remarks)} if self.parse.remarks else {}),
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
    if not result.selection.lattice.tokens:
        message = "the tokeniser skips all of it, and no derivation is empty"
        return Diagnosis(result, result.status, (Reason(Cause.NO_DERIVATION, message),))
    case = Case(result.selection, budget or Budget(), admitted_by_pins(result.selection))
    if result.note and not (result.whole and result.whole.count) and case.parse().count:
        message = "the threshold pruned every derivation; without it, the sentence parses"
        return Diagnosis(result, result.status, (Reason(Cause.PRUNED, message),))
    return explained(result, case)


def explained(result: Parse, case: Case) -> Diagnosis:
    """What the intended derivation lacks, if one edit would give it. Otherwise, the constraint
    that fails, or why nothing parses at all."""
    formalism, whole = result.selection.formalism, result.whole or result
    case = replace(case, weights=result.options.weights)
    hints: tuple[Reason, ...] = ()
    if constraints := result.options.constraints:
        from toolchain.workbench.intent.judgement import demands_of

        if "constraints" in formalism.abilities:
            demands = demands_of(result.selection, constraints)
            diagnosis = formalism.explain(result, replace(case, demands=demands))
            # A phrase too many or too few can excuse any bracket, so it explains little.
            weak = (Cause.LIMIT, Cause.UNBALANCED) if whole.count else (Cause.LIMIT,)
            if diagnosis.reasons and diagnosis.reasons[0].cause not in weak:
                return diagnosis
            found = (*diagnosis.reasons[:1], *diagnosis.alternatives)
            hints = tuple(each for each in found if each.cause is not Cause.UNBALANCED)
        if whole.count:
            from toolchain.workbench.why.unmet import unmet

            reasons, nearest = unmet(whole, constraints, case.budget)
            if reasons:
                return Diagnosis(result, result.status, tuple(reasons), hints, nearest)
    diagnosis = formalism.explain(result, case)
    if leaf := bare_leaf_reason(whole, case.budget):
        others = (*diagnosis.reasons, *diagnosis.alternatives)
        return Diagnosis(result, result.status, (leaf,), others)
    return diagnosis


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
