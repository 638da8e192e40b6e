"""A trace as numbered steps: build word by word, judge the final states, then sweep back."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from enum import Enum
from functools import cached_property
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.automaton import members
from toolchain.workbench.stepping.trace import REFUSED, Trace


class Act(Enum):
    START = "Start"
    BUILD = "Build"  # each item is a transition
    JUDGE = "Final states"  # a state
    SWEEP = "Backward sweep"  # a state
    REMARK = "Remove"  # an index into the trace's remarks
    END = "Done"

    @cached_property
    def rank(self) -> int:
        return list(Act).index(self)


class Scene(NamedTuple):
    """The steps of one act at one word, of which the first has the number `first`."""

    act: Act
    place: int
    items: Sequence[int]
    first: int

    @property
    def last(self) -> int:
        return self.first + len(self.items) - 1

    @property
    def beat(self) -> tuple[int, int]:
        """Its place in the course that all filters share: forwards by word, then back."""
        act = Act.BUILD if self.act is Act.REMARK else self.act
        return act.rank, -self.place if act is Act.SWEEP else self.place


class Timeline:
    """With `live_only`, it leaves out all that lies on no accepted path. With `by_word`, trees
    are removed from the first word to the last, whatever order the filter found them in."""

    def __init__(self, trace: Trace, live_only: bool = False, by_word: bool = False) -> None:
        self.trace = trace
        self.live_only = live_only
        self.scenes = [Scene(Act.START, 0, [0], 0)]
        self._judged: dict[int, int] = {}  # the step of each state's verdict
        self._removed: dict[int, int] = {}  # the step of each transition's removal
        self._removing: dict[int, int] = {}  # the transition that each remark removes
        if not trace.given:
            self._add_construction()
        if not live_only:
            self._add_remarks(by_word)
        self._add(Act.END, trace.end, [0])
        self.last = self.scenes[-1].last
        self.refusals: list[int] = []  # with ill-formed final states, and removals
        self.merges: list[int] = []
        self._find_steps_that_matter()

    def at(self, step: int) -> tuple[Scene, int]:
        """The step's scene and item."""
        scene = self.scenes[bisect_right(self.scenes, step, key=lambda each: each.first) - 1]
        return scene, scene.items[step - scene.first]

    def next_word(self, step: int) -> int:
        """The last step of this scene, or from there the last of the next."""
        return next((scene.last for scene in self.scenes if scene.last > step), self.last)

    def previous_word(self, step: int) -> int:
        return next((scene.last for scene in reversed(self.scenes) if scene.last < step), 0)

    def end_of(self, beat: tuple[int, int]) -> int:
        """The last step that does not come after a beat."""
        return max(scene.last for scene in self.scenes if scene.beat <= beat)

    def step_of(self, transition: int) -> int | None:
        """The step at which a transition is tried, or else removed."""
        for scene in self.scenes:
            if scene.act is Act.BUILD and scene.items[0] <= transition <= scene.items[-1]:
                return scene.first + bisect_left(scene.items, transition)
        return self._removed.get(transition)

    def step_like(self, scene: Scene, item: int) -> int:
        """This timeline's step for one of another timeline of the trace, or the last before it."""
        for own in self.scenes:
            if (own.act, own.place) == (scene.act, scene.place) and item in own.items:
                return own.first + own.items.index(item)
        before = (own for own in reversed(self.scenes) if own.beat <= scene.beat)
        if (own := next(before)).beat < scene.beat:
            return own.last
        return own.first + bisect_right(own.items, item) - 1

    def end_step(self, transition: int) -> int:
        """The step from which a transition that is on no accepted path is known to be so."""
        if self.trace.given:
            return self._removed.get(transition, self.last)
        if (target := self.trace.targets[transition]) == REFUSED:
            return self.step_of(transition) or 0
        return self._judged.get(target, self.last)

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
        return not self.trace.leads_on(transition) and self.end_step(transition) <= step

    def _add(self, act: Act, place: int, items: Sequence[int]) -> None:
        if items:
            first = self.scenes[-1].last + 1
            self.scenes.append(Scene(act, place, items, first))
            if act in (Act.JUDGE, Act.SWEEP):
                self._judged.update(zip(items, range(first, first + len(items)), strict=True))

    def _add_construction(self) -> None:
        trace = self.trace
        for place, column in enumerate(trace.column_transitions):
            self._add(Act.BUILD, place, trace.surviving[place] if self.live_only else column)
        finals = [state for state in trace.columns[-1] if trace.live[state] or not self.live_only]
        self._add(Act.JUDGE, trace.end, finals)
        for place in () if self.live_only else reversed(range(trace.end)):
            self._add(Act.SWEEP, place, [s for s in trace.columns[place] if not trace.live[s]])

    def _add_remarks(self, by_word: bool) -> None:
        trace = self.trace
        edges: dict[tuple[int | None, str | None, str | None], int] = {}
        for transition, choices in enumerate(trace.choices) if trace.given else ():
            tree = trace.anchoring.choices[next(members(choices))]
            if isinstance(tree, AnchoredTree) and tree.token:
                edges[tree.position, tree.token.text, tree.schema.name] = transition
        placed, place = [], 0
        for number, remark in enumerate(trace.remarks):
            lost = remark.removal
            if lost and (edge := edges.get((lost.position, lost.word, lost.tree))) is not None:
                self._removing[number], place = edge, trace.places[trace.sources[edge]]
            placed.append((place, number))
        for place, run in groupby(sorted(placed) if by_word else placed, itemgetter(0)):
            self._add(Act.REMARK, place, [number for _, number in run])
            scene = self.scenes[-1]
            for step, number in enumerate(scene.items, scene.first):
                if number in self._removing:
                    self._removed[self._removing[number]] = step

    def _find_steps_that_matter(self) -> None:
        trace = self.trace
        for scene in self.scenes:
            steps = enumerate(scene.items, scene.first)
            if scene.act is Act.JUDGE:
                self.refusals += (step for step, state in steps if not trace.live[state])
            elif scene.act is Act.REMARK:
                self.refusals += (step for step, each in steps if trace.remarks[each].removal)
            elif scene.act is Act.BUILD:
                for step, each in steps:
                    if (target := trace.targets[each]) == REFUSED:
                        self.refusals.append(step)
                    elif trace.creators[target] != each:
                        self.merges.append(step)
