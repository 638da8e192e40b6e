"""Sentences of a grammar, sampled or listed: strings of spokesmen, with the words put back."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import islice, product
from random import Random
from typing import NamedTuple

from toolchain.anchoring.tokeniser import tokenise
from toolchain.budget import Budget
from toolchain.errors import LimitError
from toolchain.grammar.grammar import Grammar
from toolchain.workbench.generation.draws import held_schemas
from toolchain.workbench.generation.listing import Lister
from toolchain.workbench.generation.queries import Query, all_schemas
from toolchain.workbench.generation.rounds import Rounds, places_for
from toolchain.workbench.generation.sampling import Sampler, some_length, spread
from toolchain.workbench.generation.vocabulary import Vocabulary
from toolchain.workbench.generation.yields import Words, Yields
from toolchain.workbench.parse import parse

_ROUNDS = 12
_LEAST_PER_ROUND = 5
_PATIENCE = 40  # draws in a row that give nothing new


class Generated(NamedTuple):
    sentence: str
    tree: str = ""  # that it was built around; "" if it was listed

    def to_json(self) -> dict[str, object]:
        record = {"sentence": self.sentence, "length": len(self.sentence.split())}
        return record | ({"tree": self.tree} if self.tree else {})


class Generator:
    """It serves any number of queries. `words` are those that they may be held to.

    Past the budget, its iterators raise a LimitError. If one ends, there is no other sentence.
    """

    def __init__(self, grammar: Grammar, budget: Budget, words: Collection[str] = ()) -> None:
        self.vocabulary = Vocabulary(grammar, budget, words)
        self.grammar = self.vocabulary.grammar
        self.partial = False  # the last sample came from parts of the lexicon

    def sampled(
        self, query: Query, budget: Budget, seed: int = 0, expected: int = 20, short: bool = False
    ) -> Iterator[Generated]:
        """Distinct sentences. The first `expected` are spread over several draws of the lexicon.
        With `short`, a tree's shorter sentences are likelier."""
        query, random = self._checked(query), Random(seed)
        rounds, seen = Rounds(self.vocabulary, random, budget), set[str]()
        share, self.partial = max(_LEAST_PER_ROUND, -(-expected // _ROUNDS)), False
        possible = self.possible(query, budget)
        while possible and not rounds.whole:
            yields = rounds.next(query)
            found = self._samples(query, yields, random, seen, short, budget)
            before = len(seen)
            for each in found if rounds.whole else islice(found, share):
                self.partial |= not rounds.whole
                yield each
            rounds.adapt(len(seen) - before == share)
            if rounds.whole:
                rest = self._listed(query, yields, query.open_lengths, budget)
                yield from (each for each in rest if each.sentence not in seen)

    def listed(self, query: Query, budget: Budget) -> Iterator[Generated]:
        """Every sentence once, the shortest first."""
        query, self.partial = self._checked(query), False
        rounds = Rounds(self.vocabulary, Random(0), budget)
        for length in query.open_lengths if self.possible(query, budget) else ():
            only = range(length, length + 1)
            yields = rounds.last(query if query.pattern else replace(query, lengths=only))
            if not rounds.whole:
                raise LimitError("the parser's own bound may have lost sentences")
            yield from self._listed(query, yields, only, budget)

    def text(self, query: Query, words: Sequence[str], budget: Budget) -> str | None:
        """None if the sentence would not parse after all: if the tokeniser takes its words for
        others, or frames, which a chart with no positions ignores, do not unify."""
        sentence = query.pattern.filled(words) if query.pattern else " ".join(words)
        lattice = tokenise(self.grammar, sentence)
        if lattice.unknown or not {f for t in lattice.tokens for f in t.forms}.issuperset(words):
            return None
        if self._framed or (query.pattern and self.grammar.tokeniser.lowercase == "first"):
            result = parse(self.grammar, sentence, budget=budget)
            if result.limit:
                raise LimitError(result.limit)
            if not any(map(query.hold.admits, result.trees)):
                return None
        return sentence

    def _samples(
        self,
        query: Query,
        yields: Yields,
        random: Random,
        seen: set[str],
        short: bool,
        budget: Budget,
    ) -> Iterator[Generated]:
        sampler, failures = Sampler(yields, random), 0
        for place in spread(places_for(query, yields), random):
            budget.check()
            length = some_length(place, query.open_lengths, random, short)
            words = [random.choice(forms) for forms in self._forms(sampler.sentence(place, length))]
            sentence = self.text(query, words, budget)
            if sentence is not None and sentence not in seen:
                seen.add(sentence)
                failures = 0
                yield Generated(sentence, place.leaf.trees[0].schema.name)
            elif (failures := failures + 1) == _PATIENCE:
                return

    def _listed(
        self, query: Query, yields: Yields, lengths: Iterable[int], budget: Budget
    ) -> Iterator[Generated]:
        lister, seen = Lister(yields, budget), set[str]()
        places = places_for(query, yields) if query.hold else []
        for length in lengths:
            for string in lister.having(places, length) if query.hold else lister.sentences(length):
                for words in product(*self._forms(string)):
                    budget.check()
                    sentence = self.text(query, words, budget)
                    # A multiword form may spell the same as two words.
                    if sentence is not None and sentence not in seen:
                        seen.add(sentence)
                        yield Generated(sentence)

    def _forms(self, string: Words) -> list[Sequence[str]]:
        return [self.vocabulary.of[word].forms for word in string if word]

    def _checked(self, query: Query) -> Query:
        if query.pattern is None:
            return query
        pattern = query.pattern.checked(self.grammar, self.vocabulary.categories)
        if pattern == pattern.of_length(pattern.length):
            return Query(range(pattern.length, pattern.length + 1), None, query.hold)
        return replace(query, pattern=pattern)

    def possible(self, query: Query, budget: Budget) -> bool:
        """False if no word anchors the trees that it is held to."""
        hold, vocabulary = query.hold, self.vocabulary
        if hold.schemas is None or hold.words is not None or query.pattern:
            return hold.schemas is None or bool(hold.schemas)
        return any(map(hold.admits, vocabulary.trees([], budget))) or any(
            held_schemas(vocabulary, vocabulary.classes, hold, Random(0), budget)
        )

    @cached_property
    def _framed(self) -> bool:
        grammar = self.grammar
        classes = (each for name in grammar.class_names() for each in grammar.classes(name))
        if any(each.frame for each in classes):
            return True
        return any(module.summary.frame_types for module in grammar.modules) or any(
            schema.frame for schema in all_schemas(grammar)
        )
