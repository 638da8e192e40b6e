"""Findings about how the forms meet the lemmas. Each file of forms is read once."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import chain

from toolchain.errors import Source, counted, did_you_mean
from toolchain.features.graph import NO_FEATURES, Frozen
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.lexicon import Entry, Reading, form_key
from toolchain.grammar.module import ANY_LEMMA, Module
from toolchain.grammar.names import NO_FAMILY
from toolchain.workbench.check.entries import Anchorer, Entries, commonest, pattern
from toolchain.workbench.check.findings import Code, Finding, and_more, grouped
from toolchain.workbench.check.typos import Vocabulary

# A file with more lemmas than this that have no entry describes a language, not this grammar.
WIDE_LEMMAS = 1000

_Lemma = tuple[str, str]  # with its category


def form_findings(
    grammar: Grammar, anchorer: Anchorer, entries: Entries, vocabulary: Vocabulary
) -> Iterator[Finding]:
    checker = _FormChecker(grammar, anchorer, entries, vocabulary)
    modules = [module for module in grammar.modules if module.summary.readings]
    for module in modules:
        yield from checker.read(module)
    if modules:
        yield from checker.formless()


class _FormChecker:
    def __init__(
        self, grammar: Grammar, anchorer: Anchorer, entries: Entries, vocabulary: Vocabulary
    ) -> None:
        self._grammar, self._anchorer, self._vocabulary = grammar, anchorer, vocabulary
        self._entries = entries
        self._by_lemma: dict[_Lemma, list[Entry]] = {}
        for entry in chain.from_iterable(entries.values()):
            self._by_lemma.setdefault((entry.lemma, entry.category), []).append(entry)
        self._with_forms: set[_Lemma] = set()
        self._clash = cache(self._find_clash)

    def read(self, module: Module) -> Iterator[Finding]:
        orphans: dict[_Lemma, list[tuple[str, Source]]] = defaultdict(list)
        dead: dict[str, list[Reading]] = defaultdict(list)
        fixed = self._grammar.fixed_words
        above = (other for other in self._grammar.modules if other.layer < module.layer)
        hidden = {form for other in above for form in other.forms}
        for reading in chain.from_iterable(module.forms.values()):
            if form_key(reading.form) in hidden:
                continue
            lemma = reading.lemma, reading.category
            entries = self._by_lemma.get(lemma) or self._by_lemma.get((ANY_LEMMA, reading.category))
            # A co-anchor or a fixed word needs no tree of its own.
            borrowed = form_key(reading.form) in fixed or form_key(reading.lemma) in fixed
            if entries or borrowed:
                self._with_forms.add(lemma)
                self._vocabulary.add_reading(reading)
            if borrowed:
                continue
            if not entries:
                orphans[lemma].append((reading.form, reading.source))
            elif cause := self._why_dead(reading, entries):
                dead[cause].append(reading)
        for cause, readings in dead.items():
            who = and_more(f"form {readings[0].form!r}", len(readings), "reading")
            message = f"{who} fits no tree of its lemma: {cause}"
            yield grouped(Code.DEAD_FORM, readings[0].form, message, [r.source for r in readings])
        if len(orphans) > WIDE_LEMMAS and self._entries:
            file = next(iter(orphans.values()))[0][1].file
            message = f"{counted(len(orphans), 'lemma')} of this file have no entry"
            yield Finding(Code.WIDE_MORPHOLOGY, "", message, Source(file), count=len(orphans))
        elif self._entries:
            yield from (self._no_lemma(lemma, forms) for lemma, forms in orphans.items())

    def formless(self) -> Iterator[Finding]:
        for (lemma, category), entries in self._by_lemma.items():
            needed = any(entry.families != (NO_FAMILY,) for entry in entries)
            if (
                needed
                and lemma not in ("", ANY_LEMMA)
                and (lemma, category) not in self._with_forms
            ):
                message = f"lemma {lemma!r} has no form as {category}"
                yield grouped(Code.NO_FORM, lemma, message, [entry.source for entry in entries])

    def _no_lemma(self, lemma: _Lemma, forms: list[tuple[str, Source]]) -> Finding:
        name, category = lemma
        spellings = list(dict.fromkeys(form for form, _ in forms))
        who = and_more(f"form {spellings[0]!r}", len(spellings), "form")
        message = f"{who} has the lemma {name!r}, which has no entry"
        if others := sorted({entry.category for entry in self._entries.get(name, ())}):
            message += f" as {category}, only as {', '.join(others)}"
        else:
            message += did_you_mean(name, self._entries)
        return grouped(Code.NO_LEMMA, name, message, [source for _, source in forms])

    def _why_dead(self, reading: Reading, entries: Sequence[Entry]) -> str:
        causes = []
        for entry in entries:
            cause = self._clash(pattern(entry), reading.features)
            if cause is None:
                return ""
            causes.append(cause)
        return next(filter(None, causes), "")

    def _find_clash(self, entry: Entry, features: Frozen) -> str | None:
        """None if a tree takes the form; "" if the entry is at fault, whatever the form."""
        schemas = list(chain.from_iterable(self._anchorer.named(entry).values()))
        refusals = self._anchorer.refusals(entry, schemas, features)
        if refusals is None:
            return None
        if features == NO_FEATURES or self._clash(entry, NO_FEATURES) is not None:
            return ""
        return commonest([each for each in refusals if each.filler is not None] or refusals)
