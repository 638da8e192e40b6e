"""One filter's run on a sentence, opened at one of its passes."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeAlias

from toolchain.budget import Budget
from toolchain.polarization.polarities import UNCOUNTED, PolarityTable
from toolchain.workbench.selection import Selection, Status
from toolchain.workbench.stepping.constructions import Pass, passes
from toolchain.workbench.stepping.fates import Fates, Losses, TreeName, choices_by_name, death
from toolchain.workbench.stepping.timeline import Timeline
from toolchain.workbench.stepping.trace import Trace

# Unless the user chooses: the first of these that stays within its number of states.
_BY_SIZE = (("left-context", 2_000), ("lookahead", 50_000), ("auto", None))
Select: TypeAlias = Callable[[str | Sequence[str], int | None], Selection]


class Run(NamedTuple):
    """It has no `passes` if there is no automaton."""

    selection: Selection
    passes: list[Pass]


def run_filter(select: Select, chain: str | Sequence[str] | None) -> Run:
    """With no `chain`, the filter that suits the sentence. `select` takes a limit on states."""
    for filters, max_states in _BY_SIZE if chain is None else [(chain, None)]:
        selection = select(filters, max_states)
        if selection.status is not Status.LIMIT:
            break
    stopped = selection.status in (Status.LIMIT, Status.UNKNOWN_WORD)
    wordless = not selection.lattice.tokens  # such as punctuation alone, where that is skipped
    return Run(selection, [] if stopped or wordless else passes(selection))


class Track:
    """The pass with some `number`, and all that is known of it whatever the screen's size."""

    def __init__(self, run: Run, number: int, budget: Budget) -> None:
        self.run, self.number = run, number
        self.trace = Trace(run.passes[number], run.selection.problem.anchoring, budget)
        self.fates = Fates(self.trace)
        # What a sentence must end on, if the pass counts polarities.
        counts = bool(self.trace.sources and self.trace.working(0).added)
        self.goal = _goal(run.selection.problem.polarities) if counts else ""
        self._timelines: dict[tuple[bool, bool], tuple[Timeline, list[Losses]]] = {}

    def timeline(
        self, live_only: bool = False, by_word: bool = False
    ) -> tuple[Timeline, list[Losses]]:
        """With the losses at each word."""
        key = live_only, by_word and bool(self.trace.remarks)
        if key not in self._timelines:
            timeline = Timeline(self.trace, *key)
            losses = [Losses.at(timeline, place) for place in range(self.trace.end)]
            self._timelines[key] = timeline, losses
        return self._timelines[key]


def track_of_death(run: Run, tree: TreeName, budget: Budget) -> Track | None:
    """The pass that loses a tree, if any does."""
    choices = choices_by_name(run.selection.problem.anchoring).get(tree, 0)
    for number, each in enumerate(run.passes if choices else ()):
        if not each.kept & choices:
            track = Track(run, number, budget)
            if death(track.timeline()[0], tree, choices):
                return track
    return None


def _goal(table: PolarityTable) -> str:
    if table.complex_goal:
        return " ".join(f"{label}{count}" for label, count in table.goal.pair()[0].items())
    return " or ".join(sorted("∅" if each == UNCOUNTED else f"{each}+1" for each in table.axiom))
