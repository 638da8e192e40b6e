"""The polarity constraints of a sentence as integer counters.

Each choice adds a vector to the counters, and a sequence is well-formed if each counter ends on its
goal, or at least on it. What a counter can say about a label depends on the sentence:

- Usually the total is exact: 1 for the axiom and 0 for any other label.
- If a node may or may not have the label, the most that the trees add must reach that goal, and
  the least must not pass it. One more counter then adds up all categories together.
- If a wordless tree supplies or demands the label, any number of them may make up the difference,
  so the bound on that side is dropped.

A left context is what the words so far supply, less what they demand on their left. A right context
is the same for every suffix; going from left to right, its counter holds the worst suffix so far.
A label has no context on a side where a supply of it may come from the other side.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from enum import Enum, Flag, auto
from functools import lru_cache
from typing import NamedTuple

from toolchain.automaton import members
from toolchain.polarization.polarities import (
    UNCOUNTED,
    Label,
    Polarities,
    PolarityTable,
    Tally,
    tallies_of,
)

ALL_CATEGORIES = Label("constituent")


class Context(Flag):
    """What is counted beside the totals."""

    NONE = 0
    LEFT = auto()
    RIGHT = auto()
    STRICT = auto()  # a tree's own root does not serve its own demands


class Rule(Enum):
    EXACTLY = "exactly"  # ends on the goal
    AT_LEAST = "at least"  # ends on the goal or above
    AT_MOST = "at most"  # the same, with the label's polarities negated
    LEFT = "left"  # is never negative, after any word
    RIGHT = "right"  # a debt: it never rises above 0, and ends there


class Counter(NamedTuple):
    label: Label
    rule: Rule
    goal: int

    def show(self, value: int) -> str:
        sign = {Rule.AT_LEAST: "≤", Rule.AT_MOST: "≥"}.get(self.rule, "")
        return f"{self.label} {sign}{-value if self.rule is Rule.AT_MOST else value:+}"


class Effect(NamedTuple):
    """What a choice adds to each counter. After that, a left context must be at least its limit,
    and a right context is cut down to its limit. `limits` is empty unless contexts are strict."""

    vector: tuple[int, ...]
    limits: tuple[int, ...] = ()


class CounterSystem(NamedTuple):
    counters: tuple[Counter, ...]
    classes: dict[Effect, int]  # each effect, and the set of the choices that have it

    def only(self, labels: Collection[Label]) -> CounterSystem:
        """The coarser system that counts just these labels."""
        kept = [index for index, counter in enumerate(self.counters) if counter.label in labels]
        classes: dict[Effect, int] = {}
        for (vector, limits), choices in self.classes.items():
            effect = Effect(
                tuple([vector[index] for index in kept]),
                limits and tuple([limits[index] for index in kept]),
            )
            classes[effect] = classes.get(effect, 0) | choices
        return CounterSystem(tuple(self.counters[index] for index in kept), classes)

    def labels(self) -> list[Label]:
        return list(dict.fromkeys(counter.label for counter in self.counters))


class _Column(NamedTuple):
    """A counter, with its part of the effect of each group of like choices."""

    counter: Counter
    amounts: Sequence[int]
    limits: Sequence[int] = ()


def counter_system(
    tables: Sequence[PolarityTable], choices: int, context: Context = Context.NONE
) -> CounterSystem:
    """The counters for some choices. The first table has the categories; others add features."""
    groups: dict[tuple[Polarities, ...], int] = {}
    for number in members(choices):
        key = tuple([table.choices[number] for table in tables])
        groups[key] = groups.get(key, 0) | 1 << number
    columns: list[_Column] = []
    for index, table in enumerate(tables):
        found = _columns([key[index] for key in groups], table, context)
        # Most of a feature's counters can never fail, and would only split states.
        columns += filter(_can_fail, found) if index else found
    rows, wordless = [key[0] for key in groups], tables[0].wordless
    if not all(tallies_of(row).certain for row in rows) or any(w.supplied for w in wordless):
        totals = list(map(_in_all, rows)), list(map(_in_all, wordless))
        goal = _in_all(tables[0].goal)
        goal = goal._replace(least=goal.least - (UNCOUNTED in tables[0].axiom))
        columns += _totals(ALL_CATEGORIES, goal, *totals)
    vectors = zip(*(column.amounts for column in columns), strict=True)
    limits = [column.limits or [0] * len(groups) for column in columns]
    each_limits = zip(*limits if Context.STRICT in context else (), strict=True)
    classes: dict[Effect, int] = {}
    for group in groups.values():
        effect = Effect(next(vectors, ()), next(each_limits, ()))
        classes[effect] = classes.get(effect, 0) | group
    return CounterSystem(tuple(column.counter for column in columns), classes)


def _columns(rows: list[Polarities], table: PolarityTable, context: Context) -> Iterator[_Column]:
    known, axiom = list(map(tallies_of, rows)), tallies_of(table.goal)
    free = set(table.wordless)
    for label in sorted(axiom.labels.union(*(each.labels for each in known))):
        tallies = [each[label] for each in known]
        wordless = [tallies_of(row)[label] for row in free]
        yield from _totals(label, axiom[label], tallies, wordless)
        assumed = axiom[label].most < axiom[label].supply
        if not assumed and not any(tally.supply for tally in wordless):
            yield from _contexts(label, tallies, context)


def _can_fail(column: _Column) -> bool:
    counter, amounts, limits = column
    return counter.rule is Rule.EXACTLY or counter.goal > 0 or min([0, *amounts]) < 0 or any(limits)


def _totals(
    label: Label, goal: Tally, tallies: list[Tally], wordless: list[Tally]
) -> Iterator[_Column]:
    least, most = [tally.least for tally in tallies], [tally.most for tally in tallies]
    bounded_below = all(tally.most <= 0 for tally in wordless)
    bounded_above = all(tally.least >= 0 for tally in wordless)
    if bounded_below and bounded_above and least == most and goal.least == goal.most:
        yield _Column(Counter(label, Rule.EXACTLY, goal.least), least)
        return
    if bounded_below:
        yield _Column(Counter(label, Rule.AT_LEAST, goal.least), most)
    if bounded_above:
        yield _Column(Counter(label, Rule.AT_MOST, -goal.most), [-amount for amount in least])


def _contexts(label: Label, tallies: list[Tally], context: Context) -> Iterator[_Column]:
    strict = tallies if Context.STRICT in context else []
    if Context.LEFT in context and not any(tally.earlier for tally in tallies):
        amounts = [tally.supply - tally.left for tally in tallies]
        floors = [tally.supply if tally.left else 0 for tally in strict]
        yield _Column(Counter(label, Rule.LEFT, 0), amounts, floors)
    bounded = any(tally.right for tally in tallies) and not any(tally.later for tally in tallies)
    if Context.RIGHT in context and bounded:
        amounts = [tally.supply - tally.right for tally in tallies]
        ceilings = [-tally.right if tally.supply else 0 for tally in strict]
        yield _Column(Counter(label, Rule.RIGHT, 0), amounts, ceilings)


@lru_cache(maxsize=2_000)
def _in_all(polarities: Polarities) -> Tally:
    def categories(*nodes: frozenset[Label] | None) -> int:
        return sum(1 for node in nodes if not any(label.is_word for label in node or ()))

    total = categories(*polarities.supplied) - categories(*polarities.demanded)
    return Tally(total, total)
