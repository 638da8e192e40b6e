"""What the benchmarks share: the data folder, clocks, and Markdown tables."""

from __future__ import annotations

import os
import subprocess
import sys
import time
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import NamedTuple, TypeVar

ROOT = Path(__file__).parents[1]
DATA = ROOT.parent / "shared" / "data"
LTAG = (sys.executable, "-m", "toolchain")

_Result = TypeVar("_Result")


class Cost(NamedTuple):
    """Of a whole process, with the children that it waited for."""

    wall: float
    cpu: float
    megabytes: float
    status: int


def data(name: str) -> Path:
    if not (DATA / name).exists():
        sys.exit(f"skipped: this benchmark needs ../shared/data/{name}")
    return DATA / name


def sentences(name: str) -> list[str]:
    return [line for line in data(name).read_text(encoding="utf-8").splitlines() if line.strip()]


def timed(job: Callable[[], _Result]) -> tuple[_Result, float]:
    """The job's result and its CPU seconds."""
    started = time.process_time()
    result = job()
    return result, time.process_time() - started


def run(command: Sequence[object], output: Path | None = None, **environment: str) -> Cost:
    started = time.perf_counter()
    with (output or Path(os.devnull)).open("wb") as sink:
        process = subprocess.Popen(
            list(map(str, command)),
            stdout=sink,
            stderr=subprocess.DEVNULL,
            env=os.environ | environment,
        )
        _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    wall, cpu = time.perf_counter() - started, usage.ru_utime + usage.ru_stime
    return Cost(wall, cpu, usage.ru_maxrss / 1024, process.returncode)


def print_table(columns: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    print(f"| {' | '.join(columns)} |\n|{'---|' * len(columns)}")
    for row in rows:
        print(f"| {' | '.join(map(str, row))} |", flush=True)
    print()
