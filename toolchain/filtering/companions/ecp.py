"""The exact companionship principle (Bonfante, Guillaume and Morey 2009, section 4.2).

A sequence stays if it meets every constraint of every tree in it. The paper intersects one small
automaton for each constraint; here they all run at once, as two sets of constraints in each state.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple, TypeAlias

from toolchain.automaton import Automaton, from_spans, members, union
from toolchain.filtering.base import Chained, Filtered, Problem
from toolchain.filtering.companions.constraints import Constraint, constraints_of
from toolchain.filtering.companions.qcp import Quick
from toolchain.filtering.steps import ShownState, Step, Trace
from toolchain.reasons import Cause, Reason

# The constraints that a word so far meets from the left, and those that wait for one on the right.
_Memory: TypeAlias = tuple[int, int]


def ecp(automaton: Automaton, problem: Problem) -> Filtered:
    constraints = constraints_of(problem, automaton.choices())
    # The quick principle removes only what the exact one would, and leaves it less to do.
    quick = Quick(automaton, problem, constraints)
    quick.phase = "qcp"
    return Chained([quick, _Exact(quick.automaton, problem, constraints)])


class _Class(NamedTuple):
    """Choices that have the same constraints, and meet the same ones from either side."""

    choices: int
    has: int
    meets_from_left: int
    meets_from_right: int


class _Try(NamedTuple):
    choices: int
    onward: int
    memory: _Memory
    hopeless: int  # waiting constraints that nothing to come can meet


class _Exact(Filtered):
    def __init__(self, given: Automaton, problem: Problem, constraints: list[Constraint]) -> None:
        self._given, self._problem, self._constraints = given, problem, constraints
        self._classes: dict[int, list[_Class]] = {}
        coming = given.surroundings()[1]
        ahead = {choices: self._class(choices) for choices in set(coming)}
        self._ahead = [ahead[choices] for choices in coming]
        self._layers: list[dict[_Memory, int]] = [{} for _ in given.places]
        arcs = self._build()
        # States were numbered within their layers, and layers are in the order of the input.
        first: list[int] = []
        places: list[int] = []
        for place, layer in zip(given.places, self._layers, strict=True):
            first.append(len(places))
            places += [place] * len(layer)
        spans = ((first[a] + m, first[b] + n, choices) for a, m, b, n, choices in arcs)
        finals = (first[end] + n for end in given.finals for n in self._layers[end].values())
        super().__init__(from_spans(places, spans, finals), len(places))

    def _build(self) -> list[tuple[int, int, int, int, int]]:
        meter = self._problem.meter()
        arcs: list[tuple[int, int, int, int, int]] = []
        if self._layers:
            self._layers[0][0, 0] = 0
            meter.add(len(self._layers) + 1)
        for origin, layer in enumerate(self._layers):
            for memory, number in layer.items():
                built, held = 0, len(arcs)
                for choices, onward, reached, hopeless in self._tries(origin, memory):
                    if not hopeless:
                        targets = self._layers[onward]
                        if (target := targets.get(reached)) is None:
                            target = targets[reached] = len(targets)
                            built += 1
                        arcs.append((origin, number, onward, target, choices))
                meter.add(built, 2 * (len(arcs) - held))
        return arcs

    def _tries(self, origin: int, memory: _Memory) -> Iterator[_Try]:
        met, waiting = memory
        for arc, onward in self._given.arcs[origin]:
            _, wanted, _, possible = self._ahead[onward]
            found: dict[_Memory, int] = {}
            for choices, has, from_left, from_right in self._split(arc):
                reached = (met | from_left) & wanted, waiting & ~from_right | has & ~met
                found[reached] = found.get(reached, 0) | choices
            for reached, choices in found.items():
                yield _Try(choices, onward, reached, reached[1] & ~possible)

    def _split(self, arc: int) -> list[_Class]:
        if arc not in self._classes:
            parts = [arc]
            for chosen in {choices & arc for each in self._constraints for choices in each[:3]}:
                parts = [half for part in parts for half in (part & chosen, part & ~chosen) if half]
            self._classes[arc] = list(map(self._class, sorted(parts)))
        return self._classes[arc]

    def _class(self, choices: int) -> _Class:
        numbered = list(enumerate(self._constraints))
        return _Class(
            choices,
            union(1 << n for n, each in numbered if each.trees & choices),
            union(1 << n for n, each in numbered if each.left & choices),
            union(1 << n for n, each in numbered if each.right & choices),
        )

    @cached_property
    def _fates(self) -> list[dict[_Memory, tuple[int, int] | None]]:
        """For each state: None if it is live, or else how far a path gets, and what stops it."""
        fates: list[dict[_Memory, tuple[int, int] | None]] = [{} for _ in self._layers]
        for origin in reversed(range(len(fates))):
            for memory in self._layers[origin]:
                ends = [self._end(tried, fates) for tried in self._tries(origin, memory)]
                fates[origin][memory] = max(filter(None, ends)) if ends and all(ends) else None
        return fates

    def _end(
        self, tried: _Try, fates: list[dict[_Memory, tuple[int, int] | None]]
    ) -> tuple[int, int] | None:
        if tried.hopeless:
            return self._given.places[tried.onward], next(members(tried.hopeless))
        return fates[tried.onward][tried.memory]

    def reasons(self) -> Iterator[Reason]:
        dropped = self._given.choices() & ~self.automaton.choices()
        nearest: dict[int, tuple[int, int]] = {}
        for origin, layer in enumerate(self._layers if dropped else ()):
            for tried in (each for memory in layer for each in self._tries(origin, memory)):
                for number in members(tried.choices & dropped):
                    if end := self._end(tried, self._fates):
                        nearest[number] = max(end, nearest.get(number, end))
        for number in members(dropped):
            for tree in self._problem.trees(1 << number):
                if number not in nearest:
                    yield tree.lost(Cause.DEAD_END, "every path dies before this word")
                else:
                    yield tree.lost(Cause.NO_COMPANION, self._lack(" with it", nearest[number][1]))

    def failure(self) -> Reason | None:
        end = self._fates[0][0, 0] if self._given and not self.automaton else None
        return end and Reason(Cause.NO_COMPANION, self._lack("", end[1]))

    def _lack(self, which: str, constraint: int) -> str:
        return (
            f"no sequence{which} gives every tree its companions; in one that comes near, "
            f"a tree needs {self._constraints[constraint].need}"
        )

    def steps(self) -> Iterator[Step]:
        trace = Trace(self._problem.name)
        for origin, layer in enumerate(self._layers):
            for memory in layer:
                source = self._shown(origin, memory)
                for choices, onward, reached, hopeless in self._tries(origin, memory):
                    target = self._shown(onward, reached)
                    if hopeless:
                        why = f"a tree needs {self._constraints[next(members(hopeless))].need}"
                        yield trace.refused(source, choices, target, why)
                    else:
                        yield trace.taken(source, choices, target)
        yield from super().steps()

    def _shown(self, origin: int, memory: _Memory) -> ShownState:
        met, waiting = (",".join(str(n + 1) for n in members(each)) or "-" for each in memory)
        live = self._fates[origin].get(memory, ()) is None
        return ShownState(self._given.places[origin], f"met {met} | open {waiting}", live, origin)
