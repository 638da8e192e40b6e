"""Finite sets of sequences of choices, as minimal automata that share their equal parts."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TypeAlias

from toolchain.automaton import Arc, Automaton, from_spans
from toolchain.filtering.meter import Meter

# Some first parts that are under way, each with the whole second part that follows it.
_Position: TypeAlias = frozenset[tuple[int, int]]
_END = 0


class Languages:
    """A language is a number. All its sequences run between the same two lattice nodes."""

    def __init__(self, meter: Meter) -> None:
        self._meter = meter
        self._arcs: list[tuple[Arc, ...]] = [()]
        self._numbers: dict[tuple[Arc, ...], int] = {}
        self._positions: dict[_Position, int] = {}

    def single(self, choices: int) -> int:
        return self._number(((choices, _END),))

    def union(self, pairs: Iterable[tuple[int, int]], wholes: Iterable[int] = ()) -> int:
        """The concatenation of each pair of languages, and the `wholes`, all together."""
        start = frozenset((*pairs, *((whole, _END) for whole in wholes)))
        known = self._positions
        waiting: dict[_Position, list[tuple[int, _Position]]] = {}
        pending = [start]
        while pending:
            position = pending[-1]
            if position in known:
                pending.pop()
            elif len(position) == 1 and min(position)[1] == _END:
                known[position] = min(position)[0]
            elif position in waiting:
                merged: dict[int, int] = {}
                for choices, onward in waiting.pop(position):
                    merged[known[onward]] = merged.get(known[onward], 0) | choices
                known[position] = self._number(tuple((merged[to], to) for to in sorted(merged)))
            else:
                waiting[position] = self._moves(position)
                pending += [onward for _, onward in waiting[position]]
                self._meter.add(1, len(position))
        return known[start]

    def automaton(self, language: int, ends: list[int]) -> Automaton:
        """`ends` has the lattice node that each choice leads to."""
        places = {language: 0}
        for node in range(language, _END, -1):
            for choices, target in self._arcs[node] if node in places else ():
                places[target] = ends[choices.bit_length() - 1]
        order = sorted(places, key=places.__getitem__)
        state = {node: number for number, node in enumerate(order)}
        spans = ((state[n], state[to], choices) for n in order for choices, to in self._arcs[n])
        return from_spans([places[node] for node in order], spans, [state[_END]])

    def _moves(self, position: _Position) -> list[tuple[int, _Position]]:
        targets: dict[int, set[tuple[int, int]]] = {}
        for first, second in position:
            for choices, to in self._arcs[first]:
                targets.setdefault(choices, set()).add((to, second) if to else (second, _END))
        parts: list[tuple[int, _Position]] = []
        for choices, onward in targets.items():
            split = [(own & ~choices, others) for own, others in parts]
            for own, others in parts:
                if own & choices:
                    split.append((own & choices, others | onward))
                    choices &= ~own
            parts = [part for part in (*split, (choices, frozenset(onward))) if part[0]]
        return parts

    def _number(self, arcs: tuple[Arc, ...]) -> int:
        if arcs not in self._numbers:
            self._numbers[arcs] = len(self._arcs)
            self._arcs.append(arcs)
        return self._numbers[arcs]
