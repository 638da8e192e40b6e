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
from toolchain.filtering.registry import FILTERS
from toolchain.tui.analysis import Request
from toolchain.tui.editing import Place
from toolchain.tui.jobs import Job
from toolchain.tui.paint import Tone, line
from toolchain.tui.session import Session
from toolchain.tui.stepper.board import Board, Caption
from toolchain.tui.stepper.constructions import Pass, passes
from toolchain.tui.stepper.graph import Part
from toolchain.tui.stepper.trace import Trace
from toolchain.tui.views.base import InView, View
from toolchain.tui.views.pages import tree_places
from toolchain.tui.widgets.dialogs import Picker
from toolchain.tui.widgets.sheet import Page, Sheet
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
        self.board: Board | None = None
        self._run: _Run | None = None
        self._pass = 0
        self._style = Board.Style()
        self._sheet = _GraphSheet()
        self._caption = Caption()
        self._player: Timer | None = None

    @property
    def filter(self) -> str:
        sentence, name = self.suggestion
        return name if name and sentence == self.session.sentence else self._filter

    def compose(self) -> ComposeResult:
        yield self._sheet
        yield self._caption

    def on_mount(self) -> None:
        self._style = self._style._replace(rows=max(self._style.rows, self.app.size.height // 3))

    def subject(self) -> object:
        return self.session.analysis and self.session.analysis.request, self.filter

    def present(self) -> None:
        self._pause()
        self.session.jobs.cancel("automaton")
        # After an edit or a pin, someone who was at the outcome wants the new outcome.
        board = self.board
        same = board and board.story.trace.anchoring.lattice.sentence == self.session.sentence
        done = partial(self._ran, bool(same and board and board.step == board.story.last))
        self._run = self.board = None
        self._say([])
        if analysis := self.session.analysis:
            work = partial(_run, analysis.request, self.filter, self.session.options.timeout)
            self.session.jobs.start("automaton", work, done, "Filtering")

    def leave(self) -> None:
        super().leave()
        self._pause()
        self._draw()

    def places(self) -> Sequence[Place]:
        if not self.board or (edge := self.board.story.focus(self.board.step)) is None:
            return ()
        trace = self.board.story.trace
        trees = (trace.anchoring.choices[number] for number in members(trace.choices[edge]))
        return next((tree_places(t) for t in trees if isinstance(t, AnchoredTree)), [])

    def in_view(self) -> list[InView]:
        return [InView("automaton", self.board.for_print())] if self.board else []

    def action_step(self, steps: int) -> None:
        if board := self.board:
            self._go_on(board.step + steps)

    def action_word(self, direction: int) -> None:
        if board := self.board:
            story = board.story
            step = (story.next_word if direction > 0 else story.previous_word)(board.step)
            self._go_on(step + direction * (step == board.step))

    def action_jump(self, to_end: bool) -> None:
        if self.board:
            self._go(self.board.story.last * to_end)

    def action_play(self) -> None:
        if self._player or not self.board:
            self._pause()
        else:
            self._go(self.board.step % self.board.story.last)
            self._player = self.set_interval(_PLAY_SECONDS, self._tick)
            self._tick()
        self._draw()

    def action_select(self, direction: int) -> None:
        if self.board:
            self._pause()
            self.board.select_next(direction)
            self._draw()

    def action_filter(self) -> None:
        def chosen(name: str | None) -> None:
            if name:
                self._filter, self.suggestion, self.board = name, ("", ""), None
                self.forget()
                self.sync()

        summaries = {
            _BEST_FIT: "left-context if it is small, else lookahead, else auto",
            _CHAIN: ", ".join(self.session.filters) or "none",
            **{name: each.summary for name, each in FILTERS.items()},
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

    def on_sheet_clicked(self, event: Sheet.Clicked) -> None:
        if self.board:
            self._pause()
            self.board.point_at(event.key if isinstance(event.key, Part) else None)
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
        self._pass, self.board, style = number, None, self._style

        def work(job: Job) -> Board:
            trace = Trace(run.passes[number], run.selection.problem.anchoring, job.budget())
            board = Board(trace, style, run.selection.problem.grammar.axiom)
            board.go_to(board.story.last * at_end)
            return board

        self.session.jobs.start("automaton", work, self._mounted, "Tracing the filter")

    def _restyle(self, style: Board.Style) -> None:
        if board := self.board:
            self._style = style
            self.session.jobs.start("automaton", lambda _: board.restyled(style), self._mounted)

    def _mounted(self, board: Board) -> None:
        self.board = board
        self._draw()

    def _go(self, step: int) -> None:
        self._pause()
        if self.board:
            self.board.go_to(step)
            self._draw()

    def _go_on(self, step: int) -> None:
        """Past either end of a pass lies its neighbour."""
        if self.board and self._run:
            beyond = self._pass + (step > self.board.story.last) - (step < 0)
            if beyond != self._pass and 0 <= beyond < len(self._run.passes):
                self._pause()
                self._trace(beyond, at_end=step < 0)
            else:
                self._go(step)

    def _tick(self) -> None:
        if board := self.board:
            board.go_to(board.step + 1)
            if board.step == board.story.last:
                self._pause()
            self._draw()

    def _pause(self) -> None:
        if self._player:
            self._player.stop()
        self._player = None

    def _say(self, lines: list[Content]) -> None:
        self._sheet.frozen_rows = 0
        self._sheet.show(Page("", lines))
        self._caption.show(None, False)

    def _draw(self) -> None:
        if not (board := self.board) or not self._run:
            return
        title, count = board.story.trace.title, len(self._run.passes)
        title += f" · pass {self._pass + 1} of {count} (n)" if count > 1 else ""
        title += " · live paths only" if board.style.live_only else ""
        figure = board.figure()
        if self._sheet.page.figures == [figure]:
            self._sheet.repaint(board.changed)
        else:
            self._sheet.frozen_rows = 1
            self._sheet.show(Page(title, [figure]), keep_scroll=True)
        self._sheet.reveal(*board.in_focus())
        self._caption.show(board, playing=bool(self._player))


class _GraphSheet(Sheet, inherit_bindings=False):
    """Leaves the arrow keys to the stepper."""

    BINDINGS = Sheet.BINDINGS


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
