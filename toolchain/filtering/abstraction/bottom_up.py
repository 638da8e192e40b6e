"""The bottom-up procedure (Bonfante, Guillaume and Perrier 2004, section 5.2).

An item is a bag of polarized pieces between two states of the input automaton. A sequence stays if
its bags can be joined, neighbour with neighbour, into a neutral one. As in the paper's experiments,
counting comes first: it removes only what the chart would, and much more cheaply.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Mapping
from functools import cache
from typing import Any, Protocol, TypeAlias

from toolchain.automaton import Automaton
from toolchain.filtering.abstraction.bags import Abstraction
from toolchain.filtering.base import Chained, Filtered, Problem
from toolchain.filtering.companions.languages import Languages
from toolchain.filtering.counting.counters import Context
from toolchain.filtering.counting.polarity import counted
from toolchain.filtering.meter import Meter
from toolchain.filtering.steps import Step
from toolchain.reasons import Cause, Reason


def bottom_up(automaton: Automaton, problem: Problem) -> Filtered:
    """The abstraction made for LTAG, which keeps substitution and adjunction apart."""
    return _procedure(automaton, problem, destructured=False)


def bottom_up_destr(automaton: Automaton, problem: Problem) -> Filtered:
    """The destructuring abstraction, in which any two opposite polarities meet."""
    return _procedure(automaton, problem, destructured=True)


def _procedure(automaton: Automaton, problem: Problem, destructured: bool) -> Filtered:
    meter = problem.meter()
    balanced = counted(automaton, problem, Context.NONE, meter=meter)
    balanced.phase = "counting"
    rules = Abstraction(problem, balanced.automaton.choices(), destructured)
    chart = BottomUp(balanced.automaton, problem, rules, meter)
    return Chained([balanced, chart], note=balanced.note)


class Rules(Protocol):
    """An abstract formalism. Its structures are bags, in a wide sense: they can be sorted."""

    @property
    def classes(self) -> Mapping[Any, int]:
        """The choices that each bag stands for."""

    def join(self, left: Any, right: Any, /) -> Iterable[Hashable]: ...

    def is_sentence(self, bag: Any, /) -> bool: ...

    def show(self, bag: Any, /) -> str: ...


class _Item:
    """`choices` are those that it stands for alone, and `joins` the pairs that it came from."""

    __slots__ = ("choices", "joins")

    def __init__(self) -> None:
        self.choices = 0
        self.joins: list[tuple[_Item, _Item]] = []


_Cell: TypeAlias = dict[Any, _Item]


class BottomUp(Filtered):
    """Each pair of items that it tries counts as a state, since the pairs are its cost."""

    def __init__(self, given: Automaton, problem: Problem, rules: Rules, meter: Meter) -> None:
        self._given, self._problem, self._rules = given, problem, rules
        # For each state, the cells that end there, by the state where they start.
        self._cells: list[dict[int, _Cell]] = [{} for _ in given.places]
        before = meter.states
        self._fill(meter)
        goals = [
            item
            for final in given.finals
            for bag, item in self._cells[final].get(0, {}).items()
            if self._rules.is_sentence(bag)
        ]
        super().__init__(self._sequences(goals, meter), meter.states - before)

    def _fill(self, meter: Meter) -> None:
        join = cache(lambda left, right: tuple(self._rules.join(left, right)))
        for state, arcs in enumerate(self._given.arcs):
            for choices, target in arcs:
                cell = self._cells[target].setdefault(state, {})
                for bag, alike in self._rules.classes.items():
                    if alike & choices:
                        cell.setdefault(bag, _Item()).choices |= alike & choices
        for end, ending in enumerate(self._cells):
            for middle in reversed(range(end)):
                rights = ending.get(middle)
                for start, lefts in self._cells[middle].items() if rights else ():
                    cell = ending.setdefault(start, {})
                    for left, first in lefts.items():
                        meter.add(len(ending[middle]))
                        for right, second in ending[middle].items():
                            for bag in join(left, right):
                                if bag not in cell:
                                    cell[bag] = _Item()
                                cell[bag].joins.append((first, second))

    def _sequences(self, goals: list[_Item], meter: Meter) -> Automaton:
        """Follow the pointers back from the goals, shorter items first."""
        if not goals:
            return Automaton()
        languages = Languages(meter)
        known: dict[_Item, int] = {}
        pending = list(goals)
        while pending:
            if (item := pending.pop()) in known:
                continue
            if missing := {part for pair in item.joins for part in pair if part not in known}:
                pending += [item, *missing]
            else:
                alone = [languages.single(item.choices)] if item.choices else []
                known[item] = languages.union(((known[a], known[b]) for a, b in item.joins), alone)
        ends = [c.token.end if c.token else 0 for c in self._problem.anchoring.choices]
        return languages.automaton(languages.union((), map(known.__getitem__, goals)), ends)

    def reasons(self) -> Iterator[Reason]:
        for tree in self._problem.trees(self._given.choices() & ~self.automaton.choices()):
            message = "sequences with it balance, but in none can neighbours join into one whole"
            yield tree.lost(Cause.NO_DERIVATION, message)

    def failure(self) -> Reason | None:
        if self.automaton or not self._given:
            return None
        start, end, bags = max(self._spans(), key=lambda s: s[1] - s[0], default=(0, 0, []))
        if not bags:
            return Reason(Cause.FRAGMENTS, "every word has more polarities than the bound")
        message = (
            "the polarities balance, but neighbours do not join into a sentence; "
            f"the longest piece is {self._text(start, end)!r}, with {self._rules.show(min(bags))}"
        )
        return Reason(Cause.FRAGMENTS, message)

    def steps(self) -> Iterator[Step]:
        for start, end, bags in sorted(self._spans(), key=lambda s: (s[1] - s[0], s[0])):
            for bag in bags:
                yield Step(f"{self._text(start, end)!r} makes {self._rules.show(bag) or 'nothing'}")
        yield from super().steps()

    def _spans(self) -> list[tuple[int, int, list[Any]]]:
        places = self._given.places
        spans: dict[tuple[int, int], _Cell] = {}
        for end, ending in enumerate(self._cells):
            for start, cell in ending.items():
                spans.setdefault((places[start], places[end]), {}).update(cell)
        return [(start, end, list(cell)) for (start, end), cell in spans.items() if cell]

    def _text(self, start: int, end: int) -> str:
        lattice = self._problem.anchoring.lattice
        inside = [t.position for t in lattice.tokens if start <= t.start and t.end <= end]
        return " ".join(lattice.words[min(inside) : max(inside) + 1])
