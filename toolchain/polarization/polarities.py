"""Polarities, apart from the trees that they come from.

A structure supplies and demands any number of labels. A TAG tree is the simplest case: its root is
its one supply, and each of its demands is on a known side of its word.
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
# The root of a structure that has none.
NO_ROOT: Options = frozenset()


class Supply(NamedTuple):
    """A label that a structure supplies. Like a root, it may meet a left demand of a later word, a
    right demand of an earlier word, and any unsided demand. One that does not stand where its word
    does may meet more; with both flags, nothing is known of its place."""

    options: Options
    earlier: bool = False  # also a left demand of an earlier word, or of its own
    later: bool = False  # also a right demand of a later word, or of its own


class Tally(NamedTuple):
    """What a structure does to one label. `least` and `most` bound what it adds in all, and
    differ only where a node has several options."""

    least: int = 0
    most: int = 0
    supply: int = 0  # the most that it supplies
    left: int = 0  # the least that it demands on its left
    right: int = 0
    earlier: bool = False  # whether some supply of the label has that flag
    later: bool = False


class Polarities(NamedTuple):
    """An auxiliary tree's root and foot cancel, so neither counts, on either side."""

    root: Options
    left: tuple[Options, ...] = ()
    right: tuple[Options, ...] = ()
    auxiliary: bool = False
    supplies: tuple[Supply, ...] = ()  # beside the root
    unsided: tuple[Options, ...] = ()  # demands that any supply may meet, its own included

    @property
    def supplied(self) -> tuple[Options, ...]:
        root = () if self.auxiliary or self.root == NO_ROOT else (self.root,)
        return root + tuple([supply.options for supply in self.supplies])

    @property
    def demanded(self) -> tuple[Options, ...]:
        return self.left + self.right + self.unsided

    def tally(self, label: Label) -> Tally:
        supplied, demanded = self.supplied, self.demanded
        offered = _possibly(supplied, label)
        left, right = _surely(self.left, label), _surely(self.right, label)
        least = _surely(supplied, label) - _possibly(demanded, label)
        most = offered - left - right - _surely(self.unsided, label)
        moved = [supply for supply in self.supplies if _possibly((supply.options,), label)]
        earlier, later = any(each.earlier for each in moved), any(each.later for each in moved)
        return Tally(least, most, offered, left, right, earlier, later)

    def labels(self) -> set[Label]:
        nodes = (self.root, *self.supplied, *self.demanded)
        return {label for node in nodes for label in node or () if label != UNCOUNTED}

    def is_certain(self) -> bool:
        """Whether each node that counts has just one label."""
        return all(node is not None and len(node) == 1 for node in self.supplied + self.demanded)

    def pair(self) -> tuple[dict[str, str], dict[str, str]]:
        """The polarity pair as the papers print it: all of the tree, then its left context."""
        total, context = {}, {}
        for label in sorted(self.labels()):
            low, high, supply, left, *_ = self.tally(label)
            if low or high:
                total[str(label)] = f"{low:+}" if low == high else f"{low:+}..{high:+}"
            if supply != left:
                context[str(label)] = f"{supply - left:+}"
        return total, context


class PolarityTable(NamedTuple):
    """The polarities of each choice of a sentence, and of the structures that need no word.

    A sentence adds up to one `axiom`, or also to nothing if that has UNCOUNTED. Where the goal is
    more than a category, it adds up to `complex_goal`, whose demands any word may use as supplies.
    """

    choices: tuple[Polarities, ...]
    wordless: tuple[Polarities, ...]
    axiom: frozenset[Label]
    complex_goal: Polarities | None = None

    @property
    def goal(self) -> Polarities:
        return self.complex_goal or Polarities(self.axiom)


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
