"""The nearest thing to a proof: links that do not cross, and leave the fewest atoms over."""

from __future__ import annotations

from toolchain.automaton import members, union
from toolchain.budget import Budget
from toolchain.parsing.lambek.planar import AtomLattice, Edge


class Repair:
    """`pairs` and `unlinked` cover one tagging. Both are empty if that takes over `most` atoms.

    Level k has, for each gap, the ends of the links and the runs that skip at most k atoms.
    """

    def __init__(self, lattice: AtomLattice, most: int, budget: Budget) -> None:
        self._lattice = lattice
        self._links: list[list[int]] = []
        self._runs: list[list[int]] = []
        self.pairs: list[tuple[Edge, Edge]] = []
        self.unlinked: list[Edge] = []
        for level in range(most + 1):
            self._add_level(level, budget)
            if self._runs[level][0] >> lattice.last & 1:
                pending = [(0, lattice.last, level)]
                while pending:
                    pending += self._step(*pending.pop())
                break

    def _add_level(self, level: int, budget: Budget) -> None:
        size = len(self._lattice.edges)
        self._links.append(links := [0] * size)
        self._runs.append(runs := [0] * size)
        for gap in reversed(range(size)):
            budget.check((level + 1) * size * size // 4)
            reached = 1 << gap
            for edge in self._lattice.edges[gap]:
                partners = self._lattice.partners(edge, runs[edge.after])
                links[gap] |= union(1 << partner.after for partner in partners)
                reached |= self._runs[level - 1][edge.after] if level else 0
            cheaper = 0
            for inside in range(level + 1):
                onward, ends = self._runs[level - inside], self._links[inside][gap]
                reached |= union(onward[end] for end in members(ends & ~cheaper))
                cheaper = ends
            runs[gap] = reached

    def _step(self, start: int, end: int, level: int) -> list[tuple[int, int, int]]:
        """Take the first link or skip of a run, and give the runs that are left."""
        edges = self._lattice.edges[start] if start < end else []
        for inside in range(level + 1):
            for edge in edges:
                for partner in self._lattice.partners(edge, self._runs[inside][edge.after]):
                    if self._runs[level - inside][partner.after] >> end & 1:
                        self.pairs.append((edge, partner))
                        within = edge.after, partner.before, inside
                        return [within, (partner.after, end, level - inside)]
        for edge in edges:
            if self._runs[level - 1][edge.after] >> end & 1:
                self.unlinked.append(edge)
                return [(edge.after, end, level - 1)]
        return []
