"""What to draw of an automaton that has more transitions than there are rows.

Every transition on an accepted path runs along a drawn line. Where those lines would not fit, the
surviving states between two words are drawn as one *bundle*, and at worst several trees share a
line. The rows that are left go to dead branches, each followed to its end. None of this depends on
the step, so nothing moves while the user steps.
"""

from __future__ import annotations

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain, filterfalse, islice, zip_longest
from typing import NamedTuple, TypeAlias

from toolchain.automaton import union
from toolchain.drawing.layout.diagrams import Rows
from toolchain.drawing.model import Diagram, Edge, Vertex
from toolchain.workbench.stepping.trace import REFUSED, Trace

_BUNDLED_ABOVE = (4, 2, 1)  # surviving states between two words, tried in turn
_Course: TypeAlias = tuple[int, int, int]  # source, target and choices, as drawn


class Line(NamedTuple):
    """Transitions that are drawn as one. The `first` of them to be tried is the line's name.

    A dead line that merges into a drawn state is `loose` where there is no room to wire it there.
    """

    first: int
    source: int
    target: int
    choices: int
    survives: bool
    loose: bool = False


class Folding:
    """A bundle goes by the number of its first state. `used` choices come first."""

    def __init__(self, trace: Trace, rows: int, lanes: int, used: int, live_only: bool) -> None:
        self.trace, self._rows, self._lanes, self._used = trace, rows, lanes, used
        self.bundles: dict[int, int] = {}  # with how many states each stands for
        self._bundle_of: dict[int, int] = {}
        self._names: dict[_Course, int] = {}
        self.lines = self._survivors()
        if not live_only:
            self.lines = self._with_dead_branches(self.lines)
        self._drawn = {line.first for line in self.lines}
        self.states = _states(self.lines, trace)

    def vertex(self, state: int) -> int:
        return self._bundle_of.get(state, state)

    def line_of(self, transition: int) -> int | None:
        """The name of the line that a transition runs along; None if it is folded away."""
        if self.trace.leads_on(transition):
            return self._names[self._course(transition)]
        return transition if transition in self._drawn else None

    def arrange(self, lines: Sequence[Line]) -> Rows:
        """Each vertex has its state for a key, and each edge its line."""
        numbers = {state: number for number, state in enumerate(_states(lines, self.trace))}
        vertices = [Vertex(self.trace.places[state], "", key=state) for state in numbers]
        edges = [
            Edge(
                numbers[each.source], None if each.loose else numbers.get(each.target), "", key=each
            )
            for each in lines
        ]
        return Rows(Diagram([], vertices, edges))

    def _course(self, transition: int) -> _Course:
        trace = self.trace
        source, target = trace.sources[transition], trace.targets[transition]
        return self.vertex(source), self.vertex(target), trace.choices[transition]

    def _fits(self, lines: Sequence[Line], height: int) -> bool:
        rows = self.arrange(lines)
        columns = defaultdict(list)
        for number, edge in enumerate(rows.edges):
            columns[rows.vertices[edge.source].column].append(number)
        lanes = (lane for edges in columns.values() for lane in rows.lanes(edges).values())
        return rows.height <= height and max(lanes, default=0) < self._lanes

    def _survivors(self) -> list[Line]:
        trace = self.trace
        live = [[state for state in column if trace.live[state]] for column in trace.columns]
        most = max(map(len, live))
        height = self._rows
        for above in (most, *(each for each in _BUNDLED_ABOVE if each < most)):
            crowds = [column for column in live if len(column) > above]
            self.bundles = {column[0]: len(column) for column in crowds}
            self._bundle_of = {state: column[0] for column in crowds for state in column}
            lines = self._distinct(height if above > 1 else None)
            if lines is not None and self._fits(lines, height):
                return lines
            height = self._rows - self._rows // 5  # past the first try, leave the dead some room
        assert lines is not None
        shared = (self._sharing(lines, each) for each in range(height, 1, -1))
        return next((e for e in shared if self._fits(e, height)), None) or self._sharing(lines, 1)

    def _distinct(self, limit: int | None) -> list[Line] | None:
        """A line for each course; None as soon as one word has more than the limit."""
        lines: list[Line] = []
        for column in self.trace.surviving:
            found: dict[_Course, int] = {}
            for each in column:
                found.setdefault(self._course(each), each)
                if limit and len(found) > limit:
                    return None
            self._names.update(found)
            own = (Line(n, *course[:2], self.trace.kept(n), True) for course, n in found.items())
            lines += sorted(own, key=lambda line: not line.choices & self._used)
        return lines

    def _sharing(self, lines: list[Line], most: int) -> list[Line]:
        """Between any two vertices, the last of at most so many lines takes all the rest."""
        parallel = defaultdict(list)
        for line in lines:
            parallel[line.source, line.target].append(line)
        found = []
        for group in parallel.values():
            found += group[: most - 1]
            if rest := group[most - 1 :]:
                found.append(min(rest)._replace(choices=union(line.choices for line in rest)))
                self._names.update((self._course(line.first), found[-1].first) for line in rest)
        return found

    def _with_dead_branches(self, survivors: list[Line]) -> list[Line]:
        branches = [*islice(self._branches(survivors), self._rows * self.trace.end)]
        height = max(self._rows, self.arrange(survivors).height)

        def lines(count: int, loose: bool) -> list[Line]:
            dead = sorted(chain(*branches[:count]))
            return [*survivors, *(line if loose else line._replace(loose=False) for line in dead)]

        def most(loose: bool) -> int:
            counts = range(1, len(branches) + 1)
            return bisect_left(counts, True, key=lambda n: not self._fits(lines(n, loose), height))

        wired, loose = most(False), most(True)
        return lines(wired, False) if wired >= loose else lines(loose, True)

    def _branches(self, survivors: list[Line]) -> Iterator[list[Line]]:
        """Word by word in turn, so that each has its share. Trees not yet drawn come first."""
        trace = self.trace
        vertices = set(_states(survivors, trace))
        courses: set[_Course] = set()
        seen = union(line.choices for line in survivors)

        def is_new(each: int) -> bool:
            return self._course(each) not in courses and self._course(each)[0] in vertices

        def follow(each: int | None) -> Iterator[Line]:
            nonlocal seen
            while each is not None:
                courses.add(course := self._course(each))
                seen |= course[2]
                yield Line(
                    each, *course, False, (target := course[1]) in vertices and not trace.given
                )
                if target == REFUSED or target in vertices:
                    return
                vertices.add(target)
                each = next(trace.way_on(target), None)

        for unseen_only in True, False, False:
            before = len(courses)
            columns = [
                (
                    each
                    for each in filterfalse(trace.leads_on, column)
                    if (not unseen_only or trace.choices[each] & ~seen) and is_new(each)
                )
                for column in trace.column_transitions
            ]
            for each in chain.from_iterable(zip_longest(*columns)):
                if each is not None and is_new(each):
                    yield [*follow(each)]
            if len(courses) == before and not unseen_only:
                return


def _states(lines: Sequence[Line], trace: Trace) -> list[int]:
    """In reading order: by column, then by number."""
    states = {0, *(line.target for line in lines)} - {REFUSED}
    return sorted(states, key=lambda state: (trace.places[state], state))
