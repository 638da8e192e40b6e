"""What a worker of a batch does, on this machine or on a cluster."""

from __future__ import annotations

import os
import pickle
import threading
import traceback
from collections.abc import Callable, Iterable, Sequence
from importlib import import_module
from pathlib import Path
from queue import SimpleQueue
from time import monotonic
from typing import IO, Any, NamedTuple, TypeAlias, TypeVar

from toolchain.budget import collect_rarely
from toolchain.errors import LimitError, LtagError, Source
from toolchain.version import __version__ as __version__  # what a cluster is asked for

_Grammar = TypeVar("_Grammar")
_Item = TypeVar("_Item")
_Result = TypeVar("_Result")
Job: TypeAlias = Callable[[Any, Any], Any]
Reload: TypeAlias = Callable[[], Any]

_loading = threading.Lock()
_setup_of_run: dict[str, tuple[Job, object]] = {}


class Failure(NamedTuple):
    """Stands in for the result of an item whose job raised, or whose worker died."""

    item: Any
    message: str
    refused: bool = False  # the job found a fault in the call or the grammar, not a limit


class Done(NamedTuple):
    """The results of a chunk of items, and the time that they took."""

    results: list[Any]
    seconds: float


def attempt(
    job: Callable[[_Grammar, _Item], _Result], grammar: _Grammar, item: _Item
) -> _Result | Failure:
    try:
        return job(grammar, item)
    except LtagError as error:
        return Failure(item, str(error), not isinstance(error, LimitError))
    except MemoryError:
        return Failure(item, "it ran out of memory")
    except Exception as error:
        return Failure(item, _internal(error))


def work(job: Job, grammar: object, chunk: Sequence[Any]) -> Done:
    started = monotonic()
    return Done([attempt(job, grammar, item) for item in chunk], monotonic() - started)


def file_times(files: Iterable[str]) -> dict[str, int | None]:
    return {file: Path(file).stat().st_mtime_ns if Path(file).exists() else None for file in files}


def reload_unchanged(reload: Callable[[], _Grammar], times: dict[str, int | None]) -> _Grammar:
    """A worker that starts after an edit must not answer from another grammar than the rest."""
    grammar = reload()
    for file, _ in file_times(times).items() - times.items():
        raise LtagError("this file changed during the run; run it again", Source(file))
    return grammar


def work_on_cluster(run: str, chunk: bytes) -> Done:
    """A cluster's workers outlive a run, so each keeps the grammar of the latest one only."""
    dask: Any = import_module("distributed")
    with _loading:
        if run not in _setup_of_run:
            _setup_of_run.clear()
            job, reload = pickle.loads(dask.get_client().get_metadata(run))
            _setup_of_run[run] = job, reload()
        job, grammar = _setup_of_run[run]
    return work(job, grammar, pickle.loads(chunk))


def serve(requests: IO[bytes]) -> None:
    """Read a job and a way to load the grammar, then answer each chunk on standard output.

    The first answer is None once the grammar is loaded. An LtagError ends the whole run.
    """
    collect_rarely()
    answers = os.fdopen(os.dup(1), "wb")
    # Whatever a job prints must not get among the answers.
    os.dup2(2, 1)

    def answer(message: object) -> None:
        answers.write(pickle.dumps(message))
        answers.flush()

    try:
        job, reload = pickle.load(requests)
        chunks: SimpleQueue[list[Any]] = SimpleQueue()
        threading.Thread(target=_listen, args=(requests, chunks), daemon=True).start()
        grammar = reload()
        answer(None)
        while True:
            answer(work(job, grammar, chunks.get()))
    except LtagError as error:
        answer(error)
    except MemoryError:
        os._exit(1)
    except Exception as error:
        answer(LtagError(f"a worker process cannot do this job: {_internal(error)}"))
    os._exit(1)


def _listen(requests: IO[bytes], chunks: SimpleQueue[list[Any]]) -> None:
    """Ends the process when the parent is gone, even in the middle of a long sentence."""
    try:
        while True:
            chunks.put(pickle.load(requests))
    finally:
        os._exit(0)


def _internal(error: Exception) -> str:
    place = traceback.extract_tb(error.__traceback__)[-1]
    where = f"{Path(place.filename).name}:{place.lineno}"
    return f"internal error at {where}: {type(error).__name__}: {error}"
