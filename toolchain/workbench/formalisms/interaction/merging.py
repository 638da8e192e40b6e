"""Parsing by hand as in LEOPAR: choose a description for each word, and merge nodes two by two."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.lattice import Token
from toolchain.budget import Budget
from toolchain.drawing.descriptions import superposed_trees
from toolchain.drawing.model import Tree
from toolchain.errors import counted
from toolchain.parsing.interaction.material import ROOT, place_tree, start_with_root
from toolchain.parsing.interaction.orders import daughter_orders
from toolchain.polarization.descriptions import nodes as n
from toolchain.polarization.descriptions.conflicts import ConflictError
from toolchain.polarization.descriptions.description import CATEGORY
from toolchain.polarization.descriptions.parts import Part, Parts, show_feature
from toolchain.polarization.descriptions.superposition import Superposition
from toolchain.workbench.formalisms.assembly import (
    Assembly,
    Move,
    Moves,
    Remark,
    StepError,
    trees_by_token,
)
from toolchain.workbench.formalisms.base import DERIVED, Section
from toolchain.workbench.selection import Selection


@dataclass(frozen=True, eq=False)
class Merging(Assembly[int]):
    """A site is a class of nodes, by its representative."""

    selection: Selection
    state: Superposition
    parts: tuple[Part, ...] = ()
    followed: str = ""  # what the last merge brought with it

    instructions = (
        "Parse the sentence by hand. Choose a description for each word with Enter. Mark a node, "
        "with n and p or a click, and choose another node in the list to merge the two; all that "
        "follows is merged too. › marks the descriptions that the filters keep, and the nodes "
        "that would saturate the marked one."
    )
    action = "chooses or merges"

    @classmethod
    def start(cls, selection: Selection) -> Merging:
        return cls(selection, start_with_root(selection.problem.grammar, selection.lattice.end))

    @cached_property
    def sites(self) -> Sequence[int]:
        nodes = (node for tree in self._drawn(False) for node in tree.walk())
        return [node.key for node in nodes if isinstance(node.key, int)]

    def next_site(self) -> int | None:
        state = self.state
        needy = [site for site in self.sites if any(state.needs(site))]
        ready = (site for site in needy if any(self._fits(site, other) for other in self.sites))
        return next(iter((*ready, *needy, *self._loose_tops(), *self.sites)), None)

    def moves(self, site: int | None) -> Iterator[Moves[int]]:
        choices = {token: own for token, own in trees_by_token(self.selection).items() if token}
        placed = {part.tree.token: part for part in self.parts if part.tree}
        kept = set(self.selection.trees or (t for trees in choices.values() for t in trees))
        for token, trees in choices.items():
            if part := placed.get(token):
                yield Moves(token, True, list(self._merges(part, site)))
            else:
                free = not self._rival(trees[0])
                yield Moves(
                    token, False, [Move(t.schema.name, free and t in kept, t) for t in trees]
                )

    def step(self, move: Move[int], site: int | None) -> Merging:
        state, parts = self.state.copy(), Parts(self.parts)
        try:
            if move.node is None:
                assert move.tree
                if rival := self._rival(move.tree):
                    raise StepError(f"{rival.text!r} has its description already")
                place_tree(state, parts, move.tree, self.selection.lattice.tokens)
                return Merging(self.selection, state, tuple(parts.parts))
            if site is None or state.rep[site] == state.rep[move.node]:
                raise StepError("mark another node to merge this one with")
            state.merge(site, move.node)
        except ConflictError as conflict:
            places = tuple(dict.fromkeys(place[1:] for place in parts.places(conflict)))
            remark = Remark(parts.explain(state, conflict), places)
            what = "the description cannot stand here" if move.node is None else "the merge clashes"
            raise StepError(what, [remark]) from None
        more = len(set(self.state.rep)) - len(set(state.rep)) - 1
        followed = f"{counted(more, 'more merge')} followed. " if more else ""
        return replace(self, state=state, followed=followed)

    def shortfall(self) -> StepError | None:
        if not self.parts:
            return StepError("Choose a description for each word")
        state = self.state.copy()
        if len(tops := self._loose_tops()) == 1:
            try:
                state.merge(tops[0], ROOT)
            except ConflictError:
                state = self.state
        needs = [(x, name) for x in set(state.rep) - {ROOT} for name, _, _ in state.needs(x)]
        if needs:
            return StepError(
                f"{self.followed}{counted(len(needs), 'polarity', 'polarities')} left to saturate"
            )
        if len(tops) > 1:
            return StepError(f"{self.followed}{len(tops)} trees are still to be joined")
        if state is self.state:
            axiom = self.selection.problem.grammar.axiom
            return StepError(f"The tree cannot be the root {axiom} over the whole sentence")
        return self._fault(state)

    def prompt(self, site: int) -> str:
        needs = [show_feature(self.state, site, name) for name, _, _ in self.state.needs(site)]
        node = f"«{Parts(self.parts).name(site)}»"
        return f"merge {node} with a node" + (
            f" that saturates {', '.join(needs)}" if needs else ""
        )

    def drawings(self, features: bool) -> Iterator[Section]:
        for number, tree in enumerate(self._drawn(features), 1):
            yield Section(f"{DERIVED} {number}", "", tree)

    def _drawn(self, features: bool) -> list[Tree]:
        words = {
            self.state.rep[part.node + node]: form
            for part in self.parts
            for node, form in (part.tree.words if part.tree else ())
        }
        return superposed_trees(self.state, range(1, len(self.state.rep)), words, features)

    def _loose_tops(self) -> list[int]:
        return [site for site in self.sites if self.state.mother[site] < 0]

    def _rival(self, tree: AnchoredTree) -> Token | None:
        own, taken = tree.token, (part.tree.token for part in self.parts if part.tree)
        return next(
            (t for t in taken if t and own and t.start < own.end and own.start < t.end), None
        )

    def _merges(self, part: Part, site: int | None) -> Iterator[Move[int]]:
        for number, node in enumerate(part.schema.nodes):
            own = self.state.rep[part.node + number]
            label = node.name
            if CATEGORY in self.state.features[own]:
                label = show_feature(self.state, own).replace(f"{CATEGORY}=", "", 1)
                label += "" if node.name.startswith("_") else f":{node.name}"
            yield Move(label, site is not None and self._fits(site, own), node=own)

    def _fits(self, site: int, other: int) -> bool:
        """Whether the two can merge, to some purpose if the first needs anything."""
        state = self.state
        theirs, needs = state.features[other], list(state.needs(site))
        helps = any(name in theirs and theirs[name][1] & wanted for name, wanted, _ in needs)
        if site == other or (needs and not helps) or not state.may_merge(site, other):
            return False
        try:
            state.copy().merge(site, other)
        except ConflictError:
            return False
        return True

    def _fault(self, state: Superposition) -> StepError | None:
        """What keeps one saturated tree from being a model of the sentence."""
        for node in set(state.rep):
            if (closed := state.closed[node]) and len(state.linked(node, n.DAUGHTER)) > len(closed):
                return StepError(f"{Parts(self.parts).name(node)} is closed; merge its daughters")
        problem = self.selection.problem
        words = [
            (state.rep[part.node + node], part.tree.token if node == part.tree.anchor else form)
            for part in self.parts
            if part.tree
            for node, form in part.tree.words
        ]
        for tokens in _spellings(words, problem.anchoring.lattice.tokens, 0):
            whole = max(token.end for token in tokens.values()) == self.selection.lattice.end
            if whole and daughter_orders(state, state.rep[ROOT], tokens, Budget(), most=1):
                return None
        return StepError("The tree does not have all the words of the sentence, in their order")


def _spellings(
    words: Sequence[tuple[int, Token | str | None]], tokens: Sequence[Token], start: int
) -> Iterator[dict[int, Token]]:
    """Each way to lay the words, given as tokens or as forms, end to end from a place."""
    pending: list[tuple[int, dict[int, Token]]] = [(start, {})]
    while pending:
        place, found = pending.pop()
        if len(found) == len(words):
            yield found
        for token in (each for each in tokens if each.start == place):
            pending += [
                (token.end, {**found, node: token})
                for node, word in words
                if node not in found and (word == token or word in token.forms)
            ]
