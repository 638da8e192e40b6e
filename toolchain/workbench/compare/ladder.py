"""The ladder of filters on the same sentences: what each leaves, and what it costs."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from math import inf
from statistics import median_low
from time import process_time
from typing import NamedTuple

from toolchain.budget import Budget
from toolchain.filtering.base import DEFAULT_MAX_STATES
from toolchain.filtering.registry import FILTERS, NO_FILTER
from toolchain.grammar.grammar import Grammar
from toolchain.workbench.formalisms import formalism_of
from toolchain.workbench.parse import parse_selection
from toolchain.workbench.selection import Selection, Status, refine, select, tree_records

LADDER = (NO_FILTER, *FILTERS)  # TAG's
_REMEMBERING = "ucp", "qcp", "skeleton"


class Trial(NamedTuple):
    """One chain on one sentence. Times are CPU seconds, and leave out anchoring.

    A chain that stops at a limit leaves what its last finished stage left, and that is parsed.
    """

    filter: str
    status: Status
    words: int
    states_built: int
    sequences: int
    trees: int
    seconds: float
    parse_seconds: float | None = None
    parse_status: Status | None = None

    def to_json(self) -> dict[str, object]:
        fields = self._asdict().items()
        return {k: round(v, 6) if isinstance(v, float) else v for k, v in fields if v is not None}


class Summary(NamedTuple):
    """One chain on many sentences. `states_built` and `sequences` are medians, the first infinite
    if most sentences passed a limit; the times are means."""

    sentences: int
    finished: int
    states_built: float
    sequences: int
    trees_a_word: float
    seconds: float
    total_seconds: float | None


def compare(
    grammar: Grammar,
    sentence: str,
    chains: Sequence[str] | None = None,
    max_states: int = DEFAULT_MAX_STATES,
    budget: Callable[[], Budget] = Budget,
    *,
    polarize: str = "cat",
    parsing: bool = True,
) -> list[Trial]:
    """No `chains` means each filter of the grammar's formalism, alone. `budget` makes a new one
    for each chain, and for each parse."""
    filters = formalism_of(grammar).filters
    anchored = select(grammar, sentence, NO_FILTER, max_states, polarize=polarize)
    # Filters and the parser remember trees, so whichever came first would pay for the others.
    for warming in (name for name in _REMEMBERING if name in filters):
        refine(anchored, warming, budget())
    if parsing:
        parse_selection(anchored, budget())
    return [trial(anchored, chain, budget, parsing) for chain in chains or (NO_FILTER, *filters)]


def trial(anchored: Selection, chain: str, budget: Callable[[], Budget], parsing: bool) -> Trial:
    started = process_time()
    left = refine(anchored, chain, budget())
    seconds = process_time() - started
    built = sum(stage.states_built for stage in left.stages[1:] or left.stages)
    trees = len({(row["position"], row["tree"]) for row in tree_records(left.trees)})
    result = Trial(
        chain, left.status, len(left.tokens), built, left.stages[-1].sequences, trees, seconds
    )
    if not parsing:
        return result
    started = process_time()
    parse = parse_selection(refine(left, NO_FILTER, budget()))
    return result._replace(parse_seconds=process_time() - started, parse_status=parse.status)


def summarise(trials: Sequence[Trial]) -> Summary:
    seconds = sum(each.seconds for each in trials) / len(trials)
    parses = [each.parse_seconds for each in trials if each.parse_seconds is not None]
    return Summary(
        len(trials),
        sum(each.status is not Status.LIMIT for each in trials),
        median_low(inf if each.status is Status.LIMIT else each.states_built for each in trials),
        median_low(each.sequences for each in trials),
        sum(each.trees for each in trials) / max(1, sum(each.words for each in trials)),
        seconds,
        seconds + sum(parses) / len(parses) if parses else None,
    )


def by_filter(trials: Iterable[Trial]) -> dict[str, list[Trial]]:
    groups: dict[str, list[Trial]] = {}
    for each in trials:
        groups.setdefault(each.filter, []).append(each)
    return groups


def by_length(trials: Iterable[Trial]) -> dict[int, Summary]:
    groups: dict[int, list[Trial]] = {}
    for each in trials:
        groups.setdefault(each.words, []).append(each)
    return {words: summarise(groups[words]) for words in sorted(groups)}
