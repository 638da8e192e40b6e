"""The Build tab: a derivation by hand."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from typing import ClassVar

from textual.binding import Binding, BindingType
from textual.content import Content

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.lattice import Token
from toolchain.drawing.renderers.text import Look
from toolchain.drawing.trees import derivation_tree, derived_tree
from toolchain.errors import LtagError
from toolchain.features.printing import show_frozen
from toolchain.grammar.trees import Kind
from toolchain.parsing.tag.derived import DerivedNode
from toolchain.tui.editing import Place, distinct
from toolchain.tui.paint import Tone, line
from toolchain.tui.session import Session
from toolchain.tui.tabs import pages
from toolchain.tui.tabs.build.assembly import Assembly, StepError
from toolchain.tui.tabs.base import SplitView
from toolchain.tui.widgets.outline import Outline, Row
from toolchain.tui.widgets.pager import Block, Figure, Page, Pager
from toolchain.workbench.selection import Selection

_NODE = Binding.Group("Node")


class BuildView(SplitView):
    TITLE = "Build"
    ABOUT = (
        "Derive the sentence by hand. Choose an initial tree with Enter. Then mark a node, with n "
        "and p or a click, and choose a tree to substitute or adjoin there. The list has every "
        "tree that a word anchors, and › marks those of the right kind and category.",
    )
    LIST_TITLE = "Enter attaches a tree"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("p", "site(-1)", "Mark the previous node", group=_NODE),
        Binding("n", "site(1)", "Mark the next node", group=_NODE),
        Binding("u", "undo", "Undo"),
        Binding("c", "clear", "Start again", show=False),
    ]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.steps: list[Assembly] = []
        self.site: DerivedNode | None = None
        self.failure: StepError | None = None
        self._selection: Selection | None = None

    def subject(self) -> object:
        request = self.session.analysis and self.session.analysis.request
        return request and (request.grammar, request.sentence)

    def present(self) -> None:
        self.steps, self._selection, self.site, self.failure = [], None, None, None
        for job in "attach", "build rows":
            self.session.jobs.cancel(job)
        self.outline.show([], keep_place=False)
        if analysis := self.session.analysis:
            self._selection = analysis.selection
            self._stepped(Assembly(analysis.request.grammar, analysis.selection.lattice))

    def places(self) -> Sequence[Place]:
        clashes = self.failure.clashes if self.failure else ()
        sides = [side for clash in clashes for side in (clash.left, clash.right)]
        blamed = [Place(side.layer, side.source) for side in sides if side.source]
        return distinct([*blamed, *super().places()])

    def action_site(self, direction: int) -> None:
        if self.site:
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
        if self.site and isinstance(event.key, DerivedNode) and event.key in self.steps[-1].sites:
            self._mark(event.key)
            self.enter()

    def on_outline_chosen(self, event: Outline.Chosen) -> None:
        if isinstance(tree := event.row.value, AnchoredTree):
            assembly, site = self.steps[-1], self.site
            self.session.jobs.start(
                "attach", lambda _: assembly.attach(tree, site), self._stepped, failed=self._failed
            )

    def _stepped(self, assembly: Assembly) -> None:
        self.steps.append(assembly)
        self._mark(next(iter(assembly.gaps or assembly.sites), None))

    def _failed(self, error: LtagError) -> None:
        if isinstance(error, StepError):
            self._mark(self.site, error)
        else:
            self.session.jobs.complain(error)

    def _mark(self, site: DerivedNode | None, failure: StepError | None = None) -> None:
        self.site, self.failure = site, failure
        if selection := self._selection:
            work = partial(_rows, selection, self.steps[-1], site, failure)
            self.session.jobs.start("build rows", lambda _: work(), self.outline.show)


def _rows(
    selection: Selection, assembly: Assembly, site: DerivedNode | None, failure: StepError | None
) -> list[Row]:
    anchoring = selection.problem.anchoring
    words: dict[Token | None, list[AnchoredTree]] = {}
    for tree in (*anchoring.choices, *anchoring.wordless):
        if isinstance(tree, AnchoredTree):
            words.setdefault(tree.token, []).append(tree)
    page = partial(_page, assembly, site, failure)
    rows = []
    for token, trees in words.items():
        names, children = Counter(tree.schema.name for tree in trees), []
        for number, tree in enumerate(trees):
            fits, name = not assembly.objection(tree, site), tree.schema.name
            label = line(
                ("› " * fits or "  ", Tone.GOOD), (name, Tone.PLAIN if fits else Tone.FAINT)
            )
            reading = next(filter(None, tree.readings), None) if names[name] > 1 else None
            note = pages.hint(show_frozen(reading.features) if reading else "")
            row = Row(str(number), label, note, page=partial(page, tree), value=tree)
            row.places = pages.tree_places(tree)
            children.append((not fits, number, row))
        used = assembly.has_word_of(trees[0])
        fitting = sum(not mismatch for mismatch, _, _ in children)
        note = line(("✓", Tone.GOOD) if used else (f"{fitting} fit" if fitting else "", Tone.MUTED))
        label = line((token.text if token else "(no word)", Tone.HEADING))
        below = [row for _, _, row in sorted(children)]
        is_open = len(anchoring.choices) <= 40
        rows.append(Row(str(token), label, note, below, is_open, page=partial(page, None)))
    return rows


def _page(
    assembly: Assembly,
    site: DerivedNode | None,
    failure: StepError | None,
    candidate: AnchoredTree | None,
    features: bool,
) -> Page:
    blocks: list[Block] = [*_standing(assembly, site, failure)]
    if assembly.derived:
        tree = derived_tree(assembly.derived, features)
        for node in tree.walk():
            node.label = f"«{node.label}»" if node.key is site else node.label
        built = Figure(tree, "derived")
        built.looks = {site: Look.STRONG} if site else {}
        blocks += [pages.BLANK, built]
    if candidate:
        blocks += [*pages.heading(candidate.schema.name), pages.tree_figure(candidate, features)]
        blocks += map(pages.reading_line, filter(None, candidate.readings))
    if assembly.derivation and assembly.derivation.attachments:
        drawn = Figure(derivation_tree(assembly.derivation), "derivation")
        blocks += [*pages.heading("Derivation tree"), drawn]
    return Page("By hand", blocks)


def _standing(
    assembly: Assembly, site: DerivedNode | None, failure: StepError | None
) -> Iterator[Content]:
    if failure:
        yield line(("✗ Not done: ", Tone.FAILED), failure.message)
    elif not (failure := assembly.shortfall()):
        yield line(("✓ This is a parse of the sentence.", Tone.PASSED))
        return
    else:
        yield line(("✗ " * bool(failure.clashes), Tone.BAD), failure.message)
    for clash in failure.clashes:
        yield line(f"  {clash}", pages.at(clash.left.source), pages.at(clash.right.source))
    if site and not failure.clashes:
        operation = "substitute" if site.kind is Kind.SUBSTITUTION else "adjoin"
        yield pages.hint(f"Next: {operation} at «{site.label}»; n marks another node")
