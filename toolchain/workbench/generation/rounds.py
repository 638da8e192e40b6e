"""Rounds of generation: each packs the strings of a new draw from the lexicon.

Features multiply a chart's states, so that of a whole large lexicon is slow to build, or too big.
A round that gives too little makes the next one larger. The last has the whole lexicon and all its
strings, so it alone can show that there are no more. Work is counted and never timed, so a seed
gives the same sentences on any machine.
"""

from __future__ import annotations

from random import Random

from toolchain.budget import Budget, collector_paused
from toolchain.workbench.formalisms import formalism_of
from toolchain.workbench.generation.draws import Draw, random_draw, whole_draw
from toolchain.workbench.generation.queries import Query
from toolchain.workbench.generation.vocabulary import Vocabulary
from toolchain.workbench.generation.yields import Place, Yields

_FIRST_WORK = 30_000
_FEW_CLASSES = 40
_GROWTH = 2.5
_SHRINKAGE, _LEAST_SCALE = 0.8, 0.4


class Rounds:
    def __init__(self, vocabulary: Vocabulary, random: Random, budget: Budget) -> None:
        self._vocabulary, self._random, self._budget = vocabulary, random, budget
        self._packer = formalism_of(vocabulary.grammar).packer()
        self._scale, self._work = 1.0, _FIRST_WORK
        self._complete = True
        self.whole = False  # the last round left nothing out

    def next(self, query: Query) -> Yields:
        draw = whole_draw(self._vocabulary, query)
        if len(draw.kept) > _FEW_CLASSES or not self._complete:
            draw = random_draw(self._vocabulary, query, self._scale, self._random, self._budget)
        return self._packed(draw, query, self._budget.with_max_states(self._work))

    def last(self, query: Query) -> Yields:
        return self._packed(whole_draw(self._vocabulary, query), query, self._budget)

    def adapt(self, fruitful: bool) -> None:
        if not fruitful:
            self._work = int(self._work * _GROWTH)
            self._scale *= _GROWTH if self._complete else 1
        elif not self._complete:
            self._scale = max(_LEAST_SCALE, self._scale * _SHRINKAGE)

    @collector_paused()
    def _packed(self, draw: Draw, query: Query, budget: Budget) -> Yields:
        if query.pattern:
            yields = self._packer.filling(draw, query.pattern, budget)
        else:
            yields = self._packer.free(draw, query.lengths, budget)
        self._complete = yields.complete
        self.whole = draw.whole and yields.complete
        return yields


def places_for(query: Query, yields: Yields) -> list[Place]:
    """The trees that the query admits, where they are in a sentence of a length that it asks."""
    wanted = sum(1 << length for length in query.open_lengths)
    found = []
    for node, leaf, lengths in yields.places():
        if lengths & wanted and (trees := [*filter(query.hold.admits, leaf.trees)]):
            found.append(Place(node, leaf._replace(trees=trees), lengths & wanted))
    return found
