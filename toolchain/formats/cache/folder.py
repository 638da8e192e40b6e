"""Where cache files live, and when one may stand in for its source."""

from __future__ import annotations

import os
import sqlite3
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from zlib import crc32

from toolchain.budget import collector_paused
from toolchain.errors import FormatError, Source
from toolchain.formats.cache.rows import DamagedCacheError, digest
from toolchain.formats.cache.store import Compiled, Store, save
from toolchain.formats.files.sources import Sources, unchanged
from toolchain.grammar.module import LazyFamilies
from toolchain.grammar.settings import Include
from toolchain.reasons import Cause, Reason

_DAY = 24 * 3600
_READING_PACKAGES = ("features", "grammar", "formats")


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
    mapper = include.source.file if include.source and include.mapping else None
    place = repr((include.file, include.encoding, include.xtag, mapper))
    path = cache_folder() / f"{digest(place)}.sqlite"
    with suppress(DamagedCacheError):
        store = Store(path)
        if store.recipe == _recipe(include) and unchanged(store.stamps, path.parent):
            return Compiled(store.module(lambda: _refresh(include, path)), store.stamps)
    announce(source)
    fresh = _refresh(include, path)
    with suppress(DamagedCacheError):
        # The stored module lets the whole one in memory go. Another writer may have got in first.
        store = Store(path)
        if (store.recipe, store.stamps) == (_recipe(include), fresh.stamps):
            lazy = isinstance(fresh.module.families, LazyFamilies)
            again = partial(Compiled, *fresh) if lazy else partial(_compile, include)
            return Compiled(store.module(again), store.stamps)
    return fresh


def _compile(include: Include) -> Compiled:
    from toolchain.formats.registry import read_module

    sources = Sources(include.encoding)
    try:
        with collector_paused():
            module = read_module(sources.open(Path(include.file)), sources, include)
    except MemoryError:
        raise FormatError("the file does not fit in memory", Source(include.file)) from None
    return Compiled(module, sources.stamps)


def _refresh(include: Include, path: Path) -> Compiled:
    module, stamps = _compile(include)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with collector_paused():
            save(path, Compiled(module, stamps), _recipe(include))
    except (OSError, sqlite3.Error) as error:
        cause = (getattr(error, "strerror", None) or str(error)).lower()
        message = f"the cache cannot be written ({cause}), so every run reads the files afresh"
        warning = Reason(Cause.NO_CACHE, message, Source(str(path.parent)))
        return Compiled(replace(module, warnings=(*module.warnings, warning)), stamps)
    _sweep(path.parent)
    return Compiled(module, stamps)


def _sweep(folder: Path) -> None:
    """Remove the drafts of killed writers, and cache files that nothing has read for long."""
    for pattern, days in (".*.tmp", 1), ("*.sqlite", 90), ("*.family", 90), ("*.same", 90):
        for path in folder.glob(pattern):
            with suppress(OSError):
                status = path.stat()
                if time.time() - max(status.st_mtime, status.st_atime) > days * _DAY:
                    path.unlink()


def _recipe(include: Include) -> str:
    """What decides the content of a cache file, besides its sources."""
    compiles = ".mg" in Path(include.file).suffixes
    packages = (*_READING_PACKAGES, "metagrammar") if compiles else _READING_PACKAGES
    return digest(repr((include.mapping, _code_fingerprint(packages))))


@cache
def _code_fingerprint(packages: tuple[str, ...]) -> str:
    """Changes with the readers, so that an upgrade never meets what an older reader made."""
    root = Path(__file__).parents[2]
    files = [root / "reasons.py", root / "version.py"]
    for package in packages:
        for folder, _, names in os.walk(root / package):
            code = (name for name in names if name.endswith((".py", ".lark")))
            files += [Path(folder, name) for name in code if "writ" not in name]
    return f"{crc32(b''.join(sorted(path.read_bytes() for path in files))):x}"
