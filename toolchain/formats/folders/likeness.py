"""Compares files by what they define: which repeat one another, and which belong together."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import cache
from itertools import islice
from pathlib import Path

from toolchain.errors import LtagError
from toolchain.formats.base import Role
from toolchain.formats.cache.folder import compiled
from toolchain.grammar.lexicon import Entry, Reading
from toolchain.grammar.module import Module, build_module
from toolchain.grammar.settings import Include

_SAMPLE = 200


class Comparer:
    """Reads files through the cache, and only when a question needs them."""

    def __init__(self, encoding: str | None, use_cache: bool) -> None:
        self._encoding, self._use_cache = encoding, use_cache
        self._module = cache(self._read)
        self.categories = cache(self._categories)

    def size(self, role: Role, path: Path) -> int:
        module = self._module(path)
        if role in (Role.LEMMAS, Role.FORMS):
            return module.summary.entries if role is Role.LEMMAS else module.summary.readings
        return len(self._names(role, path))

    def share(self, role: Role, path: Path, others: Sequence[Path]) -> float:
        """How much of what a file defines the others define too."""
        if role not in (Role.LEMMAS, Role.FORMS):
            return _share(self._names(role, path), [self._names(role, each) for each in others])
        tables = [self._table(role, each) for each in others]
        return _mean(
            any(_gist(line) == _gist(theirs) for each in tables for theirs in each.get(key, ()))
            for key, line in self._sample(role, path)
        )

    def fit(self, role: Role, path: Path, partners: Sequence[Path]) -> float:
        """How well a file answers to the lemmas in `partners`; a file of lemmas, to the trees."""
        modules = [self._module(each) for each in partners]
        if role is Role.LEMMAS:
            families = {name for each in modules for name in each.summary.families}
            return _share(families, [self._module(path).summary.family_uses])
        if role is Role.FORMS:
            lemmas = {line.lemma for _, line in self._sample(role, path)}
            return _share(lemmas, [each.entries for each in modules])
        summaries = [module.summary for module in modules]
        uses = [each.family_uses if role is Role.TREES else each.class_uses for each in summaries]
        return _share({name for each in uses for name in each}, [self._names(role, path)])

    def _categories(self, role: Role, path: Path) -> set[str]:
        return {line.category for _, line in self._sample(role, path)}

    def _names(self, role: Role, path: Path) -> Collection[str]:
        module = self._module(path)
        return module.summary.families if role is Role.TREES else set(module.classes)

    def _table(self, role: Role, path: Path) -> Mapping[str, Sequence[Entry | Reading]]:
        module = self._module(path)
        return module.entries if role is Role.LEMMAS else module.forms

    def _sample(self, role: Role, path: Path) -> list[tuple[str, Entry | Reading]]:
        table = self._table(role, path)
        keys = islice(table, 0, None, self.size(role, path) // _SAMPLE + 1)
        return [(key, line) for key in keys for line in table[key]]

    def _read(self, path: Path) -> Module:
        """A faulty file is like no other. Its fault is reported if it is chosen."""
        try:
            wanted = Include(str(path), encoding=self._encoding)
            return compiled(wanted, self._use_cache, lambda _: None).module
        except LtagError:
            return build_module()


def _gist(line: Entry | Reading) -> object:
    return line.lemma, line.category, line.families if isinstance(line, Entry) else ()


def _share(names: Iterable[str], tables: Sequence[Collection[str]]) -> float:
    return _mean(any(name in table for table in tables) for name in names)


def _mean(answers: Iterable[bool]) -> float:
    listed = list(answers)
    return sum(listed) / len(listed) if listed else 0
