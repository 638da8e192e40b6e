"""Runs one job on many sentences: streamed, in order, and on as many cores as pay off."""

from __future__ import annotations

import os
from collections.abc import Callable, Generator, Iterable
from itertools import chain
from time import monotonic
from typing import TypeVar

from toolchain.workbench.batch.worker import Failure, attempt

__all__ = ["Failure", "run_batch"]

_Grammar = TypeVar("_Grammar")  # or whatever else is costly to load and serves every item
_Item = TypeVar("_Item")
_Result = TypeVar("_Result")
# About what it costs to start workers. A batch that is done sooner never starts any.
WARM_UP_SECONDS = 0.4


def run_batch(
    job: Callable[[_Grammar, _Item], _Result],
    items: Iterable[_Item],
    grammar: _Grammar,
    reload: Callable[[], _Grammar] | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    cancelled: Callable[[], bool] | None = None,
    tell: Callable[[str], None] = lambda _: None,
) -> Generator[_Result | Failure, None, None]:
    """The job's result for each item, or a Failure if the job raised or its process died.

    Each of `jobs` workers (by default, one a core), or each of a Dask `scheduler`'s, gets its
    grammar from `reload`. That, the job, the items and the results must then be picklable, and
    another thread reads `items`. With no `reload`, or one job, the work stays in this thread.

    The results end early once `cancelled()` is true. That, or closing them, ends the workers.
    `tell` hears of a wait for a cluster's workers.
    """
    pending, workers = iter(items), jobs or usable_cores()
    stop = cancelled or (lambda: False)
    if reload is None or (workers == 1 and not scheduler):
        for item in pending:
            if stop():
                return
            yield attempt(job, grammar, item)
        return
    # Work in this thread cannot be broken off, so a caller that may cancel gets none of it.
    if not (jobs or scheduler or cancelled):
        spent = 0.0
        for item in pending:
            if spent > WARM_UP_SECONDS:
                pending = chain([item], pending)
                break
            started = monotonic()
            result = attempt(job, grammar, item)
            spent += monotonic() - started
            yield result
        else:
            return

    from toolchain.workbench.batch.cluster import ClusterPool
    from toolchain.workbench.batch.dispatch import dispatch
    from toolchain.workbench.batch.pools import Pool, ProcessPool

    pool: Pool
    if scheduler:
        pool = ClusterPool(job, reload, scheduler, tell)
    else:
        pool = ProcessPool(job, reload, workers)
    try:
        yield from dispatch(pool, pending, stop)
    finally:
        pool.close()


def usable_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
