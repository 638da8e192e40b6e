"""The last step to a model: the orders that each node's daughters may stand in."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice, pairwise

from toolchain.anchoring.lattice import Token
from toolchain.budget import Budget
from toolchain.polarization.descriptions import nodes as n

Order = tuple[int, ...]
_ORDER_BYTES = 150


def daughter_orders(
    state: n.Nodes, root: int, tokens: Mapping[int, Token], budget: Budget, most: int | None = None
) -> dict[int, list[Order]] | None:
    """For each class, from the root down, the first `most`; None if the tree is no model.

    `tokens` has the classes that hold a word. The words order the daughters that cover any, and
    the others may stand wherever the relations let them.
    """
    daughters: dict[int, list[int]] = {}
    for node in (queue := [root]):
        daughters[node] = [] if node in tokens else state.linked(node, n.DAUGHTER)
        queue += daughters[node]
    spans = {node: (token.start, token.end) for node, token in tokens.items()}
    found: dict[int, list[Order]] = {node: [] for node in queue}
    for node in reversed(queue):
        if node in tokens:
            found[node].append(())
            continue
        full = sorted((each for each in daughters[node] if each in spans), key=spans.__getitem__)
        if any(spans[left][1] != spans[right][0] for left, right in pairwise(full)):
            return None
        if full:
            spans[node] = spans[full[0]][0], spans[full[-1]][1]
        if state.flags[node] & (n.EMPTY if node in spans else n.FULL):
            return None
        for order in islice(_orders(state, daughters[node], full, budget), most):
            found[node].append(order)
            budget.check(_ORDER_BYTES * len(found[node]))
        if not found[node]:
            return None
    return found


def _orders(
    state: n.Nodes, daughters: Sequence[int], full: Sequence[int], budget: Budget
) -> Iterator[Order]:
    if len(daughters) < 2:
        yield tuple(daughters)
        return
    before: dict[int, set[int]] = {each: set() for each in daughters}
    following = {}
    for left, right in pairwise(full):
        before[right].add(left)
    for each in daughters:
        for kind, other in state.links[each]:
            if kind in (n.NEXT, n.LATER, n.NOT_EARLIER) and (other := state.rep[other]) != each:
                before[other].add(each)
                if kind == n.NEXT:
                    following[each] = other
        for other in daughters if state.flags[each] & (n.IS_FIRST | n.IS_LAST) else ():
            if other != each and state.flags[each] & n.IS_FIRST:
                before[other].add(each)
            if other != each and state.flags[each] & n.IS_LAST:
                before[each].add(other)
    if len(full) == len(daughters):
        ranked = all(before[each].isdisjoint(full[rank:]) for rank, each in enumerate(full))
        if ranked and following.items() <= set(pairwise(full)):
            yield tuple(full)
        return
    pending: list[Order] = [()]
    while pending:
        if len(order := pending.pop()) == len(daughters):
            yield order
            continue
        budget.check()
        options = [following[order[-1]]] if order and order[-1] in following else daughters
        pending += [(*order, d) for d in options[::-1] if d not in order and before[d] <= {*order}]
