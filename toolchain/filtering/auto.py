"""The filter `auto`: `ucp`, and with it `icp` and `skeleton` where they are quick.

They take turns, the cheapest first, until none removes a tree. So the result does not depend on
which other trees the grammar has, and selecting again from an export changes nothing.
"""

from __future__ import annotations

from collections.abc import Callable

from toolchain.automaton import Automaton
from toolchain.budget import StateLimitError
from toolchain.filtering.base import Chained, Filtered, Problem
from toolchain.filtering.companions.ucp import Unified, postmortem
from toolchain.filtering.counting.polarity import MATCHING, counted
from toolchain.filtering.exact import skeleton
from toolchain.filtering.meter import Meter
from toolchain.reasons import Reason

STATE_BUDGET = 1_000
# Past either size, a chart without features costs about as much as one with them.
CHART_CHOICES, CHART_WORDS = 120, 30
_ITEMS_A_CHOICE = 20


def auto(automaton: Automaton, problem: Problem) -> Filtered:
    return _Auto(automaton, problem)


class _Auto(Chained):
    def __init__(self, given: Automaton, problem: Problem) -> None:
        self._given, self._problem = given, problem
        super().__init__(*_Turns(given, problem).run())

    def failure(self) -> Reason | None:
        # The pass that cut the last path only saw what features had left.
        return (
            postmortem(self._given, self._problem) if self._given and not self.automaton else None
        )


class _Turns:
    def __init__(self, automaton: Automaton, problem: Problem) -> None:
        self._automaton, self._problem = automaton, problem
        self._unified: Unified | None = None
        self._counted_with: int | None = None  # how many wordless trees there were
        self._unlisted_states = 0
        self._notes = {"features": problem.idle_features()}

    def run(self) -> tuple[list[Filtered], int, str]:
        """The passes worth showing, the states that the others built, and a note."""
        turns: dict[str, Callable[[], Filtered | None]]
        turns = {"ucp": self._unify, "icp": self._count, "skeleton": self._parse}
        parts: list[Filtered] = []
        seen: dict[str, tuple[int, int]] = {}
        left = self._left()
        while name := next((name for name in turns if seen.get(name) != left), None):
            if part := turns[name]():
                part.phase = name
                self._automaton, self._problem = part.automaton, self._problem.after(part)
                if left != self._left() or name == "icp" or name not in seen:
                    parts.append(part)
                else:
                    self._unlisted_states += part.states_built
            seen[name] = left = self._left()
            if not self._automaton:
                self._notes.clear()
                break
        return parts, self._unlisted_states, "; ".join(filter(None, self._notes.values()))

    def _left(self) -> tuple[int, int]:
        return self._automaton.choices(), len(self._problem.anchoring.wordless)

    def _unify(self) -> Filtered:
        self._unified = Unified(self._automaton, self._problem, self._unified)
        return self._unified

    def _count(self) -> Filtered | None:
        # The paths that are left have passed, unless fewer wordless trees make the test stricter.
        if self._counted_with == (wordless := len(self._problem.anchoring.wordless)):
            return None
        meter = Meter(min(STATE_BUDGET, self._problem.max_states), self._problem.budget)
        try:
            result = counted(self._automaton, self._problem, MATCHING, meter=meter)
        except StateLimitError as error:
            self._unlisted_states += meter.states
            self._notes["icp"] = f"icp was left out, as {error.message}"
            return None
        self._counted_with, self._notes["icp"] = wordless, ""
        return result

    def _parse(self) -> Filtered | None:
        most = min(CHART_CHOICES, self._problem.max_states // _ITEMS_A_CHOICE)
        words = len(self._problem.anchoring.lattice.words)
        if self._automaton.choices().bit_count() > most or words > CHART_WORDS:
            self._notes["skeleton"] = "skeleton was left out, as it would not be quick"
            return None
        try:
            return skeleton(self._automaton, self._problem)
        except StateLimitError as error:
            self._notes["skeleton"] = f"skeleton was left out, as {error.message}"
            return None
