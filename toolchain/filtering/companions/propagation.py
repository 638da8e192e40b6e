"""The rounds of `ucp`: companions that must also unify.

Every node of every tree keeps the feature values that it may still have in a parse. In a round,
each port narrows to what the trees on its side offer, and passes that on to the nodes that share
its features. A tree goes if a port finds nothing, or if no chain of ports leads to it from the
start. Invariant: the trees of every parse stay, and their nodes allow that parse's values.
"""

from __future__ import annotations

from collections.abc import Collection
from itertools import accumulate
from operator import or_
from typing import NamedTuple

from toolchain.anchoring.anchored import AnchoredTree, Choice
from toolchain.anchoring.lattice import Token
from toolchain.automaton import Automaton, members, union
from toolchain.filtering.base import Problem
from toolchain.filtering.companions.candidates import Auxiliary, Candidates, Fit, Stacks
from toolchain.polarization.ports import Port, Side, foot_side, ports_of
from toolchain.polarization.signatures import Codebook, codebook_for, start_facts

# No signature is negative, so a substitution is never taken for an adjunction.
_NO_BOTTOM = -1


class Candidate:
    """A tree with what its nodes still allow. `bits` are the choices that it stands for."""

    __slots__ = ("after", "before", "bits", "foot", "passed", "ports", "tree", "values", "wires")

    def __init__(self, tree: AnchoredTree, book: Codebook, before: int, after: int) -> None:
        self.tree, self.before, self.after, self.bits = tree, before, after, 0
        signatures, self.wires = book.wiring(tree.instance)
        self.values = list(signatures)
        self.ports = ports_of(tree)
        self.foot = self.passed = 0
        if foot_side(tree):
            self.foot = 2 * (tree.schema.foot or 0)
            self.passed = dict(self.wires[1]).get(self.foot, 0)
            # What adjoins at its root counts as adjoining at its host's node, in a stack.
            self.ports = tuple([port for port in self.ports if port.node])


class Loss(NamedTuple):
    """A tree that went: at a port that nothing `available` fits, or else for want of a host."""

    candidate: Candidate
    port: Port | None
    available: int
    offers: Candidates
    round: int


class Propagation:
    """Sets of trees are sets of choices, with the wordless trees numbered after the last."""

    def __init__(self, given: Automaton, problem: Problem) -> None:
        self.automaton = given
        self.choices: tuple[Choice, ...] = problem.anchoring.choices + problem.anchoring.wordless
        self._budget = problem.budget
        self._wordless = (1 << len(self.choices)) - (1 << len(problem.anchoring.choices))
        self.live = given.choices() | self._wordless if given else 0
        self.losses: list[Loss] = []
        self.rounds = 0
        self._stacks: Stacks = {}
        self._narrowed = False

        numbered = [(number, self.choices[number]) for number in members(self.live)]
        instances = [tree.instance for _, tree in numbered if isinstance(tree, AnchoredTree)]
        self.book = codebook_for(problem.grammar, instances)
        self.start = self.book.signature(start_facts(problem.grammar))
        before, after = self._order()
        self._forms: dict[str, int] = {}
        self._foot_sides = dict.fromkeys(Side, 0)
        alike: dict[object, Candidate] = {}
        for number, tree in numbered:
            if not isinstance(tree, AnchoredTree):
                self._forms[tree.form] = self._forms.get(tree.form, 0) | 1 << number
                continue
            key = tree.instance, tree.token, tree.anchor, tree.words
            if (candidate := alike.get(key)) is None:
                candidate = alike[key] = Candidate(tree, self.book, before[number], after[number])
            candidate.bits |= 1 << number
            if side := foot_side(tree):
                self._foot_sides[side] |= 1 << number
        self._candidates = list(alike.values())
        self.everyone = tuple(self._candidates)
        # What may stand beyond any of the choices up to this one, or from this one on.
        count = len(problem.anchoring.choices)
        self._beyond_left = list(accumulate(before[:count], or_))
        self._beyond_right = list(accumulate(reversed(after[:count]), or_))[::-1]

    def settle(self) -> None:
        """Go round until nothing changes. The result does not depend on the order of the work."""
        while self.live and self._round():
            pass

    def restrict(self, automaton: Automaton, wordless: Collection[AnchoredTree]) -> None:
        """Go on with what another filter has left."""
        kept = union(1 << n for n in members(self._wordless) if self.choices[n] in wordless)
        self._keep(automaton, kept)

    def _keep(self, automaton: Automaton, wordless: int) -> None:
        self.automaton = automaton
        self.live = automaton.choices() | wordless if automaton else 0
        self._candidates = [each for each in self._candidates if each.bits & self.live]

    def _round(self) -> bool:
        """Whether anything changed."""
        self.rounds += 1
        self._narrowed, before = False, self.live
        self._budget.check()
        roots: dict[int, int] = {}
        auxiliaries: dict[Auxiliary, int] = {}
        for each in self._candidates:
            values = each.values
            if each.foot:
                offer = Auxiliary(values[0], values[1], values[each.foot], each.passed)
                auxiliaries[offer] = auxiliaries.get(offer, 0) | each.bits
            else:
                roots[values[0]] = roots.get(values[0], 0) | each.bits
        offers = Candidates(self.book, roots, auxiliaries, self._stacks)
        reached = self._reached(self._fit_ports(offers), offers)
        self._keep(self.automaton.keeping(reached), reached & self._wordless)
        return self._narrowed or self.live != before

    def _fit_ports(self, offers: Candidates) -> list[tuple[Candidate, int]]:
        """The candidates whose every port finds a fit, each with the trees that fit any."""
        left_side, right_side, wordless = Side.LEFT, Side.RIGHT, self._wordless
        word_first, word_last = ~self._foot_sides[left_side], ~self._foot_sides[right_side]
        fits: dict[tuple[int, int, int], Fit | None] = {}
        survivors = []
        for each in self._candidates:
            values, wires, left, right = each.values, each.wires, each.before, each.after
            companions = 0
            for port in each.ports:
                node, side, adjunction, form = port
                if side is left_side:
                    available = left
                elif side is right_side:
                    available = right
                else:
                    available = left & word_first | right & word_last
                half = 2 * node
                top, bottom = values[half], values[half + 1]
                key = top, bottom if adjunction else _NO_BOTTOM, available
                if form:
                    words = self._forms.get(form, 0) & available & self.live
                    fit = (top, 0, words) if words else None
                elif (fit := fits.get(key)) is None:
                    self._budget.check()
                    fit = fits[key] = (
                        offers.adjoin(*key) if adjunction else offers.substitute(top, available)
                    )
                if fit is None:
                    self.losses.append(Loss(each, port, available, offers, self.rounds))
                    break
                new_top, new_bottom, fillers = fit
                companions |= fillers
                if new_top != top:
                    values[half], self._narrowed = new_top, True
                    for other, fields in wires[half]:
                        values[other] |= new_top & fields
                if adjunction and new_bottom != bottom:
                    values[half + 1] |= new_bottom
                    self._narrowed = True
                    for other, fields in wires[half + 1]:
                        values[other] |= new_bottom & fields
                if not adjunction and not fillers & wordless:
                    # This leaf takes a word, so the ports further out must look beyond it.
                    if side is left_side:
                        left &= self._beyond_left[fillers.bit_length() - 1]
                    else:
                        right &= self._beyond_right[(fillers & -fillers).bit_length() - 1]
            else:
                survivors.append((each, companions))
        return survivors

    def _reached(self, survivors: list[tuple[Candidate, int]], offers: Candidates) -> int:
        """The survivors and plain words that some chain of fits leads to from the start."""
        wanted = reached = 0
        for each, _ in survivors:
            if not each.foot and not self.book.clash(each.values[0] | self.start):
                wanted |= each.bits
        before = -1
        while reached != before:
            before, waiting = reached, []
            for each, companions in survivors:
                if each.bits & wanted:
                    reached |= each.bits
                    wanted |= companions
                else:
                    waiting.append((each, companions))
            survivors = waiting
        self.losses += [Loss(each, None, reached, offers, self.rounds) for each, _ in survivors]
        return reached | wanted & sum(self._forms.values())

    def _order(self) -> tuple[list[int], list[int]]:
        """For each choice, what may stand before it and what may stand after it."""
        at: dict[Token, int] = {}
        for number, choice in enumerate(self.choices):
            if choice.token:
                at[choice.token] = at.get(choice.token, 0) | 1 << number
        before: dict[Token | None, int] = {None: -1}
        after: dict[Token | None, int] = {None: -1}
        for token in at:
            before[token] = self._wordless + sum(at[t] for t in at if t.end <= token.start)
            after[token] = self._wordless + sum(at[t] for t in at if t.start >= token.end)
        return [before[c.token] for c in self.choices], [after[c.token] for c in self.choices]
