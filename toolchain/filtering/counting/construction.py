"""The polarity automaton (Bonfante, Guillaume and Perrier 2004; Gardent et al. 2014).

A state is a state of the input automaton with the sum of the vectors on the way to it. Every state
has a *window* that its sums must lie in. As published, the window only keeps left contexts from
going negative, and holds final states to their goals.

With lookahead, one backward pass narrows each window to the sums from which the rest of the
sentence can still reach the goals, and a counter with only a lower bound is capped at the most that
the rest can ask of it, so that states merge. Neither changes which sequences are accepted.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property, reduce
from itertools import count
from typing import NamedTuple

from toolchain.automaton import Automaton
from toolchain.bitfields import Packing
from toolchain.filtering.counting.counters import Counter, CounterSystem, Effect, Rule
from toolchain.filtering.meter import Meter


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


class Move(NamedTuple):
    """The choices of an input arc that have the same effect."""

    choices: int
    step: int
    limits: Window  # what the choices themselves ask of the sums after the step


class Attempt(NamedTuple):
    """A move from some state, before any window has judged or capped its sums."""

    origin: int
    sums: int
    move: Move


class Counting:
    """One run of the construction. It keeps its states, so it can explain itself afterwards."""

    def __init__(
        self, given: Automaton, system: CounterSystem, lookahead: bool, meter: Meter
    ) -> None:
        self.given = given
        self.system = system
        self.lookahead = lookahead
        counters = system.counters
        largest = max((abs(n) for each in system.classes for n in sum(each, ())), default=0)
        # Sums less any remainder stay within "unbounded", and a step from there still fits.
        self._unbounded = 2 * (largest * len(set(given.places)) + 1)
        self.packing = Packing(len(counters), self._unbounded + largest)
        self._exact = self.packing.guards_of(c.rule is Rule.EXACTLY for c in counters)
        self._goals = self.packing.pack(counter.goal for counter in counters)
        self._widest = self._limits((0,) * len(counters))
        self._classes = [self._move(*pair) for pair in system.classes.items()]
        self._moves: dict[int, list[Move]] = {}
        # For each input state and limits: the sums admitted, each with what it was capped to.
        self._admitted: list[dict[Window, dict[int, int]]] = [{} for _ in given.places]
        self.layers: list[set[int]] = [set() for _ in given.places]
        self._numbers: list[dict[int, int]] = [{} for _ in given.places]
        self._build(meter)
        self.states_built = sum(map(len, self.layers))
        self.automaton = self._sweep(meter)

    @property
    def live(self) -> list[State]:
        """The states of `automaton`, in its order."""
        return [State(n, sums) for n, row in enumerate(self._numbers) for sums in reversed(row)]

    def moves(self, choices: int) -> list[Move]:
        if choices not in self._moves:
            self._moves[choices] = [
                Move(own & choices, step, limits)
                for own, step, limits in self._classes
                if own & choices
            ]
        return self._moves[choices]

    def attempts(self, state: State) -> Iterator[Attempt]:
        for choices, onward in self.given.arcs[state.origin]:
            for move in self.moves(choices):
                yield Attempt(onward, state.sums + move.step, move)

    def window(self, origin: int, limits: Window, lookahead: bool) -> Window:
        if not lookahead:
            return limits
        low, high = window = self.narrow_windows[origin]
        if limits is self._widest:
            return window
        return Window(
            self.packing.maximum(low, limits.low), self.packing.minimum(high, limits.high)
        )

    def admitted(self, tried: Attempt) -> State | None:
        """The state that an attempt led to; None if it was refused."""
        capped = self._admitted[tried.origin].get(tried.move.limits, {}).get(tried.sums)
        return None if capped is None else State(tried.origin, capped)

    def objections(self, tried: Attempt, lookahead: bool) -> tuple[Violation, ...]:
        return self.violations(tried.sums, self.window(tried.origin, tried.move.limits, lookahead))

    def violations(self, sums: int, window: Window) -> tuple[Violation, ...]:
        found = []
        rows = zip(self.system.counters, *map(self.packing.unpack, (sums, *window)), strict=True)
        for counter, value, low, high in rows:
            if counter.rule is Rule.RIGHT:
                value = min(value, high)
            if value < low or (value > high and counter.rule is Rule.EXACTLY):
                found.append(Violation(counter, value - (low if value < low else high)))
        return tuple(found)

    def final_violations(self, state: State) -> tuple[Violation, ...]:
        """What makes a state at the end of the sentence ill-formed."""
        return self.violations(state.sums, Window(self._goals, self._goals))

    def label(self, state: State) -> str:
        """Sums as the papers print them: the totals, then the left context; then any debts."""
        totals: list[str] = []
        contexts: dict[Rule, list[str]] = {Rule.LEFT: [], Rule.RIGHT: []}
        values = self.packing.unpack(state.sums)
        for counter, value in zip(self.system.counters, values, strict=True):
            if value:
                contexts.get(counter.rule, totals).append(counter.show(value))
        parts = [totals or ["0"], *contexts.values()]
        return " | ".join(", ".join(part) for part in parts).rstrip("| ")

    @cached_property
    def narrow_windows(self) -> list[Window]:
        """The backward pass: for each input state, the sums that some way to the end can use."""
        least, most, zero = self.packing.minimum, self.packing.maximum, self.packing.zero
        floor, ceiling = self._widest
        extremes: dict[int, tuple[int, int, int]] = {}
        windows = [Window(self._goals, self._goals)] * len(self.given)
        for origin in reversed(range(len(self.given))):
            lows, highs = [], []
            for choices, onward in self.given.arcs[origin]:
                if choices not in extremes:
                    moves = self.moves(choices)
                    vectors = [zero + move.step for move in moves]
                    asked = (m.limits.low - m.step for m in moves if m.limits.low != floor)
                    extremes[choices] = (
                        reduce(least, vectors) - zero,
                        reduce(most, vectors) - zero,
                        reduce(most, asked, floor),
                    )
                smallest, largest, needed = extremes[choices]
                lows.append(windows[onward].low - largest)
                highs.append(most(windows[onward].high - smallest, needed))
            if lows:
                windows[origin] = Window(
                    most(reduce(least, lows), floor), least(reduce(most, highs), ceiling)
                )
        return windows

    def _move(self, effect: Effect, choices: int) -> Move:
        limits = self._limits(effect.limits) if any(effect.limits) else self._widest
        return Move(choices, self.packing.step(effect.vector), limits)

    def _limits(self, limits: tuple[int, ...]) -> Window:
        pack, unbounded = self.packing.pack, self._unbounded
        rules = list(zip((counter.rule for counter in self.system.counters), limits, strict=True))
        return Window(
            pack(limit if rule is Rule.LEFT else -unbounded for rule, limit in rules),
            pack(limit if rule is Rule.RIGHT else unbounded for rule, limit in rules),
        )

    def _build(self, meter: Meter) -> None:
        if not self.layers:
            return
        self.layers[0].add(self.packing.zero)
        meter.add(1)
        guards, exact, bits = self.packing.guards, self._exact, self.packing.bits
        for origin, layer in enumerate(self.layers):
            for choices, onward in self.given.arcs[origin] if layer else ():
                states = self.layers[onward]
                for _, step, limits in self.moves(choices):
                    low, high = self.window(onward, limits, self.lookahead)
                    above_low, below_high = guards - low + step, guards + high
                    if (guards + limits.high - low) & guards != guards:
                        continue
                    admitted = self._admitted[onward].setdefault(limits, {})
                    built, held = len(states), len(admitted)
                    for sums in layer:
                        if (sums + above_low) & guards != guards:
                            continue
                        if (sums := sums + step) in admitted:
                            continue
                        over = guards & ~(below_high - sums)
                        if not over & exact:
                            capped = (
                                sums ^ ((sums ^ high) & (over - (over >> bits))) if over else sums
                            )
                            admitted[sums] = capped
                            states.add(capped)
                    meter.add(len(states) - built, len(admitted) - held)

    def _sweep(self, meter: Meter) -> Automaton:
        """Go back from the well-formed final states. Arcs are made only here, for live states,
        which are numbered from the last."""
        places: list[int] = []
        rows: list[dict[int, int]] = []
        arriving: list[dict[Window, dict[int, int]]] = [{} for _ in self.layers]
        for origin in reversed(range(len(self.layers))):
            found = self._arcs_from(origin, arriving, meter)
            number = self._numbers[origin] = dict(
                zip(sorted(found, reverse=True), count(len(rows)))
            )
            places += [self.given.places[origin]] * len(number)
            rows += map(found.__getitem__, number)
            arriving[origin] = {
                limits: {sums: number[to] for sums, to in admitted.items() if to in number}
                for limits, admitted in self._admitted[origin].items()
            }
        last = len(rows) - 1
        return Automaton(
            tuple(places[::-1]),
            tuple([tuple([(taken, last - to) for to, taken in row.items()]) for row in rows[::-1]]),
            frozenset(last - n for end in self.given.finals for n in self._numbers[end].values()),
        )

    def _arcs_from(
        self, origin: int, arriving: list[dict[Window, dict[int, int]]], meter: Meter
    ) -> dict[int, dict[int, int]]:
        """The live sums at an input state, each with the choices that lead to each live state."""
        layer = self.layers[origin]
        found: defaultdict[int, dict[int, int]] = defaultdict(dict)
        if origin in self.given.finals:
            found.update((sums, {}) for sums in layer if self._is_well_formed(sums))
        for choices, onward in self.given.arcs[origin]:
            meter.add(0)
            for taken, step, limits in self.moves(choices):
                targets = arriving[onward].get(limits, {})
                if len(layer) < len(targets):
                    sources = [sums for sums in layer if sums + step in targets]
                else:
                    sources = [sums - step for sums in targets if sums - step in layer]
                for sums in sources:
                    row, target = found[sums], targets[sums + step]
                    row[target] = row[target] | taken if target in row else taken
        meter.add(0, sum(map(len, found.values())))
        return found

    def _is_well_formed(self, sums: int) -> bool:
        guards, exact, goals = self.packing.guards, self._exact, self._goals
        return (sums + guards - goals) & guards == guards and (
            goals + guards - sums
        ) & exact == exact
