"""The polarity constraints of a sentence as integer counters.

Each choice adds a vector to the counters, and a sequence is well-formed if each counter ends on its
goal, or at least on it. What a counter can say about a label depends on the sentence:

- Usually the total is exact: 1 for the axiom and 0 for any other label.
- If a node may or may not have the label, the most that the trees add must reach that goal, and
  the least must not pass it. One more counter then adds up all categories together.
- If a wordless tree supplies or demands the label, any number of them may make up the difference,
  so the bound on that side is dropped.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from enum import Enum
from typing import NamedTuple

from toolchain.polarization.polarities import Label, Polarities, PolarityTable

ALL_CATEGORIES = Label("constituent")


class Rule(Enum):
    EXACTLY = "exactly"  # ends on the goal
    AT_LEAST = "at least"  # ends on the goal or above
    AT_MOST = "at most"  # the same, with the label's polarities negated
    LEFT = "left"  # is never negative, after any word


class Counter(NamedTuple):
    label: Label
    rule: Rule
    goal: int

    def show(self, value: int) -> str:
        sign = {Rule.AT_LEAST: "≤", Rule.AT_MOST: "≥"}.get(self.rule, "")
        return f"{self.label} {sign}{-value if self.rule is Rule.AT_MOST else value:+}"


class CounterSystem(NamedTuple):
    counters: tuple[Counter, ...]
    classes: dict[tuple[int, ...], int]  # each vector, and the set of the choices that add it

    def only(self, labels: Collection[Label]) -> CounterSystem:
        """The coarser system that counts just these labels."""
        kept = [index for index, counter in enumerate(self.counters) if counter.label in labels]
        classes: dict[tuple[int, ...], int] = {}
        for vector, choices in self.classes.items():
            shorter = tuple([vector[index] for index in kept])
            classes[shorter] = classes.get(shorter, 0) | choices
        return CounterSystem(tuple(self.counters[index] for index in kept), classes)


_Measure = Callable[[Polarities], int]


def counter_system(table: PolarityTable, left_context: bool) -> CounterSystem:
    groups: dict[Polarities, int] = {}
    for number, polarities in enumerate(table.choices):
        groups[polarities] = groups.get(polarities, 0) | 1 << number
    labels = sorted({table.axiom}.union(*(polarities.labels() for polarities in groups)))
    measures = [
        measure
        for label in labels
        for measure in _label_counters(label, groups, table, left_context)
    ]
    if not all(polarities.is_certain() for polarities in groups):
        measures += _bounds(
            ALL_CATEGORIES, 1, lambda each: (_all_categories(each),) * 2, groups, table.wordless
        )
    classes: dict[tuple[int, ...], int] = {}
    for polarities, choices in groups.items():
        vector = tuple([measure(polarities) for _, measure in measures])
        classes[vector] = classes.get(vector, 0) | choices
    return CounterSystem(tuple(counter for counter, _ in measures), classes)


def _label_counters(
    label: Label, groups: Collection[Polarities], table: PolarityTable, left_context: bool
) -> Iterator[tuple[Counter, _Measure]]:
    goal = int(label == table.axiom)
    yield from _bounds(label, goal, lambda each: each.total(label), groups, table.wordless)
    freely_supplied = any(
        not each.auxiliary and (not label.is_word if each.root is None else label in each.root)
        for each in table.wordless
    )
    if left_context and not freely_supplied:
        yield Counter(label, Rule.LEFT, 0), lambda each: each.left_context(label)


def _bounds(
    label: Label,
    goal: int,
    span: Callable[[Polarities], tuple[int, int]],
    groups: Collection[Polarities],
    wordless: Collection[Polarities],
) -> Iterator[tuple[Counter, _Measure]]:
    bounded_below = all(span(each)[1] <= 0 for each in wordless)
    bounded_above = all(span(each)[0] >= 0 for each in wordless)
    if bounded_below and bounded_above and all(low == high for low, high in map(span, groups)):
        yield Counter(label, Rule.EXACTLY, goal), lambda each: span(each)[0]
        return
    if bounded_below:
        yield Counter(label, Rule.AT_LEAST, goal), lambda each: span(each)[1]
    if bounded_above:
        yield Counter(label, Rule.AT_MOST, -goal), lambda each: -span(each)[0]


def _all_categories(polarities: Polarities) -> int:
    def categories(*nodes: frozenset[Label] | None) -> int:
        return sum(1 for node in nodes if not any(label.is_word for label in node or ()))

    supplied = 0 if polarities.auxiliary else categories(polarities.root)
    return supplied - categories(*polarities.left, *polarities.right)
