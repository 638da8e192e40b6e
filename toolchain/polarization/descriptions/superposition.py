"""Node merging (Guillaume and Perrier 2008), and all that follows from a merge.

Invariant: every model of the descriptions that agrees with the merges made so far also agrees with
all that is derived from them. So a `ConflictError` means that there is no such model.

- A node has one mother, one next sister and one first daughter, so those of merged nodes merge.
- Values unify, and a feature takes one positive and one negative at most.
- Where a class may start and end follows from the words below it and from its neighbours.
- Sisters that must cover one word are one node, and those that cannot be one do not overlap.
- A large dominance climbs from its lower end past each node that cannot be its upper end. Once
  both ends are in one tree, their depths say which nodes are one.
"""

from __future__ import annotations

from typing import NamedTuple

from toolchain.features.graph import Clash
from toolchain.polarization.descriptions import nodes as n
from toolchain.polarization.descriptions.conflicts import ConflictError, Obstacle
from toolchain.polarization.descriptions.description import CATEGORY, Path
from toolchain.polarization.descriptions.nodes import EMPTY, FULL, SATURATED, Nodes

_FIRST_YET_LATER, _LAST_YET_EARLIER = n.IS_FIRST | n.HAS_EARLIER, n.IS_LAST | n.HAS_LATER


class Dominance(NamedTuple):
    """`upper` is above `lower`, or unless `proper` may be the same node."""

    upper: int
    lower: int
    proper: bool
    path: Path


class Superposition(Nodes):
    """Changes take effect at `settle`, which `merge` calls."""

    def __init__(self) -> None:
        super().__init__()
        self.dominances: list[Dominance] = []  # those that no path of mothers realises yet
        self.tolerated: list[ConflictError] = []
        self.touched = 0  # the nodes that have been revised, until a caller clears it
        self._pending: list[tuple[int, int]] = []
        self._dirty: list[int] = []

    def merge(self, a: int, b: int) -> None:
        self._pending.append((a, b))
        self.settle()

    def separate(self, a: int, b: int) -> None:
        a, b = self.rep[a], self.rep[b]
        if a == b:
            raise ConflictError(Obstacle.APART, (a,))
        self.apart[a] |= 1 << b
        self.apart[b] |= 1 << a

    def confine(self, node: int, start: int, end: int) -> None:
        node = self.rep[node]
        self.start[node] &= start
        self.end[node] &= end
        self._dirty.append(node)

    def link(self, node: int, kind: int, other: int) -> None:
        rep = self.rep
        node = rep[node]
        for own, known in self.links[node]:
            if own == kind:
                if rep[known] == rep[other]:
                    return
                if kind <= n.LAST:
                    self._pending.append((known, other))
                    return
        self.links[node] += ((kind, other),)
        self._dirty.append(node)
        if kind == n.MOTHER:
            self.mother[node] = other

    def settle(self) -> None:
        pending, dirty, rep = self._pending, self._dirty, self.rep
        while True:
            merged = []
            while pending:
                a, b = pending.pop()
                if rep[a] != rep[b]:
                    self._join(rep[a], rep[b])
                    merged.append(a)
            for node in merged:
                if self.mother[top := self.ancestors(rep[node])[-1]] >= 0:
                    raise ConflictError(Obstacle.CYCLE, (top,))
            while dirty and not pending:
                round_ = {rep[node] for node in dirty}
                dirty.clear()
                for node in round_:
                    self.touched |= self.members[node]
                    self._revise(node)
            if not pending and self.dominances:
                self.dominances = [*filter(None, map(self._climb, self.dominances))]
            if not pending and not dirty:
                return

    def abandon(self) -> None:
        """Forget what was under way at a conflict. Only nodes that it did not touch are sound."""
        self._pending.clear()
        self._dirty.clear()

    def _join(self, a: int, b: int) -> None:
        flags, closed = self.flags, self.closed
        if flags[a] & flags[b] & n.WORD:
            raise ConflictError(Obstacle.WORDS, (a, b))
        self._unify(a, b)
        if self.apart[a] & self.members[b]:
            raise ConflictError(Obstacle.APART, (a, b))
        if (theirs := closed[b]) is not None:
            if (own := closed[a]) is not None and len(own) != len(theirs):
                raise ConflictError(Obstacle.ARITY, (a, b))
            closed[a] = theirs
        rest = self.members[b]
        while rest:
            self.rep[node := rest.bit_length() - 1] = a
            rest ^= 1 << node
        self.members[a] |= self.members[b]
        self.apart[a] |= self.apart[b]
        flags[a] |= flags[b]
        for kind, other in self.links[b]:
            self.link(a, kind, other)
            if kind == n.DAUGHTER:
                self._dirty.append(other)  # it has new sisters
        self.confine(a, self.start[b], self.end[b])
        if path := self.limits[a] + self.limits[b]:
            self.limits[a] = ()
            self._limit(a, path, a)

    def _unify(self, a: int, b: int) -> None:
        features = dict(self.features[a])
        for name, theirs in self.features[b].items():
            if (own := features.get(name)) is None:
                features[name] = theirs
                continue
            origins = own[2], theirs[2]
            if clash := self.graph.unify(own[0], theirs[0]):
                self._tolerate(ConflictError(Obstacle.VALUES, origins, name, clash))
            if twice := own[1] & theirs[1] & SATURATED:
                obstacle = Obstacle.POSITIVES if twice & n.POSITIVE else Obstacle.NEGATIVES
                raise ConflictError(obstacle, origins, name)
            weightier = (theirs[1] & SATURATED) or not own[1] & n.REAL
            features[name] = own[0], own[1] | theirs[1], origins[bool(weightier and theirs[1])]
        self.features[a] = features

    def _tolerate(self, conflict: ConflictError) -> None:
        """To leave one constrained path counts once, at however many nodes."""
        on_path = conflict.obstacle is Obstacle.PATH
        if on_path and any(each.obstacle is Obstacle.PATH for each in self.tolerated):
            return
        if not self.tolerance or (conflict.feature == CATEGORY and not on_path):
            raise conflict
        self.tolerance -= 1
        self.tolerated.append(conflict)

    def _limit(self, node: int, path: Path, owner: int) -> None:
        """`owner` is a node to blame with it: the top of the path, where that is known."""
        for limit in path:
            if limit in self.limits[node]:
                continue
            self.limits[node] += (limit,)
            name, atoms = limit
            if feature := self.features[node].get(name):
                allowed = self.graph.atom(*atoms)
                if self.graph.unify(feature[0], allowed):
                    clash = Clash((), self.graph.find(feature[0]), allowed)
                    self._tolerate(ConflictError(Obstacle.PATH, (feature[2], owner), name, clash))

    def _revise(self, node: int) -> None:
        """Narrow a class's own ends, then those of the classes that it is linked to."""
        start, end, rep, flags = self.start, self.end, self.rep, self.flags[node]
        s, e, closed = start[node], end[node], self.closed[node]
        if flags & _FIRST_YET_LATER == _FIRST_YET_LATER or (
            flags & _LAST_YET_EARLIER == _LAST_YET_EARLIER
        ):
            raise ConflictError(Obstacle.EDGE, (node,))
        if flags & n.ROOT and self.mother[node] >= 0:
            raise ConflictError(Obstacle.ROOT, (node,))
        if closed == () and any(kind == n.DAUGHTER for kind, _ in self.links[node]):
            raise ConflictError(Obstacle.ARITY, (node,))
        if flags & EMPTY:
            s = e = s & e
            if flags & FULL or (not s and start[node] and end[node]):
                raise ConflictError(Obstacle.PHONOLOGY, (node,))
        else:
            s &= (1 << e.bit_length() >> (flags & FULL)) - 1
            e &= -((s & -s) << (flags & FULL))
        if not s or not e:
            raise ConflictError(Obstacle.ORDER, (node,))
        start[node], end[node] = s, e
        to_s, to_e = (1 << s.bit_length()) - 1, (1 << e.bit_length()) - 1
        from_s, from_e = -(s & -s), -(e & -e)
        over, under, same_s, same_e = (to_s, from_e), (from_s, to_e), (s, -1), (-1, e)
        # By the kind of the link: where the other class may start, and where it may end.
        allowed = (
            *(over, (e, -1), (-1, s), same_s, same_e, under, over, under),
            *((from_e, -1), (-1, to_s), same_s, same_e, (from_s, from_e)),
        )
        for kind, other in self.links[node]:
            other = rep[other]
            starts, ends = allowed[kind]
            if start[other] & ~starts or end[other] & ~ends:
                start[other] &= starts
                end[other] &= ends
                self._dirty.append(other)
            if flags & EMPTY and allowed[kind] is under and not self.flags[other] & EMPTY:
                self.flags[other] |= EMPTY
                self._dirty.append(other)
        if self.mother[node] >= 0 and (words := self.covered(node)):
            self._order_sisters(node, words)

    def _order_sisters(self, node: int, words: int) -> None:
        """`words` are those that the class must cover."""
        start, end, rep = self.start, self.end, self.rep
        for kind, sister in self.links[rep[self.mother[node]]]:
            if kind != n.DAUGHTER or (sister := rep[sister]) == node:
                continue
            if (theirs := self.covered(sister)) & words:
                self._pending.append((node, sister))
            elif theirs:
                left, right = (node, sister) if words < theirs else (sister, node)
                starts, ends = -(end[left] & -end[left]), (1 << start[right].bit_length()) - 1
                late, early = end[left] & ~ends, start[right] & ~starts
                if (late or early) and not self.may_merge(left, right):
                    if late:
                        self.confine(left, -1, ends)
                    if early:
                        self.confine(right, starts, -1)

    def _climb(self, dominance: Dominance) -> Dominance | None:
        """What is left of a large dominance, if anything."""
        rep, (upper, lower, proper, path) = self.rep, dominance
        upper, below = rep[upper], self.ancestors(rep[lower])
        above = self.ancestors(upper)
        self._limit(upper, path, dominance.upper)
        if above[-1] == below[-1]:
            if (steps := len(below) - len(above)) < proper:
                raise ConflictError(Obstacle.DOMINANCE, (dominance.upper, lower))
            for node in below[: steps + 1]:
                self._limit(node, path, dominance.upper)
            self._pending.append((upper, below[steps]))
            return None
        for node in below:
            self._limit(node, path, dominance.upper)
            if node != below[0]:
                self.link(node, n.ABOVE, upper)
                self.link(upper, n.BELOW, node)
            if not (proper and node == below[0]) and self.may_merge(upper, node):
                return Dominance(dominance.upper, node, False, path)
        if self.flags[below[-1]] & n.ROOT or self.closed[upper] == ():
            raise ConflictError(Obstacle.DOMINANCE, (dominance.upper, lower))
        return Dominance(dominance.upper, below[-1], True, path)
