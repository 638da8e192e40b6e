"""The ordered trees over some groups of nodes.

Each group with no parent is given one, or is made the root. Once the shape is known, a precedence
only orders two children of the nodes' lowest common ancestor, and an immediate one also puts each
node below those at an edge. So the children of every node are ordered on their own.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple, TypeAlias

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
    entailed,
)

_Path: TypeAlias = tuple[int, ...]


class Tree(NamedTuple):
    root: int
    children: Mapping[int, Sequence[int]]  # a leaf has no entry


class _Sisters(NamedTuple):
    """What is asked of the order of children."""

    children: dict[int, list[int]]
    earlier: dict[int, int]  # the sisters that must come before a node
    following: dict[int, int]  # the sister that must come right after it


def trees(problem: Problem, heads: Sequence[int], steps: Steps) -> Iterator[Tree]:
    nodes = sorted(set(heads))
    between = dict.fromkeys((op, heads[a], heads[b]) for op, a, b in problem.links if op != SAME)
    negated = [link for link in between if link[0][0] == NEGATION]
    links = [
        (op, a, b) for op, a, b in between if op[0] != NEGATION and (a != b or op not in REFLEXIVE)
    ]
    ranks = {heads[node]: rank for node, rank in problem.ranks}
    for root, sisters in _shapes(nodes, links, ranks, steps):
        for children in _orderings(sisters, steps):
            tree = Tree(root, children)
            steps.take()
            if not any(_holds(tree, op[1:], a, b) for op, a, b in negated):
                yield tree


def _shapes(
    nodes: list[int], links: list[Link], ranks: dict[int, int], steps: Steps
) -> Iterator[tuple[int, _Sisters]]:
    given = {child: parent for operator, parent, child in links if operator in PARENT_OF}
    loose = [node for node in nodes if node not in given]
    if len(loose) == 1:
        if sisters := _sisters(nodes, given, links, ranks):
            yield loose[0], sisters
        return
    if not (orders := entailed(nodes, links)):
        return
    below, after = orders
    # From the top down, a wrong parent shows at once.
    loose.sort(key=lambda node: -below[node].bit_count())
    hosts = {
        node: [
            host
            for host in nodes
            if not (1 << node | below[node] | after[node]) >> host & 1
            and not after[host] >> node & 1
        ]
        for node in loose
    }
    for root in loose:
        if after[root] or any((below[node] | after[node]) >> root & 1 for node in nodes):
            continue
        rest = [node for node in loose if node != root]
        stack = [given]
        while stack:
            parents = stack.pop()
            steps.take(len(nodes) // 4 + 1)
            if not (sisters := _sisters(nodes, parents, links, ranks)):
                continue
            if (placed := len(parents) - len(given)) == len(rest):
                yield root, sisters
            else:
                stack += [parents | {rest[placed]: host} for host in hosts[rest[placed]]]


def _paths(children: Mapping[int, Sequence[int]], roots: list[int]) -> dict[int, _Path]:
    """From the top of its piece down to each node. A node on a cycle has no path."""
    paths: dict[int, _Path] = {root: (root,) for root in roots}
    for node in roots:
        for child in children.get(node, ()):
            paths[child] = (*paths[node], child)
            roots.append(child)
    return paths


def _sisters(
    nodes: list[int], parents: dict[int, int], links: list[Link], ranks: dict[int, int]
) -> _Sisters | None:
    """None if the links already fail. Those between unconnected pieces are left for later."""
    children: dict[int, list[int]] = {}
    for child, parent in parents.items():
        children.setdefault(parent, []).append(child)
    paths = _paths(children, [node for node in nodes if node not in parents])
    if len(paths) < len(nodes):
        return None
    earlier, following = dict.fromkeys(nodes, 0), dict[int, int]()
    firsts, lasts = list[int](), list[int]()
    for operator, left, right in links:
        if operator == "->":
            continue
        a, b = paths[left], paths[right]
        if a[0] != b[0]:
            continue
        if operator in DOMINANCE:
            if left == right or left not in b:
                return None
            if operator in PARENT_OF:
                (firsts if operator == "-L>" else lasts).append(right)
            continue
        if left in b or right in a:
            return None
        fork = 1
        while a[fork] == b[fork]:
            fork += 1
        earlier[b[fork]] |= 1 << a[fork]
        if operator == ">>":
            if following.setdefault(a[fork], b[fork]) != b[fork]:
                return None
            lasts += a[fork + 1 :]
            firsts += b[fork + 1 :]
    for edge, at_left in (firsts, True), (lasts, False):
        for node in edge:
            for sister in children[parents[node]]:
                if sister != node:
                    earlier[sister if at_left else node] |= 1 << (node if at_left else sister)
    for node, rank in ranks.items():
        for other, other_rank in ranks.items():
            if other_rank < rank and parents.get(node, -1) == parents.get(other):
                earlier[node] |= 1 << other
    return _Sisters(children, earlier, following)


def _orderings(sisters: _Sisters, steps: Steps) -> Iterator[dict[int, Sequence[int]]]:
    """Every combination of an order for each node's children, made only as it is asked for."""
    first: dict[int, Sequence[int]] = dict(sisters.children)
    free = []
    for parent, children in sisters.children.items():
        if len(children) > 1:
            orders = _orders(children, sisters, steps)
            if not (order := next(orders, None)):
                return
            first[parent] = order
            free.append((parent, orders))
    found = [first]
    yield first
    for parent, orders in free:
        known = found[:]
        for order in orders:
            for other in known:
                found.append(other | {parent: order})
                yield found[-1]


def _orders(children: list[int], sisters: _Sisters, steps: Steps) -> Iterator[_Path]:
    """The topological orders of the runs of adjacent sisters. One dead end means there is none."""
    earlier, following = sisters.earlier, sisters.following
    followers = {following[child] for child in children if child in following}
    runs: list[tuple[_Path, int, int]] = []
    for child in children:
        if child not in followers:
            chain, members, needed = [child], 1 << child, earlier[child]
            while chain[-1] in following and len(chain) <= len(children):
                chain.append(following[chain[-1]])
                needed |= earlier[chain[-1]] & ~members
                members |= 1 << chain[-1]
            runs.append((tuple(chain), members, needed))
    # Otherwise the runs loop, or two of them share a node.
    if sorted(child for run, _, _ in runs for child in run) != sorted(children):
        return
    stack: list[tuple[_Path, int]] = [((), sum(1 << child for child in children))]
    while stack:
        order, left = stack.pop()
        steps.take()
        ready = [
            (order + run, left ^ members)
            for run, members, needed in reversed(runs)
            if left & members and not needed & left
        ]
        if not left:
            yield order
        elif not ready:
            return
        stack += ready


def _holds(tree: Tree, operator: str, left: int, right: int) -> bool:
    if left == right:
        return operator in REFLEXIVE
    children = tree.children
    paths = _paths(children, [tree.root])
    a, b = paths[left], paths[right]
    if operator not in PRECEDENCE:
        under = children.get(left, ())
        near = {"->": under, "-L>": under[:1], "-R>": under[-1:]}
        return right in near[operator] if operator in near else left in b
    if left in b or right in a:
        return False
    fork = next(depth for depth, node in enumerate(a) if node != b[depth])
    sisters = children[a[fork - 1]]
    gap = sisters.index(b[fork]) - sisters.index(a[fork])
    if operator != ">>":
        return gap > 0
    return gap == 1 and all(
        children[path[depth - 1]][edge] == path[depth]
        for path, edge in ((a, -1), (b, 0))
        for depth in range(fork + 1, len(path))
    )
