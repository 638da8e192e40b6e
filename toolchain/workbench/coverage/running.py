"""Parses the items of a suite, and asks why each good one that fails does."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator, Mapping
from contextlib import closing, suppress
from dataclasses import replace
from functools import partial
from time import perf_counter
from weakref import WeakKeyDictionary

from toolchain.anchoring.tokeniser import guessed_words
from toolchain.budget import DEFAULT_MEGABYTES, Budget
from toolchain.errors import LimitError, LtagError
from toolchain.grammar.grammar import Grammar
from toolchain.ranking.weights import Weights
from toolchain.reasons import Cause, Reason
from toolchain.workbench.batch.runner import Failure, run_batch
from toolchain.workbench.coverage.causes import MISSING, obstacle
from toolchain.workbench.coverage.outcomes import Obstacle, Outcome, TreeName
from toolchain.workbench.coverage.parts import needs_of
from toolchain.workbench.intent.judgement import judge, narrowed
from toolchain.workbench.parse import Parse, parse
from toolchain.workbench.selection import Status
from toolchain.workbench.suites import Item
from toolchain.workbench.why import diagnose

DEFAULT_TIMEOUT = 60.0
_by_axiom: WeakKeyDictionary[Grammar, dict[str, Grammar]] = WeakKeyDictionary()


def with_axioms(
    grammar: Grammar, items: Iterable[Item], axioms: Mapping[str, str] | None = None
) -> Iterator[Item]:
    """The items, each with the start category that `axioms` gives for its category.

    Failing that, a phrase such as NP starts from the root of that name, if the grammar has one.
    """
    roots = sorted(root for module in grammar.modules for root in module.summary.roots)
    phrases = {root.upper(): root for root in reversed(roots) if root.upper().endswith("P")}
    for item in items:
        stated = item.axiom or (axioms or {}).get(item.category)
        axiom = stated or phrases.get(item.category.upper(), "")
        item = replace(item, axiom="" if axiom == grammar.axiom else axiom)
        try:
            grammar_for(grammar, item)
        except LtagError as error:
            raise LtagError(error.message, item.source) from None
        yield item


def grammar_for(grammar: Grammar, item: Item) -> Grammar:
    """The grammar with the item's start category."""
    if not item.axiom:
        return grammar
    known = _by_axiom.setdefault(grammar, {})
    if item.axiom not in known:
        known[item.axiom] = grammar.with_axiom(item.axiom)
    return known[item.axiom]


def run_items(
    grammar: Grammar,
    items: Iterable[Item],
    *,
    timeout: float | None = DEFAULT_TIMEOUT,
    weights: Weights | None = None,
    reload: Callable[[], Grammar] | None = None,
    jobs: int | None = None,
    cancelled: Callable[[], bool] | None = None,
) -> Generator[Outcome, None, None]:
    """The outcome of each item, in order. The last three arguments are those of `run_batch`."""
    waiting = deque(with_axioms(grammar, items))
    here = reload is None or jobs == 1
    job = partial(run_item, timeout=timeout, cancelled=cancelled if here else None, weights=weights)
    job = partial(job, needs=has_bad(waiting))
    with closing(run_batch(job, list(waiting), grammar, reload, jobs, None, cancelled)) as results:
        for result in results:
            if cancelled and cancelled():
                return
            yield outcome_of(waiting.popleft(), result)


def run_item(
    grammar: Grammar,
    item: Item,
    timeout: float | None = DEFAULT_TIMEOUT,
    megabytes: int = DEFAULT_MEGABYTES,
    cancelled: Callable[[], bool] | None = None,
    why: bool = True,
    weights: Weights | None = None,
    needs: bool = False,
) -> Outcome:
    """Without `why`, the only causes given are unknown words and limits.

    `weights` say which derivation is first, and which near miss is the likeliest. With `needs`,
    an accepted item gets the parts of the grammar that it cannot do without.
    """
    started = perf_counter()
    budget = partial(Budget, timeout, megabytes, cancelled)
    result = parse(grammar_for(grammar, item), item.sentence, budget=budget(), weights=weights)
    seconds = round(perf_counter() - started, 4)
    guessed = guessed_words(grammar, result.selection.lattice)
    trees = sorted({TreeName(tree.schema.family, tree.schema.name) for tree in result.trees})
    outcome = Outcome(item, result.status, result.count, tuple(trees), (), guessed, seconds)
    if item.constraints:
        try:
            count, first, remarks = judge(result, item.constraints, budget())
        except LimitError as error:
            return outcome_of(item, Failure(item, str(error)))
        outcome = replace(
            outcome, derivations=count, unconstrained=result.count, first=first, remarks=remarks
        )
    if outcome.accepted:
        with suppress(LimitError):
            if needs and item.grammatical is not None:
                intended = narrowed(result, item.constraints, budget())
                return replace(outcome, needs=needs_of(intended))
        return outcome
    if wanted := why and bool(item.grammatical):
        result = narrowed(result, item.constraints, budget())
    return replace(outcome, obstacles=_obstacles(result, wanted, budget()))


def has_bad(items: Iterable[Item]) -> bool:
    return any(item.grammatical is False for item in items)


def with_needs(grammar: Grammar, outcome: Outcome) -> Outcome:
    """Those of an outcome that was read from a file are worked out again."""
    if outcome.needs is not None or not outcome.accepted or outcome.item.grammatical is None:
        return outcome
    return replace(outcome, needs=run_item(grammar, outcome.item, why=False, needs=True).needs)


def outcome_of(item: Item, result: Outcome | Failure) -> Outcome:
    """An item whose worker died has reached a limit."""
    if isinstance(result, Failure):
        return Outcome(item, Status.LIMIT, obstacles=(Obstacle(Cause.LIMIT, "", result.message),))
    return result


def _obstacles(result: Parse, wanted: bool, budget: Budget) -> tuple[Obstacle, ...]:
    if result.status is Status.LIMIT:
        return (Obstacle(Cause.LIMIT, "", result.limit),)
    # An unknown word is always told: a bad sentence that fails by it has tested nothing.
    if not wanted and result.status is not Status.UNKNOWN_WORD:
        return ()
    first, *others = diagnose(result, budget).reasons or [Reason(Cause.NO_DERIVATION, "no parse")]
    # Every missing word must be added. Other reasons that follow the first are mostly its echoes.
    missing = [each for each in others if each.cause is first.cause and first.cause in MISSING]
    grammar = result.selection.problem.grammar
    return tuple(dict.fromkeys(obstacle(grammar, each) for each in (first, *missing)))
