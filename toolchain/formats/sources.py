"""The files that a reader consulted, and whether any of them has changed since."""

from __future__ import annotations

import gc
import hashlib
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from toolchain.formats.text import TextFile

# Timestamps are coarse, so a file this new could change again and keep them.
_SETTLING_NANOSECONDS = 2 * 10**9


class Stamp(NamedTuple):
    """A file as it was. With no `digest`, only whether it exists matters."""

    file: str
    exists: bool
    digest: str = ""
    status: str = ""  # size, times and inode; empty if they cannot be trusted


class Sources:
    """Opens files for a reader, and stamps each one."""

    def __init__(self, encoding: str | None = None) -> None:
        self.encoding = encoding
        self.stamps: list[Stamp] = []

    def exists(self, path: Path) -> bool:
        self.stamps.append(Stamp(str(path), path.is_file()))
        return self.stamps[-1].exists

    def open(self, path: Path) -> TextFile:
        # The status is taken first, so that a write during the reading shows as a change.
        status = _status(path)
        file = TextFile.open(path, self.encoding)
        self.stamps.append(Stamp(str(path), True, hashlib.sha256(file.data).hexdigest(), status))
        return file


@contextmanager
def uncollected() -> Iterator[None]:
    """Readers make millions of objects and no cycles; collecting would double their time."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()


def unchanged(stamps: Iterable[Stamp]) -> bool:
    return all(map(_unchanged, stamps))


def _unchanged(stamp: Stamp) -> bool:
    path = Path(stamp.file)
    if path.is_file() != stamp.exists:
        return False
    if not stamp.digest or (stamp.status and stamp.status == _status(path)):
        return True
    try:
        with path.open("rb") as stream:
            return hashlib.file_digest(stream, "sha256").hexdigest() == stamp.digest
    except OSError:
        return False


def _status(path: Path) -> str:
    try:
        status = path.stat()
    except OSError:
        return ""
    if time.time_ns() - max(status.st_mtime_ns, status.st_ctime_ns) < _SETTLING_NANOSECONDS:
        return ""
    return f"{status.st_size} {status.st_mtime_ns} {status.st_ctime_ns} {status.st_ino}"
