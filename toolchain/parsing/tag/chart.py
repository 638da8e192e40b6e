"""The chart: which states cover which stretches of the automaton.

An item is a state, a start, an end, and the *gap* that its foot covers if it has passed one. The
items of one state and gap make a row, whose starts and ends are bit sets, so one operation tries
an item with all its neighbours of one state. No back-pointer is kept: the forest finds them again
for the few items that a parse uses.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import TypeAlias

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.lattice import Token
from toolchain.automaton import members
from toolchain.budget import Budget
from toolchain.parsing.tag.programs import Action, Role
from toolchain.parsing.tag.seeds import Material, Seed, tree_seeds, word_seeds
from toolchain.parsing.tag.states import Goal, State, States

Span: TypeAlias = tuple[int, int]
# Directions index pairs: a mask of `far[RIGHT][start]` holds ends, one of `far[LEFT][end]` starts.
RIGHT, LEFT = 0, 1
AROUND = 2  # adjunction of a tree with words on both sides of its foot
NOTHING = 3  # no adjunction

_BYTES_PER_ROW = 400
_BYTES_PER_LINK = 140
_CHECK_EVERY = 256
_WAITS_FOR = {
    Action.WORD: Role.WORD,
    Action.SUBSTITUTE: Role.INITIAL,
    Action.BRANCH: Role.BRANCH,
    Action.FOOT: Role.HOLE,
}


class Row:
    __slots__ = ("far", "gap", "group", "onward", "posted")

    def __init__(self, group: Group, gap: Span | None, size: int) -> None:
        self.group = group
        self.gap = gap
        self.far = ([0] * size, [0] * size)
        self.posted = [0, 0]  # the places where it has been shown to its neighbours
        self.onward: list[Row] | None = None  # the rows that each of its items is an item of, too


class Group:
    """A state's rows in this chart, and the moves that led to it."""

    __slots__ = (
        "finished",
        "hosts",
        "left",
        "links",
        "right",
        "rows",
        "sources",
        "state",
        "waiting",
        "wraps",
    )

    def __init__(self, state: State) -> None:
        self.state = state
        self.rows: dict[Span | None, Row] = {}
        self.sources: dict[tuple[Group, Group | None, int], None] = {}
        # By place and direction: the finished rows that it takes there, and where each leads.
        self.links: dict[int, list[tuple[Row, Group]]] = {}
        self.waiting: dict[int, list[Row]] = {}
        self.finished = state.action is Action.FINISH
        self.wraps = self.finished and state.role is Role.WRAPPING
        # The role that it waits for on each side, or in which it is offered to that side's waiters.
        self.right: Role | None = None
        self.left: Role | None = None
        self.hosts: list[object] | None = None  # at an adjunction site, the labels that may wrap it
        if state.action is Action.ADJOIN:
            self.right, self.left, self.hosts = Role.RIGHT, Role.LEFT, []
        elif not self.finished:
            role = _WAITS_FOR[state.action]
            self.right, self.left = (None, role) if state.leftwards else (role, None)
        elif not self.wraps:
            self.right = None if state.role is Role.LEFT else state.role
            self.left = None if state.role is Role.RIGHT else state.role


class _Joint:
    """Who waits at one place, on one side, for one label, and who is offered there."""

    __slots__ = ("offered", "waiting")

    def __init__(self) -> None:
        self.waiting: list[Group] = []
        self.offered: list[Row] = []


class Chart:
    def __init__(self, states: States, material: Material, budget: Budget) -> None:
        self.states = states
        self.material = material
        self.size = len(material.automaton)
        self.groups: dict[State, Group] = {}
        self.seeds: defaultdict[tuple[State, int, int], list[Seed]] = defaultdict(list)
        self.tokens: dict[tuple[State, int, int], Token] = {}
        self.items = 0
        self.bytes_held = -states.bytes_held
        self._budget = budget
        self._agenda: list[tuple[Row, int, int]] = []
        self._joints: defaultdict[object, _Joint] = defaultdict(_Joint)
        self._takers: dict[tuple[Row, int], list[tuple[list[Row], Group]]] = {}
        self._hosts: defaultdict[object, list[Row]] = defaultdict(list)
        self._wrappers: defaultdict[object, list[Row]] = defaultdict(list)
        self._wrapping_labels: set[object] = set()
        self._goals: set[Goal] = set()

    def fill(self) -> None:
        self._sow()
        agenda, wait, offer = self._agenda, self._wait, self._offer
        while agenda:
            row, start, end = agenda.pop()
            self.items += 1
            if not self.items % _CHECK_EVERY:
                self.check()
            group = row.group
            rule = offer if group.finished else wait
            if group.right is not None:
                rule(row, RIGHT, group.right, start, end)
            if group.left is not None:
                rule(row, LEFT, group.left, start, end)
            if group.hosts is not None:
                if row.onward is None:
                    row.onward = self._adjoin_nothing(row)
                if group.hosts:
                    self._host(row, group.hosts, start, end)
            elif row.onward is None and group.wraps:
                self._wrap_hosts(row)
            for target in row.onward or ():
                if not target.far[RIGHT][start] >> end & 1:
                    target.far[RIGHT][start] |= 1 << end
                    target.far[LEFT][end] |= 1 << start
                    agenda.append((target, start, end))

    def release(self) -> None:
        """Break the chart's cycles, so that it is freed without the garbage collector."""
        for group in self.groups.values():
            for row in group.rows.values():
                row.onward = None
            group.rows.clear()
            group.sources.clear()
            group.links.clear()
            group.waiting.clear()
        self.groups.clear()
        self._takers.clear()
        self._joints.clear()

    def check(self, more_bytes: int = 0) -> None:
        self._budget.check(self.bytes_held + self.states.bytes_held + more_bytes)

    def constituents(self, role: Role) -> Iterator[tuple[Row, int, int]]:
        """The finished trees of a role that has no gap, with all that attaches to them."""
        for state, group in self.groups.items():
            if state.action is Action.FINISH and state.role is role and group.rows:
                row = group.rows[None]
                for start, ends in enumerate(row.far[RIGHT]):
                    yield from ((row, start, end) for end in members(ends))

    def _sow(self) -> None:
        seeds = list(tree_seeds(self.states, self.material, self._budget))
        for seed, _, _ in seeds:
            if seed.role is Role.WRAPPING:
                for tree in (tree for trees in seed.trees for tree in trees):
                    self._wrapping_labels.update(tree.instance.categories(0) or self._all_labels)
        for seed, start, end in seeds:
            self.seeds[seed.state, start, end].append(seed)
            self._add(self._row(self._group(seed.state), None), RIGHT, start, 1 << end)
        for token, forms, start, end in word_seeds(self.material):
            state = self.states.leaf(Role.WORD, forms)
            self.tokens[state, start, end] = token
            self._add(self._row(self._group(state), None), RIGHT, start, 1 << end)

    def _wait(self, row: Row, side: int, role: Role, start: int, end: int) -> None:
        """Extend an item over each finished neighbour that it can take on one side."""
        near, far = (start, end) if side else (end, start)
        group, gap, slot = row.group, row.gap, 2 * near + side
        if not row.posted[side] >> near & 1:
            row.posted[side] |= 1 << near
            if slot not in group.links:
                self._introduce_waiting(group, side, role, near)
            group.waiting[slot].append(row)
        for other, onward in group.links[slot]:
            both = gap or other.gap
            target = onward.rows.get(both) or self._row(onward, both)
            if new := other.far[side][near] & ~target.far[side][far]:
                self._add(target, side, far, new)

    def _offer(self, row: Row, side: int, role: Role, start: int, end: int) -> None:
        """Extend each neighbour that can take this finished item on its own `side`."""
        near, far = (end, start) if side else (start, end)
        takers = self._takers.get((row, 2 * near + side))
        if takers is None:
            takers = self._introduce_offered(row, side, role, near)
        gap, back = row.gap, 1 - side
        for rows, onward in takers:
            for other in rows:
                both = gap or other.gap
                target = onward.rows.get(both) or self._row(onward, both)
                if new := other.far[back][near] & ~target.far[back][far]:
                    self._add(target, back, far, new)

    def _introduce_waiting(self, group: Group, side: int, role: Role, place: int) -> None:
        slot, state = 2 * place + side, group.state
        group.links[slot], group.waiting[slot] = [], []
        self.bytes_held += 2 * _BYTES_PER_LINK
        known = state.moves
        for label in state.labels or self._all_labels:
            if isinstance(label, Goal) and label not in self._goals:
                self._start_branch(label)
            joint = self._joints[slot, role, label]
            joint.waiting.append(group)
            for row in joint.offered:
                other = row.group.state
                if onward := known[other] if other in known else self._move(state, other):
                    self._link(group, row, onward, slot)

    def _introduce_offered(
        self, row: Row, side: int, role: Role, place: int
    ) -> list[tuple[list[Row], Group]]:
        slot, other = 2 * place + side, row.group.state
        takers = self._takers[row, slot] = []
        self.bytes_held += 2 * _BYTES_PER_LINK
        for label in other.labels or self._all_labels:
            joint = self._joints[slot, role, label]
            joint.offered.append(row)
            for group in joint.waiting:
                known = group.state.moves
                if onward := known[other] if other in known else self._move(group.state, other):
                    self._link(group, row, onward, slot)
        return takers

    def _move(self, state: State, other: State) -> State | None:
        self._budget.check()
        return self.states.move(state, other)

    def _link(self, group: Group, row: Row, state: State, slot: int) -> None:
        onward = self.groups.get(state) or self._group(state)
        onward.sources[group, row.group, slot & 1] = None
        group.links[slot].append((row, onward))
        self._takers[row, slot].append((group.waiting[slot], onward))
        self.bytes_held += _BYTES_PER_LINK

    def _start_branch(self, goal: Goal) -> None:
        self._goals.add(goal)
        if state := self.states.branch(goal):
            row = self._row(self._group(state), None)
            for place in range(self.size):
                self.seeds[state, place, place].append(Seed(state, (), (), Role.BRANCH))
                self._add(row, RIGHT, place, 1 << place)

    def _adjoin_nothing(self, row: Row) -> list[Row]:
        if (state := self.states.move(row.group.state, None)) is None:
            return []
        onward = self._group(state)
        onward.sources[row.group, None, NOTHING] = None
        return [self._row(onward, row.gap)]

    def _host(self, row: Row, labels: list[object], start: int, end: int) -> None:
        """Let feet cover this item, and wrap it in the trees whose foot already does."""
        span = (start, end)
        for label in labels:
            if (span, label) not in self._hosts:
                hole = self._group(self.states.leaf(Role.HOLE, frozenset([label])))
                self._add(self._row(hole, span), RIGHT, start, 1 << end)
            self._hosts[span, label].append(row)
            for wrapper in self._wrappers.get((span, label), ()):
                if target := self._wrap(row, wrapper):
                    for outer, ends in enumerate(wrapper.far[RIGHT][: start + 1]):
                        if ends:
                            self._add(target, RIGHT, outer, ends)

    def _wrap_hosts(self, row: Row) -> None:
        row.onward = []
        for label in row.group.state.labels or self._all_labels:
            self._wrappers[row.gap, label].append(row)
            for host in self._hosts.get((row.gap, label), ()):
                self._wrap(host, row)

    def _wrap(self, host: Row, wrapper: Row) -> Row | None:
        state = self.states.move(host.group.state, wrapper.group.state)
        if state is None:
            return None
        onward = self._group(state)
        onward.sources[host.group, wrapper.group, AROUND] = None
        assert wrapper.onward is not None
        wrapper.onward.append(target := self._row(onward, host.gap))
        self.bytes_held += _BYTES_PER_LINK
        return target

    def _add(self, row: Row, side: int, fixed: int, places: int) -> None:
        """New items with `fixed` at one end, and one of `places` on its `side` at the other."""
        onward, back = row.far[side], row.far[1 - side]
        places &= ~onward[fixed]
        onward[fixed] |= places
        bit = 1 << fixed
        while places:
            place = places.bit_length() - 1
            places ^= 1 << place
            back[place] |= bit
            self._agenda.append((row, place, fixed) if side else (row, fixed, place))

    def _group(self, state: State) -> Group:
        if state not in self.groups:
            group = self.groups[state] = Group(state)
            if group.hosts is not None:
                group.hosts += self._wrapping_labels.intersection(state.labels or self._all_labels)
            self.bytes_held += 2 * _BYTES_PER_ROW
        return self.groups[state]

    def _row(self, group: Group, gap: Span | None) -> Row:
        if gap not in group.rows:
            group.rows[gap] = Row(group, gap, self.size)
            self.bytes_held += _BYTES_PER_ROW + 20 * self.size
        return group.rows[gap]

    @cached_property
    def _all_labels(self) -> Iterable[object]:
        """What a variable category is filed under; two variables meet under None."""
        choices = (self.material.choices[n] for n in members(self.material.automaton.choices()))
        trees = (tree for tree in (*choices, *self.material.wordless))
        instances = {tree.instance for tree in trees if isinstance(tree, AnchoredTree)}
        labels = (each.categories(n) for each in instances for n in range(len(each.schema.nodes)))
        return [None, *sorted({atom for atoms in labels for atom in atoms or ()})]
