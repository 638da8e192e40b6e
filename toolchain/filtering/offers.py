"""What the trees of a sentence offer to each other's ports, in one round of `ucp`.

All values are signatures. A *fit* narrows a port to what some available tree allows there.
"""

from __future__ import annotations

from typing import NamedTuple, TypeAlias

from toolchain.polarization.signatures import Codebook

# The top and the bottom of a port after the fit, and the set of the trees that fit.
Fit: TypeAlias = tuple[int, int, int]


class Auxiliary(NamedTuple):
    """What an auxiliary tree does to the features of the node that it adjoins at."""

    top: int
    bottom: int
    foot: int
    passed: int  # the fields that its root's bottom shares with its foot


_Stackable: TypeAlias = tuple[int, int, int, int, int]  # an Auxiliary, and the trees that offer it


class Offers:
    """`roots` and `auxiliaries` map each offer to the set of the trees that make it."""

    def __init__(
        self, book: Codebook, roots: dict[int, int], auxiliaries: dict[Auxiliary, int]
    ) -> None:
        self.roots = roots
        self._ones, self._guards, self._category = book.ones, book.guards, book.category
        self._auxiliaries = [(*offer, trees) for offer, trees in auxiliaries.items()]
        self._fitting: dict[int, list[tuple[int, int]]] = {}
        self._of_category: dict[int, list[_Stackable]] = {}
        self._present: dict[tuple[int, int], tuple[_Stackable, ...]] = {}
        self._stacks: dict[tuple[_Stackable, ...], dict[tuple[int, int], Fit | None]] = {}

    def substitute(self, top: int, available: int) -> Fit | None:
        fitting = self._fitting.get(top)
        if fitting is None:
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
        offers = self._present.get((category, available))
        if offers is None:
            if category not in self._of_category:
                self._of_category[category] = [
                    offer
                    for offer in self._auxiliaries
                    if (offer[0] | category) & self._category != self._category
                ]
            offers = tuple([each for each in self._of_category[category] if each[4] & available])
            self._present[category, available] = offers
        known = self._stacks.setdefault(offers, {})
        if (top, bottom) not in known:
            known[top, bottom] = self._stack(top, bottom, offers)
        fit = known[top, bottom]
        return fit and (fit[0], fit[1], fit[2] & available)

    def _stack(self, top: int, bottom: int, offers: tuple[_Stackable, ...]) -> Fit | None:
        ones, guards = self._ones, self._guards
        # Upwards from the bottom: what may stand at some level of the stack.
        below, before = bottom, -1
        while below != before:
            before, levels = below, []
            for own_top, own_bottom, foot, passed, trees in offers:
                foot |= below
                if not foot + ones & guards and not (own_top | top) + ones & guards:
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
