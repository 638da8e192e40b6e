"""Where the chunks of a batch run, and the pool of child processes."""

from __future__ import annotations

import pickle
import signal
import subprocess
import sys
import threading
from concurrent.futures import CancelledError, ThreadPoolExecutor
from contextlib import suppress
from typing import Any, Protocol

from toolchain.errors import LtagError
from toolchain.workbench.batch.worker import Done, Job, Reload

# Not multiprocessing: its fork is unsafe beside threads, its spawn runs the user's script again,
# and one dead worker breaks its whole pool.
_WORKER_PROGRAM = """
import pickle, signal, sys
signal.signal(signal.SIGINT, signal.SIG_IGN)
sys.path[:] = pickle.load(sys.stdin.buffer)
from toolchain.workbench.batch.worker import serve
serve(sys.stdin.buffer)
"""
_STARTS = 3


class WorkerDiedError(Exception):
    """The message says how."""


class Pool(Protocol):
    size: int
    chunk_seconds: float  # enough work to make the cost of a round trip negligible

    def submit(self, chunk: list[Any]) -> Any: ...

    def result(self, future: Any, seconds: float) -> Done:
        """Raises TimeoutError if it is not ready by then, or WorkerDiedError."""

    def close(self) -> None: ...


class ProcessPool:
    """Each thread keeps one child process busy, and starts another if that one dies."""

    chunk_seconds = 0.1

    def __init__(self, job: Job, reload: Reload, size: int) -> None:
        self.size = size
        self._greeting = pickle.dumps(sys.path) + pickle.dumps((job, reload))
        self._threads = ThreadPoolExecutor(size, "ltag-batch")
        self._own = threading.local()
        self._lock = threading.Lock()
        self._children: list[subprocess.Popen[bytes]] = []
        self._closed = False

    def submit(self, chunk: list[Any]) -> Any:
        return self._threads.submit(self._run, pickle.dumps(chunk))

    def result(self, future: Any, seconds: float) -> Done:
        done: Done = future.result(seconds)
        return done

    def close(self) -> None:
        with self._lock:
            self._closed = True
            for child in self._children:
                child.kill()
        self._threads.shutdown(cancel_futures=True)
        for child in list(self._children):
            self._bury(child)

    def _run(self, chunk: bytes) -> Any:
        child = getattr(self._own, "child", None)
        if child is None or child.returncode is not None:
            child = self._own.child = self._start()
        return self._ask(child, chunk)

    def _start(self) -> subprocess.Popen[bytes]:
        for _ in range(_STARTS):
            with self._lock:
                if self._closed:
                    raise CancelledError
                try:
                    child = subprocess.Popen(
                        [sys.executable, "-P", "-c", _WORKER_PROGRAM],
                        stdin=subprocess.PIPE,
                        stdout=subprocess.PIPE,
                        stderr=subprocess.DEVNULL,
                    )
                except OSError as error:
                    cause = str(error.strerror).lower()
                    break
                self._children.append(child)
            try:
                self._ask(child, self._greeting)
                return child
            except WorkerDiedError as error:
                cause = str(error)
        raise LtagError(f"a worker process cannot start ({cause}); try fewer --jobs")

    def _ask(self, child: subprocess.Popen[bytes], request: bytes) -> Any:
        assert child.stdin and child.stdout
        try:
            child.stdin.write(request)
            child.stdin.flush()
            answer = pickle.load(child.stdout)
        except (OSError, EOFError, pickle.UnpicklingError):
            raise WorkerDiedError(_ending(self._bury(child))) from None
        if isinstance(answer, LtagError):
            self._bury(child)
            raise answer
        return answer

    def _bury(self, child: subprocess.Popen[bytes]) -> int:
        with suppress(OSError), child:
            child.kill()
        with self._lock:
            self._children.remove(child)
        return child.wait()


def _ending(status: int) -> str:
    with suppress(ValueError):
        return signal.Signals(-status).name
    return f"status {status}"
