"""Runs one job on many sentences, in order, in this process or in several."""

from __future__ import annotations

import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from typing import Any, TypeVar

from toolchain.errors import LtagError
from toolchain.grammar.grammar import Grammar

_Result = TypeVar("_Result")
_AHEAD_PER_WORKER = 8
_worker_grammar: list[Grammar] = []


def run_batch(
    job: Callable[[Grammar, str], _Result],
    sentences: Iterable[str],
    grammar: Grammar,
    reload: Callable[[], Grammar],
    jobs: int = 1,
) -> Iterator[_Result]:
    """Each worker gets its grammar from `reload`, which like `job` must be picklable."""
    if jobs == 1:
        yield from (job(grammar, sentence) for sentence in sentences)
        return
    from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor

    pool = ProcessPoolExecutor(jobs, initializer=_start_worker, initargs=(reload,))
    running: deque[Future[Any]] = deque()
    try:
        for sentence in sentences:
            running.append(pool.submit(_work, job, sentence))
            if len(running) > jobs * _AHEAD_PER_WORKER:
                yield running.popleft().result()
        while running:
            yield running.popleft().result()
    except BrokenExecutor:
        raise LtagError("a worker process died, perhaps for lack of memory; try --jobs 1") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker(reload: Callable[[], Grammar]) -> None:
    # Ctrl-C is for the parent, which ends the run without a traceback from each worker.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    _worker_grammar[:] = [reload()]


def _work(job: Callable[[Grammar, str], _Result], sentence: str) -> _Result:
    return job(_worker_grammar[0], sentence)
