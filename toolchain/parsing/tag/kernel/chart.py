"""The chart: which states cover which stretches of the automaton.

[s, i, j, g] is an item: the state s covers i to j, but for the gap g under its foot. s·t is the
state that s reaches by taking the finished t, and s·∅ by adjoining nothing. Each rule is the
method of its name.

    anchor   a tree's anchor is read from i to j          ⊢ [its first state, i, j]
    scan     a token from i to j can be a co-anchor       ⊢ [that word, i, j]
    predict  some state waits for a branch                ⊢ [the branch's first state, i, i]
    attach   [s, i, j, g]  [t, j, k, h], or t on the left ⊢ [s·t, i, k, g or h]
    skip     [s, i, j, g] at a site of adjunction         ⊢ [s·∅, i, j, g]
    hole     [s, i, j, g] at a site of adjunction         ⊢ [a foot, i, j, (i, j)]
    wrap     [s, j, k, g]  [t, i, l, (j, k)]              ⊢ [s·t, i, l, g]

`attach` serves words, substitution, branches, feet, and the adjunction of trees with words on one
side of their foot. Only the others need `hole` and `wrap`. A tree is anchored only once the chart
has something for each of its substitution nodes: see `needs`.
"""

from __future__ import annotations

from typing import Final

from toolchain.anchoring.lattice import Token
from toolchain.automaton import members
from toolchain.budget import Budget
from toolchain.parsing.tag.kernel.items import (
    AROUND,
    LEFT,
    NOTHING,
    RIGHT,
    Gap,
    Gapped,
    Group,
    Link,
    Row,
)
from toolchain.parsing.tag.kernel.needs import Dormant
from toolchain.parsing.tag.kernel.rulebook import Rulebook
from toolchain.parsing.tag.kernel.seeds import Material, Seed, tree_seeds, word_seeds
from toolchain.parsing.tag.kernel.states import Goal, State, States
from toolchain.parsing.tag.kernel.walks import Role

_BYTES_PER_ROW: Final = 300
_BYTES_PER_LINK: Final = 140
_CHECK_EVERY: Final = 256


class Chart:
    def __init__(self, states: States, material: Material, budget: Budget) -> None:
        self.states = states
        self.material = material
        self.size = len(material.automaton)
        self.groups: dict[State, Group] = {}
        self.tokens: dict[tuple[State, int, int], Token] = {}
        self.items = 0
        self.bytes_held = -states.bytes_held
        self._budget = budget
        self._work = 0
        self._agenda: list[Row] = []
        self._places: list[int] = []  # the start and the end of each item on the agenda
        self._rulebook = Rulebook(material)
        self._gaps: dict[int, Gap] = {}
        self._adjoined: set[object] = set()
        self._predicted: set[Goal] = set()

    def fill(self) -> None:
        seeds = tree_seeds(self.states, self.material, self._budget)
        self._rulebook.note_auxiliaries(seeds)
        dormant = Dormant(self.states, seeds)
        self._scan()
        while True:
            for seed, start, end in dormant.woken():
                self._anchor(seed, start, end)
            if not self._agenda:
                return
            while self._agenda:
                row, end, start = self._agenda.pop(), self._places.pop(), self._places.pop()
                self._infer(row, start, end)
                if row.group.rules.initial:
                    dormant.supply(row.group.state, start, end)

    def _infer(self, row: Row, start: int, end: int) -> None:
        """Apply each rule that has this new item as a premise."""
        self.items += 1
        self._worked()
        rules = row.group.rules
        if rules.right:
            self._meet(row, RIGHT, start, end)
        if rules.left:
            self._meet(row, LEFT, start, end)
        if row.onward is None:
            if rules.site:
                self._skip(row)
            elif rules.wraps:
                self._surround(row)
        for label in rules.hosts:
            self._hole(row, label, start, end)
        if row.onward is not None:
            for target in row.onward:
                self._add(target, RIGHT, start, 1 << end)

    def release(self) -> None:
        """Break the chart's cycles, so that it is freed without the garbage collector."""
        for group in self.groups.values():
            if group.gapped is not None:
                for row in group.gapped.rows.values():
                    row.onward = None
            group.plain = group.gapped = group.right = group.left = None
            group.sources.clear()
        self._rulebook.release()
        for gap in self._gaps.values():
            gap.hosts.clear()
            gap.wrappers.clear()
        self.groups.clear()

    def check(self, more_bytes: int = 0) -> None:
        self._budget.check(self.bytes_held + self.states.bytes_held + more_bytes, self.items)

    def finished(self, role: Role) -> list[Row]:
        """The rows of the trees of a role that has no gap, with all that attaches to them."""
        groups = [group for group in self.groups.values() if group.rules.finished]
        return [g.plain for g in groups if g.state.role is role and g.plain is not None]

    def constituents(self, role: Role) -> list[tuple[Row, int, int]]:
        """The items of those rows."""
        return [
            (row, start, end)
            for row in self.finished(role)
            for start, ends in enumerate(row.ends)
            for end in members(ends)
        ]

    # The rules.

    def _anchor(self, seed: Seed, start: int, end: int) -> None:
        group = self._group(seed.state)
        if group.seeds is None:
            group.seeds = {}
        group.seeds.setdefault(start * self.size + end, []).append(seed)
        self._add(self._row(group, None), RIGHT, start, 1 << end)

    def _scan(self) -> None:
        for token, forms, start, end in word_seeds(self.material):
            state = self.states.leaf(Role.WORD, forms)
            self.tokens[state, start, end] = token
            self._add(self._row(self._group(state), None), RIGHT, start, 1 << end)

    def _predict(self, goal: Goal) -> None:
        self._predicted.add(goal)
        state = self.states.branch(goal)
        if state is not None:
            for place in range(self.size):
                self._anchor(Seed(state, (), (), Role.BRANCH), place, place)

    def _attach(
        self, fresh: Row, partner: Row, onward: Group, side: int, near: int, far: int
    ) -> None:
        """Join an item from `far` to `near` with all those of `partner` on its `side`."""
        target = self._row(onward, partner.gap if fresh.gap is None else fresh.gap)
        self._add(target, side, far, partner.starts[near] if side else partner.ends[near])

    def _skip(self, site: Row) -> None:
        site.onward = []
        state = self.states.move(site.group.state, None)
        if state is not None:
            site.onward.append(self._row(self._onward(site.group, None, NOTHING, state), site.gap))

    def _hole(self, site: Row, label: object, start: int, end: int) -> None:
        """Let feet cover this item, and wrap it in the trees whose foot already does."""
        gap = self._gaps.get(start * self.size + end)
        if gap is None:
            gap = self._gaps[start * self.size + end] = Gap(start, end)
        if label not in gap.hosts:
            gap.hosts[label], gap.wrappers[label] = [], gap.wrappers.get(label, [])
            hole = self._group(self.states.leaf(Role.HOLE, frozenset([label])))
            self._add(self._row(hole, gap), RIGHT, start, 1 << end)
        gap.hosts[label].append(site)
        for wrapper in gap.wrappers[label]:
            target = self._wrap(site, wrapper)
            if target is not None:
                for outer in range(start + 1):
                    if wrapper.ends[outer]:
                        self._add(target, RIGHT, outer, wrapper.ends[outer])

    def _wrap(self, site: Row, wrapper: Row) -> Row | None:
        """From now on, each item of `wrapper` is also one of the row that this gives."""
        state = self._move(site.group.state, wrapper.group.state)
        if state is None:
            return None
        target = self._row(self._onward(site.group, wrapper.group, AROUND, state), site.gap)
        assert wrapper.onward is not None
        wrapper.onward.append(target)
        self.bytes_held += _BYTES_PER_LINK
        return target

    # Finding the other premise of a rule.

    def _meet(self, row: Row, side: int, start: int, end: int) -> None:
        """Attach an item to its neighbours. `side` is that of the item which waits."""
        group = row.group
        finished = group.rules.finished
        facing = 1 - side if finished else side
        near, far = (start, end) if facing == LEFT else (end, start)
        slot = 2 * near + side
        if not (group.left_places if side else group.right_places) >> near & 1:
            self._introduce(group, side, near)
        if group.gapped is not None:
            group.gapped.standing.setdefault(slot, {})[row] = None
        links = group.left if side else group.right
        if links is not None:
            for link in links:
                other = link.before if finished else link.taken
                if (
                    other is None
                    or not (other.left_places if side else other.right_places) >> near & 1
                ):
                    continue
                if other.plain is not None:
                    self._attach(row, other.plain, link.onward, facing, near, far)
                elif other.gapped is not None:
                    for partner in other.gapped.standing[slot]:
                        self._attach(row, partner, link.onward, facing, near, far)

    def _introduce(self, group: Group, side: int, place: int) -> None:
        """Link a group that is new at a place with those there that it has met nowhere else."""
        finished, slot = group.rules.finished, 2 * place + side
        joints = group.rules.left if side else group.rules.right
        elsewhere = group.left_places if side else group.right_places
        met: list[Group] | None = None
        for joint in joints:
            alike = joint.offered if finished else joint.waiting
            others = joint.waiting[slot] if finished else joint.offered[slot]
            here = alike[slot]
            if here is None:
                alike[slot] = [group]
            else:
                here.append(group)
            if others is not None:
                met = others if met is None else list(dict.fromkeys(met + others))
        if met is not None:
            for other in met:
                if not elsewhere & (other.left_places if side else other.right_places):
                    self._link(other if finished else group, group if finished else other, side)
        if side:
            group.left_places |= 1 << place
        else:
            group.right_places |= 1 << place

    def _surround(self, wrapper: Row) -> None:
        wrapper.onward, gap = [], wrapper.gap
        assert gap is not None
        for label in wrapper.group.state.labels or self._rulebook.any_label():
            gap.wrappers.setdefault(label, []).append(wrapper)
            for site in gap.hosts.get(label, []):
                self._wrap(site, wrapper)

    def _link(self, before: Group, taken: Group, side: int) -> None:
        state = self._move(before.state, taken.state)
        if state is not None:
            link = Link(before, taken, side, self._group(state))
            before.join(link)
            taken.join(link)
            self.bytes_held += _BYTES_PER_LINK

    def _onward(self, before: Group, taken: Group | None, how: int, state: State) -> Group:
        """The group of `state`, linked once to these two, however many rows they have."""
        onward = self._group(state)
        if before.gapped is None and taken is None:
            return Link(before, taken, how, onward).onward
        key: object = (before, taken)
        if key not in self._adjoined:
            self._adjoined.add(key)
            Link(before, taken, how, onward)
        return onward

    def _move(self, state: State, other: State) -> State | None:
        known = state.moves.get(other, other)  # one look-up; `other` stands for "not known"
        if known is not other:
            return known
        self._worked()
        return self.states.new_move(state, other)

    def _worked(self) -> None:
        self._work += 1
        if self._work == _CHECK_EVERY:
            self._work = 0
            self.check()

    # Keeping items.

    def _add(self, row: Row, side: int, fixed: int, places: int) -> None:
        """New items with `fixed` at one end, and one of `places` on its `side` at the other."""
        onward, back = (row.starts, row.ends) if side else (row.ends, row.starts)
        places &= ~onward[fixed]
        if not places:
            return
        onward[fixed] |= places
        while places:
            place = places.bit_length() - 1
            places ^= 1 << place
            back[place] |= 1 << fixed
            self._agenda.append(row)
            self._places.append(place if side else fixed)
            self._places.append(fixed if side else place)

    def _row(self, group: Group, gap: Gap | None) -> Row:
        row = group.row(gap)
        if row is None:
            row = Row(group, gap, self.size)
            if gap is None:
                group.plain = row
            else:
                if group.gapped is None:
                    group.gapped = Gapped()
                group.gapped.rows[gap] = row
            self.bytes_held += _BYTES_PER_ROW + 20 * self.size
        return row

    def _group(self, state: State) -> Group:
        group = self.groups.get(state)
        if group is None:
            group = self.groups[state] = Group(state, self._rulebook.rules_for(state))
            self.bytes_held += 2 * _BYTES_PER_ROW
            goal = group.rules.goal
            if goal is not None and goal not in self._predicted:
                self._predict(goal)
        return group
