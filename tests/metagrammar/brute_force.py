"""The models of a description, by trying every tree and every way to map the nodes onto it."""

from functools import cache
from itertools import product


@cache
def forests(size):
    """Every sequence of ordered trees with `size` nodes in all. A tree is its children."""
    if not size:
        return [()]
    return [
        (first, *rest)
        for taken in range(1, size + 1)
        for first in forests(taken - 1)
        for rest in forests(size - taken)
    ]


def addresses(tree, here=()):
    yield here
    for position, child in enumerate(tree):
        yield from addresses(child, (*here, position))


def dominates(a, b):
    return b[: len(a)] == a


def precedes(a, b):
    return a < b and not dominates(a, b)


def holds(operator, a, b, places):
    if operator.startswith("!"):
        return not holds(operator[1:], a, b, places)
    parent = bool(b) and b[:-1] == a
    match operator:
        case "->":
            return parent
        case "-L>":
            return parent and b[-1] == 0
        case "-R>":
            return parent and (*a, b[-1] + 1) not in places
        case "->+":
            return a != b and dominates(a, b)
        case "->*":
            return dominates(a, b)
        case ">>+":
            return precedes(a, b)
        case ">>*":
            return a == b or precedes(a, b)
    return precedes(a, b) and not any(precedes(a, c) and precedes(c, b) for c in places)


def allowed(group, coloured):
    """Whether these nodes may be one node of a tree, alone."""
    colours = sorted(node.colour for node in group)
    if coloured and colours not in (["red"], ["black"] + ["white"] * (len(group) - 1)):
        return False
    ranks = {node.rank for node in group if node.rank}
    return len(ranks) < 2 and bool(frozenset.intersection(*(node.categories for node in group)))


def models(nodes, relations, coloured):
    """Each model as the address of every node."""
    found = set()
    for size in range(1, len(nodes) + 1):
        # Which nodes go together does not depend on the tree, so those maps are sifted once.
        maps = [
            numbers
            for numbers in product(range(size), repeat=len(nodes))
            if len(set(numbers)) == size
            and all(
                allowed([n for n, at in zip(nodes, numbers, strict=True) if at == each], coloured)
                for each in range(size)
            )
        ]
        for tree, numbers in product(forests(size - 1), maps):
            places = _places(tree)
            where = tuple(places[number] for number in numbers)
            if all(holds(op, where[a], where[b], places) for op, a, b in relations) and _principled(
                nodes, where
            ):
                found.add(where)
    return found


@cache
def _places(tree):
    return list(addresses(tree))


def _principled(nodes, where):
    placed = list(zip(nodes, where, strict=True))
    return len({at for node, at in placed if node.unique}) < 2 and not any(
        one.rank and other.rank and one.rank < other.rank and a and a[:-1] == b[:-1] and b and b < a
        for (one, a), (other, b) in product(placed, placed)
    )
