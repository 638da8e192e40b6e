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
from typing import Any
from zlib import crc32

from toolchain.budget import collector_paused
from toolchain.errors import FormatError, Source
from toolchain.formats.cache.rows import DamagedCacheError, digest, packed, unpacked
from toolchain.formats.cache.store import Compiled, Store, save
from toolchain.formats.files.sources import Sources, Stamp, unchanged
from toolchain.grammar.module import LazyFamilies
from toolchain.grammar.settings import Include
from toolchain.reasons import Cause, Reason

_SLOTS = 4
_DAY = 24 * 3600
_READING_PACKAGES = ("features", "semantics", "grammar", "formats")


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
    # Windows cannot replace a file that is open, as the workbench keeps its grammar's.
    slots = [cache_folder() / f"{digest(place)}{f'.{n}' * bool(n)}.sqlite" for n in range(_SLOTS)]
    for path in slots:
        if found := _stored(include, path, slots):
            return found
    announce(source)
    fresh, saved = _refresh(include, slots)
    with suppress(DamagedCacheError):
        # The stored module lets the whole one in memory go. Another writer may have got in first.
        store = Store(saved) if saved else None
        if store and (store.recipe, store.stamps) == (_recipe(include), fresh.stamps):
            lazy = isinstance(fresh.module.families, LazyFamilies)
            again = partial(Compiled, *fresh) if lazy else partial(_compile, include)
            return Compiled(store.module(again), store.stamps)
    return fresh


def remembered(source: Path, encoding: str | None, look: Callable[[Sources], object]) -> Any:
    """What `look` finds in a file, as JSON data; it looks again once what it opened has changed."""
    path = cache_folder() / f"{digest(repr((str(source), encoding)))}.note"
    recipe = _recipe(Include(str(source)))
    with suppress(OSError, DamagedCacheError):
        made_by, stamps, found = unpacked(path.read_bytes())
        if made_by == recipe and unchanged((Stamp(*each) for each in stamps), path.parent):
            return found
    found = look(sources := Sources(encoding))
    if sources.stamps:
        keep(path, [recipe, sources.stamps, found])
    return found


def keep(path: Path, value: object) -> None:
    """Write a small note if that is possible. One cut short fails its checksum, and is unread."""
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(packed(value))


def _stored(include: Include, path: Path, slots: list[Path]) -> Compiled | None:
    with suppress(DamagedCacheError):
        store = Store(path)
        if store.recipe == _recipe(include) and unchanged(store.stamps, path.parent):
            return Compiled(store.module(lambda: _refresh(include, slots)[0]), store.stamps)
        store.close()
    return None


def _compile(include: Include) -> Compiled:
    from toolchain.formats.registry import read_module

    sources = Sources(include.encoding)
    try:
        with collector_paused():
            module = read_module(sources.open(Path(include.file)), sources, include)
    except MemoryError:
        raise FormatError("the file does not fit in memory", Source(include.file)) from None
    return Compiled(module, sources.stamps)


def _refresh(include: Include, slots: list[Path]) -> tuple[Compiled, Path | None]:
    """The module, and the first slot that could take it."""
    fresh, folder = _compile(include), slots[0].parent
    for path in slots:
        try:
            folder.mkdir(parents=True, exist_ok=True)
            with collector_paused():
                save(path, fresh, _recipe(include))
        except (OSError, sqlite3.Error) as error:
            cause = (getattr(error, "strerror", None) or str(error)).lower()
            # Only a failed renaming has a second file.
            if not isinstance(error, PermissionError) or not error.filename2:
                break
        else:
            _sweep(folder)
            return fresh, path
    message = f"the cache cannot be written ({cause}), so every run reads the files afresh"
    warnings = (*fresh.module.warnings, Reason(Cause.NO_CACHE, message, Source(str(folder))))
    return Compiled(replace(fresh.module, warnings=warnings), fresh.stamps), None


def _sweep(folder: Path) -> None:
    """Remove the drafts of killed writers, and cache files that nothing has read for long."""
    kept = dict.fromkeys(("*.sqlite", "*.family", "*.same", "*.note"), 90)
    for pattern, days in {".*.tmp": 1, **kept, "*.receipt": 400, "*.replaced.yaml": 400}.items():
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
            code = (name for name in names if name.endswith(".py"))
            files += [Path(folder, name) for name in code if "writ" not in name]
    return f"{crc32(b''.join(sorted(path.read_bytes() for path in files))):x}"
