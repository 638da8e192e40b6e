"""Which transitions to draw, when a column has more of them than anyone could read."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain, filterfalse, islice, zip_longest

from toolchain.tui.tabs.automaton.timeline import Act, Timeline
from toolchain.tui.tabs.automaton.trace import REFUSED


class Folding:
    """Each column shows a sample of at most `rows` edges, all reached by edges that are shown.

    The sample favours accepted paths, and carries each of those to the end. Where a step's own
    edge is not in it, a page of the neighbouring steps is unfolded, with the ways to them.
    """

    def __init__(self, timeline: Timeline, rows: int) -> None:
        self.timeline = timeline
        self.rows = rows
        self._samples = list(self._sample_columns())
        self._whole = frozenset(chain.from_iterable(self._samples))

    def drawn(self, step: int) -> frozenset[int]:
        timeline, trace = self.timeline, self.timeline.trace
        scene, _ = timeline.at(step)
        start = step - (step - scene.first) % self.rows
        steps = range(start, min(start + self.rows, scene.last + 1))
        page = {focus for each in steps if (focus := timeline.focus(each)) is not None}
        if page <= self._whole:
            return self._whole
        ways = (way for each in page for way in trace.way_to(trace.sources[each]))
        # While building, the page takes the place of its own column's sample and all later ones.
        samples = self._samples[: scene.place] if scene.act is Act.BUILD else self._samples
        return frozenset(chain(page, ways, *samples))

    def _sample_columns(self) -> Iterator[list[int]]:
        trace, reached = self.timeline.trace, {0}
        for column in trace.columns:
            leaving = [
                list(filter(self.timeline.is_told, trace.leaving[state]))
                for state in column
                if state in reached
            ]
            live = _in_turn(filter(trace.leads_on, each) for each in leaving)
            dead = _in_turn(filterfalse(trace.leads_on, each) for each in leaving)
            share = self.rows if self.timeline.live_only else self.rows * 2 // 3
            sample = [*islice(live, share)]
            sample += islice(chain(dead, live), self.rows - len(sample))
            reached.update({trace.targets[each] for each in sample} - {REFUSED})
            yield sample


def _in_turn(groups: Iterable[Iterable[int]]) -> Iterator[int]:
    """The first of each group, then the second of each, and so on."""
    return (item for row in zip_longest(*groups) for item in row if item is not None)
