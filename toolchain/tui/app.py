"""The workbench's window: the sentence, its verdict, and a tab for each way to look at it."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, ClassVar

from textual.app import App, ComposeResult, SystemCommand
from textual.binding import Binding, BindingType
from textual.screen import Screen
from textual.theme import Theme
from textual.widgets import ContentSwitcher, Input, Tab, Tabs

from toolchain.drawing.cells import printable
from toolchain.errors import LtagError, Source
from toolchain.filtering.pinning import TreeAt
from toolchain.grammar.grammar import Grammar
from toolchain.tui import keys
from toolchain.tui.editing import Place, all_places, edit
from toolchain.tui.exporting import offer_exports
from toolchain.tui.jobs import Jobs
from toolchain.tui.memory import Memory
from toolchain.tui.paint import DARK, LIGHT, Tone, line, place
from toolchain.tui.session import Options, Session
from toolchain.tui.tabs.automaton.view import AutomatonView
from toolchain.tui.tabs.base import View
from toolchain.tui.tabs.build.view import BuildView
from toolchain.tui.tabs.coverage.view import CoverageView
from toolchain.tui.tabs.filters.view import FiltersView
from toolchain.tui.tabs.grammar.view import GrammarView
from toolchain.tui.tabs.parses.view import ParsesView
from toolchain.tui.tabs.rewrite.view import RewriteView
from toolchain.tui.tabs.welcome import WelcomeView
from toolchain.tui.tabs.words.view import WordsView
from toolchain.tui.widgets.bars import Line, TitleBar, fault_lines, verdict_line
from toolchain.tui.widgets.dialogs import Picker, Reading
from toolchain.tui.widgets.footer import KeyBar
from toolchain.tui.widgets.sentence import SentenceBox

VIEWS = (
    WordsView,
    AutomatonView,
    FiltersView,
    ParsesView,
    BuildView,
    GrammarView,
    CoverageView,
    RewriteView,
)
_POLL_SECONDS = 0.2


class Workbench(App[None]):
    TITLE = "ltag"
    CSS_PATH = "app.tcss"
    ALLOW_SELECT = False
    HORIZONTAL_BREAKPOINTS = [(0, "-cramped"), (90, "-narrow"), (140, "-wide")]  # noqa: RUF012
    VERTICAL_BREAKPOINTS = [(0, "-short"), (32, "-tall")]  # noqa: RUF012
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("s,ctrl+l", "sentence", "Sentence", tooltip="Type another sentence"),
        Binding("e", "edit(False)", "Edit", tooltip="Edit the entry in view, in $EDITOR"),
        Binding(
            "E", "edit(True)", "Choose what to edit: tree, class, lemma, form or file", show=False
        ),
        Binding("x", "export", "Export", tooltip="Export the drawing in view, or the sub-grammar"),
        Binding("question_mark,f1", "help", "Help"),
        Binding("escape", "escape", "Cancel the work; or to the sentence, and back", show=False),
        Binding("z", "zoom", "Give the drawing the whole width, or undo that", show=False),
        Binding("ctrl+r", "reload", "Reload the grammar", show=False),
        Binding("ctrl+t", "light_or_dark", "Switch between light and dark", show=False),
        *(
            Binding(f"{n}", f"tab({n})", f"Go to {view.TITLE}", show=False)
            for n, view in enumerate(VIEWS, 1)
        ),
        Binding("q,ctrl+q", "quit", "Quit", show=False),
    ]

    def __init__(self, options: Options) -> None:
        super().__init__()
        self.animation_level = "none"
        self.jobs = Jobs(self, options.megabytes)
        self.session = Session(options, self.jobs, self.sync)
        self._memory = Memory()
        self._grammar: Grammar | None = None
        self._views = [view(self.session) for view in VIEWS]
        self._welcome = WelcomeView(self.session, self._memory)
        first = CoverageView if options.suite and not options.sentence else WordsView
        self._tab = self._views[VIEWS.index(RewriteView if options.rules else first)]
        self.box = SentenceBox(self.jobs, options.sentence)
        self._title, self._fault, self._verdict = TitleBar(self.session), Line(id="fault"), Line()
        self._switcher = ContentSwitcher(self._welcome, *self._views, initial=self._welcome.id)
        labels = (line((f"{n} ", Tone.MUTED), view.TITLE) for n, view in enumerate(VIEWS, 1))
        tabs = (Tab(label, id=f"tab-{n}") for n, label in enumerate(labels, 1))
        self._tabs = Tabs(*tabs, active=f"tab-{self._views.index(self._tab) + 1}")
        self._tabs.can_focus = False
        for theme in DARK, LIGHT:
            self.register_theme(theme)
        remembered = self._memory.theme
        self.theme = remembered if remembered in self.available_themes else DARK.name

    @property
    def view(self) -> View:
        """The tab's view, or the welcome if that needs a sentence and there is none."""
        idle = self._tab.NEEDS_SENTENCE and not self.session.sentence
        return self._welcome if idle else self._tab

    def compose(self) -> ComposeResult:
        self._verdict.id = "verdict"
        yield from (self._title, self.box, self._fault, self._verdict, self._tabs, self._switcher)
        yield KeyBar()

    def on_mount(self) -> None:
        self.theme_changed_signal.subscribe(self, self._remember_theme)
        self.set_interval(_POLL_SECONDS, self.session.poll)
        self.session.run()
        if self.view is not self._welcome:
            self.call_after_refresh(self.view.enter)

    def sync(self) -> None:
        """Show the session as it is now."""
        session = self.session
        if session.broken and not session.broken.source and not session.grammar:
            self.exit()  # no edit can mend a wrong name
        if session.grammar and session.grammar is not self._grammar:
            self._grammar = session.grammar
            self.box.use(session.grammar)
            self.box.history = self._memory.history(session.grammar)
        self._title.tick()
        self._title.refresh()
        self._fault.display = session.broken is not None
        self._fault.say(fault_lines(session))
        self._show_verdict()
        self._switcher.current = self.view.id
        self.view.sync()

    def open(self, sentence: str, axiom: str = "", pinned: frozenset[TreeAt] = frozenset()) -> None:
        self.box.ran = sentence
        self.box.put(sentence)
        if sentence and self.session.grammar:
            self._memory.remember(self.session.grammar, sentence)
            self.box.history = self._memory.history(self.session.grammar)
        self._welcome.forget()
        self.session.open(sentence, axiom, pinned)
        if sentence:
            here = self._views.index(self._tab) + 1
            self.action_tab(here if self._tab.NEEDS_SENTENCE else 1)

    def get_system_commands(self, screen: Screen[Any]) -> Iterable[SystemCommand]:
        yield from keys.commands(self, self.view)
        yield SystemCommand("Theme", "Choose among all themes", self.action_change_theme)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return not (action in ("edit", "export") and self.view is self._welcome) or (
            action == "edit" and self.session.broken is not None
        )

    def action_tab(self, number: int) -> None:
        if self._tab is not self._views[number - 1]:
            self._tab.leave()
        self._tab = self._views[number - 1]
        self._tabs.active = f"tab-{number}"
        if self._tab.interrupted:
            self._tab.forget()
        self.sync()
        self.view.enter()

    def action_sentence(self) -> None:
        self.box.focus()

    def action_escape(self) -> None:
        if names := self.session.cancel():
            for number, view in enumerate(self._views, 1):
                if view.id in names:
                    view.interrupted = True
                    self.notify(f"{view.TITLE} is cancelled. The key {number} starts it again.")
        elif isinstance(self.focused, Input):
            self.view.enter()
        else:
            self.box.focus()

    def action_edit(self, choose: bool) -> None:
        broken = self.session.broken
        places = [Place("error", broken.source)] if broken and broken.source else []
        places += self.view.places()
        if places and not choose:
            self._edit(places[0].source)
        else:
            files = self.session.grammar.files if self.session.grammar else ()
            self.jobs.start("places", lambda _: all_places(places, files), self._choose_place)

    def action_export(self) -> None:
        offer_exports(self, self.session, self.view.in_view())

    def action_help(self) -> None:
        self.push_screen(Reading(keys.help_page(self, self.view)))

    def action_zoom(self) -> None:
        self.view.zoom()

    def action_reload(self) -> None:
        self.session.load()

    def action_light_or_dark(self) -> None:
        self.theme = (LIGHT if self.current_theme.dark else DARK).name

    def on_input_submitted(self, event: Input.Submitted) -> None:
        if event.input is self.box:
            sentence = " ".join(printable(event.value).split())
            self.open(sentence, self.session.axiom if sentence == self.session.sentence else "")

    def on_sentence_box_hinted(self) -> None:
        self._show_verdict()

    def on_descendant_focus(self) -> None:
        self._show_verdict()

    def on_tabs_tab_activated(self) -> None:
        # A click; the event's own tab may be out of date by now.
        number = int(self._tabs.active.removeprefix("tab-"))
        if self._views[number - 1] is not self._tab:
            self.action_tab(number)

    def on_welcome_view_chosen(self, event: WelcomeView.Chosen) -> None:
        sentence, _, stepped, pinned = event.example
        if stepped:
            self._tab = stepper = self.query_one(AutomatonView)
            stepper.suggestion = sentence, stepped
        self.open(sentence, pinned=pinned)

    def on_words_view_followed(self, event: WordsView.Followed) -> None:
        self.query_one(AutomatonView).follow(event.tree)
        self.action_tab(VIEWS.index(AutomatonView) + 1)

    def on_coverage_view_opened(self, event: CoverageView.Opened) -> None:
        self.open(event.item.sentence, event.item.axiom)

    def _show_verdict(self) -> None:
        typing = self.box.has_focus and self.box.is_edited
        one_line = typing and self._verdict.has_class("-hints")
        self._verdict.set_class(typing, "-hints")
        hints = self.box.hints if typing else None
        self._verdict.say(verdict_line(self.session, hints), layout=not one_line)

    def _choose_place(self, places: list[Place]) -> None:
        widest = max((len(each.what) for each in places), default=0)
        choices = [
            (line(f"{each.what:<{widest}}  ", (place(each.source), Tone.PLACE)), each.source)
            for each in places
        ]
        if choices:
            self.push_screen(Picker("Edit", choices), self._edit)

    def _edit(self, source: Source | None) -> None:
        try:
            if source:
                edit(self, source)
        except LtagError as error:
            self.jobs.complain(error)
        self.session.poll()

    def _remember_theme(self, theme: Theme) -> None:
        if theme.name != (self._memory.theme or DARK.name):
            self._memory.remember_theme(theme.name)
