"""The prover: a chart of the proof nets of every tagging at once.

    run(u, u)  ←  the gap u
    link(u, w) ←  the gap u, an atom, run, its partner
    run(u, v)  ←  link(u, w), run(w, v)

Each linking is built in just one way, so the count is that of the readings. An item is a link or
a run with a profile, and only those that `PlanarLinks` found are tried.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple, TypeAlias

from toolchain.automaton import members
from toolchain.budget import Budget
from toolchain.parsing.lambek.planar import AtomLattice, Edge, PlanarLinks
from toolchain.parsing.lambek.profiles import Pars, Profile, joined, linked, pars_of_link, shape_of

_BYTES_AN_ITEM = 400
_REFUSED = -1

Pair: TypeAlias = tuple[Edge, Edge]
# For each profile: how many linkings have it, the set of their words, and the least cost of one.
_Cell: TypeAlias = dict[int, tuple[int, int, int]]


class _Item(NamedTuple):
    is_link: bool
    start: int
    end: int
    profile: int


class _Partial(NamedTuple):
    """A linking under way, as two linked lists in one: an item to expand, or a link that it has."""

    first: _Item | Pair
    rest: _Partial | None


class _Joins(dict[int, int]):
    """What one profile makes with each that may follow it, by their numbers."""

    def __init__(self, profile: Profile, chart: Chart) -> None:
        self.profile, self._chart = profile, chart

    def __missing__(self, other: int) -> int:
        made = joined(self.profile, self._chart.profiles[other].profile)
        return self.setdefault(other, self._chart.number(made))


class Chart:
    """`costs` are those of the lattice's words. `used` is the set of the words of some reading."""

    def __init__(
        self, lattice: AtomLattice, costs: Sequence[int], empty_antecedents: bool, budget: Budget
    ) -> None:
        self._lattice, self._costs, self._empty = lattice, [*costs, 0], empty_antecedents
        self._planar = PlanarLinks(lattice, budget)
        self._shapes = [shape_of(part) for part in lattice.parts]
        self.profiles: list[_Joins] = []
        self._numbers: dict[Profile | None, int] = {None: _REFUSED}
        self._runs: list[dict[int, _Cell]] = [{} for _ in lattice.edges]
        self._links: list[dict[int, _Cell]] = [{} for _ in lattice.edges]
        self.items = 0
        for gap in reversed(range(len(lattice.edges))):
            if self._planar.runs[gap]:
                self._fill(gap, budget)
        self._whole = self._runs[0].get(lattice.last, {})
        self.count, self.used = 0, 0
        for linkings, words, _ in self._whole.values():
            self.count, self.used = self.count + linkings, self.used | words

    def number(self, profile: Profile | None) -> int:
        if profile and profile not in self._numbers:
            self._numbers[profile] = len(self.profiles)
            self.profiles.append(_Joins(profile, self))
        return self._numbers[profile]

    def _fill(self, gap: int, budget: Budget) -> None:
        wanted, runs = self._planar.runs[gap], self._runs[gap]
        if wanted >> gap & 1:
            edge = next(iter(self._lattice.edges[gap]), None)
            alone = self._shapes[edge.word].gaps[edge.offset] if edge else Profile()
            runs[gap] = {self.number(alone): (1, 0, 0)}
        for middle in self._planar.links[gap]:
            budget.check(self.items * _BYTES_AN_ITEM, self.items)
            links = self._links[gap][middle] = self._link_cell(gap, middle)
            onward = self._runs[middle]
            ends = [end for end in members(wanted & self._planar.runs[middle]) if end in onward]
            for profile, (linkings, words, cost) in links.items():
                joins = self.profiles[profile]
                for end in ends:
                    cell = runs.get(end)
                    for other, (more, others, extra) in onward[end].items():
                        if (made := joins[other]) == _REFUSED:
                            continue
                        if cell is None:
                            cell = runs[end] = {}
                        extra += cost
                        if old := cell.get(made):
                            least = extra if extra < old[2] else old[2]
                            cell[made] = old[0] + linkings * more, old[1] | words | others, least
                        else:
                            cell[made] = linkings * more, words | others, extra
            self.items += len(links)
        self.items += sum(map(len, runs.values()))

    def _link_cell(self, start: int, end: int) -> _Cell:
        cell: _Cell = {}
        for made, (first, last), inside in self._ways_to_link(start, end):
            linkings, words, cost = self._runs[first.after][last.before][inside]
            words |= 1 << first.word | 1 << last.word
            cost += self._cost(first, last)
            old = cell.get(made, (0, 0, cost))
            cell[made] = old[0] + linkings, old[1] | words, min(old[2], cost)
        return cell

    def _ways_to_link(self, start: int, end: int) -> Iterator[tuple[int, Pair, int]]:
        """The link's profile, its atoms, and the profile of the run between them."""
        for first, last in self._planar.links[start][end]:
            shape, pars = self._shapes[first.word], Pars()
            if first.word == last.word and not self._empty:
                pars = pars_of_link(shape, first.offset, last.offset)
            gap, opening = shape.gaps[first.offset], shape.atoms[first.offset]
            closing = self._shapes[last.word].atoms[last.offset]
            for inside in self._runs[first.after].get(last.before, ()):
                if made := linked(gap, opening, self.profiles[inside].profile, closing, pars):
                    yield self.number(made), (first, last), inside

    def _cost(self, *edges: Edge) -> int:
        """A word is paid for at its first atom."""
        return sum(self._costs[edge.word] for edge in edges if not edge.offset)

    def linkings(self) -> Iterator[list[Pair]]:
        """Lazily, the cheapest first. The least cost of what is left to expand is known, so each
        linking comes out without a step back."""
        turns = count(0, -1)
        agenda: list[tuple[int, int, _Partial | None, _Partial | None]] = []
        for profile in self._whole:
            item = _Item(False, 0, self._lattice.last, profile)
            heappush(agenda, (self._least(item), next(turns), _Partial(item, None), None))
        while agenda:
            cost, _, pending, found = heappop(agenda)
            if pending is None:
                yield [*_pairs(found)]
                continue
            assert isinstance(pending.first, _Item)
            cost -= self._least(pending.first)
            for pair, items in self._ways(pending.first):
                rest, total = pending.rest, cost + self._cost(*pair or ())
                for item in reversed(items):
                    rest, total = _Partial(item, rest), total + self._least(item)
                heappush(
                    agenda, (total, next(turns), rest, _Partial(pair, found) if pair else found)
                )

    def _least(self, item: _Item) -> int:
        return (self._links if item.is_link else self._runs)[item.start][item.end][item.profile][2]

    def _ways(self, item: _Item) -> Iterator[tuple[Pair | None, list[_Item]]]:
        is_link, start, end, profile = item
        if is_link:
            for made, (first, last), inside in self._ways_to_link(start, end):
                if made == profile:
                    yield (first, last), [_Item(False, first.after, last.before, inside)]
        elif start == end:
            yield None, []
        else:
            for middle, links in self._links[start].items():
                for left in links:
                    for right in self._runs[middle].get(end, ()):
                        if self.profiles[left][right] == profile:
                            parts = (True, start, middle, left), (False, middle, end, right)
                            yield None, [_Item(*part) for part in parts]


def _pairs(found: _Partial | None) -> Iterator[Pair]:
    while found:
        assert not isinstance(found.first, _Item)
        yield found.first
        found = found.rest
