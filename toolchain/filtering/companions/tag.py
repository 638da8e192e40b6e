"""The atomic constraints of a TAG (Bonfante, Guillaume and Morey 2009, section 7.1).

A substitution node needs a root of its category on its own side, a root needs a substitution node
that faces it, and an auxiliary tree needs a node of its category on either side. Co-anchors count
as substitution nodes, and features are left to `ucp`.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from toolchain.automaton import members, union
from toolchain.filtering.base import Problem
from toolchain.filtering.companions.constraints import Constraint
from toolchain.polarization.polarities import Options, Polarities, compatible, show_options
from toolchain.polarization.polarize import sites_of


def tag_constraints(problem: Problem, choices: int) -> Iterator[Constraint]:
    return _Index(problem, choices).constraints()


class _Having(dict[Options, int]):
    """The choices that have a certain kind of node, by the node's label."""

    def add(self, nodes: Iterable[Options], choices: int) -> None:
        for node in nodes:
            self[node] = self.get(node, 0) | choices

    def meeting(self, node: Options) -> int:
        return union(choices for other, choices in self.items() if compatible(node, other))


class _Index:
    def __init__(self, problem: Problem, choices: int) -> None:
        table, anchoring = problem.polarities, problem.anchoring
        self._axiom = table.axiom
        self._wordless = list(zip(table.wordless, map(sites_of, anchoring.wordless), strict=True))
        groups: dict[tuple[Polarities, frozenset[Options]], int] = {}
        for number in members(choices):
            key = table.choices[number], sites_of(anchoring.choices[number])
            groups[key] = groups.get(key, 0) | 1 << number
        self._roots, self._feet, self._sites = _Having(), _Having(), _Having()
        self._left, self._right = _Having(), _Having()
        for (polarities, sites), group in groups.items():
            (self._feet if polarities.auxiliary else self._roots).add([polarities.root], group)
            self._left.add(polarities.left, group)
            self._right.add(polarities.right, group)
            self._sites.add(sites, group)

    def constraints(self) -> Iterator[Constraint]:
        free = [tree.root for tree, _ in self._wordless if not tree.auxiliary]
        for side, demands in ("left", self._left), ("right", self._right):
            for node, trees in demands.items():
                if not any(compatible(node, root) for root in free):
                    roots = self._roots.meeting(node)
                    sets = (roots, 0) if side == "left" else (0, roots)
                    yield Constraint(trees, *sets, f"{_called(node)} on its {side}")
        for auxiliary, heads in (False, self._roots), (True, self._feet):
            for node, trees in heads.items():
                if hosts := self._hosts(node, auxiliary):
                    place = f"a node {show_options(node)} to adjoin at"
                    need = place if auxiliary else f"another tree that takes {_called(node)}"
                    yield Constraint(trees, *hosts, need)

    def _hosts(self, root: Options, auxiliary: bool) -> tuple[int, int] | None:
        """The trees that can take a root, on its left and on its right; None if it needs none.

        Where a wordless tree can take it, whatever can take that tree counts too, on any side.
        """
        left = right = 0
        heads = [(root, auxiliary)]
        for depth, (node, adjoins) in enumerate(heads):
            if adjoins:
                before = after = self._sites.meeting(node)
            elif compatible(node, self._axiom):
                return None
            else:
                before, after = self._right.meeting(node), self._left.meeting(node)
            left |= before | after if depth else before
            right |= before | after if depth else after
            for tree, sites in self._wordless:
                places = sites if adjoins else tree.left + tree.right
                takes = any(compatible(node, place) for place in places)
                if takes and (tree.root, tree.auxiliary) not in heads[1:]:
                    heads.append((tree.root, tree.auxiliary))
        return left, right


def _called(node: Options) -> str:
    kind = "the word" if any(label.is_word for label in node or ()) else "a root"
    return f"{kind} {show_options(node)}"
