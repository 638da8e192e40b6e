"""What an item of the chart still has to do, wherever in the sentence it stands.

All the readings that put one tree on one token walk together, as the *members* of one state. So a
derivation reaches exactly one state however many readings allow it, and is counted once. States
and the moves between them are worked out on demand and serve every later sentence.
"""

from __future__ import annotations

from typing import Final, NamedTuple, TypeAlias

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.features.graph import Frozen, Graph
from toolchain.parsing.tag.kernel.programs import Compiler, Program, Step, Steps
from toolchain.parsing.tag.kernel.terms import Term, Terms
from toolchain.parsing.tag.kernel.trails import SILENT, WORDED, Trail
from toolchain.parsing.tag.kernel.walks import Action, Role, Walk, walk_of

# A step (None once the walk is finished), the features there, and the first step of its branch.
Member: TypeAlias = tuple[Step | None, Term, Step | None]
Labels: TypeAlias = frozenset[object] | None  # None stands for every category

_BYTES_PER_STATE: Final = 700
_BYTES_PER_MOVE: Final = 60
_BYTES_PER_PROGRAM: Final = 4000
_FINISH: Final = Action.FINISH
_BRANCH: Final = Action.BRANCH
_WORD: Final = Action.WORD
_FOOT: Final = Action.FOOT
_A_BRANCH: Final = Role.BRANCH
_A_WORD: Final = Role.WORD


class State:
    """`labels` are what it waits for, or if it is finished, what it offers."""

    __slots__ = ("action", "goal", "labels", "leftwards", "members", "moves", "role", "trail")

    def __init__(
        self, members: tuple[Member, ...], role: Role, goal: Goal | None, trail: Trail
    ) -> None:
        self.members = members
        self.role = role
        self.goal = goal
        self.trail = trail
        self.moves: dict[State | None, State | None] = {}
        step = members[0][0] if members else None
        self.action = _FINISH if step is None else step.action
        self.leftwards = step is not None and step.leftwards
        self.labels: Labels = None


class Goal(NamedTuple):
    """The branches that the members of one state ask for. They are walked together."""

    firsts: frozenset[Step]
    wordless: bool


class States:
    """Without `features`, only categories count. `tolerance` and `clashes` are as in `Terms`."""

    def __init__(self, features: bool, tolerance: int, clashes: bool = True) -> None:
        self.terms = Terms(tolerance, clashes)
        self._features = features
        self._bytes = 0
        self._steps = Steps()
        self._states: dict[object, State] = {}
        self._programs: dict[object, Program] = {}
        self._walks: dict[object, tuple[Walk, int]] = {}
        self._shapes: dict[object, int] = {}
        self._labels: dict[Labels, Labels] = {}
        self._nothing = self.terms.make(self.terms.load([]), [], 0, 0)
        self._doubt = self.terms.make(self.terms.load([]), [], 0, 1)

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
        anchor, words = tree.anchor, tree.words
        others = tuple([word for word in words if word[0] != anchor]) if len(words) > 1 else ()
        key: object = (tree.instance, anchor, others)
        program = self._programs.get(key)
        if program is None:
            self._bytes += _BYTES_PER_PROGRAM
            walk, shape = self._walk(tree)
            compiler = Compiler(self.terms, self._steps, tree.instance, dict(words), self._features)
            program = Program(compiler.first_step(walk), compiler.needs(walk), walk, shape)
            self._programs[key] = program
        return program

    def _walk(self, tree: AnchoredTree) -> tuple[Walk, int]:
        nodes = frozenset([node for node, _ in tree.words])
        key: object = (tree.schema, tree.anchor, nodes)
        if key not in self._walks:
            walk = walk_of(tree.schema, tree.anchor, nodes)
            self._walks[key] = walk, self._shapes.setdefault(walk[:3], len(self._shapes))
        return self._walks[key]

    def first_member(self, first: Step, doubtful: bool = False) -> Member | None:
        """A `doubtful` tree starts with one fault."""
        if doubtful and not self.terms.tolerance:
            return None
        return self._enter(first, self._doubt if doubtful else self._nothing, None)

    def start(self, members: list[Member], role: Role, wordless: str = "") -> State | None:
        trail = SILENT._replace(name=wordless) if wordless else WORDED
        return self._state(members, role, None, trail)

    def branch(self, goal: Goal) -> State | None:
        entered = [self._enter(first, self._nothing, first) for first in goal.firsts]
        members = [member for member in entered if member is not None]
        return self._state(members, _A_BRANCH, goal, SILENT if goal.wordless else WORDED)

    def leaf(self, role: Role, labels: Labels) -> State:
        """A word with these forms, or a hole of these categories."""
        key: object = (role, labels)
        state = self._states.get(key)
        if state is None:
            state = self._states[key] = State((), role, None, WORDED if role is _A_WORD else SILENT)
            state.labels = labels
        return state

    def axiom(self, category: str, start: Frozen) -> State:
        """Waits for a sentence, as a substitution node waits for its tree."""
        graph, terms = Graph(), self.terms
        roots = [graph.atom(category), graph.load(start)[0] if self._features else graph.add()]
        cells = terms.load(graph.cells)
        last = self._steps.make(_FINISH, False, _A_BRANCH, terms.template(cells, [], 0), None)
        first = self._steps.make(
            Action.SUBSTITUTE, False, None, terms.template(cells, roots, 2), last
        )
        member = self.first_member(first)
        assert member is not None
        state = self._state([member], _A_BRANCH, None, WORDED)
        assert state is not None
        return state

    def move(self, state: State, other: State | None) -> State | None:
        """The state after taking the finished `other`, or with None, after adjoining nothing."""
        return state.moves[other] if other in state.moves else self.new_move(state, other)

    def new_move(self, state: State, other: State | None) -> State | None:
        result = None
        members = [outcome[2] for outcome in self.outcomes(state, other)]
        if members:
            trail = state.trail
            if other is not None and trail is not WORDED and (trail.name or state.goal is not None):
                trail = trail.joined(other.trail)
            result = self._state(members, state.role, state.goal, trail)
        state.moves[other] = result
        self._bytes += _BYTES_PER_MOVE
        return result

    def outcomes(self, state: State, other: State | None) -> list[tuple[int, int, Member]]:
        """Each member of `state` with each one of `other` that it takes, and what they make."""
        terms = self.terms
        found: list[tuple[int, int, Member]] = []
        for mine, (step, term, branch) in enumerate(state.members):
            assert step is not None
            if other is None:
                self._advance(found, mine, 0, step, terms.close(term), branch)
            elif len(other.members) == 0:
                if other.role is not _A_WORD or step.wants in (other.labels or ()):
                    self._advance(found, mine, 0, step, term, branch)
            else:
                for theirs, (_, offered, origin) in enumerate(other.members):
                    if origin is step.wants:
                        carried = terms.meet(term, offered, origin is None)
                        if carried is not None and carried.arity:
                            found.append((mine, theirs, (step, carried, branch)))
                        else:
                            self._advance(found, mine, theirs, step, carried, branch)
        return found

    def _advance(
        self,
        found: list[tuple[int, int, Member]],
        mine: int,
        theirs: int,
        step: Step,
        carried: Term | None,
        branch: Step | None,
    ) -> None:
        if carried is not None and step.next is not None:
            member = self._enter(step.next, carried, branch)
            if member is not None:
                found.append((mine, theirs, member))

    def _enter(self, step: Step, carried: Term, branch: Step | None) -> Member | None:
        term = self.terms.enter(step.template, carried)
        return None if term is None else (None if step.action is _FINISH else step, term, branch)

    def _state(
        self, members: list[Member], role: Role, goal: Goal | None, trail: Trail
    ) -> State | None:
        if not members:
            return None
        if trail is not WORDED and trail.name and members[0][0] is None:
            if trail.name in trail.seen:
                return None
            trail = Trail("", trail.worded, trail.seen | {trail.name})
        if trail is not WORDED and trail == WORDED:
            trail = WORDED
        distinct = members if len(members) == 1 else list(dict.fromkeys(members))
        key: object
        if len(distinct) == 1 and goal is None and trail is WORDED:
            key = (
                distinct[0][0],
                distinct[0][1],
                role,
            )  # nearly all are such, and it hashes quickly
        else:
            key = (frozenset(distinct), role, goal, None if trail is WORDED else trail)
        state = self._states.get(key)
        if state is None:
            state = self._states[key] = State(tuple(distinct), role, goal, trail)
            labels = self._labels_of(state)
            state.labels = self._labels.setdefault(labels, labels)
            self._bytes += _BYTES_PER_STATE
        return state

    def _labels_of(self, state: State) -> Labels:
        action = state.action
        if action is _FINISH and state.role is _A_BRANCH:
            return frozenset([state.goal])
        if (
            len(state.members) == 1
            and action is not _BRANCH
            and action is not _WORD
            and action is not _FOOT
        ):
            return self.terms.label(state.members[0][1])
        wants = [step.wants for step, _, _ in state.members if step is not None]
        if action is _BRANCH:
            firsts = frozenset([first for first in wants if isinstance(first, Step)])
            wordless = bool(state.trail.name or (state.goal and state.goal.wordless))
            return frozenset([Goal(firsts, wordless)])
        if action is _WORD:
            return frozenset(wants)
        if action is not _FOOT:
            wants = [self.terms.label(term) for _, term, _ in state.members]
        labels: frozenset[object] = frozenset()
        for each in wants:
            if not isinstance(each, frozenset):
                return None
            labels = labels | each if labels else each
        return labels
