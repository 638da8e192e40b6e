"""Holds a tree back until the chart has something for each of its substitution nodes.

What substitutes into a tree is finished before that tree is, and does not depend on it. So no
finished tree is lost, and a tree for questions costs nothing in a sentence with no wh-phrase.
"""

from __future__ import annotations

from toolchain.parsing.tag.kernel.seeds import Seed
from toolchain.parsing.tag.kernel.states import State, States
from toolchain.parsing.tag.kernel.terms import Term


class _Supply:
    """Where the finished trees that pass the quick check against one site start and end."""

    __slots__ = ("ends", "site", "starts", "wordless")

    def __init__(self, site: Term) -> None:
        self.site = site
        self.starts = self.ends = 0
        self.wordless = False

    def earliest_end(self, place: int) -> int:
        """No such tree that starts at `place` or later ends before this; -1 if there is none."""
        start = _first(self.starts, place)
        return start if start < 0 else _first(self.ends, start if self.wordless else start + 1)


class _Sleeper:
    """`readings` has, for each, the supplies of its sites in order, with None for the anchor."""

    __slots__ = ("end", "readings", "seed", "start")

    def __init__(
        self, seed: Seed, start: int, end: int, readings: list[list[_Supply | None]]
    ) -> None:
        self.seed = seed
        self.start = start
        self.end = end
        self.readings = readings

    def is_supplied(self) -> bool:
        for supplies in self.readings:
            place = 0
            for supply in supplies:
                if supply is None:
                    place = self.end if place <= self.start else -1
                else:
                    place = supply.earliest_end(place)
                if place < 0:
                    break
            else:
                return True
        return False


class Dormant:
    def __init__(self, states: States, seeds: list[tuple[Seed, int, int]]) -> None:
        self._terms = states.terms
        self._supplies: dict[Term, _Supply] = {}
        self._served: dict[State, list[_Supply]] = {}
        self._by_labels: dict[object, list[_Supply]] = {}
        self._sleepers: list[_Sleeper] = []
        for seed, start, end in seeds:
            needs = [states.program(trees[0]).needs for trees in seed.trees]
            readings = [[self._supply(site) for site in sites] for sites in needs]
            self._sleepers.append(_Sleeper(seed, start, end, readings))

    def supply(self, state: State, start: int, end: int) -> None:
        """Take note of a finished initial tree."""
        served = self._served.get(state)
        if served is None:
            served = self._served[state] = []
            for supply in self._candidates(state):
                for _, term, _ in state.members:
                    if self._terms.may_meet(supply.site, term):
                        served.append(supply)
                        break
        for supply in served:
            supply.starts |= 1 << start
            supply.ends |= 1 << end
            supply.wordless = supply.wordless or start == end

    def woken(self) -> list[tuple[Seed, int, int]]:
        """The seeds that are now supplied, each once."""
        woken, sleepers, self._sleepers = [], self._sleepers, []
        for each in sleepers:
            if each.is_supplied():
                woken.append((each.seed, each.start, each.end))
            else:
                self._sleepers.append(each)
        return woken

    def _candidates(self, state: State) -> list[_Supply]:
        """The supplies of the categories that a finished state may have."""
        labels = state.labels
        if labels not in self._by_labels:
            self._by_labels[labels] = [
                supply
                for supply in self._supplies.values()
                if labels is None or not labels.isdisjoint(self._terms.label(supply.site) or labels)
            ]
        return self._by_labels[labels]

    def _supply(self, site: Term | None) -> _Supply | None:
        if site is not None and site not in self._supplies:
            self._supplies[site] = _Supply(site)
        return None if site is None else self._supplies[site]


def _first(places: int, least: int) -> int:
    """The lowest place of a bit set that is at least `least`, or -1."""
    later = places >> least
    return least + (later & -later).bit_length() - 1 if later else -1
