"""Figure 5 of Gardent et al. (2014) on every grammatical TSNLP sentence, and lost parses."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from math import log10
from pathlib import Path
from statistics import geometric_mean, mean
from typing import NamedTuple

from benchmarks.french.plot import Point, plot
from benchmarks.measure import print_table, timed
from toolchain import Grammar, Selection, Status, select
from toolchain.anchoring.anchored import AnchoredTree
from toolchain.automaton import Automaton
from toolchain.budget import Budget
from toolchain.filtering.base import DEFAULT_MAX_STATES
from toolchain.filtering.registry import FILTERS, NO_FILTER
from toolchain.workbench.parse import parse_selection
from toolchain.workbench.selection import refine

PREFIX_TREE = "prefix tree"
PLOTTED = ("polarity", "left-context", "lookahead", "icp", "auto")
DECADES = 12
CHECKING_LIMIT = 2_000  # states, for the filters that are only checked for losses


class Trial(NamedTuple):
    """One filter on one sentence. If it `stopped`, it needs more than `states`."""

    states: int = 0
    trees: int = 0
    stopped: bool = False
    seconds: float = 0  # to filter and then parse
    lost: bool = False  # it dropped a tree of some derivation


def prefix_tree_states(automaton: Automaton) -> int:
    """The states of an automaton that merges none: one for each prefix of a sequence."""
    prefixes = [1] + [0] * (len(automaton) - 1)
    for state, arcs in enumerate(automaton.arcs):
        for choices, target in arcs:
            prefixes[target] += prefixes[state] * choices.bit_count()
    return sum(prefixes)


def trials_of(anchored: Selection) -> dict[str, Trial]:
    """Every filter on one sentence. Only those that are plotted go on to parse it."""
    # This also prepares the trees, for which the first filter would otherwise pay.
    needed = set(parse_selection(anchored).trees)
    found = {PREFIX_TREE: Trial(prefix_tree_states(anchored.automaton))}
    for name in NO_FILTER, *PLOTTED:
        selection, filtering = timed(partial(refine, anchored, name, Budget()))
        stopped = selection.status is Status.LIMIT
        _, parsing = timed(partial(parse_selection, anchored if stopped else selection))
        states = anchored.problem.max_states if stopped else selection.stages[-1].states_built
        lost = _loses(selection, name, needed)
        found[name] = Trial(states, len(selection.trees), stopped, filtering + parsing, lost)
    brief = _limited(anchored, CHECKING_LIMIT)
    for name in FILTERS.keys() - found.keys():
        selection = refine(brief, name, Budget())
        stopped = selection.status is Status.LIMIT
        found[name] = Trial(stopped=stopped, lost=_loses(selection, name, needed))
    return found


def experiment(grammar: Grammar, sentences: Sequence[str], limit: int, figure: Path) -> int:
    """Print the tables and write the figure. The result is the number of losses."""
    lengths: list[int] = []
    trials: dict[str, list[Trial]] = {name: [] for name in (PREFIX_TREE, NO_FILTER, *FILTERS)}
    for sentence in sentences:
        anchored = select(grammar, sentence, NO_FILTER, limit)
        if anchored.status is Status.OK:
            lengths.append(len(anchored.tokens))
            for name, trial in trials_of(anchored).items():
                trials[name].append(trial)
    print(f"{len(lengths)} of {len(sentences)} distinct grammatical sentences anchor.\n")
    series = {name: _means(lengths, trials[name]) for name in (PREFIX_TREE, *PLOTTED)}
    figure.write_text(plot("Mean states built", series, DECADES), encoding="utf-8")
    sizes = Counter(lengths)
    rows = ([n, sizes[n], *(_shown(each[n]) for each in series.values())] for n in sorted(sizes))
    print_table(("Tokens", "Sentences", *series), rows)
    _print_gains(trials)
    columns = "Filter", "Trees left a sentence", "Stopped", "CPU seconds with parsing"
    print_table(columns, ([name, *_totals(trials[name])] for name in (NO_FILTER, *PLOTTED)))
    checks = [
        (name, sum(each.stopped for each in trials[name]), sum(each.lost for each in trials[name]))
        for name in FILTERS
    ]
    print_table(("Filter", "Stopped, so checked after ucp", "Lost a parse"), checks)
    return sum(lost for _, _, lost in checks)


def _limited(selection: Selection, states: int) -> Selection:
    return replace(selection, problem=replace(selection.problem, max_states=states))


def _loses(selection: Selection, name: str, needed: set[AnchoredTree]) -> bool:
    """A filter that has stopped gets a second try on what ucp leaves. To stop again is a loss."""
    if selection.status is Status.LIMIT:
        selection = refine(_limited(selection, DEFAULT_MAX_STATES), ("ucp", name), Budget())
    return selection.status is Status.LIMIT or not needed <= {*selection.trees, *selection.wordless}


def _means(lengths: Sequence[int], trials: Sequence[Trial]) -> dict[int, Point]:
    groups: dict[int, list[Trial]] = {}
    for length, trial in zip(lengths, trials, strict=True):
        groups.setdefault(length, []).append(trial)
    return {
        length: Point(mean(each.states for each in group), any(each.stopped for each in group))
        for length, group in groups.items()
    }


def _shown(point: Point) -> str:
    return ("> " if point.lower_bound else "") + _rounded(point.value)


def _print_gains(trials: dict[str, list[Trial]]) -> None:
    """Each step's factor, on the sentences where no step stopped."""
    steps = PREFIX_TREE, "polarity", "left-context", "lookahead"
    by_sentence = zip(*(trials[name] for name in steps), strict=True)
    rows = [row for row in by_sentence if not any(each.stopped for each in row)]
    factors = [geometric_mean(row[i].states / row[i + 1].states for row in rows) for i in range(3)]
    papers = log10(factors[0] * factors[1])
    shares = [f"{log10(factor) / papers:.0%}" for factor in factors[:2]]
    labels = "Merging equal states", "Left context", "Lookahead"
    table = zip(labels, map(_rounded, factors), (*shares, ""), strict=True)
    print_table((f"Step ({len(rows)} sentences)", "Times fewer states", "Share of the gain"), table)


def _totals(trials: Sequence[Trial]) -> tuple[str, int, str]:
    trees, seconds = mean(each.trees for each in trials), sum(each.seconds for each in trials)
    return f"{trees:,.0f}", sum(each.stopped for each in trials), f"{seconds:.0f}"


def _rounded(value: float) -> str:
    return f"{value:.1e}" if value >= 1e6 else f"{value:,.{0 if value >= 10 else 1}f}"
