"""For a sentence that parses, but not as intended: the constraints that no derivation meets."""

from __future__ import annotations

from typing import Any

from toolchain.budget import Budget
from toolchain.errors import LimitError
from toolchain.parsing.facts import Phrase
from toolchain.ranking.choices import Choices
from toolchain.ranking.constraints import Constraints
from toolchain.ranking.constraints.demands import Demand, Demands
from toolchain.reasons import Cause, Reason
from toolchain.workbench.intent.judgement import demands_of
from toolchain.workbench.intent.listing import choices_of
from toolchain.workbench.parse import Parse


def unmet(whole: Parse, constraints: Constraints, budget: Budget) -> tuple[list[Reason], Any]:
    """Each constraint in turn is met if it still can be. Gives the others, and what is left."""
    demands = demands_of(whole.selection, constraints)
    reasons: list[Reason] = []
    try:
        found = every = choices_of(whole, budget)
        for demand in demands.all:
            budget.check()
            if (left := _meeting(found, demand)).count:
                found = left
            elif demand.text:
                reasons.append(_failed(demand, demands, found, bool(_meeting(every, demand).count)))
            else:
                found = _least_misfit(found, demand, budget)
                reasons += _misfits(found, demands, whole)
    except LimitError as error:
        return [*reasons, Reason(Cause.LIMIT, f"the search for a cause stopped: {error}")], None
    return reasons, next(iter(found))


def _meeting(found: Choices[Any], demand: Demand) -> Choices[Any]:
    found = found.without(demand.refuses)
    return found.having(demand.needs) if demand.needs else found


def _failed(demand: Demand, demands: Demands, found: Choices[Any], alone: bool) -> Reason:
    message = f"no derivation agrees with {demand.text}"
    message += " and with the constraints before it" if alone else ""
    facts = found.facts(next(iter(found)))
    if crossing := [fact for fact in facts if isinstance(fact, Phrase) and demand.refuses(fact)]:
        message += f"; the nearest has {demands.names.node(crossing[0])}"
    token = demand.token
    position, word = (token.position, token.text) if token else (None, None)
    return Reason(Cause.UNINTENDED, message, None, position, word)


def _least_misfit(found: Choices[Any], demand: Demand, budget: Budget) -> Choices[Any]:
    """Gives up the misfit nodes one at a time, the rarest first, while a derivation is left."""
    counts = found.counts()
    for misfit in sorted(filter(demand.refuses, counts), key=counts.__getitem__):
        budget.check()
        if (left := found.without({misfit}.__contains__)).count:
            found = left
    return found


def _misfits(found: Choices[Any], demands: Demands, whole: Parse) -> list[Reason]:
    assert demands.fit
    nodes = [fact for fact in found.facts(next(iter(found))) if isinstance(fact, Phrase)]
    reasons = []
    for node in sorted(nodes, key=lambda each: each.end - each.start):
        if objection := demands.fit.objection(*node):
            token = next(t for t in whole.selection.lattice.tokens if t.start == node.start)
            message = f"no derivation fits; the nearest has {demands.names.node(node)}: {objection}"
            reasons.append(Reason(Cause.UNINTENDED, message, None, token.position, token.text))
    return reasons[:1]
