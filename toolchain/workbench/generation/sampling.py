"""A random sentence that has a given leaf: up from the leaf to the root, and down into each sister.

Derivations are not equally likely, which would give little but piles of modifiers. Each step first
chooses how many words go to each side, and then a way to have that.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from random import Random
from typing import TypeVar

from toolchain.automaton import members
from toolchain.workbench.generation.yields import Leaf, Node, Place, Way, Words, Yields

_Option = TypeVar("_Option")
_BARE = -1  # the key of the options that add nothing
_CHANCE_OF_BARE = 0.75


class Sampler:
    def __init__(self, yields: Yields, random: Random) -> None:
        self._yields, self._random = yields, random
        self._downward: dict[tuple[Node, int], dict[int, list[Leaf | tuple[Way, int]]]] = {}
        self._upward: dict[tuple[Node, int], dict[int, list[tuple[Way, Node, bool, int]]]] = {}

    def sentence(self, place: Place, length: int) -> Words:
        node, words, rest = place.node, place.leaf.words, length - place.leaf.length
        while node is not self._yields.root:
            way, sister, follows, taken = self._pick(self._ways_up(node, rest))
            other = self._phrase(sister, taken)
            words = way.joined(words, other) if follows else way.joined(other, words)
            node, rest = way.whole, rest - taken
        return words

    def _phrase(self, node: Node, length: int) -> Words:
        option = self._pick(self._ways_down(node, length))
        if isinstance(option, Leaf):
            return option.words
        way, first = option
        return way.joined(self._phrase(way.first, first), self._phrase(way.second, length - first))

    def _ways_down(self, node: Node, length: int) -> dict[int, list[Leaf | tuple[Way, int]]]:
        found = self._downward.get((node, length))
        if found is None:
            found = self._downward[node, length] = {}
            for leaf in node.leaves:
                if leaf.length == length:
                    found.setdefault(_BARE, []).append(leaf)
            for way in node.ways:
                for first in way.splits(length):
                    key = _BARE if way.second is self._yields.nothing else first
                    found.setdefault(key, []).append((way, first))
        return found

    def _ways_up(self, node: Node, rest: int) -> dict[int, list[tuple[Way, Node, bool, int]]]:
        found = self._upward.get((node, rest))
        if found is None:
            found = self._upward[node, rest] = {}
            for option in node.ways_up(rest):
                key = _BARE if option[1] is self._yields.nothing else option[3]
                found.setdefault(key, []).append(option)
        return found

    def _pick(self, options: Mapping[int, Sequence[_Option]]) -> _Option:
        random = self._random
        bare = _BARE in options and (len(options) == 1 or random.random() < _CHANCE_OF_BARE)
        key = _BARE if bare else random.choice([key for key in options if key != _BARE])
        return random.choice(options[key])


def spread(places: Iterable[Place], random: Random) -> Iterator[Place]:
    """Without end: a random family, one of its trees, and one of that tree's places."""
    families: dict[str, dict[str, list[Place]]] = {}
    for place in places:
        for tree in place.leaf.trees:
            schemas = families.setdefault(tree.schema.family, {})
            schemas.setdefault(tree.schema.name, []).append(place)
    groups = [list(schemas.values()) for schemas in families.values()]
    # A family of many trees has more to show than a determiner's one.
    weights = [len(group) ** 0.5 for group in groups]
    while groups:
        yield random.choice(random.choice(random.choices(groups, weights)[0]))


def some_length(place: Place, lengths: range, random: Random, short: bool = False) -> int:
    """With `short`, each length is half as likely as the one before."""
    possible = [length for length in members(place.lengths) if length in lengths]
    return random.choices(possible, [0.5 ** (n * short) for n in range(len(possible))])[0]
