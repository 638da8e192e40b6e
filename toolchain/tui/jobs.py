"""Work off the UI thread: named, cancellable, and never the end of the app."""

from __future__ import annotations

import asyncio
import gc
import sys
import threading
import traceback
from collections.abc import Callable
from contextlib import suppress
from contextvars import copy_context
from functools import partial
from typing import Any, TypeVar, cast

from textual.app import App

from toolchain.budget import DEFAULT_MEGABYTES, Budget, CancelledError
from toolchain.errors import LtagError

_Result = TypeVar("_Result")


class Job:
    """What a piece of work sees of itself. One with a `label` shows as progress."""

    def __init__(self, label: str, megabytes: int) -> None:
        self.label = label
        self.cancelled = False
        self._megabytes = megabytes
        self._loop = asyncio.get_running_loop()

    def budget(self, seconds: float | None = None) -> Budget:
        return Budget(seconds, self._megabytes, lambda: self.cancelled)

    def check(self) -> None:
        self.budget().check()

    def send(self, receive: Callable[[_Result], object], result: _Result) -> None:
        """Hand a result to the UI thread, unless the job is cancelled by then."""
        self.check()
        self._loop.call_soon_threadsafe(lambda: self.cancelled or receive(result))


class Jobs:
    """Starting a job cancels the one of the same name."""

    def __init__(self, app: App[Any], megabytes: int = DEFAULT_MEGABYTES) -> None:
        self._app = app
        self._megabytes = megabytes
        self._running: dict[str, Job] = {}
        self.faults: list[str] = []  # tracebacks of our own mistakes

    def start(
        self,
        name: str,
        work: Callable[[Job], _Result],
        done: Callable[[_Result], object],
        label: str = "",
        failed: Callable[[LtagError], object] | None = None,
    ) -> None:
        self.cancel(name)
        job = self._running[name] = Job(label, self._megabytes)

        async def run() -> None:
            await self._run(name, job, work, done, failed or self.complain)

        self._app.run_worker(cast(Any, run), name, group=name, exclusive=True)

    def is_running(self, name: str) -> bool:
        return name in self._running

    def labels(self) -> list[str]:
        return [job.label for job in self._running.values() if job.label]

    def cancel(self, name: str) -> None:
        if job := self._running.pop(name, None):
            job.cancelled = True
            self._app.workers.cancel_group(self._app, name)

    def cancel_shown(self) -> list[str]:
        """Cancel all that shows as progress, and return the names."""
        names = [name for name, job in self._running.items() if job.label]
        for name in names:
            self.cancel(name)
        return names

    def complain(self, error: LtagError) -> None:
        self._app.notify(str(error), severity="error", markup=False, timeout=10)

    async def _run(
        self,
        name: str,
        job: Job,
        work: Callable[[Job], _Result],
        done: Callable[[_Result], object],
        failed: Callable[[LtagError], object],
    ) -> None:
        try:
            try:
                result = await _in_thread(partial(work, job))
            finally:
                if self._running.get(name) is job:
                    del self._running[name]
        except asyncio.CancelledError:
            job.cancelled = True
            raise
        except CancelledError:
            return
        except LtagError as error:
            failed(error)
        except Exception as error:
            self.faults.append(traceback.format_exc())
            failed(LtagError(f"internal error, to be printed on leaving: {error!r}"))
        else:
            if not job.cancelled:
                done(result)


def favour_keys() -> None:
    """Tune the interpreter so that a busy thread delays the screen as little as it can."""
    # The UI thread lets go of the interpreter lock many times for each key, and each time waits
    # this long to have it back.
    sys.setswitchinterval(0.0005)
    # A full collection stops every thread for as long as it takes to walk a large grammar.
    gc.set_threshold(2_000, 10, 1_000)


async def _in_thread(work: Callable[[], _Result]) -> _Result:
    """Unlike an executor's thread, this one does not hold up quitting."""
    loop = asyncio.get_running_loop()
    future: asyncio.Future[_Result] = loop.create_future()

    def run() -> None:
        try:
            settle = partial(future.set_result, work())
        except Exception as error:
            settle = partial(future.set_exception, error)
        with suppress(RuntimeError):  # the app has gone
            loop.call_soon_threadsafe(lambda: future.done() or settle())

    # The context tells Textual's objects which app they belong to.
    threading.Thread(target=copy_context().run, args=(run,), daemon=True).start()
    return await future
