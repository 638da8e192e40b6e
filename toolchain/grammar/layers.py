"""The words of a grammar, looked up through its layers: the first that has one hides the rest."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from copy import copy
from functools import cached_property, lru_cache
from itertools import chain
from typing import Self

from toolchain.errors import near
from toolchain.grammar.lexicon import Entry, Reading, form_key
from toolchain.grammar.module import ANY_LEMMA, Module
from toolchain.semantics.descriptions import SemanticClass

_MOST_SLIPS = 2
_KEPT_SUGGESTIONS = _KEPT_LEMMAS = 4096


class LayeredLexicon:
    """Forms, lemmas and the classes that lemmas name. It builds no tree."""

    def __init__(self, modules: Sequence[Module]) -> None:
        self.modules = tuple(modules)
        depths = sorted({module.layer for module in modules})
        self._layers = [[each for each in modules if each.layer == depth] for depth in depths]
        self._more_entries: Callable[[Reading], Iterable[Entry]] | None = None
        self._entries: dict[str, tuple[Entry, ...]] = {}

    def with_entries(self, more: Callable[[Reading], Iterable[Entry]]) -> Self:
        """This grammar, where a reading also anchors the entries that `more` gives it.

        It serves to try a change to the lexicon, and shares all that this one has loaded.
        """
        trial = copy(self)
        trial._more_entries = more
        return trial

    def readings(self, form: str) -> tuple[Reading, ...]:
        """The analyses of a form in the first layer that has it, each once."""
        key = form_key(form)
        found: dict[object, Reading] = {}
        for layer in self._layers:
            for module in layer:
                for reading in module.forms.get(key, ()):
                    found.setdefault(reading.content, reading)
            if found:
                break
        return tuple(found.values())

    def entries(self, lemma: str) -> tuple[Entry, ...]:
        """The entries of a lemma, each once: in each category, those of its first layer."""
        if (known := self._entries.get(lemma)) is not None:
            return known
        found: dict[object, Entry] = {}
        for layer in self._layers:
            taken = {entry.category for entry in found.values()}
            for module in layer:
                for entry in module.entries.get(lemma, ()):
                    if entry.category not in taken:
                        found.setdefault(entry.content, entry)
        if len(self._entries) >= _KEPT_LEMMAS:
            self._entries.clear()
        known = self._entries[lemma] = tuple(found.values())
        return known

    def entries_for(self, reading: Reading) -> list[Entry]:
        """The entries of a reading's lemma and category, or else the category's defaults."""
        for lemma in reading.lemma, ANY_LEMMA:
            entries = [
                entry if lemma == reading.lemma else entry._replace(lemma=reading.lemma)
                for entry in self.entries(lemma)
                if entry.category == reading.category
            ]
            if entries:
                break
        return [*entries, *self._more_entries(reading)] if self._more_entries else entries

    def classes(self, name: str) -> tuple[SemanticClass, ...]:
        """The frames, or the macro, that a lemma's `sem` names: those of the first layer."""
        found = ([c for m in layer for c in m.classes.get(name, ())] for layer in self._layers)
        return tuple(next(filter(None, found), ()))

    def class_names(self) -> list[str]:
        return list(dict.fromkeys(name for module in self.modules for name in module.classes))

    def lemmas(self) -> Iterator[str]:
        return iter(dict.fromkeys(lemma for module in self.modules for lemma in module.entries))

    def forms(self) -> Iterator[str]:
        return iter(dict.fromkeys(form for module in self.modules for form in module.forms))

    def near_spellings(self, form: str) -> tuple[str, ...]:
        return self._near_spellings(form)

    @cached_property
    def fixed_words(self) -> frozenset[str]:
        summaries = [module.summary for module in self.modules]
        words = {word for summary in summaries for word in summary.words}
        for family in {family for summary in summaries for family in summary.open_words}:
            for summary in summaries:
                words.update(map(form_key, summary.filter_atoms.get(family, ())))
        return frozenset(words)

    @cached_property
    def multiwords(self) -> list[str]:
        """The forms that several tokens may spell ("ice cream", "-t-il"), sorted."""
        fixed = {word for word in self.fixed_words if " " in word}
        return sorted(fixed.union(*(module.summary.multiwords for module in self.modules)))

    @cached_property
    def _near_spellings(self) -> Callable[[str], tuple[str, ...]]:
        by_length: dict[int, list[str]] = {}
        for form in chain(self.fixed_words, *(module.forms for module in self.modules)):
            by_length.setdefault(len(form), []).append(form)

        @lru_cache(_KEPT_SUGGESTIONS)
        def spellings(form: str) -> tuple[str, ...]:
            lengths = range(len(form) - _MOST_SLIPS, len(form) + _MOST_SLIPS + 1)
            return near(form, chain.from_iterable(by_length.get(each, ()) for each in lengths))

        return spellings
