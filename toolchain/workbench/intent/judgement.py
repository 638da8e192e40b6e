"""A parse under constraints. Nothing is parsed again."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from toolchain.budget import Budget
from toolchain.errors import LimitError
from toolchain.parsing.facts import Fact
from toolchain.ranking.choices import Choices
from toolchain.ranking.constraints import Constraints, Decision
from toolchain.ranking.constraints.demands import Demands
from toolchain.ranking.constraints.naming import Names
from toolchain.ranking.discriminants import Discriminant, discriminants
from toolchain.workbench.intent.listing import choices_of, presented_facts
from toolchain.workbench.parse import Parse
from toolchain.workbench.selection import Selection, Status


class Judgement(NamedTuple):
    """How many derivations are intended, and whether the first of all is one of them."""

    count: int  # type: ignore[assignment]
    first: bool
    notes: tuple[str, ...]


def demands_of(selection: Selection, constraints: Constraints) -> Demands:
    return Demands(constraints, selection.problem.grammar, selection.problem.anchoring)


def narrowed(result: Parse, constraints: Constraints, budget: Budget | None = None) -> Parse:
    """Only the derivations that also meet these constraints. `whole` has those before any."""
    if not constraints:
        return result
    options = replace(result.options, constraints=result.options.constraints + constraints)
    if result.status is Status.LIMIT:
        return replace(result, options=options)
    demands = demands_of(result.selection, constraints)
    notes = (*result.remarks, *demands.notes)
    whole = result.whole or result
    if not result.count:
        return replace(result, options=options, remarks=notes, whole=whole)
    budget = budget or Budget()
    try:
        found = choices_of(result, budget).without(demands.refuses)
        for need in demands.needs():
            budget.check()
            found = found.having(need)
    except LimitError as error:
        limit = f"narrowing stopped: {error}"
        return Parse(result.selection, Status.LIMIT, limit=limit, options=options)
    return replace(
        result,
        status=Status.OK if found.count else Status.NO_PARSE,
        count=found.count,
        found=found,
        options=options,
        remarks=notes,
        whole=whole,
    )


class Narrowing:
    """Keeps each step, so a decision narrows what the last one left, and undoing it is free."""

    def __init__(self, start: Parse) -> None:
        self._steps: dict[tuple[Decision, ...], Parse] = {(): start}

    def after(self, decisions: tuple[Decision, ...], budget: Budget | None = None) -> Parse:
        done = max((each for each in self._steps if decisions[: len(each)] == each), key=len)
        left = narrowed(self._steps[done], Constraints(decisions=decisions[len(done) :]), budget)
        if left.status is not Status.LIMIT:
            steps = {each: left for each, left in self._steps.items() if done[: len(each)] == each}
            self._steps = steps | {decisions: left}
        return left


def judge(result: Parse, constraints: Constraints, budget: Budget | None = None) -> Judgement:
    """Past the budget, it raises a LimitError."""
    if not result.count:
        return Judgement(0, False, narrowed(result, constraints, budget).remarks)
    found = choices_of(result, budget or Budget())
    facts = found.facts(next(iter(found)))
    left = narrowed(replace(result, found=found), constraints, budget)
    if left.status is Status.LIMIT:
        raise LimitError(left.limit)
    first = not demands_of(result.selection, constraints).unmet(facts)
    return Judgement(left.count, first, left.remarks)


def discriminants_of(result: Parse, budget: Budget | None = None) -> Iterator[Discriminant]:
    """The choices that split the derivations, the most informative first."""
    if result.count < 2:
        return iter(())
    return discriminants(choices_of(result, budget or Budget()), Names(result.selection.lattice))


def singling_out(result: Parse, derivation: Any, budget: Budget | None = None) -> list[Decision]:
    """Few decisions that leave only this derivation, as far as any can tell it from the rest.
    What it has goes before what it lacks, since that outlives more changes to a grammar."""
    budget = budget or Budget()
    facts, made = _facts(result, derivation), []
    while offered := list(discriminants_of(result, budget)):
        claims = Constraints(decisions=tuple(Decision(each.claim) for each in offered))
        truths = (each.is_met(facts) for each in demands_of(result.selection, claims).all)
        true, choice = min(
            zip(truths, offered, strict=True),
            key=lambda pair: (not pair[0], pair[1].derivations * (1 if pair[0] else -1)),
        )
        made.append(Decision(choice.claim, true))
        result = narrowed(result, Constraints(decisions=(made[-1],)), budget)
    return made


def _facts(result: Parse, derivation: Any) -> Collection[Fact]:
    if isinstance(result.found, Choices):
        return result.found.facts(derivation)
    return list(presented_facts(result.present(derivation)))
