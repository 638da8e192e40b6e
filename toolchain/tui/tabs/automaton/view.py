"""The Automaton tab."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import ClassVar, NamedTuple

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.content import Content
from textual.timer import Timer

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.automaton import members
from toolchain.tui.analysis import Request
from toolchain.tui.editing import Place
from toolchain.tui.jobs import Job
from toolchain.tui.paint import Tone, line
from toolchain.tui.session import Session
from toolchain.tui.tabs.automaton.constructions import Pass, passes
from toolchain.tui.tabs.automaton.graph import Part
from toolchain.tui.tabs.automaton.playback import Caption, Playback
from toolchain.tui.tabs.automaton.trace import Trace
from toolchain.tui.tabs.base import InView, View
from toolchain.tui.tabs.pages import tree_places
from toolchain.tui.widgets.dialogs import Picker
from toolchain.tui.widgets.pager import Page, Pager
from toolchain.workbench.selection import Selection, Status

# Unless the user chooses: the first of these that stays within its number of states.
_BY_SIZE = (("left-context", 2_000), ("lookahead", 50_000), ("auto", None))
_BEST_FIT, _CHAIN = "best fit", "the chain in use"
_PLAY_SECONDS = 0.45
_STEP = Binding.Group("Step")
_WORD = Binding.Group("Word")


class _Run(NamedTuple):
    selection: Selection
    passes: list[Pass]


class AutomatonView(View):
    TITLE = "Automaton"
    ABOUT = (
        "The automaton that a filter builds, a column for each word. A state shows the sum of the "
        "polarities so far, and after a bar their left context. Trees of equal polarity share an "
        "edge: +3 means three more. Steps build it, judge the final states, and sweep back.",
        "((4)) a final state  ✗ refused or removed  ╌╌ on no accepted path",
        "S≤+1 is a bound: a variable category or a tree with no word leaves the sum open.",
    )
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("left", "step(-1)", "A step back", group=_STEP),
        Binding("right", "step(1)", "A step forwards", group=_STEP),
        Binding("b,shift+left,pageup", "word(-1)", "A word back", group=_WORD),
        Binding("w,shift+right,pagedown", "word(1)", "A word forwards", group=_WORD),
        Binding("home", "jump(False)", "The first step", show=False),
        Binding("end", "jump(True)", "The last step", show=False),
        Binding("space", "play", "Play", tooltip="Play or pause"),
        Binding("up", "select(-1)", "Select the previous state", show=False),
        Binding("down", "select(1)", "Select the next state", show=False),
        Binding("f", "filter", "Filter", tooltip="Choose the filter to step through"),
        Binding("n", "pass", "Choose among a filter's passes", show=False),
        Binding("o", "live_only", "Only live", tooltip="Show only the accepted paths, or all"),
        Binding("p", "polarities", "Show or hide the polarities in states", show=False),
        Binding("u", "release", "Drop all pins and bans", show=False),
        Binding("plus,equals_sign", "unfold(2)", "Unfold crowded columns", show=False),
        Binding("minus", "unfold(0.5)", "Fold them more", show=False),
    ]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._filter = _BEST_FIT
        self.suggestion = "", ""  # a filter for one sentence, until the user chooses another
        self.playback: Playback | None = None
        self._run: _Run | None = None
        self._pass = 0
        self._style = Playback.Style()
        self._pager = _GraphPager()
        self._caption = Caption()
        self._player: Timer | None = None

    @property
    def filter(self) -> str:
        sentence, name = self.suggestion
        return name if name and sentence == self.session.sentence else self._filter

    def compose(self) -> ComposeResult:
        yield self._pager
        yield self._caption

    def on_mount(self) -> None:
        self._style = self._style._replace(rows=max(self._style.rows, self.app.size.height // 3))

    def subject(self) -> object:
        return self.session.analysis and self.session.analysis.request, self.filter

    def present(self) -> None:
        self._pause()
        self.session.jobs.cancel("automaton")
        # After an edit or a pin, someone who was at the outcome wants the new outcome.
        playback = self.playback
        same = (
            playback and playback.timeline.trace.anchoring.lattice.sentence == self.session.sentence
        )
        done = partial(
            self._ran, bool(same and playback and playback.step == playback.timeline.last)
        )
        self._run = self.playback = None
        self._say([])
        if analysis := self.session.analysis:
            work = partial(_run, analysis.request, self.filter, self.session.options.timeout)
            self.session.jobs.start("automaton", work, done, "Filtering")

    def leave(self) -> None:
        super().leave()
        self._pause()
        self._draw()

    def places(self) -> Sequence[Place]:
        if not self.playback or (edge := self.playback.timeline.focus(self.playback.step)) is None:
            return ()
        trace = self.playback.timeline.trace
        trees = (trace.anchoring.choices[number] for number in members(trace.choices[edge]))
        return next((tree_places(t) for t in trees if isinstance(t, AnchoredTree)), [])

    def in_view(self) -> list[InView]:
        return [InView("automaton", self.playback.for_print())] if self.playback else []

    def action_step(self, steps: int) -> None:
        if playback := self.playback:
            self._go_on(playback.step + steps)

    def action_word(self, direction: int) -> None:
        if playback := self.playback:
            timeline = playback.timeline
            step = (timeline.next_word if direction > 0 else timeline.previous_word)(playback.step)
            self._go_on(step + direction * (step == playback.step))

    def action_jump(self, to_end: bool) -> None:
        if self.playback:
            self._go(self.playback.timeline.last * to_end)

    def action_play(self) -> None:
        if self._player or not self.playback:
            self._pause()
        else:
            self._go(self.playback.step % self.playback.timeline.last)
            self._player = self.set_interval(_PLAY_SECONDS, self._tick)
            self._tick()
        self._draw()

    def action_select(self, direction: int) -> None:
        if self.playback:
            self._pause()
            self.playback.select_next(direction)
            self._draw()

    def action_filter(self) -> None:
        def chosen(name: str | None) -> None:
            if name:
                self._filter, self.suggestion, self.playback = name, ("", ""), None
                self.forget()
                self.sync()

        summaries = {
            _BEST_FIT: "left-context if it is small, else lookahead, else auto",
            _CHAIN: ", ".join(self.session.filters) or "none",
            **{name: each.summary for name, each in self.session.formalism.filters.items()},
        }
        choices = [
            (line((f"{name:<18}", Tone.STRONG), (summary, Tone.MUTED)), name)
            for name, summary in summaries.items()
        ]
        at = list(summaries).index(self.filter)
        self.app.push_screen(Picker("Step through which filter?", choices, at), chosen)

    def action_pass(self) -> None:
        if self._run and self._run.passes:
            passes = enumerate(self._run.passes)
            choices = [(line(f"{n + 1:>3}  {each.title}"), n) for n, each in passes]
            self.app.push_screen(Picker("Which pass?", choices, self._pass), self._trace)

    def action_live_only(self) -> None:
        self._restyle(self._style._replace(live_only=not self._style.live_only))

    def action_polarities(self) -> None:
        self._restyle(self._style._replace(polarities=not self._style.polarities))

    def action_release(self) -> None:
        self.session.release()

    def action_unfold(self, factor: float) -> None:
        self._restyle(self._style._replace(rows=max(3, min(int(self._style.rows * factor), 192))))

    def on_pager_clicked(self, event: Pager.Clicked) -> None:
        if self.playback:
            self._pause()
            self.playback.point_at(event.key if isinstance(event.key, Part) else None)
            self._draw()

    def _ran(self, at_end: bool, run: _Run) -> None:
        self._run = run
        if run.selection.status in (Status.LIMIT, Status.UNKNOWN_WORD) or not run.passes:
            causes = [run.selection.limit, *(each.message for each in run.selection.failures())]
            lines = [line(("✗ ", Tone.BAD), cause) for cause in causes if cause]
            self._say([line("There is no automaton to step through."), *lines])
        else:
            self._trace((len(run.passes) - 1) * at_end, at_end)

    def _trace(self, number: int | None, at_end: bool = False) -> None:
        if number is None or not (run := self._run) or number >= len(run.passes):
            return
        self._pass, self.playback, style = number, None, self._style

        def work(job: Job) -> Playback:
            trace = Trace(run.passes[number], run.selection.problem.anchoring, job.budget())
            playback = Playback(trace, style, run.selection.problem.grammar.axiom)
            playback.go_to(playback.timeline.last * at_end)
            return playback

        self.session.jobs.start("automaton", work, self._mounted, "Tracing the filter")

    def _restyle(self, style: Playback.Style) -> None:
        if playback := self.playback:
            self._style = style
            self.session.jobs.start("automaton", lambda _: playback.restyled(style), self._mounted)

    def _mounted(self, playback: Playback) -> None:
        self.playback = playback
        self._draw()

    def _go(self, step: int) -> None:
        self._pause()
        if self.playback:
            self.playback.go_to(step)
            self._draw()

    def _go_on(self, step: int) -> None:
        """Past either end of a pass lies its neighbour."""
        if self.playback and self._run:
            beyond = self._pass + (step > self.playback.timeline.last) - (step < 0)
            if beyond != self._pass and 0 <= beyond < len(self._run.passes):
                self._pause()
                self._trace(beyond, at_end=step < 0)
            else:
                self._go(step)

    def _tick(self) -> None:
        if playback := self.playback:
            playback.go_to(playback.step + 1)
            if playback.step == playback.timeline.last:
                self._pause()
            self._draw()

    def _pause(self) -> None:
        if self._player:
            self._player.stop()
        self._player = None

    def _say(self, lines: list[Content]) -> None:
        self._pager.frozen_rows = 0
        self._pager.show(Page("", lines))
        self._caption.show(None, False)

    def _draw(self) -> None:
        if not (playback := self.playback) or not self._run:
            return
        title, count = playback.timeline.trace.title, len(self._run.passes)
        title += f" · pass {self._pass + 1} of {count} (n)" if count > 1 else ""
        title += " · live paths only" if playback.style.live_only else ""
        figure = playback.figure()
        if self._pager.page.figures == [figure]:
            self._pager.repaint(playback.changed)
        else:
            self._pager.frozen_rows = 1
            self._pager.show(Page(title, [figure]), keep_scroll=True)
        self._pager.reveal(*playback.in_focus())
        self._caption.show(playback, playing=bool(self._player))


class _GraphPager(Pager, inherit_bindings=False):
    """Leaves the arrow keys to the stepper."""

    BINDINGS = Pager.BINDINGS


def _run(request: Request, name: str, timeout: float | None, job: Job) -> _Run:
    chains: Sequence[tuple[str | Sequence[str], int | None]] = _BY_SIZE
    if name != _BEST_FIT:
        chains = [(request.filters if name == _CHAIN else name, None)]
    for chain, max_states in chains:
        selection = request.select(chain, job.budget(timeout), max_states)
        job.check()
        if selection.status is not Status.LIMIT:
            return _Run(selection, passes(selection))
    return _Run(selection, [])
