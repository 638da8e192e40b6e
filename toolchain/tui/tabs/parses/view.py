"""The Parses tab."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import islice
from typing import ClassVar

from textual.binding import Binding, BindingType

from toolchain.tui.editing import distinct, tree_place
from toolchain.tui.jobs import Job
from toolchain.tui.paint import Tone, figure, line
from toolchain.tui.session import Session
from toolchain.tui.tabs import pages
from toolchain.tui.tabs.base import SplitView
from toolchain.tui.widgets.outline import Outline, Row
from toolchain.tui.widgets.pager import Page
from toolchain.workbench.formalisms.base import Presentation
from toolchain.workbench.parse import Parse
from toolchain.workbench.selection import Status

_AT_ONCE, _TOLD = 100, 3
_MORE = "more"


class ParsesView(SplitView):
    TITLE = "Parses"
    ABOUT = (
        "Each derivation, with its derived tree, its derivation tree and any semantics. The list "
        "says what sets each apart. With no parse, it has the reasons.",
    )
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("d", "swap", "Derivation", tooltip="Put the derivation or the derived tree first"),
    ]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._derivation_first = False
        self._listed = _AT_ONCE

    def subject(self) -> object:
        return self.session.analysis, self._derivation_first, self._listed

    def present(self) -> None:
        analysis = self.session.analysis
        self.session.jobs.cancel("parses")
        parse = analysis.parse if analysis else None
        self.set_class(bool(parse and parse.status is not Status.OK), "-failed")
        if not analysis or not parse:
            self._listed = self._listed if analysis else _AT_ONCE
            self.outline.border_title = None
            self.outline.show([])
        elif parse.status is Status.OK:
            self.outline.border_title = f"{figure(parse.count)} in all"
            work = partial(_rows, parse, self._listed, self._derivation_first)
            self.session.jobs.start("parses", work, self.outline.show, "Unpacking")
        else:
            self.outline.border_title = "Why there is none"
            self.outline.show(pages.diagnosis_rows(analysis.diagnosis))

    def action_swap(self) -> None:
        self._derivation_first = not self._derivation_first
        self.sync()

    def on_outline_chosen(self, event: Outline.Chosen) -> None:
        if event.row.value == _MORE:
            self._listed *= 2
            self.sync()


def _rows(parse: Parse, listed: int, derivation_first: bool, job: Job) -> list[Row]:
    found = []
    for derivation in islice(parse.derivations(), listed):
        job.check()
        shown = parse.present(derivation)
        found.append((shown, list(_facts(shown))))
    shared = Counter(fact for _, facts in found for fact in set(facts))
    rows = []
    for number, (shown, facts) in enumerate(found, 1):
        own = sorted((fact for fact in facts if shared[fact] < len(found)), key=shared.__getitem__)
        telling = ", ".join(text for _, text in own[:_TOLD]) or shown.trees[0].schema.name
        label = line((f"{number} ", Tone.STRONG), telling)
        places = (tree_place(tree.schema, tree.schema.name) for tree in shown.trees)
        page = partial(_page, parse, shown, number, derivation_first)
        rows.append(Row(str(number), label, page=page, places=distinct(places)))
    if parse.count > listed:
        more = pages.hint(f"{figure(parse.count - listed)} more: Enter")
        rows.append(Row(str(listed + 1), more, value=_MORE))
    return rows


def _facts(shown: Presentation) -> Iterator[tuple[str, str]]:
    """What tells derivations apart, each with a key: first the trees, then where they attach."""
    for tree in shown.trees:
        yield str(tree.position), f"{tree.token.text if tree.token else 'ε'}: {tree.schema.name}"
    yield from shown.attachments()


def _page(
    parse: Parse, shown: Presentation, number: int, derivation_first: bool, features: bool
) -> Page:
    sections = list(shown.sections(features))
    first = sections.pop(0 if derivation_first else 1)
    blocks = pages.section_blocks(first, f"{first.name}-{number}")
    for each in sections:
        blocks += pages.heading(each.title)
        blocks += pages.section_blocks(each, f"{each.name}-{number}")
    return Page(f"{first.title} {number} of {figure(parse.count)}", blocks)
