"""What we last wrote at a path. Receipts live in the cache, so any of them may be missing."""

from __future__ import annotations

import hashlib
import json
import os
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from toolchain.formats.cache.folder import cache_folder

_LONGEST_LINE = 2**20


class Receipt(NamedTuple):
    digest: str
    first_line: str  # its digest: a file of records that was cut short still has it
    settings: dict[str, Any]  # of the batch that wrote it


def receipt_for(path: Path) -> Receipt | None:
    with suppress(OSError, ValueError, TypeError):
        return Receipt(**json.loads(_place(path).read_bytes()))
    return None


def issue_receipt(path: Path, settings: Mapping[str, Any] | None = None) -> None:
    with suppress(OSError):
        if path.is_file():
            receipt = Receipt(digest_of(path), first_line_of(path), dict(settings or {}))
            _place(path).parent.mkdir(parents=True, exist_ok=True)
            _place(path).write_text(json.dumps(receipt._asdict()), "ascii")


def digest_of(path: Path) -> str:
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def first_line_of(path: Path) -> str:
    with path.open("rb") as stream:
        return hashlib.sha256(stream.readline(_LONGEST_LINE)).hexdigest()


def _place(path: Path) -> Path:
    name = hashlib.sha256(os.fsencode(os.path.realpath(path))).hexdigest()[:32]
    return cache_folder() / f"{name}.receipt"
