"""Where and why the paths of a counting run died, read off the states that it built."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from toolchain.automaton import members
from toolchain.filtering.counting.construction import Attempt, Counting, State, Violation
from toolchain.filtering.counting.counters import ALL_CATEGORIES, Rule
from toolchain.reasons import Cause

# A large run is explained from this many of each layer's states: those nearest to balance.
_SAMPLE = 30
_SIDES = (Rule.LEFT, Rule.RIGHT)
_NUMBERS = ("no", "one", "two", "three", "four", "five", "six")


class DeadEnd(NamedTuple):
    """How a path ended: at choices that were refused, or with none at the end of the sentence."""

    place: int  # the lattice node that it would have reached
    choices: int
    violations: tuple[Violation, ...]
    foreseen: bool = False  # by lookahead: no way of going on from here makes up for it

    @property
    def cause(self) -> Cause:
        rules = {violation.counter.rule for violation in self.violations}
        if Rule.LEFT in rules:
            return Cause.LEFT_CONTEXT
        return Cause.RIGHT_CONTEXT if rules == {Rule.RIGHT} else Cause.UNBALANCED

    def rank(self) -> tuple[int, bool, int]:
        """Lowest for the nearest miss: the furthest path, with the least to put right."""
        return -self.place, bool(self.choices), _size(self.violations)

    def __str__(self) -> str:
        return describe(self.violations) + (", whatever follows" if self.foreseen else "")


def describe(violations: tuple[Violation, ...]) -> str:
    """Violations in a grammar writer's words: "one NP too many"."""
    named = [each for each in violations if each.counter.label != ALL_CATEGORIES] or violations
    on_a_side = {each.counter.label for each in named if each.counter.rule in _SIDES}
    phrases = []
    for (label, rule, _), excess in sorted(named, key=lambda v: v.counter.rule not in _SIDES):
        size = _NUMBERS[abs(excess)] if abs(excess) < len(_NUMBERS) else str(abs(excess))
        if rule in _SIDES:
            phrases.append(f"{size} {label} missing on the {rule.value}")
        elif (excess > 0) != (rule is Rule.AT_MOST):
            phrases.append(f"{size} {label} too many")
        elif label not in on_a_side:
            phrases.append(f"{size} {label} too few")
    return ", ".join(phrases)


class DeadEnds:
    def __init__(self, run: Counting) -> None:
        self._run = run
        self._distances: dict[tuple[int, int], int] = {}
        self._fates: dict[State, DeadEnd] = {}

    def last(self) -> DeadEnd:
        """The dead end of the path that got furthest, in a run that accepts nothing."""
        places, layers = self._run.given.places, self._run.layers
        furthest = max(place for place, layer in zip(places, layers, strict=True) if layer)
        origins = (origin for origin, place in enumerate(places) if place == furthest)
        states = (state for origin in origins for state in self._sample(origin))
        return min(map(self._fate, states), key=DeadEnd.rank)

    def of_choices(self) -> Iterator[tuple[int, DeadEnd | None]]:
        """Each choice that the run dropped, with a near miss through it; None if no path came."""
        run = self._run
        dropped = run.given.choices() & ~run.automaton.choices()
        nearest: dict[int, DeadEnd] = {}
        for origin, arcs in enumerate(run.given.arcs):
            moves = [(move, to) for choices, to in arcs for move in run.moves(choices & dropped)]
            sample = self._sample(origin) if moves else []
            for move, onward in moves if sample else ():
                tried = [Attempt(onward, state.sums + move.step, move) for state in sample]
                dead_end = self._after(min(tried, key=self._promise))
                for choice in members(move.choices):
                    nearest[choice] = min(nearest.get(choice, dead_end), dead_end, key=DeadEnd.rank)
        return ((choice, nearest.get(choice)) for choice in members(dropped))

    def _after(self, tried: Attempt) -> DeadEnd:
        admitted = self._run.admitted(tried)
        return self._fate(admitted) if admitted else self._refusal(tried)

    def _refusal(self, tried: Attempt) -> DeadEnd:
        run = self._run
        place, choices = run.given.places[tried.origin], tried.move.choices
        if at_once := run.objections(tried, lookahead=False):
            return DeadEnd(place, choices, at_once)
        violations = run.objections(tried, lookahead=True)
        return DeadEnd(place, choices, violations, foreseen=tried.origin not in run.given.finals)

    def _fate(self, state: State) -> DeadEnd:
        """Follow a dead state along its most promising transitions, until the path ends."""
        run, path = self._run, []
        while state not in self._fates:
            path.append(state)
            options = list(run.attempts(state))
            if not options:
                place = run.given.places[state.origin]
                self._fates[state] = DeadEnd(place, 0, run.final_violations(state))
                break
            tried = min(options, key=self._promise)
            if admitted := run.admitted(tried):
                state = admitted
            else:
                self._fates[state] = self._refusal(tried)
        self._fates.update(dict.fromkeys(path, self._fates[state]))
        return self._fates[state]

    def _sample(self, origin: int) -> list[State]:
        states = [State(origin, sums) for sums in sorted(self._run.layers[origin])]
        # Lookahead has already kept only the states that may balance.
        return (states if self._run.lookahead else sorted(states, key=self._distance))[:_SAMPLE]

    def _promise(self, tried: Attempt) -> tuple[bool, int]:
        admitted = self._run.admitted(tried)
        return not admitted, 0 if admitted and self._run.lookahead else self._distance(tried[:2])

    def _distance(self, state: tuple[int, int]) -> int:
        if state not in self._distances:
            origin, sums = state
            violations = self._run.violations(sums, self._run.narrow_windows[origin])
            self._distances[state] = _size(violations)
        return self._distances[state]


def _size(violations: Iterable[Violation]) -> int:
    return sum(abs(violation.excess) for violation in violations)
