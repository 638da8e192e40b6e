"""What the work on one sentence may cost, and how another thread stops it."""

from __future__ import annotations

import atexit
import gc
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from copy import copy
from time import monotonic

from toolchain.errors import LimitError

DEFAULT_MEGABYTES = 800
_YOUNG = 50_000  # objects
_FIRST_SEARCH = 4_000_000  # blocks of memory


class CancelledError(LimitError):
    """The caller no longer wants the result."""


class StateLimitError(LimitError):
    """A filter would have built more states than it was allowed."""


class Budget:
    """Long loops call `check`. The clock starts when the budget is made."""

    def __init__(
        self,
        seconds: float | None = None,
        megabytes: int = DEFAULT_MEGABYTES,
        cancelled: Callable[[], bool] | None = None,
    ) -> None:
        self.seconds = seconds
        self.megabytes = megabytes
        self._max_states: int | None = None
        self._cancelled = cancelled
        self._deadline = None if seconds is None else monotonic() + seconds

    def within(self, megabytes: int) -> Budget:
        """The same clock and cancellation, with no more memory than this."""
        smaller = copy(self)
        smaller.megabytes = min(self.megabytes, megabytes)
        return smaller

    def with_max_states(self, states: int) -> Budget:
        """The same budget, for a parser that serves as a filter."""
        smaller = copy(self)
        smaller._max_states = states
        return smaller

    def check(self, bytes_held: int = 0, states: int = 0) -> None:
        """The caller estimates the memory that it holds for this sentence. A parser also gives the
        size of its search."""
        if self._max_states is not None and states > self._max_states:
            raise StateLimitError(f"it needs more than {self._max_states:,} states")
        if self._cancelled and self._cancelled():
            raise CancelledError("it was cancelled")
        if self._deadline is not None and monotonic() > self._deadline:
            raise LimitError(f"it took more than {self.seconds:g} s; raise --timeout")
        if bytes_held > self.megabytes << 20:
            raise LimitError(f"it needs more than {self.megabytes:,} MB; raise --max-memory")


class _Collector:
    """In a process of our own, most objects are grammar and memos, which never die. Python would
    search each of them for garbage as it ages; this searches only when the heap has doubled."""

    def __init__(self) -> None:
        self.active = False
        self._next_search = _FIRST_SEARCH

    def skip_the_young(self) -> None:
        if sys.getallocatedblocks() > self._next_search:
            gc.collect()
            self._next_search = max(_FIRST_SEARCH, 2 * sys.getallocatedblocks())
        else:
            # This moves every object to the oldest generation, without looking at any.
            gc.freeze()
            gc.unfreeze()


_collector = _Collector()


def collect_rarely() -> None:
    """For a process of our own."""
    gc.set_threshold(_YOUNG, 20, 50)
    if not _collector.active:
        _collector.active = True
        atexit.register(gc.freeze)  # spares the search at exit


@contextmanager
def collector_paused() -> Iterator[None]:
    """For work whose data only grows: looking for garbage in it costs much and frees nothing."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            if _collector.active and gc.get_count()[0] > _YOUNG // 2:
                _collector.skip_the_young()
            gc.enable()
