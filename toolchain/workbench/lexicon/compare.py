"""What each of two lexicons has that the other lacks, after Fort and Guillaume's PrepLex (2007)."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from functools import cache
from typing import NamedTuple

from toolchain.features.graph import NO_FEATURES
from toolchain.features.printing import show_frozen
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.module import ANY_LEMMA

# Each word with what its lexicon says of it.
_Inventory = dict[str, set[str]]


class Difference(NamedTuple):
    """A word, and what only the first and only the second lexicon say of it."""

    word: str
    first: tuple[str, ...]
    second: tuple[str, ...]


class Overlap(NamedTuple):
    """One kind of word. `shared` counts those that both have, `differing` among them."""

    kind: str
    shared: int
    only_first: tuple[Difference, ...]
    only_second: tuple[Difference, ...]
    differing: tuple[Difference, ...]

    @property
    def same(self) -> bool:
        return not (self.only_first or self.only_second or self.differing)

    def to_json(self) -> dict[str, object]:
        return {
            "kind": self.kind,
            "shared": self.shared,
            "only_first": {each.word: each.first for each in self.only_first},
            "only_second": {each.word: each.second for each in self.only_second},
            "differing": {d.word: {"first": d.first, "second": d.second} for d in self.differing},
        }


def compare_lexicons(
    first: Grammar, second: Grammar, categories: Collection[str] = (), features: bool = False
) -> list[Overlap]:
    """Compare forms and lemmas, simple and multiword apart. Kinds that neither has are left out.

    Only the words of `categories` count, if any are given, and those are taken as names of one
    category. A form's features count only with `features`, as lexicons seldom name them alike.
    """
    forms = [_forms(each, categories, features) for each in (first, second)]
    lemmas = [_lemmas(each, categories) for each in (first, second)]
    overlaps = [*_overlaps("forms", *forms), *_overlaps("lemmas", *lemmas)]
    return [overlap for overlap in overlaps if overlap.shared or not overlap.same]


def _forms(grammar: Grammar, categories: Collection[str], features: bool) -> _Inventory:
    shown = cache(lambda found: show_frozen(found) if features and found != NO_FEATURES else "")
    inventory: _Inventory = {}
    for form in grammar.forms():
        for reading in grammar.readings(form):
            if not categories or reading.category in categories:
                parts = (
                    reading.lemma,
                    "" if categories else reading.category,
                    shown(reading.features),
                )
                inventory.setdefault(form, set()).add(" ".join(filter(None, parts)))
    return inventory


def _lemmas(grammar: Grammar, categories: Collection[str]) -> _Inventory:
    inventory: _Inventory = {}
    for lemma in grammar.lemmas():
        for entry in grammar.entries(lemma) if lemma not in ("", ANY_LEMMA) else ():
            if not categories or entry.category in categories:
                category = "" if categories else f"{entry.category} "
                others = "".join(f" +{'|'.join(each.words)}" for each in entry.coanchors)
                uses = (f"{category}{name}{others}" for name in entry.families + entry.trees)
                inventory.setdefault(lemma, set()).update(uses)
    return inventory


def _overlaps(noun: str, first: _Inventory, second: _Inventory) -> Iterator[Overlap]:
    def differences(words: set[str]) -> tuple[Difference, ...]:
        pairs = ((word, first.get(word, set()), second.get(word, set())) for word in sorted(words))
        return tuple(
            Difference(word, tuple(sorted(left - right)), tuple(sorted(right - left)))
            for word, left, right in pairs
            if left != right
        )

    for kind, multiword in (noun, False), (f"multiword {noun}", True):
        left, right = ({w for w in words if (" " in w) == multiword} for words in (first, second))
        both = left & right
        yield Overlap(kind, len(both), *map(differences, (left - both, right - both, both)))
