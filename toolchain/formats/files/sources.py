"""The files that a reader consulted, and whether any of them has changed since."""

from __future__ import annotations

import time
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from toolchain.errors import FormatError
from toolchain.formats.files.text import CHUNK_BYTES, TextFile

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
        self.stamps.append(Stamp(str(path), True, file.digest(), status))
        return file


def unchanged(stamps: Iterable[Stamp], notes: Path) -> bool:
    """`notes` is a folder in which to remember that a large file with new times is the same."""
    return all(_unchanged(stamp, notes) for stamp in stamps)


def _unchanged(stamp: Stamp, notes: Path) -> bool:
    path = Path(stamp.file)
    try:
        if path.is_file() != stamp.exists:
            return False
        status = _status(path) if stamp.digest else ""
        if not stamp.digest or (status and status == stamp.status):
            return True
        note = notes / f"{stamp.digest[:32]} {status}.same".replace(" ", "-")
        if status and note.exists():
            return True
        if TextFile.open(path).digest() != stamp.digest:
            return False
    except (OSError, FormatError):
        return False
    with suppress(OSError):
        if status and path.stat().st_size > CHUNK_BYTES:
            note.touch()
    return True


def _status(path: Path) -> str:
    try:
        status = path.stat()
    except OSError:
        return ""
    if time.time_ns() - max(status.st_mtime_ns, status.st_ctime_ns) < _SETTLING_NANOSECONDS:
        return ""
    return f"{status.st_size} {status.st_mtime_ns} {status.st_ctime_ns} {status.st_ino}"
