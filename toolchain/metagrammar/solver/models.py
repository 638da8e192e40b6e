"""The solver's two halves, put together."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from toolchain.metagrammar.solver.arrangement import Tree, trees
from toolchain.metagrammar.solver.identification import groupings
from toolchain.metagrammar.solver.problem import Problem, Steps


class Model(NamedTuple):
    """`heads` gives each node of the description its node of the tree."""

    heads: tuple[int, ...]
    tree: Tree


def models(problem: Problem, steps: Steps) -> Iterator[Model]:
    """Each minimal model once. Those that share their `heads` come together."""
    for heads in groupings(problem, steps):
        for tree in trees(problem, heads, steps):
            yield Model(heads, tree)
