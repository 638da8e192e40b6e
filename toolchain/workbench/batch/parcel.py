"""A loaded grammar as one value, for workers that do not have its files."""

from __future__ import annotations

import pickle
import zlib
from collections.abc import Iterator, Mapping
from dataclasses import fields, replace
from typing import Any

from toolchain.grammar.grammar import Grammar
from toolchain.grammar.module import Module

_KEYS_PER_PAGE = 256


class Parcel:
    """Calling it gives the grammar. Its places still name the sender's files."""

    def __init__(self, grammar: Grammar) -> None:
        self._modules = [*map(_packed, grammar.modules)]
        self._identity = grammar.axiom, grammar.name, grammar.files

    def __call__(self) -> Grammar:
        return Grammar(self._modules, *self._identity)


class _Pages(Mapping[str, Any]):
    """A worker unpacks only the words and the families that its sentences need."""

    def __init__(self, mapping: Mapping[str, Any], size: int) -> None:
        keys = list(mapping)
        self._numbers = {key: rank // size for rank, key in enumerate(keys)}
        pages = (
            {key: mapping[key] for key in keys[n : n + size]} for n in range(0, len(keys), size)
        )
        self._pages: list[Any] = [zlib.compress(pickle.dumps(page), 1) for page in pages]

    def __getitem__(self, key: str) -> Any:
        if isinstance(page := self._pages[number := self._numbers[key]], bytes):
            page = self._pages[number] = pickle.loads(zlib.decompress(page))
        return page[key]

    def __contains__(self, key: object) -> bool:
        return key in self._numbers

    def __iter__(self) -> Iterator[str]:
        return iter(self._numbers)

    def __len__(self) -> int:
        return len(self._numbers)


def _packed(module: Module) -> Module:
    tables: dict[str, Any] = {
        each.name: _Pages(value, 1 if each.name == "families" else _KEYS_PER_PAGE)
        for each in fields(module)
        if isinstance(value := getattr(module, each.name), Mapping)
    }
    return replace(module, **tables)
