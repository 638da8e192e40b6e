"""What becomes of each word's trees in one pass, and of its transitions from step to step."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterable
from enum import StrEnum
from itertools import filterfalse
from typing import NamedTuple

from toolchain.anchoring.anchored import AnchoredTree, Anchoring
from toolchain.automaton import union
from toolchain.workbench.stepping.timeline import Timeline
from toolchain.workbench.stepping.trace import REFUSED, Trace


class TreeName(NamedTuple):
    """One tree of one lemma at one word, however many readings lead to it."""

    position: int | None
    word: str | None
    lemma: str
    family: str
    name: str

    @classmethod
    def of(cls, tree: AnchoredTree) -> TreeName:
        word = tree.token.text if tree.token else None
        return cls(tree.position, word, tree.lemma, tree.schema.family, tree.schema.name)


class Fate(StrEnum):
    UNTRIED = "untried"  # lost to an earlier pass or a pin, or no path comes as far as it
    REFUSED = "refused"  # each time that it was tried
    REMOVED = "removed"  # by a filter that builds no states
    SWEPT = "swept"  # admitted, but on no accepted path
    KEPT = "kept"


def choices_by_name(anchoring: Anchoring) -> dict[TreeName, int]:
    found: defaultdict[TreeName, int] = defaultdict(int)
    for number, choice in enumerate(anchoring.choices):
        if isinstance(choice, AnchoredTree):
            found[TreeName.of(choice)] |= 1 << number
    return dict(found)


class Fates:
    """`columns` has the trees that start at each lattice node. A tree has the best fate that any
    of its readings has, so a word's fates add up to the trees that it anchors."""

    def __init__(self, trace: Trace) -> None:
        self.choices = choices_by_name(trace.anchoring)
        admitted = zip(trace.choices, trace.targets, strict=True)
        sets = {
            Fate.KEPT: union({trace.kept(each) for column in trace.surviving for each in column}),
            Fate.REMOVED if trace.given else Fate.SWEPT: union(
                {choices for choices, target in admitted if target != REFUSED}
            ),
            Fate.REFUSED: union(set(trace.choices)),
        }
        self.columns: list[dict[TreeName, Fate]] = [{} for _ in range(trace.end)]
        for name, choices in self.choices.items():
            if token := trace.anchoring.choices[choices.bit_length() - 1].token:
                fates = (fate for fate, having in sets.items() if having & choices)
                self.columns[token.start][name] = next(fates, Fate.UNTRIED)

    def funnel(self, place: int) -> Counter[Fate]:
        return Counter(self.columns[place].values())


class Death(NamedTuple):
    """The step that ends a tree's last hope, and the transition that carried it."""

    tree: TreeName
    step: int
    transition: int


def death(timeline: Timeline, tree: TreeName, choices: int) -> Death | None:
    """None if the pass keeps the tree, or never tries it."""
    trace = timeline.trace
    token = trace.anchoring.choices[choices.bit_length() - 1].token
    column = trace.column_transitions[token.start] if token else ()
    own = [each for each in column if trace.choices[each] & choices]
    if not own or any(trace.leads_on(each) and trace.kept(each) & choices for each in own):
        return None
    last = max(own, key=timeline.end_step)
    return Death(tree, timeline.end_step(last), last)


class Count(NamedTuple):
    """Transitions, by what is known of them at some step."""

    refused: int
    open: int
    swept: int


class Losses:
    """Some transitions that are on no accepted path, in order, ready to be counted at any step."""

    def __init__(self, timeline: Timeline, transitions: Iterable[int]) -> None:
        self._timeline = timeline
        self._refused: list[int] = []
        self._admitted: list[int] = []
        for each in transitions:
            refused = timeline.trace.targets[each] == REFUSED
            (self._refused if refused else self._admitted).append(each)
        self._ends = sorted(map(timeline.end_step, self._admitted))

    @classmethod
    def at(cls, timeline: Timeline, place: int) -> Losses:
        trace = timeline.trace
        return cls(timeline, filterfalse(trace.leads_on, trace.column_transitions[place]))

    def count(self, step: int) -> Count:
        tried, swept = self._timeline.tried(step), bisect_right(self._ends, step)
        admitted = bisect_left(self._admitted, tried)
        return Count(bisect_left(self._refused, tried), admitted - swept, swept)
