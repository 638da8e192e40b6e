"""Polarities, apart from the trees that they come from.

A structure supplies at most one label and demands any number, each on a known side of its word.
"""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple, TypeAlias


class Label(NamedTuple):
    """A category, perhaps with a feature's value, or the word that a leaf asks for."""

    name: str
    is_word: bool = False

    def __str__(self) -> str:
        return f'"{self.name}"' if self.is_word else self.name


# The labels that a node may have; None for any but a word.
Options: TypeAlias = frozenset[Label] | None
# Stands, among a node's options, for those that nobody counts.
UNCOUNTED = Label("")


class Tally(NamedTuple):
    """What a structure does to one label. `least` and `most` bound what it adds in all, and
    differ only where a node has several options."""

    least: int = 0
    most: int = 0
    supply: int = 0  # the most that its root supplies
    left: int = 0  # the least that it demands on its left
    right: int = 0


class Polarities(NamedTuple):
    """An auxiliary tree's root and foot cancel, so neither counts, on either side."""

    root: Options
    left: tuple[Options, ...] = ()
    right: tuple[Options, ...] = ()
    auxiliary: bool = False

    def tally(self, label: Label) -> Tally:
        supply = () if self.auxiliary else (self.root,)
        offered = _possibly(supply, label)
        left, right = _surely(self.left, label), _surely(self.right, label)
        least = _surely(supply, label) - _possibly(self.left + self.right, label)
        return Tally(least, offered - left - right, offered, left, right)

    def labels(self) -> set[Label]:
        nodes = (self.root, *self.left, *self.right)
        return {label for node in nodes for label in node or () if label != UNCOUNTED}

    def is_certain(self) -> bool:
        """Whether each node that counts has just one label."""
        nodes = self.left + self.right + (() if self.auxiliary else (self.root,))
        return all(node is not None and len(node) == 1 for node in nodes)

    def pair(self) -> tuple[dict[str, str], dict[str, str]]:
        """The polarity pair as the papers print it: all of the tree, then its left context."""
        total, context = {}, {}
        for label in sorted(self.labels()):
            low, high, supply, left, _ = self.tally(label)
            if low or high:
                total[str(label)] = f"{low:+}" if low == high else f"{low:+}..{high:+}"
            if supply != left:
                context[str(label)] = f"{supply - left:+}"
        return total, context


class PolarityTable(NamedTuple):
    """The polarities of each choice of a sentence, and of the structures that need no word."""

    choices: tuple[Polarities, ...]
    wordless: tuple[Polarities, ...]
    axiom: frozenset[Label]


class Tallies(dict[Label, Tally]):
    """A structure's tally for any label, each worked out once."""

    def __init__(self, polarities: Polarities) -> None:
        self._polarities = polarities
        self.labels = polarities.labels()
        self.certain = polarities.is_certain()

    def __missing__(self, label: Label) -> Tally:
        return self.setdefault(label, self._polarities.tally(label))


tallies_of = lru_cache(maxsize=2_000)(Tallies)


def compatible(first: Options, second: Options) -> bool:
    """Whether two nodes may have the same label."""
    if first is None or second is None:
        return not any(label.is_word for label in first or second or ())
    return not first.isdisjoint(second)


def show_options(options: Options) -> str:
    return "of any category" if options is None else "|".join(sorted(map(str, options)))


def _surely(nodes: tuple[Options, ...], label: Label) -> int:
    return sum(1 for node in nodes if node is not None and len(node) == 1 and label in node)


def _possibly(nodes: tuple[Options, ...], label: Label) -> int:
    return sum(1 for node in nodes if (not label.is_word if node is None else label in node))
