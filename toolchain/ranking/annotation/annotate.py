"""Splits a forest's items until each way makes the same facts true in every derivation.

The chart shares an item between all the trees and words that could go on alike, and knows nothing
of the nodes where nothing can happen. Here an item is an item of the chart with one `Note`.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import TypeAlias, cast

from toolchain.budget import Budget, collector_paused
from toolchain.features.graph import Atoms
from toolchain.parsing.facts import Fact, Head, Test
from toolchain.parsing.tag.forest import Forest, Root
from toolchain.parsing.tag.kernel.seeds import Seed
from toolchain.parsing.tag.kernel.walks import Role
from toolchain.parsing.tag.kernel.ways import Item, Way
from toolchain.ranking.annotation.notes import Note, Step, root_facts
from toolchain.ranking.annotation.plans import Plan, fixed_labels, plan_of

# An item's parts, by the number of their note.
_Parts: TypeAlias = dict[int, Item]
# The tree that a branch belongs to, and the plan of the branch.
_Owner: TypeAlias = tuple[Head, Plan]
_REFUSED = (-1, -1)
_BYTES_PER_WAY = 200


@collector_paused()
def annotated(forest: Forest, budget: Budget | None = None, refuses: Test | None = None) -> Forest:
    """The same derivations, less those with a fact that is refused."""
    return _Annotator(forest, budget or Budget(), refuses).run()


class _Annotator:
    def __init__(self, forest: Forest, budget: Budget, refuses: Test | None) -> None:
        self._forest, self._budget, self._refuses = forest, budget, refuses
        self._items: list[Item] = []
        self._size = 0
        self._open = False  # whether some tree leaves a category open
        self._parts: dict[Item, _Parts] = {}
        self._branches: dict[_Owner, dict[Item, _Parts]] = {}
        self._notes: list[Note] = []
        self._note_numbers: dict[Note, int] = {}
        self._facts: dict[tuple[Fact, ...], int] = {(): 0}
        self._steps: dict[object, dict[tuple[int, int], tuple[int, int]]] = {}

    def run(self) -> Forest:
        for item in self._forest.items:
            if not item.ways:
                self._items.append(item)
            elif item.state.role is not Role.BRANCH:
                self._split(item, self._parts, None)
        roots = []
        for root in self._forest.roots:
            categories = cast("Atoms | None", root.item.state.labels)
            for note, part in self._parts[root.item].items():
                if (facts := self._numbered(root_facts(self._notes[note], categories))) >= 0:
                    roots.append(Root(part, root.members, facts))
        forest = self._forest.rebuilt(self._items, roots)
        forest.facts, forest.costs = list(self._facts), ()
        forest.repeats = self._open
        return forest

    def _split(self, item: Item, known: dict[Item, _Parts], owner: _Owner | None) -> None:
        parts: _Parts = {}

        def add(way: Way, note: int, facts: int) -> None:
            if note >= 0:
                if (part := parts.get(note)) is None:
                    part = parts[note] = Item(item.state, item.start, item.end)
                part.ways.append(way)
                part.facts.append(facts)

        for way in item.ways:
            if isinstance(way, Seed):
                add(way, *self._outcome(self._sown(way, item, owner)))
                continue
            before, taken = way
            if not (earlier := known[before]):
                continue
            # Items that differ only in their features take the same steps.
            place = (before.start, before.end, item.start, item.end)
            kind = taken and (taken.state.labels, before.state.labels, taken.start == taken.end)
            steps = self._steps.setdefault((place, kind), {})
            for note, first in earlier.items():
                for other, second in self._offered(taken, note):
                    if (step := steps.get((note, other))) is None:
                        step = steps[note, other] = self._step(item, before, taken, note, other)
                    add((first, second), *step)
        known[item] = parts
        self._items += parts.values()
        self._size += sum(len(part.ways) + 1 for part in parts.values())
        self._budget.check(self._size * _BYTES_PER_WAY)

    def _offered(self, taken: Item | None, note: int) -> Iterable[tuple[int, Item | None]]:
        if taken is None or not taken.ways:
            return ((-1, taken),)
        if taken.state.role is not Role.BRANCH:
            return self._parts[taken].items()
        head, stop = self._notes[note].head, self._notes[note].stop
        assert stop
        assert stop.branch
        return self._branch(taken, (head, stop.branch)).items()

    def _branch(self, last: Item, owner: _Owner) -> _Parts:
        """The chart walks a branch once for all trees. Here each tree needs its own."""
        known = self._branches.setdefault(owner, {})
        pending = [last]
        while pending:
            item = pending[-1]
            steps = (way for way in item.ways if not isinstance(way, Seed))
            if item in known:
                pending.pop()
            elif earlier := [before for before, _ in steps if before not in known]:
                pending += earlier
            else:
                self._split(item, known, owner)
        return known[last]

    def _sown(self, seed: Seed, item: Item, owner: _Owner | None) -> Step:
        if owner:
            return Step.of_branch(*owner, self._span(item))
        self._open = self._open or fixed_labels(seed.trees[0][0].schema) is None
        return Step.of_tree(seed.trees[0][0], seed.role, plan_of(seed), self._span(item))

    def _step(
        self, item: Item, before: Item, taken: Item | None, note: int, other: int
    ) -> tuple[int, int]:
        step, earlier = Step(self._notes[note], self._span(item)), self._span(before)
        if taken is None:
            step.take_nothing()
        elif taken.state.role is Role.WORD:
            step.take_word(self._forest.tokens[taken.state, taken.start, taken.end], earlier)
        elif taken.state.role is Role.HOLE:
            step.take_hole(earlier, taken.start == taken.end)
        elif taken.state.role is Role.BRANCH:
            step.take_branch(self._notes[other], earlier)
        else:
            ours, theirs = before.state.labels, taken.state.labels
            shared = ours & theirs if ours and theirs else ours or theirs
            step.take_tree(self._notes[other], earlier, cast("Atoms | None", shared))
        return self._outcome(step)

    def _outcome(self, step: Step) -> tuple[int, int]:
        note = step.note()
        if (facts := self._numbered(step.facts)) < 0:
            return _REFUSED
        number = self._note_numbers.setdefault(note, len(self._notes))
        if number == len(self._notes):
            self._notes.append(note)
        return number, facts

    def _numbered(self, facts: list[Fact]) -> int:
        key = tuple(facts)
        if (number := self._facts.get(key)) is None:
            if self._refuses and any(map(self._refuses, key)):
                return -1
            number = self._facts[key] = len(self._facts)
        return number

    def _span(self, item: Item) -> tuple[int, int]:
        return self._forest.places[item.start], self._forest.places[item.end]
