"""Where the user stands in a timeline, and the picture for that."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from typing import NamedTuple

from toolchain.anchoring.anchored import PlainWord
from toolchain.anchoring.lattice import Token
from toolchain.automaton import union
from toolchain.drawing.renderers.text import Look
from toolchain.tui.tabs.automaton.looks import Looks, looks_at, parts_of, paths_through
from toolchain.tui.tabs.automaton.sentence_map import SentenceMap
from toolchain.tui.tabs.automaton.tables import GUTTER, Plan, Row, Tables, Word
from toolchain.tui.tabs.automaton.tiles import Tiles
from toolchain.tui.tabs.automaton.trellis import Part, Trellis, details, overviews
from toolchain.workbench.stepping.fates import Death, TreeName
from toolchain.workbench.stepping.folding import Folding
from toolchain.workbench.stepping.runs import Track
from toolchain.workbench.stepping.timeline import Act


class Style(NamedTuple):
    """`used` has the trees of the parses and the tokens that those take in, once they are known."""

    width: int = 96
    height: int = 19
    used: frozenset[TreeName | Token] | None = None
    live_only: bool = False
    polarities: bool = True
    unfolded: float = 1  # times the rows that there is room for


class Picture(NamedTuple):
    """It has a `map` if it is the detail, or too wide."""

    trellis: Trellis
    tables: Tables
    plan: Plan
    map: SentenceMap | None
    tiles: Tiles


class Still(NamedTuple):
    """A picture at one step. The word at `place` and the `focus` should be in view."""

    picture: Picture
    looks: Looks
    head: list[Row]
    foot: list[Row]
    place: int
    focus: Part | None


class Playback:
    """Either a state is `selected`, or a tree has been `followed` to its death, or neither."""

    def __init__(self, track: Track, style: Style, pair: Sequence[Trellis], by_word: bool) -> None:
        self.track, self.trace, self.style = track, track.trace, style
        self.timeline, self.losses = track.timeline(style.live_only, by_word)
        self.step = 0
        self.selected: int | None = None
        self.followed: Death | None = None
        self._pictures = []
        for trellis in pair:
            tables = Tables(trellis, track, self.timeline, self.losses, style.used is not None)
            room = style.width - GUTTER
            mapped = trellis is pair[1] or trellis.columns[-1].onward > room
            strip = SentenceMap(trellis.words, room) if mapped else None
            height = style.height - (strip.height if strip else 0)
            plan = Plan.of(track, height, trellis.canvas.height if strip else 4)
            self._pictures.append(Picture(trellis, tables, plan, strip, Tiles(trellis)))
        self.trellis = pair[0]

    def prepare(self) -> None:
        """Paint ahead the steps at which every word changes at once."""
        built = self.timeline.end_of((Act.BUILD.rank, self.trace.end))
        for trellis, _, plan, _, tiles in self._pictures:
            end = trellis.columns[-1].onward
            for step in built, self.timeline.last:
                looks = looks_at(trellis, self.timeline, step, None)
                for y in range(min(plan.rows, trellis.canvas.height)):
                    tiles.row(y, looks, range(end - self.style.width, end))

    def go_to(self, step: int) -> None:
        self.step = max(0, min(step, self.timeline.last))
        self.selected = self.followed = None

    def follow(self, death: Death) -> None:
        self.go_to(death.step)
        self.followed = death

    def take_over(self, other: Playback) -> None:
        """The same place in the timeline, or the nearest that this one has."""
        self.go_to(self.timeline.step_like(*other.timeline.at(other.step)))
        self.selected = other.selected if other.selected in self.trellis.texts else None
        self.followed = None if self.style.live_only else other.followed

    def next_of(self, steps: Sequence[int], direction: int) -> int | None:
        at = bisect_right(steps, self.step) if direction > 0 else bisect_left(steps, self.step) - 1
        return steps[at] if 0 <= at < len(steps) else None

    def select_next(self, direction: int) -> None:
        """Go round the states in view, from the step's own."""
        looks = looks_at(self.trellis, self.timeline, self.step, None)
        shown = {s: looks.of.get(Part(True, s)) for s in self.trellis.folding.states}
        states = [state for state, look in shown.items() if look is not Look.HIDDEN]
        if self.selected in states:
            self.selected = states[(states.index(self.selected) + direction) % len(states)]
        else:
            self.selected = next((state for state in states if shown[state] is Look.STRONG), 0)
        self.followed = None

    def point_at(self, key: object) -> None:
        """Select a state, or go to the step of a line, or to the last step at a word."""
        self.go_to(self.step)
        if isinstance(key, Word):
            self.step = self.timeline.end_of((Act.BUILD.rank, key.place))
        elif isinstance(key, Part) and key.is_state:
            self.selected = key.number
        elif isinstance(key, Part) and (step := self.timeline.step_of(key.number)) is not None:
            self.step = step

    def way(self) -> list[int]:
        """The path that the step, the selected state or the followed tree is on."""
        trace, used = self.trace, self.trellis.used
        scene, _ = self.timeline.at(self.step)
        focus = self.followed.transition if self.followed else self.timeline.focus(self.step)
        if self.selected is not None:
            state = self.selected
        elif scene.act is Act.END and not self.followed:
            if trace.paths_out[0] or trace.given:
                return []
            state = trace.places.index(max(trace.places))  # as far as any path came
        elif focus is None or trace.given:
            return [] if focus is None else [focus]
        elif scene.act is Act.BUILD:
            return [*reversed([focus, *trace.way_to(trace.sources[focus])])]
        else:
            return trace.way_through(focus, used)
        return [*reversed([*trace.way_to(state)]), *trace.way_on(state, used)]

    def still(self, zoomed: bool = False) -> Still:
        picture, timeline = self._pictures[zoomed], self.timeline
        trellis, (scene, _) = picture.trellis, timeline.at(self.step)
        current, strong = timeline.focus(self.step), None
        place = None if scene.act in (Act.START, Act.END, Act.JUDGE) else scene.place
        if self.selected is not None:
            current, strong = None, paths_through(trellis, self.selected)[::-1]
            place = self.trace.places[self.selected] - 1
        elif self.followed:
            current, strong = (
                self.followed.transition,
                [*parts_of(trellis, self.followed.transition)],
            )
        if current is not None:
            place = self.trace.places[self.trace.sources[current]]
        looks = looks_at(trellis, timeline, self.step, strong)
        head = [picture.tables.words(place), picture.tables.path(self.way(), current)]
        focus = [None, *(strong or parts_of(trellis, current))][-1]
        if place is None:
            place = 0 if scene.act is Act.START else self.trace.end
        return Still(
            picture, looks, head, picture.tables.foot(picture.plan, self.step), place, focus
        )


def _choices(track: Track, used: frozenset[TreeName | Token]) -> int:
    every = enumerate(track.trace.anchoring.choices)
    words = (1 << n for n, each in every if isinstance(each, PlainWord) and each.token in used)
    return union(words) | union(own for name, own in track.fates.choices.items() if name in used)


def playbacks(tracks: Sequence[Track], style: Style) -> list[Playback]:
    """Tracks of one sentence, with their words one above the other."""
    used = _choices(tracks[0], style.used or frozenset())
    room, words = style.width - GUTTER, tracks[0].trace.end
    lanes = 2 if room // words < 16 else 4
    heights = [Plan.of(each, style.height).rows for each in tracks]

    def folded(mapped: int) -> list[Folding]:
        rows = (max(1, min(int((each - mapped) * style.unfolded), 192)) for each in heights)
        return [
            Folding(track.trace, each, lanes + 4 * (style.unfolded > 1), used, style.live_only)
            for track, each in zip(tracks, rows, strict=True)
        ]

    foldings = folded(0)
    whole = overviews(foldings, room, style.polarities, used)
    if whole[0].columns[-1].onward > room:
        foldings = folded(SentenceMap(whole[0].words, room).height)
        whole = overviews(foldings, room, style.polarities, used)
    pairs = zip(whole, details(foldings, style.polarities, used), strict=True)
    by_word = len(tracks) > 1
    return [Playback(t, style, pair, by_word) for t, pair in zip(tracks, pairs, strict=True)]
