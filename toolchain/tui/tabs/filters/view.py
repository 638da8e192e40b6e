"""The Filters tab: every filter on this sentence, side by side, and the chain in use."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from math import ceil, log
from time import thread_time
from typing import Any, ClassVar, NamedTuple

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.content import Content
from textual.widgets import Static

from toolchain.drawing.cells import clip, steady, width
from toolchain.filtering.registry import NO_FILTER
from toolchain.tui.analysis import Request
from toolchain.tui.jobs import Job
from toolchain.tui.paint import Tone, figure, line
from toolchain.tui.session import Session
from toolchain.tui.tabs.base import View
from toolchain.tui.tabs.pages import BLANK, hint
from toolchain.tui.widgets.outline import Outline, Row
from toolchain.tui.widgets.pager import Page, Pager
from toolchain.workbench.formalisms import formalism_of
from toolchain.workbench.formalisms.base import Formalism
from toolchain.workbench.selection import Selection, tree_records

SECONDS_EACH = 3.0
_TABLE_CELLS, _LEAST_PLOT, _WORD_BAR = 59, 24, 28


class Figures(NamedTuple):
    sequences: int
    trees: int
    states: int
    microseconds: int
    limit: str


_MEASURES: dict[str, tuple[Callable[[Figures], int], Tone]] = {
    "sequences": (lambda each: each.sequences, Tone.PRIMARY),
    "states": (lambda each: each.states, Tone.ACCENT),
    "time": (lambda each: each.microseconds // 100, Tone.WARNING),
}


class FiltersView(View):
    TITLE = "Filters"
    ABOUT = (
        f"Each filter on its own, for at most {SECONDS_EACH:g} seconds: the sequences and trees "
        "that it leaves, the states that it builds, and its CPU time with anchoring. The bars are "
        "logarithmic. The numbers on the left are the order of the chain that the Words tab uses.",
    )
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding(
            "space", "chain", "Add to chain", tooltip="Add the filter to the chain, or drop it"
        ),
        Binding("m", "measure", "Plot", tooltip="Plot sequences, states or time first"),
    ]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.figures: dict[str, Figures] = {}
        self._measures = list(_MEASURES)
        self._header, self._table, self._pager = Static(), Outline(session.jobs), Pager()

    def compose(self) -> ComposeResult:
        with Vertical(classes="table") as table:
            table.border_title = "Enter uses a filter alone · Space chains it"
            yield self._header
            yield self._table
        yield self._pager

    def subject(self) -> object:
        request = self.session.analysis and self.session.analysis.request
        return request and (request.grammar, request.sentence, request.pinned, request.banned)

    def present(self) -> None:
        self.figures = {}
        self.session.jobs.cancel("filters")
        if analysis := self.session.analysis:
            work = partial(_compare, analysis.request, self._measured)
            self.session.jobs.start("filters", work, lambda _: None, "Comparing")

    def sync(self) -> None:
        super().sync()
        self._draw()

    def enter(self) -> None:
        self._table.focus()

    def action_chain(self) -> None:
        if (row := self._table.current) and row.key != NO_FILTER:
            others = [name for name in self.session.filters if name not in (row.key, NO_FILTER)]
            self.session.choose_filters(others + [row.key] * (row.key not in self.session.filters))

    def action_measure(self) -> None:
        self._measures.append(self._measures.pop(0))
        self._draw()

    def on_outline_chosen(self, event: Outline.Chosen) -> None:
        self.session.choose_filters([event.row.key])

    def on_outline_moved(self) -> None:
        if (row := self._table.current) and (analysis := self.session.analysis):
            filters = self.session.formalism.filters
            summary = filters[row.key].summary if row.key in filters else "anchoring only"
            self.query_one(".table").border_subtitle = line(summary)
            self._pager.show(Page("The chain in use", [*_stages(analysis.selection)]), True)

    def on_resize(self) -> None:
        self._draw()

    def _measured(self, result: tuple[str, Figures]) -> None:
        self.figures[result[0]] = result[1]
        self._draw()

    def _draw(self) -> None:
        room = max(8, self.size.width - _TABLE_CELLS - 4)
        measures = self._measures[: max(1, room // _LEAST_PLOT)]
        cells = room // len(measures)
        titles = "".join(f"{f'log {name}':<{cells}}" for name in measures)
        columns = f"{'Filter':<16}{'Sequences':>12}{'Trees':>7}{'States':>9}{'Time':>9}"
        self._header.update(hint(f"    {columns}  {titles}"))
        names = NO_FILTER, *_listed(self.session.formalism)
        self._table.show([self._row(name, measures, cells) for name in names])

    def _row(self, name: str, measures: Sequence[str], cells: int) -> Row:
        chain = [each for each in self.session.filters if each != NO_FILTER] or [NO_FILTER]
        order = f"{chain.index(name) + 1:<2} " if name in chain else "·  "
        start = line(
            (order, Tone.PASSED if name in chain else Tone.FAINT),
            (f"{name:<16}", Tone.PASSED if name in chain else Tone.PLAIN),
        )
        if not (found := self.figures.get(name)):
            return Row(name, line(start, (f"{'…':>12}", Tone.FAINT)))
        if found.limit:
            return Row(name, line(start, (f"   ! {found.limit}", Tone.WARNING)))
        numbers = f"{figure(found.sequences):>12}{found.trees:>7,}{found.states:>9,}"
        time = f"{found.microseconds / 1000:,.{int(found.microseconds < 10**4)}f} ms"
        bars = []
        for measure, tone in map(_MEASURES.__getitem__, measures):
            most = max(measure(each) for each in self.figures.values() if not each.limit)
            bars.append((_bar(measure(found), most, cells - 2).ljust(cells), tone))
        return Row(name, line(start, numbers, f"{time:>9}  ", *bars).rstrip())


def _listed(formalism: Formalism[Any]) -> Iterable[str]:
    return formalism.filters


def _bar(value: int, most: int, cells: int) -> str:
    return "■" * max(1, round(cells * log(value + 1) / log(most + 1))) if value else ""


def _stages(selection: Selection) -> Iterator[Content]:
    yield hint(f"{'Stage':<18}{'Sequences':>12}{'States left':>13}{'Built':>10}")
    for stage in selection.stages:
        figures = f"{figure(stage.sequences):>12}{stage.states:>13,}{stage.states_built:>10,}"
        yield line(f"{stage.name:<18}{figures}", (f"  {stage.note}", Tone.MUTED))
    if selection.limit:
        yield line((f"! {selection.limit}", Tone.WARNING))
    anchored = selection.problem.trees(selection.stages[0].result.automaton.choices())
    before, after = (
        Counter(record["position"] for record in tree_records(trees))
        for trees in (anchored, selection.trees)
    )
    scale = min(1, _WORD_BAR / max(before.values(), default=1))
    yield from (BLANK, hint(f"{'Word':<18}{'Trees':>12}{'Left':>13}   ■ left  · dropped"))
    for position, word in enumerate(selection.tokens):
        name = steady(clip(word, 17))
        kept, every = (ceil(scale * count[position]) for count in (after, before))
        figures = f"{' ' * (18 - width(name))}{before[position]:>12,}{after[position]:>13,}   "
        yield line(name, figures, ("■" * kept, Tone.GOOD), ("·" * (every - kept), Tone.MUTED))


def _compare(request: Request, publish: Callable[[tuple[str, Figures]], None], job: Job) -> None:
    for name in NO_FILTER, *_listed(formalism_of(request.grammar)):
        job.label = f"Comparing: {name}"
        # A quick filter runs twice, since its first run also pays for importing it.
        for _ in range(2):
            started = thread_time()
            selection = request.select(name, job.budget(SECONDS_EACH))
            if (seconds := thread_time() - started) > 0.2:
                break
        last, trees = selection.stages[-1], len(tree_records(selection.trees))
        limit = selection.limit.partition(";")[0].removeprefix(f"{name} ")
        figures = Figures(last.sequences, trees, last.states_built, round(seconds * 1e6), limit)
        job.send(publish, (name, figures))
