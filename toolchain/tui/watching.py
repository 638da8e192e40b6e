"""Notices that a grammar's files have changed."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import islice
from pathlib import Path
from typing import TypeAlias

Stamps: TypeAlias = dict[str, tuple[int, ...] | None]
_NEIGHBOURS = 100


def stamp(files: Iterable[str]) -> Stamps:
    return {file: _status(file) for file in files}


def around(file: str) -> list[str]:
    """Where the cure for a broken file may come from: itself, a neighbour, or a new file."""
    folder = Path(file).parent
    return [file, str(folder), *map(str, islice(folder.glob("[!.]*"), _NEIGHBOURS))]


def _status(file: str) -> tuple[int, ...] | None:
    try:
        status = Path(file).stat()
    except OSError:
        return None
    # Editors that save by renaming change the inode, even within one tick of the clock.
    return status.st_size, status.st_mtime_ns, status.st_ctime_ns, status.st_ino
