"""Where cache files live, and when one may stand in for its source."""

from __future__ import annotations

import gc
import hashlib
import os
import sqlite3
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

from toolchain.errors import Source
from toolchain.formats.cache.store import DamagedCacheError, Store, save
from toolchain.formats.detect import read_module
from toolchain.formats.sources import Sources, Stamp, unchanged
from toolchain.grammar.module import Include, Module
from toolchain.reasons import Cause, Reason

_DAY = 24 * 3600
# What decides the content of a cache file, besides its sources.
_COMPILING_PACKAGES = ("features", "grammar", "formats")


class Compiled(NamedTuple):
    module: Module
    stamps: list[Stamp]


def cache_folder() -> Path:
    if base := os.environ.get("XDG_CACHE_HOME"):
        return Path(base) / "ltag-toolchain"
    if sys.platform == "win32" and (base := os.environ.get("LOCALAPPDATA")):
        return Path(base) / "ltag-toolchain" / "cache"
    return (
        Path.home()
        / ("Library/Caches" if sys.platform == "darwin" else ".cache")
        / "ltag-toolchain"
    )


def compiled(include: Include, use_cache: bool, announce: Callable[[Path], None]) -> Compiled:
    """A file's module: from the cache if nothing that it came from has changed."""
    source = Path(include.file)
    # A pipe can be read only once, so there is nothing to compare a cache with.
    if not use_cache or not source.is_file():
        return _compile(include)
    identity = repr((include.file, include.encoding, include.xtag, _code_fingerprint()))
    path = cache_folder() / f"{hashlib.sha256(identity.encode()).hexdigest()[:32]}.sqlite"
    with suppress(DamagedCacheError):
        store = Store(path)
        if unchanged(store.stamps):
            return Compiled(store.module(lambda: _refresh(include, path).module), store.stamps)
    announce(source)
    return _refresh(include, path)


def _compile(include: Include) -> Compiled:
    sources = Sources(include.encoding)
    # Readers make millions of objects and no cycles; collecting would double their time.
    collecting = gc.isenabled()
    gc.disable()
    try:
        module = read_module(sources.open(Path(include.file)), sources, include.xtag)
    finally:
        if collecting:
            gc.enable()
    return Compiled(module, sources.stamps)


def _refresh(include: Include, path: Path) -> Compiled:
    module, stamps = _compile(include)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        save(path, module, stamps)
    except (OSError, sqlite3.Error) as error:
        cause = (getattr(error, "strerror", None) or str(error)).lower()
        message = f"the cache cannot be written ({cause}), so every run reads the files afresh"
        warning = Reason(Cause.NO_CACHE, message, Source(str(path.parent)))
        return Compiled(replace(module, warnings=(*module.warnings, warning)), stamps)
    _sweep(path.parent)
    with suppress(DamagedCacheError):
        # The stored module lets the whole one in memory go. Another writer may have got in first.
        store = Store(path)
        if store.stamps == stamps:
            module = store.module(lambda: _compile(include).module)
    return Compiled(module, stamps)


def _sweep(folder: Path) -> None:
    """Remove the drafts of killed writers, and cache files that nothing has read for long."""
    for pattern, days in (".*.sqlite.*.tmp", 1), ("*.sqlite", 90):
        for path in folder.glob(pattern):
            with suppress(OSError):
                status = path.stat()
                if time.time() - max(status.st_mtime, status.st_atime) > days * _DAY:
                    path.unlink()


@cache
def _code_fingerprint() -> str:
    """Changes with the readers, so that an upgrade never meets what an older reader made."""
    package = Path(__file__).parents[2]
    digest = hashlib.sha256()
    files = [path for name in _COMPILING_PACKAGES for path in (package / name).rglob("*.py")]
    for path in sorted([*files, package / "reasons.py", package / "version.py"]):
        digest.update(path.read_bytes())
    return digest.hexdigest()
