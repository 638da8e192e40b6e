"""Runs the chunks of a batch on a Dask cluster."""

from __future__ import annotations

import pickle
import secrets
from collections.abc import Callable
from contextlib import suppress
from pkgutil import resolve_name
from time import monotonic
from typing import Any

from toolchain.errors import LtagError
from toolchain.version import __version__
from toolchain.workbench.batch.pools import WorkerDiedError
from toolchain.workbench.batch.worker import Done, Job, Reload, work_on_cluster

_CONNECT_SECONDS = 10
_PATIENCE_SECONDS = 3
# Asked through a function of the standard library, which a peer has even if it lacks this package.
_VERSION = f"{work_on_cluster.__module__}:__version__"


class ClusterPool:
    """The scheduler and its workers need this package, but none of the user's files.

    The job and `reload` go once, to the scheduler, where each worker fetches them. As a task that
    the chunks depend on, they would be lost with a worker, which some schedulers do not survive.
    """

    chunk_seconds = 0.5

    def __init__(self, job: Job, reload: Reload, address: str, tell: Callable[[str], None]) -> None:
        try:
            import distributed
        except ImportError:
            raise LtagError("--scheduler needs Dask; install ltag-toolchain[cluster]") from None
        self._dask: Any = distributed
        self._address, self._tell, self._run = address, tell, f"ltag-{secrets.token_hex(8)}"
        self._checked: set[str] = set()
        self._deadline: float | None = monotonic() + _PATIENCE_SECONDS
        self._setup: bytes | None = pickle.dumps((job, reload))
        try:
            self._client = self._dask.Client(
                address, timeout=_CONNECT_SECONDS, set_as_default=False
            )
        except (OSError, ValueError) as error:
            raise LtagError(f"no Dask scheduler answers at {address!r}: {error}") from None
        try:
            self._check("the scheduler", address, self._client.run_on_scheduler)
            self._count_workers()
        except BaseException:
            self.close()
            raise

    def submit(self, chunk: list[Any]) -> Any:
        try:
            if self._setup:
                self._client.set_metadata(self._run, self._setup)
                self._setup = None
            # Dask would look inside a list for tasks, and rebuild the items.
            return self._client.submit(work_on_cluster, self._run, pickle.dumps(chunk), pure=False)
        except Exception as error:
            raise self._lost(error) from None

    def result(self, future: Any, seconds: float) -> Done:
        try:
            done: Done = future.result(seconds)
        except TimeoutError:
            self._count_workers()
            raise
        except self._dask.KilledWorker:
            raise WorkerDiedError("on the cluster") from None
        except LtagError as error:
            raise LtagError(f"on the cluster: {error}") from None
        except Exception as error:
            raise self._lost(error) from None
        return done

    def close(self) -> None:
        if self._setup is None and self._client.status == "running":
            with suppress(Exception):
                self._client.set_metadata(self._run, None)
        self._client.close()

    def _count_workers(self) -> None:
        """Workers may join while the batch runs, as they do from a job queue."""
        try:
            threads = self._client.nthreads()
        except Exception as error:
            raise self._lost(error) from None
        self.size = max(1, sum(threads.values()))
        for worker in threads.keys() - self._checked:
            self._check_worker(worker)
        if threads:
            self._deadline = monotonic() + _PATIENCE_SECONDS
        elif self._deadline and monotonic() > self._deadline:
            self._deadline = None
            state = "has no worker left" if self._checked else "has had no worker yet"
            self._tell(f"the scheduler at {self._address} {state}; waiting for one (Ctrl-C stops)")

    def _check_worker(self, worker: str) -> None:
        self._checked.add(worker)
        self._check("a worker", worker, lambda *a: self._client.run(*a, workers=[worker])[worker])

    def _check(self, who: str, address: str, run: Callable[..., object]) -> None:
        try:
            version = run(resolve_name, _VERSION)
        except (ImportError, AttributeError):
            version = None
        except Exception:
            # It has gone, or it takes no such calls. The work itself will tell.
            return
        if version != __version__:
            has = f"has release {version} of" if version else "lacks this release of"
            advice = f"install {__version__} there"
            raise LtagError(f"{who} at {address} {has} the package ltag-toolchain; {advice}")

    def _lost(self, error: Exception) -> LtagError:
        cause = str(error).split("\n")[0] or type(error).__name__
        return LtagError(f"the cluster at {self._address} failed: {cause}")
