"""The Build tab: a parse by hand, in whatever way the formalism makes one."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any, ClassVar

from textual.binding import Binding, BindingType
from textual.content import Content

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.drawing.model import Tree
from toolchain.drawing.renderers.text import Look
from toolchain.errors import LtagError
from toolchain.features.printing import show_frozen
from toolchain.tui.editing import Place, distinct
from toolchain.tui.paint import Tone, line
from toolchain.tui.session import Session
from toolchain.tui.tabs import pages
from toolchain.tui.tabs.base import SplitView
from toolchain.tui.widgets.outline import Outline, Row
from toolchain.tui.widgets.pager import Block, Figure, Page, Pager
from toolchain.workbench.formalisms.assembly import Assembly, Move, StepError

_NODE = Binding.Group("Node")
_MOST_UNFOLDED = 40


class BuildView(SplitView):
    TITLE = "Build"
    ABOUT = ("Parse the sentence by hand.",)
    LIST_TITLE = "By hand"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("p", "site(-1)", "Mark the previous node", group=_NODE),
        Binding("n", "site(1)", "Mark the next node", group=_NODE),
        Binding("u", "undo", "Undo"),
        Binding("c", "clear", "Start again", show=False),
    ]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.steps: list[Assembly[Any]] = []
        self.site: Any = None
        self.failure: StepError | None = None

    def about(self) -> list[str]:
        return [self.steps[0].instructions] if self.steps else super().about()

    def subject(self) -> object:
        request = self.session.analysis and self.session.analysis.request
        return request and (request.grammar, request.sentence)

    def present(self) -> None:
        self.steps, self.site, self.failure = [], None, None
        for job in "attach", "build rows":
            self.session.jobs.cancel(job)
        self.outline.show([], keep_place=False)
        if not (analysis := self.session.analysis):
            return
        try:
            assembly = analysis.selection.formalism.assembly(analysis.selection)
        except LtagError as refusal:
            page = Page("By hand", [line(("✗ ", Tone.BAD), refusal.message)])
            self.outline.show([Row("refused", line("Not available"), page=lambda _: page)])
        else:
            self.outline.border_title = f"Enter {assembly.action}"
            self._stepped(assembly)

    def places(self) -> Sequence[Place]:
        clashes = self.failure.clashes if self.failure else ()
        blamed = [Place(*place) for clash in clashes for place in clash.places]
        return distinct([*blamed, *super().places()])

    def action_site(self, direction: int) -> None:
        if self.site is not None:
            sites = self.steps[-1].sites
            self._mark(sites[(sites.index(self.site) + direction) % len(sites)])

    def action_undo(self) -> None:
        if len(self.steps) > 1:
            self.steps.pop()
            self._stepped(self.steps.pop())

    def action_clear(self) -> None:
        del self.steps[2:]
        self.action_undo()

    def on_pager_clicked(self, event: Pager.Clicked) -> None:
        if self.steps and event.key in self.steps[-1].sites:
            self._mark(event.key)
            self.enter()

    def on_outline_chosen(self, event: Outline.Chosen) -> None:
        if isinstance(move := event.row.value, Move):
            assembly, site = self.steps[-1], self.site
            self.session.jobs.start(
                "attach", lambda _: assembly.step(move, site), self._stepped, failed=self._failed
            )

    def _stepped(self, assembly: Assembly[Any]) -> None:
        self.steps.append(assembly)
        self._mark(assembly.next_site())

    def _failed(self, error: LtagError) -> None:
        if isinstance(error, StepError):
            self._mark(self.site, error)
        else:
            self.session.jobs.complain(error)

    def _mark(self, site: object, failure: StepError | None = None) -> None:
        self.site, self.failure = site, failure
        work = partial(_rows, self.steps[-1], site, failure)
        self.session.jobs.start("build rows", lambda _: work(), self.outline.show)


def _rows(assembly: Assembly[Any], site: object, failure: StepError | None) -> list[Row]:
    page, words, rows = partial(_page, assembly, site, failure), list(assembly.moves(site)), []
    is_open = sum(len(each.moves) for each in words) <= _MOST_UNFOLDED
    for token, done, moves, title in words:
        names, children = Counter(move.label for move in moves), []
        for number, move in sorted(enumerate(moves), key=lambda pair: not pair[1].fits):
            tone = Tone.PLAIN if move.fits else Tone.FAINT
            label = line(("› " * move.fits or "  ", Tone.GOOD), (move.label, tone))
            note = pages.hint(_reading(move.tree) if move.tree and names[move.label] > 1 else "")
            row = Row(str(number), label, note, page=partial(page, move), value=move)
            row.places = pages.tree_places(move.tree) if move.tree else []
            children.append(row)
        fitting = sum(move.fits for move in moves)
        note = line(("✓", Tone.GOOD) if done else (f"{fitting} fit" if fitting else "", Tone.MUTED))
        label = line((token.text if token else title, Tone.HEADING))
        rows.append(Row(str(token), label, note, children, is_open, page=partial(page, None)))
    return rows


def _reading(tree: AnchoredTree) -> str:
    return next((show_frozen(each.features) for each in tree.readings if each), "")


def _page(
    assembly: Assembly[Any],
    site: object,
    failure: StepError | None,
    move: Move[Any] | None,
    features: bool,
) -> Page:
    blocks: list[Block] = [*_standing(assembly, site, failure)]
    below: list[Block] = []
    marked = [each for each in (site, move and move.node) if each is not None]
    for name, title, drawing, _ in assembly.drawings(features):
        assert drawing
        for node in drawing.walk() if isinstance(drawing, Tree) and marked else ():
            if node.key in marked:
                node.label = f"«{node.label}»" if node.key == site else f"›{node.label}‹"
        figure = Figure(drawing, name)
        figure.looks = dict.fromkeys(marked, Look.STRONG)
        if title:
            below += [*pages.heading(title), figure]
        else:
            blocks += [pages.BLANK, figure]
    if move and (tree := move.tree):
        figure = pages.tree_figure(tree, features)
        for node in figure.drawing.walk() if isinstance(figure.drawing, Tree) else ():
            node.key = None  # its nodes are no sites yet
        blocks += [*pages.heading(tree.schema.name), Figure(figure.drawing, figure.name)]
        blocks += map(pages.reading_line, filter(None, tree.readings))
    return Page("By hand", [*blocks, *below])


def _standing(
    assembly: Assembly[Any], site: object, failure: StepError | None
) -> Iterator[Content]:
    if failure:
        yield line(("✗ Not done: ", Tone.FAILED), failure.message)
    elif not (failure := assembly.shortfall()):
        yield line(("✓ This is a parse of the sentence.", Tone.PASSED))
        return
    else:
        yield line(("✗ " * bool(failure.clashes), Tone.BAD), failure.message)
    for clash in failure.clashes:
        yield line(f"  {clash.text}", *(pages.at(source) for _, source in clash.places))
    if site is not None and not failure.clashes:
        yield pages.hint(f"Next: {assembly.prompt(site)}; n marks another node")
