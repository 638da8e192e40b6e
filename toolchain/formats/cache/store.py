"""A module in a cache file, whose families, entries and forms are decoded when asked for.

A family that its reader builds only on demand gets a small file of its own once it is built.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple

from toolchain.budget import collector_paused
from toolchain.errors import Source
from toolchain.formats.cache import codec
from toolchain.formats.cache.rows import (
    DamagedCacheError,
    Rows,
    Table,
    digest,
    packed,
    table_rows,
    unpacked,
    write_rows,
)
from toolchain.formats.files.sources import Stamp
from toolchain.grammar.lexicon import Entry, Reading
from toolchain.grammar.module import LazyFamilies, Module, Summary
from toolchain.grammar.trees import Schema


class Compiled(NamedTuple):
    module: Module
    stamps: list[Stamp]


def save(path: Path, compiled: Compiled, recipe: str) -> None:
    """`recipe` stands for whatever else than the sources decided the content."""
    write_rows(path, _rows(compiled, recipe))
    current = _family_prefix(path, compiled.stamps, recipe)
    lasting = {_lasting_file(path, recipe, key) for key in compiled.module.summary.digests.values()}
    for family in path.parent.glob(f"{_place(path)}-*.family"):
        if not family.name.startswith(current) and family not in lasting:
            with suppress(OSError):
                family.unlink()


def _rows(compiled: Compiled, recipe: str) -> Iterator[tuple[str, bytes]]:
    module, stamps = compiled
    # Thousands of entries share a few feature structures, and all of them a file name.
    pool: dict[object, int] = {}
    by_identity: dict[int, int] = {}

    def pooled(value: object) -> int:
        if (number := by_identity.get(id(value))) is None:
            number = by_identity[id(value)] = pool.setdefault(value, len(pool))
        return number

    def entry(item: Entry) -> object:
        shared = pooled(item.constraints), pooled(item.source.file), item.source.line
        return item.category, item.families, item.trees, item.coanchors, item.head, *shared

    def reading(item: Reading) -> object:
        form, lemma, category, features, (file, line) = item
        return form, lemma, category, pooled(features), pooled(file), line

    if isinstance(families := module.families, LazyFamilies):
        kept = "text" if families.texts else "nothing"
        yield from ((f"family/{name}", text) for name, text in families.texts.items())
    else:
        kept = "schemas"
        yield from ((f"family/{name}", packed(schemas)) for name, schemas in families.items())
    yield from table_rows("trees", module.tree_families, str)
    yield from table_rows("entries", module.entries, entry)
    yield from table_rows("forms", module.forms, reading)
    yield from table_rows("repeats", module.repeats, tuple)
    yield from table_rows("classes", module.classes, codec.plain)
    yield from ((f"pool/{number}", packed(value)) for value, number in pool.items())
    head = [kept, module.summary, module.settings, module.warnings, module.hierarchy]
    yield "head", packed([recipe, stamps, head])


class Store:
    """An open cache file."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._rows = Rows(path)
        self.recipe, stamps, self._head = self._rows.get("head")
        self.stamps = [Stamp(*stamp) for stamp in stamps]

    def close(self) -> None:
        del self._rows

    def module(self, recompile: Callable[[], Compiled]) -> Module:
        """The stored module. `recompile` gives the same again, for what is damaged or not kept."""
        rows, fresh = self._rows, cache(recompile)
        text = cache(lambda number: rows.get(f"pool/{number}"))
        features = cache(lambda number: codec.frozen(rows.get(f"pool/{number}")))
        constraints = cache(lambda number: codec.constraints(rows.get(f"pool/{number}")))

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

        kept, stored_summary, settings, warnings, hierarchy = self._head
        summary = codec.summary(stored_summary)
        return Module(
            LazyFamilies(summary.families, partial(self._family, kept, summary, fresh)),
            Table(rows, "trees", lambda _, name: str(name), lambda: fresh().module.tree_families),
            Table(rows, "entries", entry, lambda: fresh().module.entries),
            Table(rows, "forms", reading, lambda: fresh().module.forms),
            summary,
            codec.settings(settings),
            tuple(map(codec.reason, warnings)),
            Table(
                rows, "repeats", lambda _, row: codec.repeat(row), lambda: fresh().module.repeats
            ),
            classes=Table(
                rows,
                "classes",
                lambda _, row: codec.semantic_class(row),
                lambda: fresh().module.classes,
            ),
            hierarchy=codec.hierarchy(hierarchy),
        )

    def _family(
        self, kept: str, summary: Summary, fresh: Callable[[], Compiled], name: str
    ) -> tuple[Schema, ...]:
        key, source = summary.digests.get(name), summary.families[name].source
        lasting = _lasting_file(self._path, self.recipe, key) if key else None
        with suppress(DamagedCacheError, OSError), collector_paused():
            if lasting:
                stored = map(codec.schema, unpacked(lasting.read_bytes()))
                return tuple([replace(schema, source=source) for schema in stored])
        prefix = _family_prefix(self._path, self.stamps, self.recipe)
        own_file = self._path.with_name(f"{prefix}{digest(name)}.family")
        with suppress(DamagedCacheError, OSError), collector_paused():
            blob = self._rows.blob(f"family/{name}") if kept == "schemas" else own_file.read_bytes()
            return tuple(map(codec.schema, unpacked(blob)))
        schemas = self._from_text(name) if kept == "text" else None
        if schemas is None:
            module, stamps = fresh()
            schemas = module.families.get(name, ())
            if kept == "schemas" or _family_prefix(self._path, stamps, self.recipe) != prefix:
                return schemas
        from toolchain.formats.files.output import replacing

        # The stand-in for a family with no tree has no trace. It cites lines, which edits move.
        target = lasting if lasting and all(schema.trace for schema in schemas) else own_file
        with suppress(OSError), collector_paused(), replacing(target) as draft:
            draft.write_bytes(packed(schemas))
        return schemas

    def _from_text(self, name: str) -> tuple[Schema, ...] | None:
        from toolchain.formats.xmg.index import read_family

        with suppress(DamagedCacheError):
            return read_family(self.stamps[0].file, self._rows.blob(f"family/{name}"))
        return None


def _lasting_file(path: Path, recipe: str, key: str) -> Path:
    """Of a family that outlives the edits which do not touch it."""
    return path.with_name(f"{_place(path)}-{digest(recipe + key)}.family")


def _family_prefix(path: Path, stamps: list[Stamp], recipe: str) -> str:
    return f"{_place(path)}-{digest(repr((recipe, [stamp.digest for stamp in stamps])))[:16]}-"


def _place(path: Path) -> str:
    """What the slots of one source's cache file have in common."""
    return path.name.partition(".")[0]
