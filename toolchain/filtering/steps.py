"""What a filter did, one step at a time, in the same form for every filter."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from enum import StrEnum
from typing import NamedTuple

from toolchain.reasons import Reason


class Outcome(StrEnum):
    CREATED = "created"
    MERGED = "merged"
    REFUSED = "refused"


class ShownState(NamedTuple):
    """A state of an automaton under construction. Within one `phase`, equal ones are one state."""

    place: int  # its lattice node
    label: str  # what it remembers, such as "NP -1, S +1"
    live: bool  # whether it ends up on an accepted path
    origin: int = 0  # the state of the input automaton that it refines


class Transition(NamedTuple):
    """A transition that was tried. A refused one's `target` was never built."""

    source: ShownState
    target: ShownState
    choices: int  # a set of numbers in `Anchoring.choices`
    outcome: Outcome


class Step(NamedTuple):
    """Either a transition that was tried, or the removal of a tree for good, or a remark.

    `phase` names the pass that the step belongs to, in a filter that makes several.
    """

    text: str
    transition: Transition | None = None
    removal: Reason | None = None
    phase: str = ""


class Trace:
    """Words the transitions of one construction. `name` describes a set of choices."""

    def __init__(self, name: Callable[[int], str]) -> None:
        self._name = name
        self._built: set[ShownState] = set()

    def taken(self, source: ShownState, choices: int, target: ShownState) -> Step:
        known = target in self._built
        self._built.add(target)
        verdict = f"joins the state {target.label}" if known else f"a new state, {target.label}"
        outcome = Outcome.MERGED if known else Outcome.CREATED
        return Step(
            f"{self._name(choices)}: {verdict}", Transition(source, target, choices, outcome)
        )

    def refused(self, source: ShownState, choices: int, target: ShownState, why: str) -> Step:
        transition = Transition(source, target, choices, Outcome.REFUSED)
        return Step(f"{self._name(choices)}: refused, {why}", transition)


def removals(reasons: Iterable[Reason]) -> Iterator[Step]:
    for reason in dict.fromkeys(reasons):
        where = f" at {reason.word!r}" if reason.word else ""
        yield Step(f"{reason.tree}{where} goes: {reason.message}", removal=reason)
