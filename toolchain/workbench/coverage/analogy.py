"""Proposes lexicon entries for a missing word, on the model of the words that a lexicon has.

A model lends its category, its features, the step from its form to its lemma, and its entries.
Models count for more the longer the ending that they share with the word.
"""

from __future__ import annotations

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cache, cached_property, partial
from itertools import takewhile
from operator import eq
from typing import NamedTuple

from toolchain.anchoring.instances import target_nodes
from toolchain.errors import Source
from toolchain.features.graph import Frozen, Graph
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.lexicon import Constraints, Entry, Reading, Side, Target

_Shape = tuple[bool, bool, bool]
_DRAFT = Source("draft")
_NEIGHBOURS, _SAMPLE = 40, 400
_PER_MORPHOLOGY = 4
_WEIGHT_OF_A_LETTER, _WEIGHT_OF_A_KNOWN_LEMMA = 3, 1000


class Proposal(NamedTuple):
    category: str
    readings: tuple[Reading, ...]
    entries: tuple[Entry, ...]


class _Model(NamedTuple):
    """One analysis of a form: its lemma is the form without `ending`, and with `lemma_ending`."""

    category: str
    ending: str
    lemma_ending: str
    features: tuple[Frozen, ...]
    entries: tuple[Entry, ...]


class Analogies:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._plain = cache(partial(_plain, grammar))
        self._models = cache(lambda form: list(self._analyses(form)))

    def for_form(self, spellings: Iterable[str], lemma: str = "") -> dict[Proposal, str]:
        """Proposals, the likeliest first, each with its nearest model. `lemma`, if known."""
        return _ranked(each for form in spellings for each in self._form_votes(form, lemma))

    def for_lemma(self, lemma: str, categories: Iterable[str]) -> dict[Proposal, str]:
        wanted = set(categories)
        return _ranked(
            (Proposal(model.category, (), _lent(model, lemma)), known, 1)
            for known in self._known_forms(lemma)
            for model in self._models(known)
            if model.category in wanted and model.entries
        )

    def _form_votes(self, form: str, hint: str) -> Iterator[tuple[Proposal, str, int]]:
        for known in self._known_forms(form):
            shared = _shared(form[::-1], known[::-1])
            weight = _WEIGHT_OF_A_LETTER**shared
            for model in self._models(known):
                regular = form[1:].endswith(model.ending) and (shared or not model.lemma_ending)
                guess = form.removesuffix(model.ending) + model.lemma_ending if regular else ""
                if not (lemma := hint or guess):
                    continue
                own = any(e.category == model.category for e in self._grammar.entries(lemma))
                readings = (Reading(form, lemma, model.category, f, _DRAFT) for f in model.features)
                proposal = Proposal(
                    model.category, (*readings,), () if own else _lent(model, lemma)
                )
                attested = lemma == guess if hint else own
                yield proposal, known, weight * (_WEIGHT_OF_A_KNOWN_LEMMA if attested else 1)

    def _known_forms(self, form: str) -> list[str]:
        """Of the forms of its shape, those that end most like it, and a sample of all."""
        forms = self._backwards[_shape(form)]
        place = bisect_left(forms, form[::-1])
        nearby = forms[max(0, place - _NEIGHBOURS) : place + _NEIGHBOURS]
        sample = forms[:: 1 + len(forms) // _SAMPLE]
        return [each[::-1] for each in dict.fromkeys(nearby + sample)]

    @cached_property
    def _backwards(self) -> defaultdict[_Shape, list[str]]:
        by_shape = defaultdict(list)
        for form in sorted(form[::-1] for form in self._grammar.forms() if " " not in form):
            by_shape[_shape(form[::-1])].append(form)
        return by_shape

    def _analyses(self, form: str) -> Iterator[_Model]:
        groups: dict[tuple[str, str], list[Reading]] = {}
        for reading in self._grammar.readings(form):
            groups.setdefault((reading.lemma, reading.category), []).append(reading)
        for (lemma, category), readings in groups.items():
            own = [entry for entry in self._grammar.entries(lemma) if entry.category == category]
            # Idioms and particles belong to the model alone.
            alone = (e._replace(lemma="", source=_DRAFT) for e in own if not e.coanchors)
            plain = tuple(dict.fromkeys(map(self._plain, alone)))
            if plain or (not own and self._grammar.entries_for(readings[0])):
                stem = _shared(form, lemma)
                features = tuple(reading.features for reading in readings)
                yield _Model(category, form[stem:], lemma[stem:], features, plain)


def _ranked(votes: Iterable[tuple[Proposal, str, int]]) -> dict[Proposal, str]:
    scores: Counter[Proposal] = Counter()
    nearest: dict[Proposal, tuple[int, str]] = {}
    for proposal, model, weight in votes:
        scores[proposal] += weight
        if weight > nearest.get(proposal, (0, ""))[0]:
            nearest[proposal] = weight, model
    seen: Counter[object] = Counter()
    ranked = {}
    for proposal, _ in scores.most_common():
        morphology = proposal.category, tuple(each.features for each in proposal.readings)
        seen[morphology] += 1
        # A lemma's proposals differ only in their entries, so it keeps them all.
        if seen[morphology] <= _PER_MORPHOLOGY or not proposal.readings:
            ranked[proposal] = nearest[proposal][1]
    return ranked


def _shared(one: str, other: str) -> int:
    """How many letters the two start with in common."""
    return sum(takewhile(bool, map(eq, one, other)))


def _shape(form: str) -> _Shape:
    return form[:1].isupper(), any(map(str.isalpha, form)), any(map(str.isdigit, form))


def _lent(model: _Model, lemma: str) -> tuple[Entry, ...]:
    return tuple(entry._replace(lemma=lemma) for entry in model.entries)


def _plain(grammar: Grammar, entry: Entry) -> Entry:
    """The entry without its meaning, as YAML has it: whole families, and no optional equation."""
    homes = (schema.family for name in entry.trees for schema in grammar.trees_named(name))
    families = tuple(dict.fromkeys((*entry.families, *homes)))
    targets, features = entry.constraints
    graph = Graph()
    kept: dict[Target, int] = {}
    for target, root in zip(targets, graph.load(features), strict=True):
        schemas = (schema for family in families for schema in grammar.family(family))
        placed = not target.optional or all(target_nodes(each, 0, target) for each in schemas)
        if placed and target.side is not Side.SEMANTICS:
            graph.unify(kept.setdefault(target._replace(optional=False), root), root)
    constraints = Constraints(tuple(kept), graph.freeze(list(kept.values())))
    return Entry("", entry.category, families, _DRAFT, constraints=constraints)
