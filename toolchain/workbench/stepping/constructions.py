"""What each pass of a filter built, read from the filter's own records."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import islice
from typing import Any, NamedTuple, Protocol, TypeVar

from toolchain.automaton import Automaton, members
from toolchain.drawing.automata import choice_names
from toolchain.filtering.base import Chained, Filtered, Problem
from toolchain.filtering.counting.construction import Attempt, Counting, State
from toolchain.filtering.counting.dead_ends import describe
from toolchain.filtering.counting.polarity import Counted
from toolchain.filtering.pinning import Pinned
from toolchain.filtering.steps import Outcome, ShownState, Step, Transition
from toolchain.workbench.selection import Selection

_State = TypeVar("_State", bound=Hashable)
MAX_RECORDED_STEPS = 300_000


class Working(NamedTuple):
    """The arithmetic of a transition: what it adds, the sum, and what is wrong with that."""

    added: str = ""
    result: str = ""
    objection: str = ""


class Construction(Protocol[_State]):
    """`remarks` are the steps that follow the automaton's construction."""

    start: _State
    remarks: Sequence[Step]

    def leaving(self, state: _State) -> Iterable[tuple[int, _State | None]]:
        """The choices and target of each transition tried; a refused one has no target."""

    def working(self, state: _State, rank: int) -> Working: ...

    def place(self, state: _State) -> int: ...

    def label(self, state: _State) -> str: ...

    def is_live(self, state: _State) -> bool: ...

    def fault(self, state: _State) -> str:
        """Why a final state is ill-formed, if the filter says."""


class Pass(NamedTuple):
    """A `given` automaton is there from the start, and only loses trees. `kept` has the choices
    that the filter leaves, after this pass and any that belong with it."""

    title: str
    construction: Construction[Any]
    kept: int
    given: bool = False


def passes(selection: Selection) -> list[Pass]:
    found: list[Pass] = []
    automaton = selection.stages[0].result.automaton
    for stage in selection.stages[1:]:
        for part in _parts(stage.result):
            if automaton and not isinstance(part, Pinned):
                title = f"{stage.name}: {part.phase}" if part.phase else stage.name
                found += _passes(title, part, automaton, selection.problem)
            automaton = part.automaton
    if not found and automaton:
        title = selection.stages[-1].name
        whole = _Thinned(automaton, selection.problem, [])
        found.append(Pass(title, whole, automaton.choices(), given=True))
    return found


def _parts(result: Filtered) -> list[Filtered]:
    if isinstance(result, Chained):
        return [each for part in result.parts for each in _parts(part)]
    return [result]


def _passes(name: str, part: Filtered, given: Automaton, problem: Problem) -> Iterator[Pass]:
    kept = part.automaton.choices()
    if isinstance(part, Counted):
        if part.run.given:
            yield Pass(name, _Counted(part.run), kept)
        return
    phases: defaultdict[str, list[Step]] = defaultdict(list)
    for number, step in enumerate(islice(part.steps(), MAX_RECORDED_STEPS), 1):
        problem.budget.check()
        phases[step.phase].append(step)
        if number == MAX_RECORDED_STEPS:
            name += f", its first {number:,} steps"
    remarks = []
    for phase, steps in phases.items():
        if any(step.transition for step in steps):
            yield Pass(f"{name}: {phase}" if phase else name, _Recorded(steps), kept)
        else:
            remarks += steps
    if remarks:
        yield Pass(name, _Thinned(given, problem, remarks), kept, given=True)


class _Counted:
    """A counting run. It may have millions of transitions, so each is explained on request."""

    remarks: Sequence[Step] = ()

    def __init__(self, run: Counting) -> None:
        self._run = run
        self._live = set(run.live)
        self.start = State(0, run.packing.zero)

    def leaving(self, state: State) -> Iterable[tuple[int, State | None]]:
        admitted = self._run.admitted
        return [(tried.move.choices, admitted(tried)) for tried in self._attempts(state)]

    def working(self, state: State, rank: int) -> Working:
        run, tried = self._run, self._attempts(state)[rank]
        added = run.label(State(tried.origin, run.packing.zero + tried.move.step))
        result = run.label(State(tried.origin, tried.sums))
        if run.admitted(tried):
            return Working(added, result)
        if broken := run.objections(tried, lookahead=False):
            return Working(added, result, describe(broken))
        foreseen = "" if tried.origin in run.given.finals else ", whatever follows"
        return Working(added, result, describe(run.objections(tried, lookahead=True)) + foreseen)

    def place(self, state: State) -> int:
        return self._run.given.places[state.origin]

    def label(self, state: State) -> str:
        return self._run.label(state)

    def is_live(self, state: State) -> bool:
        return state in self._live

    def fault(self, state: State) -> str:
        return describe(self._run.final_violations(state))

    def _attempts(self, state: State) -> list[Attempt]:
        """In the lexicon's order of trees."""
        attempts = self._run.attempts(state)
        return sorted(attempts, key=lambda tried: tried.move.choices & -tried.move.choices)


class _Recorded:
    """Any other automaton, from the steps that its filter lists."""

    def __init__(self, steps: Sequence[Step]) -> None:
        self._from: defaultdict[ShownState, list[tuple[Transition, str]]] = defaultdict(list)
        for step in steps:
            if step.transition:
                self._from[step.transition.source].append((step.transition, step.text))
        self.start = min(self._from, key=self.place)
        self.remarks: Sequence[Step] = [step for step in steps if not step.transition]

    def leaving(self, state: ShownState) -> Iterable[tuple[int, ShownState | None]]:
        for tried, _ in self._from.get(state, ()):
            yield tried.choices, None if tried.outcome is Outcome.REFUSED else tried.target

    def working(self, state: ShownState, rank: int) -> Working:
        tried, text = self._from[state][rank]
        objection = text.rpartition("refused, ")[2] if tried.outcome is Outcome.REFUSED else ""
        return Working("", tried.target.label, objection)

    def place(self, state: ShownState) -> int:
        return state.place

    def label(self, state: ShownState) -> str:
        return state.label

    def is_live(self, state: ShownState) -> bool:
        return state.live

    def fault(self, state: ShownState) -> str:
        return ""


class _Thinned:
    """For a filter that only removes trees: a state between words, and an edge for each tree."""

    def __init__(self, given: Automaton, problem: Problem, remarks: Sequence[Step]) -> None:
        self._flat = given.flattened()
        self._anchoring = problem.anchoring
        self.start = 0
        self.remarks = remarks

    def leaving(self, state: int) -> Iterable[tuple[int, int | None]]:
        for choices, target in self._flat.arcs[state]:
            named: defaultdict[str, int] = defaultdict(int)
            for number in members(choices):
                named[choice_names(self._anchoring, 1 << number)[0]] |= 1 << number
            yield from ((alike, target) for alike in named.values())

    def working(self, state: int, rank: int) -> Working:
        return Working()

    def place(self, state: int) -> int:
        return self._flat.places[state]

    def label(self, state: int) -> str:
        return ""

    def is_live(self, state: int) -> bool:
        return True

    def fault(self, state: int) -> str:
        return ""
