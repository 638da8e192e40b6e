"""One branch of the search: the merges made so far, and the choices that they leave."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from toolchain.automaton import members
from toolchain.parsing.interaction.material import ROOT, Arcs, Material, Need
from toolchain.polarization.descriptions import nodes as n
from toolchain.polarization.descriptions.description import CATEGORY
from toolchain.polarization.descriptions.superposition import Superposition


@dataclass(slots=True)
class Branch:
    """`live` has the choices that are still possible, the `chosen` included.

    Only `state` is ever changed in place. A method that returns False has found the branch dead.
    """

    material: Material
    state: Superposition
    live: int
    arcs: Arcs
    needs: Sequence[Need]
    offered: Mapping[int, Sequence[Need]]  # the needs that each choice would add
    strict: bool  # no need may be let be
    chosen: int = 0
    nodes: tuple[int, ...] = (ROOT,)
    words: tuple[tuple[int, str], ...] = ()  # co-anchors that have no token yet
    filled: tuple[tuple[int, int], ...] = ()  # the others, each with its choice
    # Nodes that were let be: in one feature, or with "" in all, as they found nothing.
    waived: tuple[tuple[int, str], ...] = ()

    @classmethod
    def first(cls, material: Material, strict: bool) -> Branch:
        offered = {choice: offer.needs for choice, offer in material.offers.items()}
        state, needs = material.state.copy(), [material.root_need]
        return cls(material, state, material.usable, material.arcs, needs, offered, strict)

    def fork(self) -> Branch:
        return replace(self, state=self.state.copy())

    def is_open(self, need: Need) -> bool:
        """Not if it is met, or if a need of another node in its class has taken over."""
        rep = self.state.rep
        own = rep[need.node]
        _, charge, origin = self.state.features[own][need.feature]
        if origin != need.node or not (wanted := n.lacking(charge)):
            return False
        return own != rep[ROOT] or (need.feature, wanted) != (CATEGORY, n.NEGATIVE)

    def merge(self, node: int, candidates: Sequence[tuple[int, int]], index: int) -> bool:
        """With one candidate, whose tree is then chosen, and with none of those before it."""
        other, owner = candidates[index]
        if owner > 0 and not owner & self.chosen and not self.choose(owner):
            return False
        for passed, _ in candidates[:index]:
            self.state.separate(node, passed)
        self.state.merge(node, other)
        return True

    def choose(self, choice: int) -> bool:
        return self.drop(self.material.rivals(choice))

    def drop(self, lost: int) -> bool:
        """Also drop the choices that were only possible with those, and take any with no rival."""
        material, before = self.material, self.live
        self.arcs, live = material.narrowed(self.arcs, before & ~lost, self.strict)
        self.live = live
        self.state.touched |= material.nodes_of(before & ~live)
        for choice in members(live & ~self.chosen):
            if not material.rivals(1 << choice) & live:
                self.chosen |= 1 << choice
                if offer := material.offers.get(choice):
                    self.nodes += tuple(offer.nodes)
                    self.needs = [*self.offered[choice], *self.needs]
                    self.words += tuple(offer.words)
                    self.state.dominances += offer.dominances
                    self.state.touched |= material.nodes_of(1 << choice)
        return bool(live)
