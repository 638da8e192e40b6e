"""The rows around the automaton: the words, the step's path, what is folded, and the funnels."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from math import ceil
from operator import sub
from typing import NamedTuple

from toolchain.drawing.cells import clip
from toolchain.drawing.layout.grid import Label
from toolchain.drawing.model import Role
from toolchain.tui.tabs.automaton.trellis import Lettering, Trellis, shortened
from toolchain.workbench.stepping.fates import Count, Fate, Losses
from toolchain.workbench.stepping.runs import Track
from toolchain.workbench.stepping.timeline import Act, Timeline
from toolchain.workbench.stepping.trace import REFUSED

GUTTER = 9
_ANCHORED, _USED = "anchored", "used"
_ROLES: dict[str, Role] = {
    Fate.REFUSED: Role.CLASH,
    Fate.REMOVED: Role.CLASH,
    Fate.SWEPT: Role.ANCHOR,
    Fate.KEPT: Role.SUBSTITUTION,
    _USED: Role.WORD,
}
_LONGEST_BAR = 16


class Word(NamedTuple):
    """The key of a word's heading."""

    place: int


class Row(NamedTuple):
    """Its `name` stands in the gutter. A `fixed` row does not scroll."""

    name: str = ""
    labels: tuple[Label, ...] = ()
    fixed: bool = False


class Plan(NamedTuple):
    """Which tables a pane has, and the `rows` that they leave for the automaton."""

    rows: int
    funnel: Sequence[str]
    brief: bool  # the funnel on one row
    states: bool
    spaced: bool

    @classmethod
    def of(cls, track: Track, height: int, least: int = 4) -> Plan:
        """The funnel shrinks before the automaton has fewer than `least` rows."""
        untried = any(Fate.UNTRIED in column.values() for column in track.fates.columns)
        lost = [Fate.REMOVED] if track.trace.given else [Fate.REFUSED, Fate.SWEPT]
        funnel = [_ANCHORED, *[Fate.UNTRIED] * untried, *lost, Fate.KEPT, _USED]
        states = not track.trace.given and height > 6
        left = height - 3 - states  # the words, the path and what is folded always show
        if left - len(funnel) >= least:
            spaced = left - len(funnel) >= max(least + 2, 10)
            return cls(left - len(funnel) - 2 * spaced, funnel, False, states, spaced)
        brief = left > 2
        return cls(max(1, left - brief), (), brief, states, False)


class Tables:
    """`parsed` says whether the trellis knows the used trees yet."""

    def __init__(
        self, trellis: Trellis, track: Track, timeline: Timeline, losses: list[Losses], parsed: bool
    ) -> None:
        self._trellis, self._trace, self._timeline = trellis, track.trace, timeline
        self._losses, self._parsed = losses, parsed
        self._cells = [(a.name, b.name - a.name - 1) for a, b in pairwise(trellis.columns)]
        dead: list[list[int]] = [[] for _ in trellis.words]
        for line in sorted(trellis.folding.lines):
            if not line.survives:
                dead[self._trace.places[line.source]].append(line.first)
        self._drawn = [Losses(timeline, each) for each in dead]
        self._live = [sum(map(self._trace.live.__getitem__, c)) for c in self._trace.columns]
        self._funnels: list[dict[str, int]] = []
        for place, trees in enumerate(track.fates.columns):
            used = sum(1 for each in trees if track.fates.choices[each] & trellis.used)
            counts = {str(fate): count for fate, count in track.fates.funnel(place).items()}
            self._funnels.append({_ANCHORED: len(trees), **counts, _USED: used})

    def words(self, current: int | None) -> Row:
        labels = []
        for place, (x, room) in enumerate(self._cells):
            role, text = Role.FOOT if place == current else Role.HEADING, self._trellis.words[place]
            labels.append(Label(x, 0, clip(text, room), role, Word(place), True))
        return Row("", tuple(labels))

    def path(self, way: Sequence[int], current: int | None) -> Row:
        """One sequence of trees in full, whether or not the automaton has room for it."""
        trace, trellis, labels = self._trace, self._trellis, []
        spelt = trellis.lettering is Lettering.DETAIL and not trace.given
        for each in way:
            place, refused = trace.places[trace.sources[each]], trace.targets[each] == REFUSED
            x, room = self._cells[place]
            room = trellis.columns[place].room if spelt else room
            role = Role.CLASH if refused else Role.FOOT if each == current else Role.DETAIL
            name = trellis.name(each, trace.kept(each) or trace.choices[each])
            text = shortened(*name, room - refused) + "✗" * refused
            labels.append(Label(x, 0, text, role, flush=True))
            if spelt and not refused:
                column = trellis.columns[trace.places[trace.targets[each]]]
                text = clip(trellis.state_text(trace.targets[each]), column.stem - column.x)
                labels.append(Label(column.x, 0, text, role, flush=True))
        return Row("path" * bool(way), tuple(labels))

    def foot(self, plan: Plan, step: int) -> list[Row]:
        scene, _ = self._timeline.at(step)
        rows = [self._row("folded", self._folded(step))]
        rows += [self._row("states", self._states(step))] * plan.states
        rows += [Row(), self.words(None)] * plan.spaced
        rows += [self._row("trees", self._brief())] * plan.brief
        return rows + [Row(name, tuple(self._funnel(name, scene.beat))) for name in plan.funnel]

    def notes(self, step: int) -> dict[int, str]:
        """What is folded at each word, spelt out."""
        texts = (
            ", ".join(f"{n:,} {fate}" for fate, n in counts._asdict().items() if n)
            for counts in self._counts(step)
        )
        return {place: f"… folded: {text}" for place, text in enumerate(texts) if text}

    def _row(self, name: str, texts: Iterable[str]) -> Row:
        labels = tuple(
            Label(x, 0, clip(text, room), Role.DETAIL, None, True)
            for text, (x, room) in zip(texts, self._cells, strict=False)
            if text
        )
        return Row(name * bool(labels), labels)

    def _folded(self, step: int) -> Iterator[str]:
        for counts, (_, room) in zip(self._counts(step), self._cells, strict=False):
            marked = [(mark, n) for mark, n in zip("✗?○", counts, strict=True) if n]
            exact = " ".join(f"{mark}{n}" for mark, n in marked)
            yield exact if len(exact) <= room else "".join(mark + _rough(n) for mark, n in marked)

    def _counts(self, step: int) -> Iterator[Count]:
        """Of the transitions at each word that are not drawn."""
        for every, drawn in zip(self._losses, self._drawn, strict=True):
            if not self._timeline.live_only:
                yield Count(*map(sub, every.count(step), drawn.count(step)))

    def _states(self, step: int) -> Iterator[str]:
        """After each word: those built so far; and once the sweep has passed, those left too."""
        trace, tried = self._trace, self._timeline.tried(step)
        beat = self._timeline.at(step)[0].beat
        for place, (_, room) in enumerate(self._cells, 1):
            column = trace.columns[place]
            built = bisect_left(column, tried, key=trace.creators.__getitem__)
            if beat < (Act.SWEEP.rank, -place):
                yield str(built or "")
            else:
                exact = f"{self._live[place]}/{built}"
                yield (
                    exact if len(exact) <= room else f"{_rough(self._live[place])}/{_rough(built)}"
                )

    def _brief(self) -> Iterator[str]:
        names = (_ANCHORED, Fate.KEPT, _USED)[: 2 + self._parsed]
        return ("›".join(str(each.get(name, 0)) for name in names) for each in self._funnels)

    def _funnel(self, name: str, beat: tuple[int, int]) -> Iterator[Label]:
        """A count is faint until the steps have come as far as to show it."""
        most = max(each[_ANCHORED] for each in self._funnels) or 1
        digits = len(str(most))
        columns = [*zip(self._funnels, self._cells, strict=True)]
        scale = min(  # cells a tree, the same under every word
            min(1, _LONGEST_BAR / most, max(1, room - digits - 1) / (funnel[_ANCHORED] or 1))
            for funnel, (_, room) in columns
        )
        for place, (funnel, (x, _)) in enumerate(columns):
            known = {
                Fate.REFUSED: (Act.BUILD.rank, place),
                Fate.REMOVED: (Act.BUILD.rank, place),
                Fate.SWEPT: (Act.SWEEP.rank, -place - 1),
                Fate.KEPT: (Act.SWEEP.rank, -place - 1),
                _USED: (Act.END.rank, 0),
            }.get(name, beat)
            count = funnel.get(name, 0)
            role = _ROLES.get(name, Role.DETAIL) if count and known <= beat else Role.DEAD
            figure = "?" if name == _USED and not self._parsed else str(count or "·")
            bar = "■" * ceil(round(scale * count, 6))
            yield Label(x, 0, f"{figure:>{digits}} {bar}".rstrip(), role, None, True)


def _rough(number: int) -> str:
    return str(number) if number < 1000 else f"{round(number / 1000)}k"
