"""The filters that are being stepped through, and the work that brings them to the screen."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import TypeAlias

from toolchain.tui.analysis import Request
from toolchain.tui.jobs import Job
from toolchain.tui.session import Session
from toolchain.tui.tabs.automaton.choices import BEST_FIT, CHAIN
from toolchain.tui.tabs.automaton.playback import Playback, Style, playbacks
from toolchain.workbench.selection import Selection
from toolchain.workbench.stepping.fates import TreeName, death
from toolchain.workbench.stepping.runs import Run, Track, run_filter, track_of_death

JOB = "automaton"
_Place: TypeAlias = Callable[[Playback], object]  # puts a new playback at its step
_Tracks: TypeAlias = tuple[list[Track], Run | None]


class Deck:
    """One playback, or two that are compared. The one at `lead` takes the keys, and the other
    keeps to its word. `failed` is the run of the next filter, if that gave no automaton."""

    def __init__(
        self, session: Session, changed: Callable[[], None], say: Callable[[str], None]
    ) -> None:
        self._session, self._changed, self._say = session, changed, say
        self.playbacks: list[Playback] = []
        self.failed: Run | None = None
        self.lead = 0
        self.style = Style()

    @property
    def playback(self) -> Playback | None:
        return self.playbacks[self.lead] if self.playbacks else None

    def give_lead(self, place: int) -> None:
        """A filter that failed takes no keys."""
        self.lead = 0 if self.failed else place

    def clear(self) -> None:
        self._session.jobs.cancel(JOB)
        self.playbacks, self.failed = [], None

    def open(
        self, request: Request, names: Sequence[str], at_end: bool, tree: TreeName | None
    ) -> None:
        """Two filters open at their last passes, which have their outcomes."""
        self.lead = min(self.lead, len(names) - 1) if tree is None else 0

        def work(job: Job) -> _Tracks:
            tracks: list[Track] = []
            for name in names:
                run = self._run(request, name, job)
                if not run.passes:
                    return tracks, run
                found = track_of_death(run, tree, job.budget()) if tree and not tracks else None
                number = (len(run.passes) - 1) * (at_end or len(names) > 1)
                tracks.append(found or Track(run, number, job.budget()))
            return tracks, None

        self._start(work, partial(self._to_death, tree) if tree else _to(at_end), "Filtering")

    def turn_to(self, number: int | None, at_end: bool = False) -> None:
        """Open another pass of the leading filter."""
        if number is not None:
            self._replace(lambda run, job: Track(run, number, job.budget()), _to(at_end))

    def follow(self, tree: TreeName | None) -> None:
        if not tree or not (lead := self.playback):
            return
        found = death(lead.timeline, tree, lead.track.fates.choices.get(tree, 0))
        if found and not self.style.live_only:
            lead.follow(found)
            self.keep_together()
            self._changed()
        else:
            self.style = self.style._replace(live_only=False)
            self._replace(
                lambda run, job: track_of_death(run, tree, job.budget()),
                partial(self._to_death, tree),
            )

    def restyle(self, style: Style) -> None:
        """Work that is under way looks at the style again when it ends."""
        self.style = style
        if (
            self.playback
            and self.playback.style != style
            and not self._session.jobs.is_running(JOB)
        ):
            tracks = [each.track for each in self.playbacks]
            self._start(lambda _: (tracks, self.failed), None, "Drawing")

    def keep_together(self) -> None:
        if lead := self.playback:
            beat = lead.timeline.at(lead.step)[0].beat
            for other in self.playbacks:
                if other is not lead:
                    other.go_to(other.timeline.end_of(beat))

    def step_by_word(self, direction: int) -> None:
        """Both go to the next place at which either has steps."""
        now = max(each.timeline.at(each.step)[0].beat for each in self.playbacks)
        beats = {scene.beat for each in self.playbacks for scene in each.timeline.scenes}
        if direction < 0:
            beat = max((each for each in beats if each < now), default=now)
        elif any(each.step < each.timeline.end_of(now) for each in self.playbacks):
            beat = now
        else:
            beat = min((each for each in beats if each > now), default=now)
        for each in self.playbacks:
            each.go_to(each.timeline.end_of(beat))

    def _run(self, request: Request, name: str, job: Job) -> Run:
        timeout = self._session.options.timeout

        def select(chain: str | Sequence[str], max_states: int | None) -> Selection:
            selection = request.select(chain, job.budget(timeout), max_states)
            job.check()
            return selection

        return run_filter(select, {BEST_FIT: None, CHAIN: request.filters}.get(name, name))

    def _replace(self, track_of: Callable[[Run, Job], Track | None], place: _Place) -> None:
        tracks, lead = [each.track for each in self.playbacks], self.lead

        def work(job: Job) -> _Tracks:
            tracks[lead] = track_of(tracks[lead].run, job) or tracks[lead]
            return tracks, self.failed

        if tracks:
            self._start(work, place, "Tracing the filter")

    def _start(self, work: Callable[[Job], _Tracks], place: _Place | None, label: str) -> None:
        def draw(job: Job) -> tuple[list[Playback], Run | None]:
            tracks, failed = work(job)
            for each in (found := playbacks(tracks, self.style) if tracks else []):
                job.check()
                each.prepare()
            return found, failed

        def done(result: tuple[list[Playback], Run | None]) -> None:
            for new, old in zip(result[0], self.playbacks, strict=False):
                if new.track is old.track:
                    new.take_over(old)
            self.playbacks, self.failed = result
            self.give_lead(self.lead)
            if place and self.playback:
                place(self.playback)
                self.keep_together()
            self._changed()
            self.restyle(self.style)

        self._session.jobs.start(JOB, draw, done, label)

    def _to_death(self, tree: TreeName, playback: Playback) -> None:
        if found := death(playback.timeline, tree, playback.track.fates.choices.get(tree, 0)):
            playback.follow(found)
        else:
            self._say(f"No step tries {tree.name}: a pin rules it out, or no path comes as far.")


def _to(end: bool) -> _Place:
    return lambda playback: playback.go_to(playback.timeline.last * end)
