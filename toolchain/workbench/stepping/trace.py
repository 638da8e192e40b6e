"""One pass of a filter, with its states and transitions numbered word by word."""

from __future__ import annotations

from array import array
from collections.abc import Hashable, Iterator

from toolchain.anchoring.anchored import Anchoring
from toolchain.budget import Budget
from toolchain.filtering.steps import Outcome
from toolchain.workbench.stepping.constructions import Pass, Working

REFUSED = -1  # the target of a refused transition


class Trace:
    """State 0 is the start. A state's transitions are consecutive, and so are a column's.

    `paths_in` counts the tree sequences that reach a state, and `paths_out` those that go on from
    it to a well-formed final state.
    """

    def __init__(self, filter_pass: Pass, anchoring: Anchoring, budget: Budget) -> None:
        self.title, self._construction, self._kept, self.given = filter_pass
        self.anchoring = anchoring
        self.remarks = self._construction.remarks
        self.end = anchoring.lattice.end
        self.columns: list[list[int]] = [[] for _ in range(self.end + 1)]
        self.column_transitions: list[range] = []
        self.sources, self.targets = array("i"), array("i")
        self.choices: list[int] = []
        self.places: list[int] = []
        self.live: list[bool] = []
        self.creators: list[int] = []  # the first transition into each state
        self.leaving: list[range] = []
        self.paths_in: list[int] = []
        self._states: list[Hashable] = []
        self._replay(budget)
        self.surviving = [[*filter(self.leads_on, column)] for column in self.column_transitions]
        self.paths_out = self._count_paths_out(budget)

    def label(self, state: int) -> str:
        return self._construction.label(self._states[state])

    def fault(self, state: int) -> str:
        return self._construction.fault(self._states[state])

    def working(self, transition: int) -> Working:
        source = self.sources[transition]
        rank = transition - self.leaving[source].start
        return self._construction.working(self._states[source], rank)

    def outcome(self, transition: int) -> Outcome:
        if (target := self.targets[transition]) == REFUSED:
            return Outcome.REFUSED
        return Outcome.CREATED if self.creators[target] == transition else Outcome.MERGED

    def leads_on(self, transition: int) -> bool:
        """Whether the transition lies on an accepted path."""
        if self.given:
            return bool(self.kept(transition))
        return (target := self.targets[transition]) != REFUSED and self.live[target]

    def kept(self, transition: int) -> int:
        """The choices of a transition on an accepted path, without any that the pass removes."""
        return self.choices[transition] & self._kept if self.given else self.choices[transition]

    def way_to(self, state: int) -> Iterator[int]:
        """The transitions by which the state was first reached, from it back to the start."""
        while state:
            yield self.creators[state]
            state = self.sources[self.creators[state]]

    def way_on(self, state: int, favoured: int = 0) -> Iterator[int]:
        """The transitions of one path from the state: accepted if any is, and by `favoured`
        choices where it can. Any other goes on until it is refused, or ends."""

        def promise(each: int) -> tuple[bool, bool, bool]:
            admitted = self.targets[each] != REFUSED
            return self.leads_on(each), admitted, bool(self.choices[each] & favoured)

        while state != REFUSED and self.leaving[state]:
            yield (onward := max(self.leaving[state], key=promise))
            state = self.targets[onward]

    def way_through(self, transition: int, favoured: int = 0) -> list[int]:
        before = [*self.way_to(self.sources[transition])][::-1]
        return [*before, transition, *self.way_on(self.targets[transition], favoured)]

    def _replay(self, budget: Budget) -> None:
        sources, targets, paths_in = self.sources, self.targets, self.paths_in
        numbers = {self._construction.start: self._add(self._construction.start, -1)}
        paths_in[0] = 1
        for column in self.columns:
            first = len(sources)
            for source in column:
                budget.check()
                start = len(sources)
                for choices, state in self._construction.leaving(self._states[source]):
                    target = REFUSED if state is None else numbers.get(state)
                    if target is None:
                        target = numbers[state] = self._add(state, len(sources))
                    if target != REFUSED:
                        paths_in[target] += paths_in[source] * choices.bit_count()
                    sources.append(source)
                    targets.append(target)
                    self.choices.append(choices)
                self.leaving[source] = range(start, len(sources))
            self.column_transitions.append(range(first, len(sources)))

    def _add(self, state: Hashable, creator: int) -> int:
        number, place = len(self._states), self._construction.place(state)
        self._states.append(state)
        self.columns[place].append(number)
        self.places.append(place)
        self.live.append(self._construction.is_live(state))
        self.creators.append(creator)
        self.leaving.append(range(0))
        self.paths_in.append(0)
        return number

    def _count_paths_out(self, budget: Budget) -> list[int]:
        paths = [0] * len(self.places)
        for state in self.columns[-1]:
            paths[state] = int(self.live[state])
        for column in reversed(self.surviving):
            budget.check()
            for each in column:
                paths[self.sources[each]] += self.kept(each).bit_count() * paths[self.targets[each]]
        return paths
