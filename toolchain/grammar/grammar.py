"""A whole grammar: the modules of its files, seen as one."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import chain

from toolchain.errors import LtagError, Source, counted, did_you_mean, near, suggesting
from toolchain.features.graph import NO_FEATURES
from toolchain.grammar.lexicon import Entry, Reading, form_key
from toolchain.grammar.module import ANY_LEMMA, Module, TokeniserOptions, Use
from toolchain.grammar.trees import Kind, Schema
from toolchain.reasons import Cause, Reason

# TuLiPA's lexicons give this family to words that only ever fill another word's tree.
NO_FAMILY = "void"


class Grammar:
    """Trees, lemmas and forms. Where modules differ on a setting, the first one wins."""

    def __init__(
        self,
        modules: Sequence[Module],
        axiom: str | None = None,
        name: str = "grammar",
        files: Sequence[str] = (),
    ) -> None:
        self.modules = tuple(modules)
        self.files = tuple(files)
        settings = [module.settings for module in modules]
        self.name = next((each.name for each in settings if each.name), name)
        starts = ((each.start, each.start_source) for each in settings if each.start)
        self.start, self.start_source = next(starts, (NO_FEATURES, None))
        self.tokeniser = next((s.tokeniser for s in settings if s.tokeniser), TokeniserOptions())
        self.empty_anchors = next(
            (each.empty_anchors for each in settings if each.empty_anchors is not None), True
        )
        axioms = ((each.axiom, each.axiom_source) for each in settings if each.axiom)
        stated, source = next(axioms, (None, None))
        self.axiom = self._checked_axiom(axiom or stated, None if axiom else source)
        if stated and self.axiom != stated:
            # Start features describe the stated axiom: an NP has no mode to check.
            self.start, self.start_source = NO_FEATURES, None

    def family(self, name: str) -> tuple[Schema, ...]:
        return tuple(chain.from_iterable(m.families.get(name, ()) for m in self.modules))

    def trees_named(self, name: str) -> tuple[Schema, ...]:
        return tuple(
            schema
            for module in self.modules
            for family in module.tree_families.get(name, ())
            for schema in module.families[family]
            if schema.name == name
        )

    def readings(self, form: str) -> tuple[Reading, ...]:
        """The analyses of a form; one that two files both give counts once."""
        found: dict[object, Reading] = {}
        for module in self.modules:
            for reading in module.forms.get(form_key(form), ()):
                found.setdefault(reading[1:-1], reading)
        return tuple(found.values())

    def entries(self, lemma: str) -> tuple[Entry, ...]:
        """The entries of a lemma in all categories; one that two files both give counts once."""
        found: dict[Entry, Entry] = {}
        for module in self.modules:
            for entry in module.entries.get(lemma, ()):
                found.setdefault(entry._replace(source=Source("")), entry)
        return tuple(found.values())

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
        return entries

    def knows(self, form: str) -> bool:
        """Whether the form has a reading, or is a fixed word or a co-anchor of some tree."""
        return form in self.fixed_words or any(form in module.forms for module in self.modules)

    def near_spellings(self, form: str) -> tuple[str, ...]:
        return near(form, self._spellings)

    def family_names(self) -> list[str]:
        return list(dict.fromkeys(name for m in self.modules for name in m.summary.families))

    def tree_names(self) -> Iterator[str]:
        return chain.from_iterable(module.tree_families for module in self.modules)

    def lemmas(self) -> Iterator[str]:
        return iter(dict.fromkeys(lemma for module in self.modules for lemma in module.entries))

    def forms(self) -> Iterator[str]:
        return iter(dict.fromkeys(form for module in self.modules for form in module.forms))

    def counts(self) -> dict[str, int]:
        """The sizes of the layers. `trees` includes the malformed ones."""
        summaries = [module.summary for module in self.modules]
        return {
            "trees": sum(family.size for s in summaries for family in s.families.values()),
            "malformed": sum(summary.malformed for summary in summaries),
            "families": len(self.family_names()),
            "entries": sum(summary.entries for summary in summaries),
            "forms": sum(1 for _ in self.forms()),
            "readings": sum(summary.readings for summary in summaries),
        }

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
        """The forms that contain a space, sorted."""
        fixed = {word for word in self.fixed_words if " " in word}
        return sorted(fixed.union(*(module.summary.multiwords for module in self.modules)))

    @cached_property
    def anchorless(self) -> tuple[Schema, ...]:
        """The trees with no anchor. They need no lemma, so every sentence may use them."""
        return tuple(
            schema
            for module in self.modules
            for family in sorted(module.summary.anchorless)
            for schema in module.families[family]
            if not schema.defect and not schema.of_kind(Kind.ANCHOR)
        )

    @cached_property
    def warnings(self) -> tuple[Reason, ...]:
        """Faults in the files that leave the rest of the grammar usable."""
        found = [warning for module in self.modules for warning in module.warnings]
        return (*found, *self._repeated_families(), *self._missing_families())

    @cached_property
    def _spellings(self) -> list[str]:
        return [*self.forms(), *self.fixed_words]

    def _repeated_families(self) -> Iterator[Reason]:
        first: dict[str, Source] = {}
        for module in self.modules:
            for name, (_, source) in module.summary.families.items():
                if first.setdefault(name, source) != source:
                    yield repeated("family", name, source, first[name])

    def _missing_families(self) -> Iterator[Reason]:
        families = {*self.family_names(), NO_FAMILY}
        for module in self.modules:
            for name, use in module.summary.family_uses.items():
                if name not in families:
                    yield missing_family("family", name, use, near(name, families))
            for name, use in module.summary.tree_uses.items():
                if not any(name in other.tree_families for other in self.modules):
                    yield missing_family("tree", name, use, near(name, self.tree_names()))

    def _checked_axiom(self, axiom: str | None, source: Source | None) -> str:
        roots = {root for module in self.modules for root in module.summary.roots}
        if axiom is None:
            return "S" if "S" in roots and "s" not in roots else "s"
        if axiom in roots or "" in roots:
            return axiom
        hint = did_you_mean(axiom, roots) or f"; the roots are {', '.join(sorted(roots)) or 'none'}"
        raise LtagError(f"unknown axiom {axiom!r}: no initial tree has that root{hint}", source)


def repeated(noun: str, name: str, source: Source, first: Source) -> Reason:
    message = f"{noun} {name} is also defined at {first}; both are used"
    return Reason(Cause.DUPLICATE, message, source, related=(first,))


def missing_family(noun: str, name: str, use: Use, suggestions: tuple[str, ...]) -> Reason:
    others = counted(use.entries - 1, "more entry", "more entries")
    who = f"lemma {use.lemma!r} " + (f"and {others} name" if use.entries > 1 else "names")
    return Reason(
        Cause.MISSING_FAMILY,
        f"{who} the {noun} {name}, which the grammar lacks{suggesting(suggestions)}",
        use.source,
        lemma=use.lemma,
        family=name,
        suggestions=suggestions,
    )
