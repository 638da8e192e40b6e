"""Polarities, apart from the trees that they come from.

A structure supplies at most one label and demands any number, each on a known side of its word.
"""

from __future__ import annotations

from typing import NamedTuple, TypeAlias


class Label(NamedTuple):
    """A category, or the word that a co-anchor or a fixed leaf asks for."""

    name: str
    is_word: bool = False

    def __str__(self) -> str:
        return f'"{self.name}"' if self.is_word else self.name


# The labels that a node may have; None for any category.
Options: TypeAlias = frozenset[Label] | None


class Polarities(NamedTuple):
    """An auxiliary tree's root and foot cancel, so neither counts, on either side."""

    root: Options
    left: tuple[Options, ...] = ()
    right: tuple[Options, ...] = ()
    auxiliary: bool = False

    def total(self, label: Label) -> tuple[int, int]:
        """The least and the most that the structure adds for `label`; they differ only where a
        category is a variable or a disjunction."""
        supply = () if self.auxiliary else (self.root,)
        demand = self.left + self.right
        return (
            _surely(supply, label) - _possibly(demand, label),
            _possibly(supply, label) - _surely(demand, label),
        )

    def left_context(self, label: Label) -> int:
        """The most that the root, and the leaves left of the anchor, add for `label`."""
        supply = () if self.auxiliary else (self.root,)
        return _possibly(supply, label) - _surely(self.left, label)

    def labels(self) -> set[Label]:
        return {label for node in (self.root, *self.left, *self.right) for label in node or ()}

    def is_certain(self) -> bool:
        """Whether each node that counts has just one label."""
        nodes = self.left + self.right + (() if self.auxiliary else (self.root,))
        return all(node is not None and len(node) == 1 for node in nodes)

    def pair(self) -> tuple[dict[str, str], dict[str, str]]:
        """The polarity pair as the papers print it: all of the tree, then its left context."""
        total, left = {}, {}
        for label in sorted(self.labels()):
            low, high = self.total(label)
            if low or high:
                total[str(label)] = f"{low:+}" if low == high else f"{low:+}..{high:+}"
            if amount := self.left_context(label):
                left[str(label)] = f"{amount:+}"
        return total, left


class PolarityTable(NamedTuple):
    """The polarities of each choice of a sentence, and of the structures that need no word."""

    choices: tuple[Polarities, ...]
    wordless: tuple[Polarities, ...]
    axiom: Label


def _surely(nodes: tuple[Options, ...], label: Label) -> int:
    return sum(1 for node in nodes if node is not None and len(node) == 1 and label in node)


def _possibly(nodes: tuple[Options, ...], label: Label) -> int:
    return sum(1 for node in nodes if (not label.is_word if node is None else label in node))
