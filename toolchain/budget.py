"""What the work on one sentence may cost, and how another thread stops it."""

from __future__ import annotations

import gc
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from copy import copy
from time import monotonic

from toolchain.errors import LimitError

DEFAULT_MEGABYTES = 800


class CancelledError(LimitError):
    """The caller no longer wants the result."""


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
        self._cancelled = cancelled
        self._deadline = None if seconds is None else monotonic() + seconds

    def within(self, megabytes: int) -> Budget:
        """The same clock and cancellation, with no more memory than this."""
        smaller = copy(self)
        smaller.megabytes = min(self.megabytes, megabytes)
        return smaller

    def check(self, bytes_held: int = 0) -> None:
        """`bytes_held` is the caller's estimate of the memory that it holds for this sentence."""
        if self._cancelled and self._cancelled():
            raise CancelledError("it was cancelled")
        if self._deadline is not None and monotonic() > self._deadline:
            raise LimitError(f"it took more than {self.seconds:g} s; raise --timeout")
        if bytes_held > self.megabytes << 20:
            raise LimitError(f"it needs more than {self.megabytes:,} MB; raise --max-memory")


def collect_rarely() -> None:
    """For a process of our own. Most of its objects are grammar and memos, which never die."""
    gc.set_threshold(50_000, 20, 50)


@contextmanager
def collector_paused() -> Iterator[None]:
    """For work whose data only grows: looking for garbage in it costs much and frees nothing."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()
