"""What an item of the chart still has to do, wherever in the sentence it stands.

All the readings that put one tree on one token walk together, as the *members* of one state. So a
derivation reaches exactly one state however many readings allow it, and is counted once. States
and the moves between them are worked out on demand and serve every later sentence.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import NamedTuple, TypeAlias

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.features.graph import Atoms, Frozen, Graph
from toolchain.parsing.tag.programs import Action, Program, Role, Step, compile_tree
from toolchain.parsing.tag.terms import Term, Terms

# A step (None once the walk is finished), the features there, and the first step of its branch.
Member: TypeAlias = tuple[Step | None, Term, Step | None]
Labels: TypeAlias = frozenset[object] | None  # None stands for every category

_BYTES_PER_STATE = 900
_BYTES_PER_MOVE = 60
_BYTES_KEPT = 200 << 20


class Trail(NamedTuple):
    """Keeps a wordless tree from occurring inside itself over the same words, which has no end."""

    name: str  # "" for a branch, and once the tree is finished
    worded: bool
    seen: frozenset[str]  # the wordless trees inside that cover all its words

    def joined(self, other: Trail) -> Trail:
        if self.worded == other.worded:
            return self._replace(seen=frozenset() if self.worded else self.seen | other.seen)
        return self if self.worded else other._replace(name=self.name)


WORDED = Trail("", True, frozenset())
_SILENT = Trail("", False, frozenset())


class State:
    """`labels` are what it waits for, or if it is finished, what it offers."""

    __slots__ = ("action", "goal", "labels", "leftwards", "members", "moves", "role", "trail")

    def __init__(
        self, members: tuple[Member, ...], role: Role | None, goal: Goal | None, trail: Trail
    ) -> None:
        self.members = members
        self.role = role
        self.goal = goal
        self.trail = trail
        self.moves: dict[State | None, State | None] = {}
        step = members[0][0] if members else None
        self.action = step.action if step else Action.FINISH
        self.leftwards = bool(step and step.leftwards)
        self.labels: Labels = None


class Goal(NamedTuple):
    """The branches that the members of one state ask for. They are walked together."""

    firsts: frozenset[Step]
    wordless: bool


class States:
    """Without `features`, only categories count. `tolerance` is as in `Terms`."""

    def __init__(self, features: bool, tolerance: int) -> None:
        self.terms = Terms(tolerance)
        self._features = features
        self._bytes = 0
        self._steps: dict[object, Step] = {}
        self._states: dict[object, State] = {}
        self._programs: dict[object, Program] = {}
        self._nothing = self.terms.make((), (), 0)

    @property
    def bytes_held(self) -> int:
        return self._bytes + self.terms.bytes_held

    def forget(self) -> None:
        """Drop what was remembered. Its cycles would otherwise wait for the garbage collector."""
        for state in self._states.values():
            state.moves.clear()
        self._states.clear()
        self._programs.clear()
        self.terms.forget()

    def program(self, tree: AnchoredTree) -> Program:
        others = [(node, "" if node == tree.anchor else form) for node, form in tree.words]
        key = (tree.instance, tree.anchor, *others)
        if key not in self._programs:
            self._bytes += 8 * _BYTES_PER_STATE
            self._programs[key] = compile_tree(
                self.terms, self._steps, tree.instance, tree.anchor, dict(others), self._features
            )
        return self._programs[key]

    def first_member(self, first: Step, branch: bool = False) -> Member | None:
        return self._enter(first, self._nothing, first if branch else None)

    def start(self, members: Iterable[Member], role: Role, wordless: str = "") -> State | None:
        trail = _SILENT._replace(name=wordless) if wordless else WORDED
        return self._state(members, role, None, trail)

    def branch(self, goal: Goal) -> State | None:
        members = filter(None, (self.first_member(first, branch=True) for first in goal.firsts))
        return self._state(members, Role.BRANCH, goal, _SILENT if goal.wordless else WORDED)

    def leaf(self, role: Role, labels: Labels) -> State:
        """A word with these forms, or a hole of these categories."""
        if (role, labels) not in self._states:
            state = State((), role, None, WORDED if role is Role.WORD else _SILENT)
            state.labels = labels
            self._states[role, labels] = state
        return self._states[role, labels]

    def axiom(self, category: str, start: Frozen) -> State:
        """Waits for a sentence, as a substitution node waits for its tree."""
        graph = Graph()
        features = graph.load(start)[0] if self._features else graph.add()
        template = self.terms.template(graph.cells, [graph.atom(category), features], 2)
        key = ("axiom", template)
        if key not in self._steps:
            last = Step(Action.FINISH, False, Role.BRANCH, self.terms.template((), (), 0), None)
            self._steps[key] = Step(Action.SUBSTITUTE, False, None, template, last)
        member = self.first_member(self._steps[key])
        state = member and self._state([member], Role.BRANCH, None, WORDED)
        assert state
        return state

    def move(self, state: State, other: State | None) -> State | None:
        """The state after taking the finished `other`, or with None, after adjoining nothing."""
        if other in state.moves:
            return state.moves[other]
        result = None
        if members := [member for _, _, member in self.outcomes(state, other)]:
            trail = state.trail
            if other and trail is not WORDED and (trail.name or state.goal):
                trail = trail.joined(other.trail)
            result = self._state(members, state.role, state.goal, trail)
        state.moves[other] = result
        self._bytes += _BYTES_PER_MOVE
        return result

    def outcomes(self, state: State, other: State | None) -> Iterator[tuple[int, int, Member]]:
        """Each member of `state` with each one of `other` that it takes, and what they make."""
        terms = self.terms
        for mine, (step, term, branch) in enumerate(state.members):
            assert step
            assert step.next
            if other is None or not other.members:
                carried = term if other else terms.close(term)
                if other and other.role is Role.WORD and step.wants not in (other.labels or ()):
                    continue
                if carried and (member := self._enter(step.next, carried, branch)):
                    yield mine, 0, member
                continue
            for theirs, (_, offered, origin) in enumerate(other.members):
                if origin is step.wants and (carried := terms.meet(term, offered, not origin)):
                    if carried.arity:
                        yield mine, theirs, (step, carried, branch)
                    elif member := self._enter(step.next, carried, branch):
                        yield mine, theirs, member

    def _enter(self, step: Step, carried: Term, branch: Step | None) -> Member | None:
        term = self.terms.enter(step.template, carried)
        return (None if step.action is Action.FINISH else step, term, branch) if term else None

    def _state(
        self, members: Iterable[Member], role: Role | None, goal: Goal | None, trail: Trail
    ) -> State | None:
        distinct = tuple(dict.fromkeys(members))
        if not distinct:
            return None
        if trail.name and distinct[0][0] is None:
            if trail.name in trail.seen:
                return None
            trail = Trail("", trail.worded, trail.seen | {trail.name})
        key = (frozenset(distinct), role, goal, trail)
        state = self._states.get(key)
        if state is None:
            state = self._states[key] = State(distinct, role, goal, trail)
            state.labels = _labels(state)
            self._bytes += _BYTES_PER_STATE
        return state


def _labels(state: State) -> Labels:
    steps = [step for step, _, _ in state.members if step]
    if state.action is Action.BRANCH:
        firsts = frozenset(step.wants for step in steps if isinstance(step.wants, Step))
        wordless = bool(state.trail.name or (state.goal and state.goal.wordless))
        return frozenset([Goal(firsts, wordless)])
    if state.action is Action.WORD:
        return frozenset(step.wants for step in steps)
    if state.action is Action.FINISH and state.role is Role.BRANCH:
        return frozenset([state.goal])
    found: list[object] = (
        [step.wants for step in steps]
        if state.action is Action.FOOT
        else [term.ahead[term.roots[0]] for _, term, _ in state.members]
    )
    atoms: list[Atoms] = [each for each in found if isinstance(each, frozenset)]
    return frozenset[object]().union(*atoms) if len(atoms) == len(found) else None


_idle: dict[tuple[bool, int], States] = {}


@contextmanager
def borrowed_states(features: bool, tolerance: int) -> Iterator[States]:
    """The states of earlier sentences, unless another thread has them or they grew too many."""
    states = _idle.pop((features, tolerance), None) or States(features, tolerance)
    try:
        yield states
    finally:
        if states.bytes_held < (_BYTES_KEPT // 10 if tolerance else _BYTES_KEPT):
            _idle[features, tolerance] = states
        else:
            states.forget()
