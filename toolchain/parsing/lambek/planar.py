"""The atoms of all the taggings of a sentence as one lattice, and their links that do not cross.

A node of the lattice is a *gap* between two atoms. A *link* runs from the gap before an atom to
the gap after its partner, and encloses a *run*: any number of links, end to end. A set of gaps is
an integer, so the work grows with the number of links, and not with that of the taggings.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple, TypeAlias

from toolchain.automaton import members, union
from toolchain.budget import Budget
from toolchain.parsing.lambek.formulas import Formula
from toolchain.parsing.lambek.unfolding import GOAL, Atom, Part, unfold

_BYTES_A_PAIR = 150


class Word(NamedTuple):
    """A formula between two states of the selection automaton."""

    start: int
    end: int
    formula: Formula


class Edge(NamedTuple):
    """Atom number `offset` of word number `word`, between two gaps."""

    word: int
    offset: int
    atom: Atom
    before: int
    after: int


# For each gap where links end, their pairs of atoms.
Links: TypeAlias = dict[int, list[tuple[Edge, Edge]]]


class AtomLattice:
    """State 0 is the first, and `final` the last. The goal is one more word, after that."""

    def __init__(self, words: Sequence[Word], final: int, goal: Formula) -> None:
        self.parts: list[Part] = [*(unfold(word.formula) for word in words), unfold(goal, GOAL)]
        spans = [*((word.start, word.end) for word in words), (final, final + 1)]
        leaving: list[list[int]] = [[] for _ in range(final + 2)]
        for number, (start, _) in enumerate(spans):
            leaving[start].append(number)
        # The gaps inside the words that leave a state come between that state and the next.
        of_state, inside, size = [], {}, 0
        for numbers in leaving:
            of_state.append(size)
            size += 1
            for number in numbers:
                inside[number] = range(size, size := size + self.parts[number].end - 1)
        self.last = size - 1
        self.edges: list[list[Edge]] = [[] for _ in range(size)]
        for number, (start, end) in enumerate(spans):
            gaps = [of_state[start], *inside[number], of_state[end]]
            for offset, atom in enumerate(self.parts[number].atoms):
                self.edges[gaps[offset]].append(
                    Edge(number, offset, atom, *gaps[offset : offset + 2])
                )
        self._with: defaultdict[Atom, dict[int, list[Edge]]] = defaultdict(dict)
        for edge in (edge for edges in self.edges for edge in edges):
            self._with[edge.atom].setdefault(edge.before, []).append(edge)
        self._before = {atom: union(1 << gap for gap in at) for atom, at in self._with.items()}

    def partners(self, edge: Edge, gaps: int) -> Iterable[Edge]:
        """The atoms that leave these gaps, and that the edge's may link to."""
        wanted = edge.atom.later
        at = self._with[wanted]
        return [each for gap in members(gaps & self._before.get(wanted, 0)) for each in at[gap]]


class PlanarLinks:
    """All that takes part in some linking of a whole tagging in which no links cross.

    For each gap, `runs` has the ends of such runs from it, and `links` such links.
    """

    def __init__(self, lattice: AtomLattice, budget: Budget) -> None:
        size = len(lattice.edges)
        self.links: list[Links] = [{} for _ in range(size)]
        reached, self.pairs = [0] * size, 0
        for gap in reversed(range(size)):
            budget.check(self.pairs * _BYTES_A_PAIR + (size - gap) * size // 4)
            links = self.links[gap]
            for edge in lattice.edges[gap]:
                for partner in lattice.partners(edge, reached[edge.after]):
                    links.setdefault(partner.after, []).append((edge, partner))
                    self.pairs += 1
            reached[gap] = 1 << gap | union(map(reached.__getitem__, links))

        self.runs = [0] * size
        self.runs[0] = reached[0] & 1 << lattice.last
        for gap, links in enumerate(self.links):
            for end, pairs in list(links.items()):
                if onward := self.runs[gap] & reached[end]:
                    self.runs[end] |= onward
                    for edge, partner in pairs:
                        self.runs[edge.after] |= 1 << partner.before
                else:
                    del links[end]

    def words(self) -> set[int]:
        pairs = (pair for links in self.links for pairs in links.values() for pair in pairs)
        return {edge.word for pair in pairs for edge in pair}
