"""Runs filters on XTAG side by side."""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack
from functools import cache
from math import inf
from multiprocessing import get_context

from benchmarks.measure import data
from toolchain import Grammar, Status, load, select
from toolchain.budget import Budget
from toolchain.workbench.compare.ladder import Trial, trial

Trials = dict[str, list[Trial | None]]


@cache
def xtag() -> Grammar:
    return load(data("xtag-english"))


def _trial(sentence: str, chain: str, max_states: int, parsing: bool) -> Trial:
    return trial(select(xtag(), sentence, "none", max_states), chain, Budget, parsing)


def side_by_side(
    chains: dict[str, bool],
    suite: Sequence[str],
    max_states: int,
    patience: float = inf,
    until_first_stops: bool = False,
) -> Trials:
    """Each chain's trials, with parsing or without.

    Each has a process of its own, so that none fills another's caches. They take turns sentence by
    sentence, so that a change in the machine's speed touches all alike.
    """
    trials: Trials = {chain: [] for chain in chains}
    limits = dict.fromkeys(chains, 0)
    with ExitStack() as stack:
        pools = {
            chain: stack.enter_context(ProcessPoolExecutor(1, get_context("spawn")))
            for chain in chains
        }
        for sentence in suite:
            if until_first_stops and next(iter(limits.values())) >= patience:
                break
            for chain, pool in pools.items():
                result = None
                if limits[chain] < patience:
                    job = pool.submit(_trial, sentence, chain, max_states, chains[chain])
                    result = job.result()
                    limits[chain] = 0 if done(result) else limits[chain] + 1
                trials[chain].append(result)
    return trials


def done(trial: Trial | None) -> bool:
    return trial is not None and trial.status is not Status.LIMIT
