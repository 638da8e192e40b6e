"""A module in an SQLite file, whose families, entries and forms are decoded when asked for.

A cache file is written under another name and renamed into place, and never changes after that.
So a writer that is killed leaves no half file, and of two writers the last simply wins.
"""

from __future__ import annotations

import json
import sqlite3
import threading
import zlib
from collections.abc import Callable, Iterator, Mapping
from contextlib import closing
from functools import lru_cache
from pathlib import Path
from typing import Any, TypeVar

from toolchain.errors import Source
from toolchain.formats.cache import codec
from toolchain.formats.sources import Stamp
from toolchain.formats.writing import replacing
from toolchain.grammar.lexicon import Entry, Reading
from toolchain.grammar.module import Module

_Item = TypeVar("_Item")
_KEPT_KEYS = 50_000
_encode = json.JSONEncoder(separators=(",", ":"), default=codec.plain, check_circular=False).encode


class DamagedCacheError(Exception):
    """The cache file is not what was written."""


def save(path: Path, module: Module, stamps: list[Stamp]) -> None:
    # Thousands of entries share a few feature structures, and all of them a file name.
    pool: dict[object, int] = {}

    def pooled(value: object) -> int:
        return pool.setdefault(value, len(pool))

    def entry(item: Entry) -> object:
        shared = pooled(item.constraints), pooled(item.source.file), item.source.line
        return item.category, item.families, item.trees, item.coanchors, item.head, *shared

    def reading(item: Reading) -> object:
        shared = pooled(item.features), pooled(item.source.file), item.source.line
        return item.form, item.lemma, item.category, *shared

    with replacing(path) as draft, closing(sqlite3.connect(draft)) as database:
        database.executescript("PRAGMA journal_mode=OFF; PRAGMA synchronous=OFF;")

        def fill(table: str, rows: Iterator[tuple[str, object]], squeeze: bool = False) -> None:
            database.execute(f"CREATE TABLE {table} (key TEXT PRIMARY KEY, sum INT, value BLOB)")
            encoded = ((key, _encode(value).encode()) for key, value in rows)
            blobs = ((key, zlib.compress(data, 1) if squeeze else data) for key, data in encoded)
            checked = ((key, zlib.crc32(blob), blob) for key, blob in blobs)
            database.executemany(f"INSERT INTO {table} VALUES (?, ?, ?)", checked)

        fill("families", iter(module.families.items()), squeeze=True)
        fill("tree_families", iter(module.tree_families.items()))
        fill("entries", ((key, [*map(entry, items)]) for key, items in module.entries.items()))
        fill("forms", ((key, [*map(reading, items)]) for key, items in module.forms.items()))
        fill("pool", ((str(number), value) for value, number in pool.items()))
        fill("meta", iter([("", [stamps, module.summary, module.settings, module.warnings])]))
        database.commit()


class Store:
    """An open cache file."""

    def __init__(self, path: Path) -> None:
        self._lock = threading.Lock()
        try:
            self._database = sqlite3.connect(
                f"{path.absolute().as_uri()}?mode=ro&immutable=1", uri=True, check_same_thread=False
            )
        except sqlite3.Error as error:
            raise DamagedCacheError(error) from None
        self._meta = self.get("meta", "")
        if self._meta is None:
            raise DamagedCacheError
        self.stamps = [Stamp(*stamp) for stamp in self._meta[0]]

    def __del__(self) -> None:
        if hasattr(self, "_database"):
            self._database.close()

    def module(self, recompile: Callable[[], Module]) -> Module:
        """The stored module. If a row turns out damaged, `recompile` gives the same again."""
        text = lru_cache(None)(lambda number: self._pooled(number))
        features = lru_cache(None)(lambda number: codec.frozen(self._pooled(number)))
        constraints = lru_cache(None)(lambda number: codec.constraints(self._pooled(number)))

        def entry(lemma: str, data: Any) -> Entry:
            category, families, trees, coanchors, head, shared, file, line = data
            return Entry(
                lemma,
                category,
                tuple(families),
                Source(text(file), line),
                tuple(trees),
                constraints(shared),
                tuple(map(codec.coanchor, coanchors)),
                head,
            )

        def reading(_: str, data: Any) -> Reading:
            form, lemma, category, shared, file, line = data
            return Reading(form, lemma, category, features(shared), Source(text(file), line))

        fresh = lru_cache(None)(recompile)
        _, summary, settings, warnings = self._meta
        return Module(
            _Table(self, "families", lambda _, data: codec.schema(data), fresh),
            _Table(self, "tree_families", lambda _, family: str(family), fresh),
            _Table(self, "entries", entry, fresh),
            _Table(self, "forms", reading, fresh),
            codec.summary(summary),
            codec.settings(settings),
            tuple(map(codec.reason, warnings)),
        )

    def get(self, table: str, key: str) -> Any:
        if not key.isascii():
            key = key.encode(errors="replace").decode()
        for checksum, blob in self._query(f"SELECT sum, value FROM {table} WHERE key = ?", key):
            if not isinstance(blob, bytes) or zlib.crc32(blob) != checksum:
                raise DamagedCacheError
            return json.loads(zlib.decompress(blob) if table == "families" else blob)
        return None

    def keys_of(self, table: str) -> list[str]:
        return [key for (key,) in self._query(f"SELECT key FROM {table} ORDER BY rowid")]

    def _pooled(self, number: int) -> Any:
        if (value := self.get("pool", str(number))) is None:
            raise DamagedCacheError
        return value

    def _query(self, statement: str, *arguments: str) -> list[Any]:
        try:
            with self._lock:
                return self._database.execute(statement, arguments).fetchall()
        except (sqlite3.Error, UnicodeDecodeError) as error:
            raise DamagedCacheError(error) from None


class _Table(Mapping[str, tuple[_Item, ...]]):
    """One of a module's mappings, named as its field is."""

    def __init__(
        self,
        store: Store,
        name: str,
        decode: Callable[[str, Any], _Item],
        fresh: Callable[[], Module],
    ) -> None:
        self._store, self._name, self._decode, self._fresh = store, name, decode, fresh
        self._lookup = lru_cache(_KEPT_KEYS)(self._fetch)

    def __getitem__(self, key: str) -> tuple[_Item, ...]:
        if items := self._lookup(key):
            return items
        raise KeyError(key)

    def __iter__(self) -> Iterator[str]:
        try:
            return iter(self._store.keys_of(self._name))
        except DamagedCacheError:
            return iter(self._recompiled())

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def _fetch(self, key: str) -> tuple[_Item, ...]:
        try:
            return tuple([self._decode(key, row) for row in self._store.get(self._name, key) or ()])
        except DamagedCacheError:
            return self._recompiled().get(key, ())

    def _recompiled(self) -> Mapping[str, tuple[_Item, ...]]:
        mapping: Mapping[str, tuple[_Item, ...]] = getattr(self._fresh(), self._name)
        return mapping
