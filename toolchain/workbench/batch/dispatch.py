"""Keeps a pool of workers busy, and gives their results in order, in bounded memory.

Items go out in chunks, sized by how long the latest ones took. If a worker dies, the items of its
chunk run again one by one, so only an item that kills a second worker is lost.
"""

from __future__ import annotations

import threading
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import suppress
from queue import Empty, Queue
from typing import Any, NamedTuple

from toolchain.workbench.batch.pools import Pool, WorkerDiedError
from toolchain.workbench.batch.worker import Failure

_POLL_SECONDS = 0.1
_LARGEST_CHUNK = 64
# How far the other workers may run ahead of one that is held up by a long sentence.
_CHUNKS_PER_WORKER = 16


class _Running(NamedTuple):
    chunk: list[Any]
    future: Any
    again: bool = False


class _End(NamedTuple):
    error: BaseException | None


def dispatch(pool: Pool, items: Iterator[Any], cancelled: Callable[[], bool]) -> Iterator[Any]:
    feed = _Feed(items)
    running: deque[_Running] = deque()
    size = 1
    try:
        while (running or not feed.end) and not cancelled():
            while len(running) < pool.size * _CHUNKS_PER_WORKER:
                if not (chunk := feed.take(size, pool.size, wait=not running)):
                    break
                running.append(_Running(chunk, pool.submit(chunk)))
            if not running:
                continue
            try:
                results, seconds = pool.result(running[0].future, _POLL_SECONDS)
            except TimeoutError:
                continue
            except WorkerDiedError as death:
                chunk, _, again = running.popleft()
                if again:
                    message = f"its worker process died ({death}), perhaps for lack of memory"
                    yield Failure(chunk[0], message)
                else:
                    retries = [_Running([item], pool.submit([item]), True) for item in chunk]
                    running.extendleft(reversed(retries))
                continue
            running.popleft()
            fitting = int(pool.chunk_seconds * len(results) / max(seconds, 1e-6))
            size = max(1, min(fitting, 2 * size, _LARGEST_CHUNK))
            for result in results:
                if cancelled():
                    return
                yield result
        if feed.end and feed.end.error and not running:
            raise feed.end.error
    finally:
        feed.close()


class _Feed:
    """Reads items in a thread of its own, so that results go out while a pipe is silent."""

    def __init__(self, items: Iterator[Any]) -> None:
        self.end: _End | None = None
        self._queue: Queue[Any] = Queue(16 * _LARGEST_CHUNK)
        self._closed = False
        threading.Thread(target=self._read, args=(items,), daemon=True).start()

    def take(self, most: int, workers: int, wait: bool) -> list[Any]:
        """The items that are ready, but a fair share of them if there are few."""
        most = min(most, 1 + self._queue.qsize() // workers)
        chunk: list[Any] = []
        with suppress(Empty):
            while len(chunk) < most and not self.end:
                item = self._queue.get(wait and not chunk, _POLL_SECONDS)
                if isinstance(item, _End):
                    self.end = item
                else:
                    chunk.append(item)
        return chunk

    def close(self) -> None:
        self._closed = True
        # Makes room for a reader that is waiting to put an item.
        with suppress(Empty):
            while True:
                self._queue.get_nowait()

    def _read(self, items: Iterator[Any]) -> None:
        error = None
        try:
            for item in items:
                self._queue.put(item)
                if self._closed:
                    return
        except BaseException as raised:
            error = raised
        self._queue.put(_End(error))
