"""A description as a forest, for numbering its nodes and for drawing it."""

from __future__ import annotations

from collections.abc import Sequence

from toolchain.polarization.descriptions.description import (
    IMMEDIATE_DOMINANCE,
    PRECEDENCE,
    Link,
    Relation,
)


def preorder(size: int, links: Sequence[Relation]) -> tuple[list[int], list[list[Relation]]]:
    """The nodes from the top down and from left to right, and the edges that leave each."""
    above: dict[int, Relation] = {}
    for each in sorted(links, key=lambda each: each.link not in IMMEDIATE_DOMINANCE):
        if each.link not in PRECEDENCE and each.left != each.right:
            above.setdefault(each.right, each)
    below: list[list[int]] = [[] for _ in range(size)]
    for node in sorted(above):
        below[above[node].left].append(node)
    order: dict[int, None] = {}
    edges: list[list[Relation]] = [[] for _ in range(size)]
    # A node on a cycle is under no root, so every node gets its turn.
    pending = sorted(range(size), key=lambda node: (node in above, node), reverse=True)
    while pending:
        if (node := pending.pop()) not in order:
            order[node] = None
            lower = _left_to_right(node, [n for n in below[node] if n not in order], links)
            edges[node] = [above[each] for each in lower]
            pending += reversed(lower)
    return list(order), edges


def _left_to_right(mother: int, nodes: list[int], links: Sequence[Relation]) -> list[int]:
    before = {(each.left, each.right) for each in links if each.link in PRECEDENCE}
    adjacent = {(each.left, each.right) for each in links if each.link is Link.NEXT_SISTER}
    ends = {Link.FIRST_DAUGHTER: -1, Link.LAST_DAUGHTER: 1}
    rank = {e.right: ends[e.link] for e in links if e.left == mother and e.link in ends}
    rest = sorted(nodes, key=lambda node: rank.get(node, 0))
    found: list[int] = []
    while rest:
        free = [n for n in rest if not any((m, n) in before for m in rest if m != n)] or rest
        found.append(next((n for n in free if found and (found[-1], n) in adjacent), free[0]))
        rest.remove(found[-1])
    return found
