"""The shortest sentences that use some trees, and the trees that no sentence uses."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from random import Random
from typing import NamedTuple

from toolchain.automaton import members
from toolchain.budget import Budget, CancelledError
from toolchain.errors import LimitError
from toolchain.grammar.trees import Schema
from toolchain.workbench.generation.generator import Generator
from toolchain.workbench.generation.queries import Hold, Query, all_schemas
from toolchain.workbench.generation.rounds import Rounds, places_for
from toolchain.workbench.generation.sampling import Sampler
from toolchain.workbench.generation.yields import Place

LONGEST_EXAMPLE = 12
_TRIES = 5  # at one place and length
_ROUNDS_FOR_SHORTER = 2
_ROUNDS_FOR_ANY = 5
_SMALL_DRAWS = 12


class Example(NamedTuple):
    """It is `certain` if the whole lexicon has no shorter one, or with None, none at all."""

    sentence: str | None
    certain: bool

    @property
    def length(self) -> int:
        return len((self.sentence or "").split())


def shorter_examples(
    generator: Generator, schemas: Collection[Schema], budget: Budget
) -> Iterator[Example]:
    """Of any one of the trees, each better than the last. It looks in ever more of the lexicon
    for a few rounds, so that it ends soon on a large grammar."""
    random, hold = Random(0), Hold(frozenset(schemas))
    rounds, best, left = Rounds(generator.vocabulary, random, budget), None, _ROUNDS_FOR_ANY
    longest, certain = LONGEST_EXAMPLE, not generator.possible(Query(hold=hold), budget)
    while left and not certain:
        query = Query(range(1, longest + 1), hold=hold)
        yields = rounds.next(query)
        places = places_for(query, yields)
        found = _shortest(generator, query, Sampler(yields, random), places, random, budget)
        if rounds.whole:
            found = _exactly(generator, query, found, places, budget)
        left = left - 1 if best or not found else _ROUNDS_FOR_SHORTER
        if found:
            best, longest = found, len(found.split()) - 1
        certain = rounds.whole or not longest
        if found and left and not certain:
            yield Example(best, False)
        rounds.adapt(False)
    yield Example(best, certain)


@dataclass
class Survey:
    """Of the trees with no example, the `unsettled` may yet have one: a `limit` stopped it."""

    examples: dict[Schema, str] = field(default_factory=dict)
    unsettled: Collection[Schema] = ()
    limit: str = ""


def survey(generator: Generator, longest: int, budget: Budget) -> Survey:
    """A short example of every tree that has one of up to `longest` words."""
    vocabulary, random, result = generator.vocabulary, Random(0), Survey()
    rounds, examples = Rounds(vocabulary, random, budget), result.examples
    left = set(all_schemas(generator.grammar))
    barren = 0
    try:
        left = {tree.schema for tree in vocabulary.trees(vocabulary.classes, budget)}
        while left and not rounds.whole:
            query = Query(range(1, longest + 1))
            yields = rounds.next(Query(query.lengths, hold=Hold(frozenset(left))))
            before, sampler = len(left), Sampler(yields, random)
            for schema, places in _by_schema(places_for(query, yields)).items():
                bound = len(examples[schema].split()) - 1 if schema in examples else longest
                if bound:
                    own = Query(range(1, bound + 1), hold=Hold({schema}))
                    found = _shortest(generator, own, sampler, places, random, budget)
                    if rounds.whole:
                        found = _exactly(generator, own, found, places, budget)
                    if found:
                        examples[schema] = found
                        left.discard(schema)
            # A rare tree is sooner met in several small draws than in a large one.
            barren = 0 if len(left) < before else barren + 1
            if barren >= _SMALL_DRAWS:
                rounds.adapt(False)
    except CancelledError:
        raise
    except LimitError as error:
        result.unsettled, result.limit = left, str(error)
    return result


def _by_schema(places: Iterable[Place]) -> dict[Schema, list[Place]]:
    found: dict[Schema, list[Place]] = {}
    for place in places:
        for schema in dict.fromkeys(tree.schema for tree in place.leaf.trees):
            found.setdefault(schema, []).append(place)
    return found


def _shortest(
    generator: Generator,
    query: Query,
    sampler: Sampler,
    places: Collection[Place],
    random: Random,
    budget: Budget,
) -> str | None:
    for length in query.lengths:
        fitting = [place for place in places if place.lengths >> length & 1]
        chosen = random.choices(fitting, k=_TRIES) if fitting else ()
        strings = ([*filter(None, sampler.sentence(place, length))] for place in chosen)
        # Plain words read better than clitics and marks.
        for words in sorted(strings, key=lambda words: sum(not w.isalpha() for w in words)):
            if sentence := generator.text(query, words, budget):
                return sentence
    return None


def _exactly(
    generator: Generator, query: Query, found: str | None, places: Iterable[Place], budget: Budget
) -> str | None:
    """Frames may have refused the samples of a length that has a sentence."""
    least = min((next(members(place.lengths)) for place in places), default=None)
    if least is None or least not in query.lengths or (found and len(found.split()) == least):
        return found
    return next((each.sentence for each in generator.listed(query, budget)), None)
