"""A proof net by hand: give each word a formula, then link the atoms."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.lattice import Token
from toolchain.drawing.lambek.nets import NetPicture
from toolchain.errors import counted
from toolchain.parsing.lambek.nets import Net, crossing
from toolchain.parsing.lambek.sentences import formula_in, goal_of
from toolchain.workbench.formalisms.assembly import Assembly, Move, Moves, StepError
from toolchain.workbench.formalisms.base import DERIVATION, Section
from toolchain.workbench.formalisms.lambek import faults
from toolchain.workbench.formalisms.lambek.presentation import GOAL_CAPTION, LambekPresentation
from toolchain.workbench.selection import Selection


class Site(NamedTuple):
    """An atom of a word's formula, or of the goal."""

    token: Token | None
    offset: int


@dataclass(frozen=True, eq=False)
class Linking(Assembly[Site]):
    instructions = (
        "Build a proof net by hand. Give each word a formula with Enter. Mark an atom, with n and "
        "p or a click, and choose another to link it to; › marks those that it may take."
    )
    action = "takes a formula or links an atom"

    selection: Selection
    chosen: Mapping[Token, AnchoredTree] = field(default_factory=dict)
    links: tuple[tuple[Site, Site], ...] = ()

    @cached_property
    def sites(self) -> Sequence[Site]:
        parts = zip((*sorted(self.chosen), None), self._unlinked.parts, strict=True)
        return [Site(token, n) for token, part in parts for n in range(len(part.atoms))]

    def next_site(self) -> Site | None:
        return next(iter(self._open), None)

    def moves(self, site: Site | None) -> Iterator[Moves[Site]]:
        trees: dict[Token | None, dict[object, AnchoredTree]] = {}
        for tree in self.selection.problem.anchoring.choices:
            if isinstance(tree, AnchoredTree):
                trees.setdefault(tree.token, {}).setdefault(formula_in(tree), tree)
        for token in (*trees, None):
            if token and token not in self.chosen:
                free = not self._rival(token)
                yield Moves(token, False, [Move(str(f), free, t) for f, t in trees[token].items()])
                continue
            atoms = [each for each in self._open if each.token == token]
            moves = [Move(self._name(a), not self._objection(site, a), node=a) for a in atoms]
            yield Moves(token, not atoms, moves, "the goal")

    def step(self, move: Move[Site], site: Site | None) -> Assembly[Site]:
        if move.tree and (token := move.tree.token):
            if rival := self._rival(token):
                raise StepError(f"{rival.text!r} has a formula already")
            return replace(self, chosen={**self.chosen, token: move.tree})
        assert move.node
        if objection := self._objection(site, move.node):
            raise StepError(objection)
        assert site
        return replace(self, links=(*self.links, (site, move.node)))

    def shortfall(self) -> StepError | None:
        lattice = self.selection.lattice
        edges = [0, *(n for t in sorted(self.chosen) for n in (t.start, t.end)), lattice.end]
        for start, end in list(pairwise(edges))[::2]:
            if start < end:
                token = next(token for token in lattice.tokens if token.start >= start)
                return StepError(f"{token.text!r} has no formula yet")
        if self._open:
            return StepError(f"{counted(len(self._open), 'atom has', 'atoms have')} no link yet")
        fault = faults.cycle(self._net)
        if not fault and not self.selection.problem.grammar.empty_antecedents:
            fault = faults.empty_arguments(self._net)
        return StepError(fault.reasons[0].message) if fault else None

    def prompt(self, site: Site) -> str:
        return f"link {self._name(site)} of {repr(site.token.text) if site.token else 'the goal'}"

    def drawings(self, features: bool) -> Iterator[Section]:
        net = self._net
        captions = [*(token.text for token in net.tokens), GOAL_CAPTION]
        yield Section(DERIVATION, "", NetPicture(net.parts, captions, net.links, keys=self.sites))
        if not self.shortfall():
            yield from list(LambekPresentation(net).sections())[1:]

    @cached_property
    def _unlinked(self) -> Net:
        trees = [self.chosen[token] for token in sorted(self.chosen)]
        goal = goal_of(self.selection.problem.grammar)
        return Net(tuple(map(formula_in, trees)), goal, (), tuple([tree] for tree in trees))

    @cached_property
    def _net(self) -> Net:
        return replace(
            self._unlinked, links=tuple(sorted(self._link(*each) for each in self.links))
        )

    @cached_property
    def _open(self) -> list[Site]:
        linked = {site for link in self.links for site in link}
        return [site for site in self.sites if site not in linked]

    def _link(self, *sites: Site) -> tuple[int, int]:
        first, last = sorted(map(self.sites.index, sites))
        return first, last

    def _name(self, site: Site) -> str:
        return f"{self._net.atoms[self.sites.index(site)]} ({site.offset + 1})"

    def _rival(self, token: Token) -> Token | None:
        return next((t for t in self.chosen if t.start < token.end and token.start < t.end), None)

    def _objection(self, site: Site | None, other: Site) -> str:
        if site not in self._open or other not in self._open or site is None or site == other:
            return "mark another atom that has no link yet"
        net, link = self._net, self._link(site, other)
        first, last = (net.atoms[atom] for atom in link)
        if first.name != last.name or first.supplies == last.supplies:
            return f"{first} and {last} are not a supply and a demand of one atom"
        if first.later != last or crossing(link, net.links):
            return faults.wrong_link(net, link)
        return ""
