"""The selection automaton: each of its paths is one sequence of trees for the sentence.

The choices of a sentence are numbered, and a set of them is an integer with one bit each. An arc
carries such a set, so the trees that go between two states cost one arc however many they are.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from toolchain.display import Drawable

# A set of choices, and the state that any one of them leads to.
Arc: TypeAlias = tuple[int, int]


@dataclass(frozen=True, slots=True)
class Automaton(Drawable):
    """Deterministic and acyclic. State 0 is the start, and every arc goes to a higher state.

    `places` has the lattice node of each state. With no states, nothing is accepted.
    """

    places: tuple[int, ...] = ()
    arcs: tuple[tuple[Arc, ...], ...] = ()
    finals: frozenset[int] = frozenset()

    def __len__(self) -> int:
        return len(self.places)

    def count(self) -> int:
        """The exact number of sequences accepted."""
        onward = [0] * len(self)
        for state in reversed(range(len(self))):
            paths = int(state in self.finals)
            for choices, target in self.arcs[state]:
                paths += choices.bit_count() * onward[target]
            onward[state] = paths
        return onward[0] if onward else 0

    def choices(self) -> int:
        """The set of the choices on any arc."""
        return union({choices for arcs in self.arcs for choices, _ in arcs})

    def sequences(self) -> Iterator[tuple[int, ...]]:
        """Each accepted sequence of choices, lazily."""
        pending: list[tuple[int, tuple[int, ...]]] = [(0, ())] if self.places else []
        while pending:
            state, sequence = pending.pop()
            if state in self.finals:
                yield sequence
            for choices, target in reversed(self.arcs[state]):
                pending += [(target, (*sequence, choice)) for choice in members(choices)][::-1]

    def surroundings(self) -> tuple[list[int], list[int]]:
        """For each state, the choices on any path to it, and those on any path from it."""
        before, after = [0] * len(self), [0] * len(self)
        for state, arcs in enumerate(self.arcs):
            for choices, target in arcs:
                before[target] |= before[state] | choices
        for state in reversed(range(len(self))):
            after[state] = union(choices | after[target] for choices, target in self.arcs[state])
        return before, after

    def keeping(self, kept: int) -> Automaton:
        """The automaton of the sequences that use only `kept` choices."""
        if not self.choices() & ~kept:
            return self
        arcs = [[(choices & kept, target) for choices, target in arcs] for arcs in self.arcs]
        return trimmed(self.places, arcs, self.finals)

    def flattened(self) -> Automaton:
        """One state for each lattice node: the same choices, in any combination."""
        places = sorted(set(self.places))
        state_at = {place: state for state, place in enumerate(places)}
        spans = (
            (state_at[place], state_at[self.places[target]], choices)
            for place, arcs in zip(self.places, self.arcs, strict=True)
            for choices, target in arcs
        )
        finals = {state_at[self.places[state]] for state in self.finals}
        return from_spans(places, spans, finals)


def from_spans(
    places: Sequence[int], spans: Iterable[tuple[int, int, int]], finals: Iterable[int]
) -> Automaton:
    """The trimmed automaton with these (state, target, choices) arcs, parallel ones merged."""
    merged: list[dict[int, int]] = [{} for _ in places]
    for state, target, choices in spans:
        merged[state][target] = merged[state].get(target, 0) | choices
    arcs = [[(choices, target) for target, choices in row.items()] for row in merged]
    return trimmed(places, arcs, finals)


def trimmed(
    places: Sequence[int], arcs: Sequence[Sequence[Arc]], finals: Iterable[int]
) -> Automaton:
    """Keep only the states and arcs that lie on an accepted path."""
    ends = set(finals)
    reached = {0}
    for state, row in enumerate(arcs):
        if state in reached:
            reached.update(target for choices, target in row if choices)
    live = ends & reached
    for state in sorted(reached - ends, reverse=True) if arcs else ():
        if any(choices and target in live for choices, target in arcs[state]):
            live.add(state)
    number = {state: index for index, state in enumerate(sorted(live))}
    return Automaton(
        tuple(places[state] for state in number),
        tuple(
            tuple((choices, number[to]) for choices, to in arcs[state] if choices and to in live)
            for state in number
        ),
        frozenset(number[state] for state in ends & live),
    )


def members(choices: int) -> Iterator[int]:
    """The numbers in a set of choices, in rising order."""
    while choices:
        lowest = choices & -choices
        yield lowest.bit_length() - 1
        choices ^= lowest


def union(sets: Iterable[int]) -> int:
    result = 0
    for choices in sets:
        result |= choices
    return result
