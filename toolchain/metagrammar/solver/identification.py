"""The ways to divide the nodes of a description into groups, each of which is one tree node.

Two nodes that are one have one parent, and a node is never one with what it strictly dominates
or precedes. Those rules run before each choice, so coloured descriptions seldom need any.
"""

from __future__ import annotations

from collections.abc import Iterator

from toolchain.metagrammar.solver.problem import (
    DOMINANCE,
    NEGATION,
    PARENT_OF,
    PRECEDENCE,
    REFLEXIVE,
    SAME,
    Link,
    Problem,
    Steps,
    bits,
    entailed,
)


class _Groups:
    """A group is known by its first node, its head. Only the entries of heads are kept up."""

    __slots__ = ("heads", "members", "parents", "partners")

    def __init__(
        self, heads: list[int], members: list[int], partners: list[int], parents: list[int]
    ) -> None:
        self.heads, self.members, self.partners, self.parents = heads, members, partners, parents

    def copy(self) -> _Groups:
        return _Groups(self.heads[:], self.members[:], self.partners[:], self.parents[:])

    def may_join(self, a: int, b: int) -> bool:
        return not (self.members[b] & ~self.partners[a] or self.members[a] & ~self.partners[b])

    def join(self, a: int, b: int) -> bool:
        """Make two nodes one, and so their parents, and so on up."""
        heads, parents = self.heads, self.parents
        while (a := heads[a]) != (b := heads[b]):
            if not self.may_join(a, b):
                return False
            a, b = min(a, b), max(a, b)
            for node in bits(self.members[b]):
                heads[node] = a
            self.members[a] |= self.members[b]
            self.partners[a] &= self.partners[b]
            above = parents[a], parents[b]
            parents[a] = max(above)
            if min(above) < 0:
                break
            a, b = above
        return True

    def separate(self, links: tuple[Link, ...]) -> bool:
        """Keep apart the groups that the links order."""
        heads = self.heads
        between = [(op, heads[a], heads[b]) for op, a, b in links]
        strict = [
            (op, a, b)
            for op, a, b in between
            if op not in REFLEXIVE or (a != b and not self.may_join(a, b))
        ]
        orders = entailed(sorted(set(heads)), strict)
        if orders is None:
            return False
        below, after = orders
        for head, lower in below.items():
            self.partners[head] &= ~(lower | after[head])
        return True


def groupings(problem: Problem, steps: Steps) -> Iterator[tuple[int, ...]]:
    """For each grouping, the head of every node's group."""
    start = _start(problem)
    stack = [start] if start else []
    while stack:
        groups = stack.pop()
        steps.take()
        options = _options(groups, problem.whites)
        while options and len(options) == 1 and problem.whites is not None:
            options = _options(groups, problem.whites) if groups.join(*options[0]) else []
        if options:
            steps.take(len(groups.heads))
            options = _options(groups, problem.whites) if groups.separate(problem.links) else []
        if options is None:
            yield tuple(groups.heads)
        elif options:
            a, b = options[0]
            joined = groups.copy()
            groups.partners[a] &= ~groups.members[b]
            stack += [groups, joined] if joined.join(a, b) else [groups]


def _start(problem: Problem) -> _Groups | None:
    count = len(problem.partners)
    members = [1 << node for node in range(count)]
    groups = _Groups(list(range(count)), members, list(problem.partners), [-1] * count)
    forced = []
    for operator, left, right in problem.links:
        if operator in PARENT_OF:
            if groups.parents[right] >= 0:
                forced.append((groups.parents[right], left))
            groups.parents[right] = left
        if operator == SAME:
            forced.append((left, right))
        elif operator in _APART:
            groups.partners[left] &= ~(1 << right)
    return groups if all(groups.join(*pair) for pair in forced) else None


_APART = (DOMINANCE | PRECEDENCE) - REFLEXIVE | {NEGATION + each for each in REFLEXIVE}


def _options(groups: _Groups, whites: int | None) -> list[tuple[int, int]] | None:
    """The pairs to choose among next: empty at a dead end, and None if the grouping is whole."""
    heads, members, partners = groups.heads, groups.members, groups.partners
    if whites is None:
        for a in sorted(set(heads)):
            for b in bits(partners[a] >> a + 1 << a + 1):
                if heads[b] == b and groups.may_join(a, b):
                    return [(a, b)]
        return None
    fewest = None
    for a in bits(whites):
        if heads[a] == a and not members[a] & ~whites:
            blacks = [heads[b] for b in bits(partners[a] & ~whites)]
            options = [(a, b) for b in blacks if groups.may_join(a, b)]
            if len(options) < 2:
                return options
            if fewest is None or len(options) < len(fewest):
                fewest = options
    return fewest
