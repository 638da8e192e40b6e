"""What the trees of a sentence offer to each other's ports, in one round of `ucp`.

All values are signatures. A *fit* narrows a port to what some available tree allows there.
"""

from __future__ import annotations

from typing import NamedTuple, TypeAlias

from toolchain.automaton import members
from toolchain.polarization.signatures import Codebook

# The top and the bottom of a port after the fit, and the set of the trees that fit.
Fit: TypeAlias = tuple[int, int, int]


class Auxiliary(NamedTuple):
    """What an auxiliary tree does to the features of the node that it adjoins at."""

    top: int
    bottom: int
    foot: int
    passed: int  # the fields that its root's bottom shares with its foot


# For some auxiliary trees, the fit of each top and bottom, with a set of places in that tuple.
Stacks: TypeAlias = dict[tuple[Auxiliary, ...], dict[tuple[int, int], Fit | None]]


class _Present(NamedTuple):
    """The auxiliary trees of one category that can reach some node."""

    offers: tuple[Auxiliary, ...]
    trees: list[int]  # those that make each offer
    fits: dict[tuple[int, int], Fit | None]
    unions: dict[int, int]


class Candidates:
    """`roots` and `auxiliaries` map each offer to the set of the trees that make it. `stacks` is a
    memory that later rounds share."""

    def __init__(
        self,
        book: Codebook,
        roots: dict[int, int],
        auxiliaries: dict[Auxiliary, int],
        stacks: Stacks,
    ) -> None:
        self.roots = roots
        self._ones, self._guards, self._category = book.ones, book.guards, book.category
        self._auxiliaries = sorted(auxiliaries.items())
        self._fitting: dict[int, list[tuple[int, int]]] = {}
        self._of_category: dict[int, list[tuple[Auxiliary, int]]] = {}
        self._present: dict[tuple[int, int], _Present] = {}
        self._stacks = stacks

    def substitute(self, top: int, available: int) -> Fit | None:
        fitting = self._fitting.get(top)
        if fitting is None:
            # Fields.full, inlined: `x + ones & guards` is not 0 if some field of x allows no value.
            ones, guards = self._ones, self._guards
            fitting = self._fitting[top] = [
                offer for offer in self.roots.items() if not (offer[0] | top) + ones & guards
            ]
        either, fillers = -1, 0
        for root, trees in fitting:
            if trees & available:
                either &= root
                fillers |= trees
        return (top | either, 0, fillers & available) if fillers else None

    def adjoin(self, top: int, bottom: int, available: int) -> Fit | None:
        """The fit of any stack of auxiliary trees, each at the root of the last, or of none."""
        category = top & self._category
        present = self._present.get((category, available)) or self._find(category, available)
        offers, trees, fits, unions = present
        if (fit := fits.get((top, bottom))) is None:
            fit = fits[top, bottom] = self._stack(top, bottom, offers)
            if fit is None:
                return None
        if (used := unions.get(fit[2])) is None:
            used = unions[fit[2]] = sum([trees[n] for n in members(fit[2])]) & available
        return fit[0], fit[1], used

    def _find(self, category: int, available: int) -> _Present:
        if category not in self._of_category:
            self._of_category[category] = [
                (offer, trees)
                for offer, trees in self._auxiliaries
                if (offer.top | category) & self._category != self._category
            ]
        found = [pair for pair in self._of_category[category] if pair[1] & available]
        offers = tuple([offer for offer, _ in found])
        present = _Present(offers, [t for _, t in found], self._stacks.setdefault(offers, {}), {})
        self._present[category, available] = present
        return present

    def _stack(self, top: int, bottom: int, offers: tuple[Auxiliary, ...]) -> Fit | None:
        # Fields.full, inlined: each `x + ones & guards` below asks whether the values in x clash.
        ones, guards = self._ones, self._guards
        fitting = [
            (*offer, 1 << n)
            for n, offer in enumerate(offers)
            if not (offer[0] | top) + ones & guards
        ]
        # Upwards from the bottom: what may stand at some level of the stack.
        below, before = bottom, -1
        while below != before:
            before, levels = below, []
            for own_top, own_bottom, foot, passed, trees in fitting:
                foot |= below
                if not foot + ones & guards:
                    result = own_bottom | foot & passed
                    below &= result
                    levels.append((own_top, result, foot, passed, trees))
        new_top = new_bottom = -1 if (top | bottom) + ones & guards else top | bottom
        for own_top, result, _, _, _ in levels:
            if not (result := result | own_top | top) + ones & guards:
                new_top &= result
        if new_top == -1:
            return None
        # Downwards from the top: what may lead to it, and through which trees.
        above, before, used = new_top, -1, 0
        while above != before:
            before = above
            for _, result, foot, passed, trees in levels:
                if not (result := result | above) + ones & guards:
                    foot |= result & passed
                    above &= foot
                    used |= trees
                    if not (foot := foot | bottom) + ones & guards:
                        new_bottom &= foot
        return None if new_bottom == -1 else (new_top, new_bottom, used)
