"""A whole grammar: the modules of its files, seen as one."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import chain

from toolchain.errors import LtagError, Source, did_you_mean, suggesting
from toolchain.features.graph import NO_FEATURES
from toolchain.grammar.amendments import amended
from toolchain.grammar.fragments import fragments
from toolchain.grammar.layers import LayeredLexicon
from toolchain.grammar.lexicon import Reading
from toolchain.grammar.meanings import meaning_warnings
from toolchain.grammar.module import (
    Module,
    Summary,
    completed,
    malformed_tree,
    summarise_schema,
)
from toolchain.grammar.names import missing_families, repeated
from toolchain.grammar.settings import Guess, Shape, TokeniserOptions
from toolchain.grammar.trees import TAG, Kind, Schema
from toolchain.reasons import Reason
from toolchain.semantics.hierarchy import Hierarchy, merged
from toolchain.semantics.types import NO_TYPES, TypeSystem


class Grammar(LayeredLexicon):
    """Trees, lemmas and forms. Where modules differ on a setting, the first one wins."""

    def __init__(
        self,
        modules: Sequence[Module],
        axiom: str | None = None,
        name: str = "grammar",
        files: Sequence[str] = (),
    ) -> None:
        super().__init__(modules)
        self.files = tuple(files)
        self._asked_axiom = axiom
        settings = [module.settings for module in modules]
        self.formalism = self._checked_formalism()
        self.name = next((each.name for each in settings if each.name), name)
        starts = ((each.start, each.start_source) for each in settings if each.start)
        self.start, self.start_source = next(starts, (NO_FEATURES, None))
        self.tokeniser = next((s.tokeniser for s in settings if s.tokeniser), TokeniserOptions())
        self.empty_anchors = next(
            (each.empty_anchors for each in settings if each.empty_anchors is not None), True
        )
        self.weights = next((each.weights for each in settings if each.weights), None)
        antecedents = (each.empty_antecedents for each in settings)
        self.empty_antecedents = next((each for each in antecedents if each is not None), False)
        axioms = ((each.axiom, each.axiom_source) for each in settings if each.axiom)
        stated, source = next(axioms, (None, None))
        self.axiom = self._checked_axiom(axiom or stated, None if axiom else source)
        if stated and self.axiom != stated:
            # Start features describe the stated axiom: an NP has no mode to check.
            self.start, self.start_source = NO_FEATURES, None
        self.guesses = tuple(guess for each in settings for guess in each.guesses)
        self._check_guesses()
        self.amendments = tuple(change for each in settings for change in each.amendments)
        self._amended: dict[str, tuple[Schema, ...]] = {}
        self._named: dict[str, tuple[Schema, ...]] = {}

    def with_axiom(self, axiom: str) -> Grammar:
        return Grammar(self.modules, axiom, self.name, self.files)

    def extended(self, module: Module) -> Grammar:
        """This grammar with a module added to the layer of its main file."""
        return self._with((*self.modules, replace(module, layer=self.modules[0].layer)))

    def whole(self) -> Grammar:
        """This grammar with every family of a metagrammar built, so its warnings are complete."""
        return self._with([*map(completed, self.modules)]) if self._unlisted else self

    def family(self, name: str) -> tuple[Schema, ...]:
        schemas = self._amended_family(name)
        if name in self._anchorless_families and self._fragments:
            return tuple([self._fragments.get(schema, schema) for schema in schemas])
        return schemas

    def original_family(self, name: str) -> tuple[Schema, ...]:
        """The trees as their files have them, before any amendment."""
        return tuple(chain.from_iterable(m.families[name] for m in self._homes.get(name, ())))

    def trees_named(self, name: str) -> tuple[Schema, ...]:
        if name not in self._named:
            listed = (family for m in self.modules for family in m.tree_families.get(name, ()))
            families = map(self.family, dict.fromkeys((*listed, *self._unlisted)))
            self._named[name] = tuple(s for family in families for s in family if s.name == name)
        return self._named[name]

    @cached_property
    def hierarchy(self) -> Hierarchy:
        return merged(module.hierarchy for module in self.modules)

    @cached_property
    def types(self) -> TypeSystem:
        return TypeSystem(self.hierarchy) if self.hierarchy else NO_TYPES

    def guessed_readings(self, word: str) -> tuple[Reading, ...]:
        """What the first guess that fits takes a word for, if that has no reading of its own."""
        found = (self.guess_at(guess, word) for guess in self.guesses)
        return next(filter(None, found), ())

    def guess_at(self, guess: Guess, word: str) -> tuple[Reading, ...]:
        """The readings that one guess gives a word; the guess is their source."""
        if not guess.fits(word) or self.readings(word):
            return ()
        if guess.shape is Shape.LEMMA:
            categories = dict.fromkeys(entry.category for entry in self.entries(word))
            return tuple(
                Reading(word, word, each, NO_FEATURES, guess.source) for each in categories
            )
        if self.knows(word):
            return ()

        def lemma(category: str) -> str:
            stems = guess.stems(word)
            known = (s for s in stems if any(e.category == category for e in self.entries(s)))
            return next(known, word)

        return tuple(
            Reading(
                word, each.lemma or lemma(each.category), each.category, each.features, guess.source
            )
            for each in (*chain.from_iterable(map(self.readings, guess.like)), *guess.readings)
        )

    def knows(self, form: str) -> bool:
        """Whether the form has a reading, or is a fixed word or a co-anchor of some tree."""
        if form in self.fixed_words or any(form in module.forms for module in self.modules):
            return True
        summary = Summary()
        for family in (f for m in self.modules for f in m.summary.possible_words.get(form, ())):
            for schema in self.family(family):
                if not schema.defect:
                    summarise_schema(schema, summary)
            if form in summary.words:
                return True
        return False

    def family_names(self) -> list[str]:
        return list(self._homes)

    def tree_names(self) -> Iterator[str]:
        yield from chain.from_iterable(module.tree_families for module in self.modules)
        yield from (schema.name for family in self._unlisted for schema in self.family(family))

    def counts(self) -> dict[str, int]:
        """The sizes of the layers. `trees` includes the malformed ones."""
        summaries = [module.summary for module in self.modules]
        return {
            "trees": sum(
                module.summary.families[name].size or len(module.families[name])
                for name, homes in self._homes.items()
                for module in homes
            ),
            "malformed": sum(summary.malformed for summary in summaries),
            "families": len(self.family_names()),
            "entries": sum(summary.entries for summary in summaries),
            "forms": sum(1 for _ in self.forms()),
            "readings": sum(summary.readings for summary in summaries),
        }

    @cached_property
    def anchorless(self) -> tuple[Schema, ...]:
        """The trees with no anchor. They need no lemma, so every sentence may use them."""
        return tuple(each for each in self._without_anchor() if each not in self._fragments)

    @cached_property
    def warnings(self) -> tuple[Reason, ...]:
        """Faults that leave the rest of the grammar usable. A hidden family's do not count."""
        found = dict.fromkeys(
            warning
            for module in self.modules
            for warning in module.warnings
            if warning.family not in self._homes
            or self._homes[warning.family][0].layer == module.layer
        )
        meanings = meaning_warnings(self.modules, self.types, self.formalism)
        found |= dict.fromkeys(map(malformed_tree, self._fragments.values()))
        return (*found, *self._repeated_families(), *missing_families(self), *meanings)

    @cached_property
    def _homes(self) -> dict[str, list[Module]]:
        """The modules that each family comes from: those of the first layer that has it."""
        homes: dict[str, list[Module]] = {}
        for module in chain.from_iterable(self._layers):
            for name in module.summary.families:
                if name not in homes or homes[name][0].layer == module.layer:
                    homes.setdefault(name, []).append(module)
        return homes

    @cached_property
    def _unlisted(self) -> list[str]:
        """The families whose trees have no names until they are built."""
        families = (item for module in self.modules for item in module.summary.families.items())
        return [name for name, family in families if family.size is None]

    @cached_property
    def _anchorless_families(self) -> frozenset[str]:
        return frozenset().union(*(module.summary.anchorless for module in self.modules))

    @cached_property
    def _fragments(self) -> dict[Schema, Schema]:
        # A metagrammar builds the families that lemmas name anyway, so those are searched first.
        used = {name for module in self.modules for name in module.summary.family_uses}
        names = sorted(self._homes, key=lambda name: name not in used)
        every = chain.from_iterable(map(self._amended_family, names))
        return fragments(self._without_anchor(), every)

    def _without_anchor(self) -> Iterator[Schema]:
        for family in sorted(self._anchorless_families):
            schemas = self._amended_family(family)
            yield from (s for s in schemas if not s.defect and not s.of_kind(Kind.ANCHOR))

    def _amended_family(self, name: str) -> tuple[Schema, ...]:
        if not self.amendments:
            return self.original_family(name)
        if name not in self._amended:
            self._amended[name] = amended(self.original_family(name), self.amendments)
        return self._amended[name]

    def _with(self, modules: Sequence[Module]) -> Grammar:
        return Grammar(modules, self._asked_axiom, self.name, self.files)

    def _repeated_families(self) -> Iterator[Reason]:
        for name, homes in self._homes.items():
            first, *others = (module.summary.families[name].source for module in homes)
            yield from (repeated("family", name, source, first) for source in others)

    def _check_guesses(self) -> None:
        for guess in self.guesses:
            for form in guess.like:
                if not self.readings(form):
                    hint = suggesting(self.near_spellings(form))
                    message = f"the guess is like {form!r}, which is not in the lexicon{hint}"
                    raise LtagError(message, guess.source)

    def _checked_formalism(self) -> str:
        found: dict[str, Source] = {}
        for summary in (module.summary for module in self.modules if module.summary.families):
            unnoted = {TAG: next(iter(summary.families.values())).source}
            for name, source in (summary.formalisms or unnoted).items():
                found.setdefault(name, source)
        if len(found) > 1:
            (first, place), (second, source), *_ = found.items()
            message = (
                f"the grammar mixes two formalisms: this is {second!r}, but {place} is {first!r}"
            )
            raise LtagError(message, source)
        return next(iter(found), TAG)

    def _checked_axiom(self, axiom: str | None, source: Source | None) -> str:
        roots = {root for module in self.modules for root in module.summary.roots}
        if axiom is None:
            return "S" if "S" in roots and "s" not in roots else "s"
        # A Lambek grammar's axiom may be any formula: np proves q/(np\q), though no word has a q.
        if self.formalism == "lambek" and not set(axiom).isdisjoint("(/\\*•·⊗"):
            return axiom
        # That of an Interaction Grammar is a value, so it may be a disjunction.
        atoms = axiom.split("|") if self.formalism == "interaction" else [axiom]
        if roots.issuperset(atoms) or "" in roots or not self._homes:
            return axiom
        hint = did_you_mean(axiom, roots) or f"; the roots are {', '.join(sorted(roots)) or 'none'}"
        raise LtagError(f"unknown axiom {axiom!r}: no initial tree has that root{hint}", source)
