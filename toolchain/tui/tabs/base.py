"""What all tabs have in common."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import ClassVar, NamedTuple

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.widget import Widget

from toolchain.drawing.film import Film
from toolchain.drawing.model import Drawing
from toolchain.tui.editing import Place
from toolchain.tui.session import Session
from toolchain.tui.widgets.outline import Outline, Row
from toolchain.tui.widgets.pager import Page, Pager


class InView(NamedTuple):
    name: str
    drawing: Drawing
    film: Callable[[int], Film] | None = None  # its steps, in about so many frames at most


class View(Widget):
    """A view is brought up to date only while it shows, and only when its `subject` is new."""

    TITLE: ClassVar[str]
    ABOUT: ClassVar[tuple[str, ...]]  # its paragraphs in the help
    NEEDS_SENTENCE: ClassVar[bool] = True
    DRAWS_TREES: ClassVar[bool] = False

    def __init__(self, session: Session) -> None:
        super().__init__(id=self.TITLE.lower())
        self.session = session
        self.interrupted = False  # whether the job that has the view's id was cancelled
        self._subject: object = ()

    def about(self) -> list[str]:
        return [*self.ABOUT, *([self.session.formalism.marks] if self.DRAWS_TREES else ())]

    def sync(self) -> None:
        if self._subject != (subject := self.subject()):
            self._subject, self.interrupted = subject, False
            self.present()

    def forget(self) -> None:
        """Present again at the next `sync`."""
        self._subject = ()

    def subject(self) -> object:
        return self.session.analysis

    def present(self) -> None:
        raise NotImplementedError

    def enter(self) -> None:
        """Take the focus."""
        self.query_one(".pane").focus()

    def leave(self) -> None:
        """Work that nobody is looking at must not slow what they are."""
        if self.id and self.session.jobs.is_running(self.id):
            self.session.jobs.cancel(self.id)
            self.interrupted = True

    def zoom(self) -> None:
        """Give the drawing all the room, or undo that."""

    def places(self) -> Sequence[Place]:
        """Where the thing in view is written, the likeliest to need an edit first."""
        return ()

    def in_view(self) -> list[InView]:
        figures = self.query_one(Pager).page.figures
        return [InView(figure.name, figure.drawing) for figure in figures]


class SplitView(View):
    """Rows on the left, and the page of the current one on the right."""

    BINDINGS: ClassVar[list[BindingType]] = [Binding("f", "features", "Features")]
    LIST_TITLE: ClassVar[str] = ""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.outline = Outline(session.jobs, self.LIST_TITLE)
        self.pager = Pager()
        self._paged: tuple[Row | None, bool] = None, False

    def compose(self) -> ComposeResult:
        yield self.outline
        yield self.pager

    def sync(self) -> None:
        super().sync()
        self.turn_page()

    def places(self) -> Sequence[Place]:
        return row.places if (row := self.outline.current) else ()

    def enter(self) -> None:
        (self.pager if self.has_class("-zoomed") else self.outline).focus()

    def zoom(self) -> None:
        self.toggle_class("-zoomed")
        self.enter()

    def action_features(self) -> None:
        self.session.features = not self.session.features
        self.session.changed()

    def on_outline_moved(self) -> None:
        self.turn_page()

    def turn_page(self) -> None:
        row, features = self.outline.current, self.session.features
        if self._paged == (row, features):
            return
        self._paged = row, features
        if row and (page := row.page):
            self.session.jobs.start(f"{self.id} page", lambda _: page(features), self._show)
        else:
            self.session.jobs.cancel(f"{self.id} page")
            self.pager.show(Page())

    def _show(self, page: Page) -> None:
        self.pager.show(page)
        if fuller := page.fuller:
            timeout, done = self.session.options.timeout, partial(self.pager.show, keep_scroll=True)
            self.session.jobs.start(
                f"{self.id} page",
                lambda job: fuller(job.budget(timeout)),
                done,
                "Finding the cause",
            )
