"""The polarity automaton (Bonfante, Guillaume and Perrier 2004; Gardent et al. 2014).

A state is a state of the input automaton with the sum of the vectors on the way to it. Every state
has a *window* that its sums must lie in. As published, the window only keeps left contexts from
going negative, and holds final states to their goals.

With lookahead, one backward pass narrows each window to the sums from which the rest of the
sentence can still reach the goals, and a counter with only a lower bound is capped at the most that
the rest can ask of it, so that states merge. Neither changes which sequences are accepted.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property, reduce
from typing import NamedTuple

from toolchain.automaton import Automaton, from_spans
from toolchain.budget import Budget
from toolchain.errors import LimitError
from toolchain.filtering.counters import Counter, CounterSystem, Rule
from toolchain.filtering.packing import Packing
from toolchain.filtering.steps import Outcome


class StateLimitError(LimitError):
    """A filter would have built more states than it was allowed."""


class Window(NamedTuple):
    """Packed bounds. Above `high`, an exact counter is refused and any other is capped."""

    low: int
    high: int


class State(NamedTuple):
    origin: int  # the state of the input automaton
    sums: int  # packed


class Violation(NamedTuple):
    """A counter outside its window: `excess` is negative below it and positive above it."""

    counter: Counter
    excess: int


class Step(NamedTuple):
    """One transition that the construction tried. A refused one's `target` was never built."""

    source: State
    choices: int
    vector: tuple[int, ...]
    target: State
    outcome: Outcome
    violations: tuple[Violation, ...]


class Move(NamedTuple):
    """The choices of an input arc that add the same vector."""

    choices: int
    vector: tuple[int, ...]
    step: int


class Counting:
    """One run of the construction. It keeps its states, so it can explain itself afterwards."""

    def __init__(
        self,
        given: Automaton,
        system: CounterSystem,
        lookahead: bool,
        max_states: int,
        budget: Budget,
    ) -> None:
        self._budget = budget
        self.given = given
        self.system = system
        self.lookahead = lookahead
        largest = max((abs(value) for vector in system.classes for value in vector), default=0)
        # Sums, and sums less any remainder, both fit; the ends of the range mean "unbounded".
        self.packing = Packing(len(system.counters), 2 * (largest * len(set(given.places)) + 1))
        self._classes = [
            Move(choices, vector, self.packing.step(vector))
            for vector, choices in system.classes.items()
        ]
        self._moves: dict[int, list[Move]] = {}
        self._exact = self.packing.guards_of(c.rule is Rule.EXACTLY for c in system.counters)
        unbounded = self.packing.bound
        self._goals = self.packing.pack(counter.goal for counter in system.counters)
        self.published_window = Window(
            self.packing.pack(0 if c.rule is Rule.LEFT else -unbounded for c in system.counters),
            self.packing.pack(unbounded for _ in system.counters),
        )
        # For each input state: the sums that were admitted there, each with what it was capped to.
        self._admitted: list[dict[int, int]] = [{} for _ in given.places]
        self.layers: list[set[int]] = [set() for _ in given.places]
        self.states_built = self._build(max_states)
        self.automaton = self._sweep()

    def moves(self, choices: int) -> list[Move]:
        if choices not in self._moves:
            self._moves[choices] = [
                move._replace(choices=move.choices & choices)
                for move in self._classes
                if move.choices & choices
            ]
        return self._moves[choices]

    def window(self, origin: int) -> Window:
        return self.narrow_windows[origin] if self.lookahead else self.published_window

    def admitted(self, origin: int, sums: int) -> State | None:
        """The state that these sums led to; None if they were refused."""
        capped = self._admitted[origin].get(sums)
        return None if capped is None else State(origin, capped)

    def violations(self, sums: int, window: Window) -> tuple[Violation, ...]:
        rows = zip(self.system.counters, *map(self.packing.unpack, (sums, *window)), strict=True)
        return tuple(
            Violation(counter, value - (low if value < low else high))
            for counter, value, low, high in rows
            if value < low or (value > high and counter.rule is Rule.EXACTLY)
        )

    def final_violations(self, state: State) -> tuple[Violation, ...]:
        """What makes a state at the end of the sentence ill-formed."""
        return self.violations(state.sums, Window(self._goals, self._goals))

    def label(self, state: State) -> str:
        """A state's sums as the papers print them: the totals, then the left context."""
        sides: dict[bool, list[str]] = {False: [], True: []}
        for counter, value in zip(
            self.system.counters, self.packing.unpack(state.sums), strict=True
        ):
            if value:
                sides[counter.rule is Rule.LEFT].append(counter.show(value))
        totals = ", ".join(sides[False]) or "0"
        return f"{totals} | {', '.join(sides[True])}" if sides[True] else totals

    def steps(self) -> Iterator[Step]:
        """Every transition that was tried, word by word."""
        built: set[State] = set()
        for origin, layer in enumerate(self.layers):
            for sums in sorted(layer):
                for choices, onward in self.given.arcs[origin]:
                    for move in self.moves(choices):
                        total = sums + move.step
                        tried = State(origin, sums), move.choices, move.vector
                        if target := self.admitted(onward, total):
                            outcome = Outcome.MERGED if target in built else Outcome.CREATED
                            built.add(target)
                            yield Step(*tried, target, outcome, ())
                        else:
                            broken = self.violations(total, self.window(onward))
                            yield Step(*tried, State(onward, total), Outcome.REFUSED, broken)

    @cached_property
    def narrow_windows(self) -> list[Window]:
        """The backward pass: for each input state, the sums that some way to the end can use."""
        least, most, zero = self.packing.minimum, self.packing.maximum, self.packing.zero
        floor = self.published_window.low
        extremes: dict[int, tuple[int, int]] = {}
        windows = [Window(self._goals, self._goals)] * len(self.given)
        for origin in reversed(range(len(self.given))):
            lows, highs = [], []
            for choices, onward in self.given.arcs[origin]:
                if choices not in extremes:
                    vectors = [zero + move.step for move in self.moves(choices)]
                    extremes[choices] = reduce(least, vectors) - zero, reduce(most, vectors) - zero
                lows.append(windows[onward].low - extremes[choices][1])
                highs.append(windows[onward].high - extremes[choices][0])
            if lows:
                windows[origin] = Window(reduce(least, lows), reduce(most, highs))
                windows[origin] = Window(*(most(bound, floor) for bound in windows[origin]))
        return windows

    def _build(self, max_states: int) -> int:
        if not self.layers:
            return 0
        self.layers[0].add(self.packing.zero)
        guards, exact, bits = self.packing.guards, self._exact, self.packing.bits
        built = 1
        for origin, layer in enumerate(self.layers):
            for choices, onward in self.given.arcs[origin] if layer else ():
                low, high = self.window(onward)
                above_low, below_high = guards - low, guards + high
                admitted, states = self._admitted[onward], self.layers[onward]
                built -= len(states)
                for _, _, step in self.moves(choices):
                    self._budget.check()
                    for sums in layer:
                        sums += step
                        if (sums + above_low) & guards != guards or sums in admitted:
                            continue
                        over = guards & ~(below_high - sums)
                        if not over & exact:
                            capped = (
                                sums ^ ((sums ^ high) & (over - (over >> bits))) if over else sums
                            )
                            admitted[sums] = capped
                            states.add(capped)
                    if built + len(states) > max_states:
                        raise StateLimitError(f"it needs more than {max_states:,} states")
                built += len(states)
        return built

    def _sweep(self) -> Automaton:
        """Go back from the well-formed final states. Arcs are made only here, for live states."""
        guards, exact, goals = self.packing.guards, self._exact, self._goals
        live: list[set[int]] = [set() for _ in self.layers]
        arriving: list[list[tuple[int, int]]] = [[] for _ in self.layers]
        arcs: list[tuple[int, int, int, int, int]] = []
        for origin in reversed(range(len(self.layers))):
            layer = self.layers[origin]
            if origin in self.given.finals:
                live[origin] = {
                    sums
                    for sums in layer
                    if (sums + guards - goals) & guards == guards
                    and (goals + guards - sums) & exact == exact
                }
            for choices, onward in self.given.arcs[origin]:
                for taken, _, step in self.moves(choices):
                    self._budget.check()
                    for sums, capped in arriving[onward]:
                        if sums - step in layer:
                            live[origin].add(sums - step)
                            arcs.append((origin, sums - step, onward, capped, taken))
            arriving[origin] = [
                pair for pair in self._admitted[origin].items() if pair[1] in live[origin]
            ]
        self.live = [State(origin, sums) for origin, row in enumerate(live) for sums in sorted(row)]
        number: dict[tuple[int, int], int] = {state: index for index, state in enumerate(self.live)}
        return from_spans(
            [self.given.places[state.origin] for state in self.live],
            (
                (number[origin, sums], number[to, end], taken)
                for origin, sums, to, end, taken in arcs
            ),
            (number[state] for state in self.live if state.origin in self.given.finals),
        )
