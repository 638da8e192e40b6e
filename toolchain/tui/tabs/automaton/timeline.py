"""A trace as numbered steps: build word by word, judge the final states, then sweep back."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from enum import Enum
from typing import NamedTuple

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.automaton import members
from toolchain.tui.tabs.automaton.trace import REFUSED, Trace


class Act(Enum):
    START = "Start"
    BUILD = "Build"  # each item is a transition
    JUDGE = "Final states"  # a state
    SWEEP = "Backward sweep"  # a state
    REMARK = "Remove"  # an index into the trace's remarks
    END = "Done"


class Scene(NamedTuple):
    """The steps of one act at one word, of which the first has the number `first`."""

    act: Act
    place: int
    items: Sequence[int]
    first: int

    @property
    def last(self) -> int:
        return self.first + len(self.items) - 1


class Timeline:
    """With `live_only`, it leaves out all that lies on no accepted path."""

    def __init__(self, trace: Trace, live_only: bool = False) -> None:
        self.trace = trace
        self.live_only = live_only
        self.scenes = [Scene(Act.START, 0, [0], 0)]
        self._judged: dict[int, int] = {}  # the step of each state's verdict
        self._removed: dict[int, int] = {}  # the step of each transition's removal
        self._removing: dict[int, int] = {}  # the transition that each remark removes
        if not trace.given:
            self._add_construction()
        self._add_remarks()
        self._add(Act.END, trace.end, [0])
        self.last = self.scenes[-1].last

    def at(self, step: int) -> tuple[Scene, int]:
        """The step's scene and item."""
        scene = self.scenes[bisect_right(self.scenes, step, key=lambda each: each.first) - 1]
        return scene, scene.items[step - scene.first]

    def next_word(self, step: int) -> int:
        """The last step of this scene, or from there the last of the next."""
        return next((scene.last for scene in self.scenes if scene.last > step), self.last)

    def previous_word(self, step: int) -> int:
        return next((scene.last for scene in reversed(self.scenes) if scene.last < step), 0)

    def step_of(self, transition: int) -> int | None:
        """The step at which a transition is tried, or else removed."""
        for scene in self.scenes:
            if scene.act is Act.BUILD and scene.items[0] <= transition <= scene.items[-1]:
                return scene.first + bisect_left(scene.items, transition)
        return self._removed.get(transition)

    def step_like(self, scene: Scene, item: int) -> int:
        """This timeline's step for one of another timeline of the trace, or the last before it."""
        for own in reversed(self.scenes):
            if _order(own) == _order(scene) and own.items[0] <= item:
                return own.first + bisect_right(own.items, item) - 1
            if _order(own) < _order(scene):
                return own.last
        return 0

    def tried(self, step: int) -> int:
        """The transitions below this number have been tried by the step."""
        scene, item = self.at(step)
        if scene.act is Act.START and not self.trace.given:
            return 0
        return item + 1 if scene.act is Act.BUILD else len(self.trace.sources)

    def focus(self, step: int) -> int | None:
        """The transition that must be in view for the step."""
        scene, item = self.at(step)
        if scene.act in (Act.JUDGE, Act.SWEEP):
            return self.trace.creators[item] if item else None
        if scene.act is Act.REMARK:
            return self._removing.get(item)
        return item if scene.act is Act.BUILD else None

    def verdict(self, state: int, step: int) -> bool | None:
        """Whether a final state is well-formed, or another one stays; None until that is known."""
        return self.trace.live[state] if self._judged.get(state, step + 1) <= step else None

    def is_gone(self, transition: int, step: int) -> bool:
        target = self.trace.targets[transition]
        if target == REFUSED:
            return self.verdict(self.trace.sources[transition], step) is False
        removed = self._removed.get(transition, step + 1) <= step
        return removed or self.verdict(target, step) is False

    def is_told(self, transition: int) -> bool:
        """Whether the timeline has the transition at all."""
        if not self.live_only:
            return True
        return self.trace.leads_on(transition) and transition not in self._removed

    def _add(self, act: Act, place: int, items: Sequence[int]) -> None:
        if items:
            first = self.scenes[-1].last + 1
            self.scenes.append(Scene(act, place, items, first))
            if act in (Act.JUDGE, Act.SWEEP):
                self._judged.update(zip(items, range(first, first + len(items)), strict=True))

    def _add_construction(self) -> None:
        trace = self.trace
        for place, column in enumerate(trace.columns):
            transitions: Sequence[int] = trace.column_transitions[place]
            if self.live_only:
                leaving = (trace.leaving[state] for state in column if trace.live[state])
                transitions = [each for all_ in leaving for each in all_ if trace.leads_on(each)]
            self._add(Act.BUILD, place, transitions)
        finals = [state for state in trace.columns[-1] if trace.live[state] or not self.live_only]
        self._add(Act.JUDGE, trace.end, finals)
        for place in () if self.live_only else reversed(range(trace.end)):
            self._add(Act.SWEEP, place, [s for s in trace.columns[place] if not trace.live[s]])

    def _add_remarks(self) -> None:
        trace = self.trace
        edges: dict[tuple[int | None, str | None, str | None], int] = {}
        for transition, choices in enumerate(trace.choices) if trace.given else ():
            tree = trace.anchoring.choices[next(members(choices))]
            if isinstance(tree, AnchoredTree) and tree.token:
                edges[tree.position, tree.token.text, tree.schema.name] = transition
        runs: list[tuple[int, list[int]]] = []
        first = self.scenes[-1].last + 1
        for number, remark in enumerate(trace.remarks):
            place = runs[-1][0] if runs else 0
            lost = remark.removal
            if lost and (edge := edges.get((lost.position, lost.word, lost.tree))) is not None:
                self._removing[number], self._removed[edge] = edge, first + number
                place = trace.places[trace.sources[edge]]
            if not runs or runs[-1][0] != place:
                runs.append((place, []))
            runs[-1][1].append(number)
        for place, numbers in () if self.live_only else runs:
            self._add(Act.REMARK, place, numbers)


def _order(scene: Scene) -> tuple[int, int]:
    places = {Act.BUILD: scene.place, Act.SWEEP: -scene.place}
    return list(Act).index(scene.act), places.get(scene.act, 0)
