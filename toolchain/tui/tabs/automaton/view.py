"""The Automaton tab."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import ClassVar

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.timer import Timer

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.lattice import Token
from toolchain.automaton import members
from toolchain.tui.editing import Place
from toolchain.tui.paint import Tone, line
from toolchain.tui.session import Session
from toolchain.tui.tabs.automaton import captions, choices
from toolchain.tui.tabs.automaton.caption_bar import Caption
from toolchain.tui.tabs.automaton.deck import Deck
from toolchain.tui.tabs.automaton.pane import Pane
from toolchain.tui.tabs.automaton.playback import Playback
from toolchain.tui.tabs.automaton.printing import diagram_of, film_of
from toolchain.tui.tabs.base import InView, View
from toolchain.tui.tabs.pages import tree_places
from toolchain.workbench.selection import Status
from toolchain.workbench.stepping.fates import TreeName

_PLAY_SECONDS = 0.45
_ALONE = "no other"
_STEP, _WORD = Binding.Group("Step"), Binding.Group("Word")


class AutomatonView(View):
    TITLE = "Automaton"
    ABOUT = (
        "The automaton that a filter builds, a column for each word. Steps build it, judge the "
        "final states, and sweep back. A state is the sum of the polarities so far, and after a "
        "bar their left context. Trees of equal polarity share an edge: +3 means three more.",
        "● a state  ◆ all the surviving states there  ━ used in a parse  ─ kept  "
        "○╌ on no accepted path  ✗ refused  = merges into a state above  ? not yet known",
        "path: the step's own sequence of trees.  folded: the edges that are not drawn, by "
        "their fate.  states: left/built after the word.  Then the word's trees, by their fate; "
        "on one row, anchored›kept›used.",
        "S≤+1 is a bound: a variable category or a tree with no word leaves the sum open.",
    )
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("left", "step(-1)", "A step back", group=_STEP),
        Binding("right", "step(1)", "A step forwards", group=_STEP),
        Binding("b,shift+left,pageup", "word(-1)", "A word back", group=_WORD),
        Binding("w,shift+right,pagedown", "word(1)", "A word forwards", group=_WORD),
        Binding("home", "jump(False)", "The first step", show=False),
        Binding("end", "jump(True)", "The last step", show=False),
        Binding("z", "app.zoom", "Zoom", tooltip="Zoom to the detail, or back to the overview"),
        Binding("r", "seek('refusal', 1)", "Refusal", tooltip="To the next refusal"),
        Binding("R", "seek('refusal', -1)", "To the previous refusal", show=False),
        Binding("m", "seek('merge', 1)", "Merge", tooltip="To the next merge"),
        Binding("M", "seek('merge', -1)", "To the previous merge", show=False),
        Binding("d", "death", "Dies", tooltip="Choose a tree, and go to where it dies"),
        Binding("backspace", "app.tab(1)", "Back to the Words tab", show=False),
        Binding("f", "filter", "Filter", tooltip="Choose the filter to step through"),
        Binding("c", "compare", "Compare", tooltip="Step a second filter under this one"),
        Binding("space", "play", "Play", tooltip="Play or pause"),
        Binding("up", "select(-1)", "Select the previous state", show=False),
        Binding("down", "select(1)", "Select the next state", show=False),
        Binding("n", "pass", "Choose among a filter's passes", show=False),
        Binding("o", "live_only", "Show only the accepted paths, or all", show=False),
        Binding("p", "polarities", "Show or hide the polarities in states", show=False),
        Binding("u", "release", "Drop all pins and bans", show=False),
        Binding("plus,equals_sign", "unfold(2)", "Unfold crowded columns", show=False),
        Binding("minus", "unfold(0.5)", "Fold them more", show=False),
    ]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.deck = Deck(session, self._draw, partial(self.notify, markup=False))
        self.suggestion = "", ""  # a filter for one sentence, until the user chooses another
        self._filter, self._compared = choices.BEST_FIT, ""
        self._followed: TreeName | None = None
        self._zoomed = self._by_word = False
        self._panes, self._caption = (Pane(), Pane()), Caption()
        self._panes[1].display = False
        self._player: Timer | None = None

    @property
    def filters(self) -> list[str]:
        sentence, name = self.suggestion
        first = name if name and sentence == self.session.sentence else self._filter
        return [first, self._compared] if self._compared else [first]

    @property
    def playback(self) -> Playback | None:
        return self.deck.playback

    def compose(self) -> ComposeResult:
        yield from (*self._panes, self._caption)

    def follow(self, tree: TreeName) -> None:
        """At the next `sync`, go to where the chain in use loses a tree."""
        self.suggestion, self._followed = (self.session.sentence, choices.CHAIN), tree
        self.deck.style = self.deck.style._replace(live_only=False)
        self.forget()

    def subject(self) -> object:
        return self.session.analysis and self.session.analysis.request, self.filters

    def sync(self) -> None:
        super().sync()
        parse = self.session.analysis and self.session.analysis.parse
        used: frozenset[TreeName | Token] | None = None
        if parse and parse.status is not Status.LIMIT:
            borrowed = parse.found.borrowed if parse.found else ()
            used = frozenset((*map(TreeName.of, parse.trees), *borrowed))
        self.deck.restyle(self.deck.style._replace(used=used))

    def present(self) -> None:
        # After an edit or a pin, someone who was at the outcome wants the new outcome.
        old = self.playback
        same = old and old.trace.anchoring.lattice.sentence == self.session.sentence
        at_end = bool(same and old and old.step == old.timeline.last)
        self._pause()
        self.deck.clear()
        self._panes[1].display = bool(self._compared)
        if analysis := self.session.analysis:
            self.deck.open(analysis.request, self.filters, at_end, self._followed)
        self._followed, self._by_word = None, True
        self._draw()

    def enter(self) -> None:
        self._panes[self.deck.lead].focus()

    def leave(self) -> None:
        super().leave()
        self._pause()
        self._draw()

    def zoom(self) -> None:
        self._zoomed = not self._zoomed
        self._draw()

    def places(self) -> Sequence[Place]:
        if not (playback := self.playback):
            return ()
        trace, death = playback.trace, playback.followed
        edge = playback.timeline.focus(playback.step)
        own = 0 if edge is None else trace.choices[edge]
        numbers = members(playback.track.fates.choices[death.tree] if death else own)
        trees = (trace.anchoring.choices[number] for number in numbers)
        return next((tree_places(t) for t in trees if isinstance(t, AnchoredTree)), [])

    def in_view(self) -> list[InView]:
        if playback := self.playback:
            return [InView("automaton", diagram_of(playback), partial(film_of, playback))]
        return []

    def action_step(self, steps: int) -> None:
        if playback := self.playback:
            self._go_on(playback.step + steps)

    def action_word(self, direction: int) -> None:
        if len(self.deck.playbacks) > 1:
            self._pause()
            self.deck.step_by_word(direction)
            self._by_word = True
            self._draw()
        elif playback := self.playback:
            timeline = playback.timeline
            step = (timeline.next_word if direction > 0 else timeline.previous_word)(playback.step)
            self._go_on(step + direction * (step == playback.step))

    def action_jump(self, to_end: bool) -> None:
        if self.playback:
            self._go(self.playback.timeline.last * to_end, by_word=True)

    def action_seek(self, what: str, direction: int) -> None:
        if playback := self.playback:
            steps = playback.timeline.merges if what == "merge" else playback.timeline.refusals
            if (step := playback.next_of(steps, direction)) is None:
                self.notify(
                    f"There is no {what} {'after' if direction > 0 else 'before'} this step."
                )
            else:
                self._go(step)

    def action_death(self) -> None:
        def chosen(place: int | None) -> None:
            if place is not None and self.playback:
                self.app.push_screen(choices.which_tree(self.playback, place), self.deck.follow)

        self._pause()
        if self.playback and (picker := choices.which_word(self.playback)):
            self.app.push_screen(picker, chosen)
        elif self.playback:
            self.notify("This pass keeps every tree.")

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
                self._filter, self.suggestion = name, ("", "")
                self._start_again()

        if self.deck.lead:
            self.action_compare()
            return
        first = {choices.BEST_FIT: "left-context if it is small, else lookahead, else auto"}
        picker = choices.which_filter(
            self.session, "Step through which filter?", self.filters[0], first
        )
        self.app.push_screen(picker, chosen)

    def action_compare(self) -> None:
        def chosen(name: str | None) -> None:
            if name:
                self._compared = "" if name == _ALONE else name
                self._start_again()

        first = {_ALONE: "one filter has the whole tab"}
        picker = choices.which_filter(self.session, "Compare with", self._compared, first)
        self.app.push_screen(picker, chosen)

    def action_pass(self) -> None:
        if self.playback:
            self.app.push_screen(choices.which_pass(self.playback), self.deck.turn_to)

    def action_live_only(self) -> None:
        self.deck.restyle(self.deck.style._replace(live_only=not self.deck.style.live_only))

    def action_polarities(self) -> None:
        self.deck.restyle(self.deck.style._replace(polarities=not self.deck.style.polarities))

    def action_release(self) -> None:
        self.session.release()

    def action_unfold(self, factor: float) -> None:
        unfolded = max(0.25, min(self.deck.style.unfolded * factor, 16))
        self.deck.restyle(self.deck.style._replace(unfolded=unfolded))

    def on_pane_clicked(self, event: Pane.Clicked) -> None:
        if self.deck.playbacks:
            self._pause()
            self.deck.give_lead(self._panes.index(event.pane))
            self.deck.playbacks[self.deck.lead].point_at(event.key)
            self._moved()

    def on_pane_resized(self) -> None:
        sizes = [pane.size for pane in self._panes if pane.display and pane.size]
        if sizes:
            width, height = sizes[0].width, min(size.height for size in sizes)
            self.deck.restyle(self.deck.style._replace(width=width, height=height))
            self._draw()

    def on_descendant_focus(self, event: events.DescendantFocus) -> None:
        self.deck.give_lead(int(event.widget is self._panes[1] and bool(self._compared)))
        self._draw()

    def _start_again(self) -> None:
        self.deck.clear()
        self.forget()
        self.sync()
        self.enter()

    def _go(self, step: int, by_word: bool = False) -> None:
        self._pause()
        if self.playback:
            self.playback.go_to(step)
            self._moved(by_word)

    def _go_on(self, step: int) -> None:
        """Past either end of a pass lies its neighbour."""
        if playback := self.playback:
            beyond = playback.track.number + (step > playback.timeline.last) - (step < 0)
            if beyond != playback.track.number and 0 <= beyond < len(playback.track.run.passes):
                self._pause()
                self.deck.turn_to(beyond, at_end=step < 0)
            else:
                self._go(step)

    def _tick(self) -> None:
        if playback := self.playback:
            playback.go_to(playback.step + 1)
            if playback.step == playback.timeline.last:
                self._pause()
            self._moved()

    def _pause(self) -> None:
        if self._player:
            self._player.stop()
        self._player = None

    def _moved(self, by_word: bool = False) -> None:
        self._by_word = by_word
        self.deck.keep_together()
        self._draw()

    def _draw(self) -> None:
        if not (lead := self.playback):
            self._panes[0].say(captions.failure(self.deck.failed))
            self._panes[1].say(())
            self._caption.show(line())
            return
        for pane, playback in zip(self._panes, self.deck.playbacks, strict=False):
            pane.entitle(*captions.borders(playback, self._zoomed))
            pane.show(playback.still(self._zoomed))
        if self.deck.failed:
            self._panes[1].say(captions.failure(self.deck.failed))
        both = len(self.deck.playbacks) > 1
        paired = self._by_word and both and lead.selected is None and not lead.followed
        lines = captions.compare(self.deck.playbacks) if paired else captions.tell(lead)
        title = line(("▶ " if self._player else "", Tone.GOOD), captions.title_of(lead))
        if lead.followed:
            title = line(title, (" Backspace", Tone.PRIMARY), (" goes to Words ", Tone.MUTED))
        self._caption.show(title, lead.step / lead.timeline.last, lines)
