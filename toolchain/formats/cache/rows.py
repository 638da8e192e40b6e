"""Named, compressed and checksummed rows in an SQLite file, and large mappings kept in them.

A file is written under another name and renamed into place, and never changes after that. So a
writer that is killed leaves no half file, and of two writers the last simply wins. A reader asks
only for rows that must exist, so damage never passes for an absent word.
"""

from __future__ import annotations

import hashlib
import json
import sqlite3
import threading
import zlib
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import closing
from functools import lru_cache
from pathlib import Path
from typing import Any, TypeVar

from toolchain.formats.cache import codec

_Item = TypeVar("_Item")
_PAGE_KEYS = 24
_KEPT_PAGES = 512
_KEPT_KEYS = 20_000
_encode = json.JSONEncoder(separators=(",", ":"), default=codec.plain, check_circular=False).encode


class DamagedCacheError(Exception):
    """The cache file is not what was written."""


def digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:32]


def packed(value: object) -> bytes:
    return zlib.compress(_encode(value).encode(), 1)


def unpacked(blob: bytes) -> Any:
    try:
        return json.loads(zlib.decompress(blob))
    except (zlib.error, ValueError) as error:
        raise DamagedCacheError(error) from None


def write_rows(path: Path, rows: Iterable[tuple[str, bytes]]) -> None:
    from toolchain.formats.files.output import replacing

    with replacing(path) as draft, closing(sqlite3.connect(draft)) as database:
        database.executescript(
            "PRAGMA journal_mode=OFF; PRAGMA synchronous=OFF;"
            "CREATE TABLE rows (name TEXT PRIMARY KEY, sum INT, value BLOB);"
        )
        checked = ((name, _checksum(name, blob), blob) for name, blob in rows)
        database.executemany("INSERT INTO rows VALUES (?, ?, ?)", checked)
        database.commit()


def table_rows(
    name: str, mapping: Mapping[str, tuple[_Item, ...]], encode: Callable[[_Item], object]
) -> Iterator[tuple[str, bytes]]:
    """A mapping as pages of neighbouring keys, for `Table` to read."""
    keys = sorted(mapping)
    starts = range(0, len(keys), _PAGE_KEYS)
    for number, start in enumerate(starts):
        page = {key: [*map(encode, mapping[key])] for key in keys[start : start + _PAGE_KEYS]}
        yield f"{name}/{number}", packed(page)
    yield f"{name}/firsts", packed([keys[start] for start in starts])
    yield f"{name}/keys", packed(keys)


class Rows:
    """An open cache file."""

    def __init__(self, path: Path) -> None:
        self._lock = threading.Lock()
        try:
            self._database = sqlite3.connect(
                f"{path.absolute().as_uri()}?mode=ro&immutable=1", uri=True, check_same_thread=False
            )
        except sqlite3.Error as error:
            raise DamagedCacheError(error) from None

    def __del__(self) -> None:
        if hasattr(self, "_database"):
            self._database.close()

    def blob(self, name: str) -> bytes:
        try:
            with self._lock:
                query = "SELECT sum, value FROM rows WHERE name = ?"
                found = self._database.execute(query, (name,)).fetchall()
        except (sqlite3.Error, UnicodeDecodeError, MemoryError) as error:
            raise DamagedCacheError(error) from None
        for checksum, blob in found:
            if isinstance(blob, bytes) and checksum == _checksum(name, blob):
                return blob
        raise DamagedCacheError(name)

    def get(self, name: str) -> Any:
        return unpacked(self.blob(name))


class Table(Mapping[str, tuple[_Item, ...]]):
    """A stored mapping. If a row turns out damaged, `fresh` gives the mapping from its source."""

    def __init__(
        self,
        rows: Rows,
        name: str,
        decode: Callable[[str, Any], _Item],
        fresh: Callable[[], Mapping[str, tuple[_Item, ...]]],
    ) -> None:
        self._rows, self._name, self._decode, self._fresh = rows, name, decode, fresh
        self._row = lru_cache(_KEPT_PAGES)(lambda part: rows.get(f"{name}/{part}"))
        self._lookup = lru_cache(_KEPT_KEYS)(self._fetch)

    def __getitem__(self, key: str) -> tuple[_Item, ...]:
        if items := self._lookup(key):
            return items
        raise KeyError(key)

    # Most look-ups miss, and Mapping's own would raise and catch an exception for each.
    def get(self, key: str, default: Any = None, /) -> Any:
        return self._lookup(key) or default

    def __contains__(self, key: object) -> bool:
        return isinstance(key, str) and bool(self._lookup(key))

    def __iter__(self) -> Iterator[str]:
        try:
            keys: list[str] = self._rows.get(f"{self._name}/keys")
        except DamagedCacheError:
            return iter(self._fresh())
        return iter(keys)

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def _fetch(self, key: str) -> tuple[_Item, ...]:
        try:
            page = bisect_right(self._row("firsts"), key) - 1
            stored = self._row(page).get(key, ()) if page >= 0 else ()
            return tuple([self._decode(key, item) for item in stored])
        except DamagedCacheError:
            return self._fresh().get(key, ())


def _checksum(name: str, blob: bytes) -> int:
    return zlib.crc32(blob, zlib.crc32(name.encode()))
