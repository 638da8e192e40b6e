"""Exact operations on an annotated forest, each in one or two passes over its ways."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from math import exp, log
from typing import TypeVar

from toolchain.parsing.facts import Fact, Test
from toolchain.parsing.tag.forest import Forest
from toolchain.parsing.tag.kernel.seeds import Seed
from toolchain.parsing.tag.kernel.ways import Item, Way

_Number = TypeVar("_Number", int, float)


def without(forest: Forest, refuses: Test) -> Forest:
    """The derivations that have no refused fact."""
    refused = _marked(forest, refuses)
    return _copied(forest, refused) if any(refused) else forest


def count_without(forest: Forest, refuses: Test) -> int:
    refused = _marked(forest, refuses)
    counts: dict[Item | None, int] = {None: 1}
    for item in forest.items:
        total = 0 if item.ways else 1
        for way, facts in zip(item.ways, item.facts, strict=True):
            if not refused[facts]:
                total += 1 if isinstance(way, Seed) else counts[way[0]] * counts[way[1]]
        counts[item] = total
    return sum(counts[root.item] for root in forest.roots if not refused[root.facts])


def copied(forest: Forest) -> Forest:
    """One that can be pruned, and leave this one as it is."""
    return _copied(forest, [False] * len(forest.facts))


def _copied(forest: Forest, refused: Sequence[bool]) -> Forest:
    kept: dict[Item | None, Item | None] = {None: None}
    for item in forest.items:
        if not item.ways:
            kept[item] = item
            continue
        copy = Item(item.state, item.start, item.end)
        for way, facts in zip(item.ways, item.facts, strict=True):
            if refused[facts]:
                continue
            if not isinstance(way, Seed):
                if not (before := kept.get(way[0])) or way[1] not in kept:
                    continue
                way = before, kept[way[1]]
            copy.ways.append(way)
            copy.facts.append(facts)
        if copy.ways:
            kept[item] = copy
    roots = [
        root._replace(item=top)
        for root in forest.roots
        if (top := kept.get(root.item)) and not refused[root.facts]
    ]
    return forest.rebuilt(list(filter(None, kept.values())), roots)


def having(forest: Forest, holds: Test) -> Forest:
    """The derivations with some fact that holds. Each item is split into those of its derivations
    that have one, and those that do not."""
    marked = _marked(forest, holds)
    parts: dict[Item | None, Sequence[tuple[bool, Item | None]]] = {None: [(False, None)]}
    items: list[Item] = []
    for item in forest.items:
        halves = {} if item.ways else {False: item}
        for way, facts in zip(item.ways, item.facts, strict=True):
            ways: list[tuple[bool, Way]] = (
                [(False, way)]
                if isinstance(way, Seed)
                else [
                    (first or second, (before, taken))
                    for first, before in parts[way[0]]
                    for second, taken in parts[way[1]]
                    if before
                ]
            )
            for below, each in ways:
                if (has := below or marked[facts]) not in halves:
                    halves[has] = Item(item.state, item.start, item.end)
                halves[has].ways.append(each)
                halves[has].facts.append(facts)
        parts[item] = list(halves.items())
        items += halves.values()
    roots = [
        root._replace(item=top)
        for root in forest.roots
        for has, top in parts[root.item]
        if top and (has or marked[root.facts])
    ]
    return forest.rebuilt(items, roots)


def fact_counts(forest: Forest) -> dict[Fact, int]:
    """How often each fact is told, over all derivations: its inside count times its outside."""
    return _totals(forest, lambda item, facts, way: 1, [1] * len(forest.roots), _count)


def fact_chances(forest: Forest) -> dict[Fact, float]:
    """The same under the forest's costs, where the derivations' chances add up to 1."""
    inside, costs = _log_inside(forest), forest.costs
    whole = log_total(forest, inside)

    def share(item: Item, facts: int, way: Way) -> float:
        below = 0 if isinstance(way, Seed) else inside[way[0]] + inside[way[1]]
        return exp(below - costs[facts] - inside[item])

    tops = [exp(inside[root.item] - costs[root.facts] - whole) for root in forest.roots]
    return _totals(forest, share, tops, lambda item: 1.0)


def log_total(forest: Forest, inside: dict[Item | None, float] | None = None) -> float:
    """The logarithm of the sum of the scores of all derivations."""
    inside = inside or _log_inside(forest)
    return _log_sum([inside[root.item] - forest.costs[root.facts] for root in forest.roots])


def _totals(
    forest: Forest,
    weight: Callable[[Item, int, Way], _Number],
    tops: Sequence[_Number],
    inside: Callable[[Item], _Number],
) -> dict[Fact, _Number]:
    outside: defaultdict[Item, _Number] = defaultdict(int)
    told: defaultdict[int, _Number] = defaultdict(int)
    for root, top in zip(forest.roots, tops, strict=True):
        outside[root.item] += top
        told[root.facts] += top * inside(root.item)
    for item in reversed(forest.items):
        for way, facts in zip(item.ways, item.facts, strict=True):
            around = outside[item] * weight(item, facts, way)
            if not isinstance(way, Seed):
                before, taken = way
                if taken:
                    outside[taken] += around * inside(before)
                    around *= inside(taken)
                outside[before] += around
                around *= inside(before)
            told[facts] += around
    totals: defaultdict[Fact, _Number] = defaultdict(int)
    for number, total in told.items():
        for fact in forest.facts[number]:
            totals[fact] += total
    return dict(totals)


def _count(item: Item) -> int:
    return item.count


def _log_inside(forest: Forest) -> dict[Item | None, float]:
    inside: dict[Item | None, float] = {None: 0}
    costs = forest.costs
    for item in forest.items:
        scores = [
            (0 if isinstance(way, Seed) else inside[way[0]] + inside[way[1]]) - costs[facts]
            for way, facts in zip(item.ways, item.facts, strict=True)
        ]
        inside[item] = _log_sum(scores) if len(scores) > 1 else sum(scores)
    return inside


def _log_sum(scores: Sequence[float]) -> float:
    most = max(scores)
    return most + log(sum([exp(each - most) for each in scores]))


def _marked(forest: Forest, test: Test) -> list[bool]:
    """A narrowed forest keeps the whole table of facts, and uses few of them."""
    marked = [False] * len(forest.facts)
    for number in {root.facts for root in forest.roots}.union(*(i.facts for i in forest.items)):
        marked[number] = any(map(test, forest.facts[number]))
    return marked
