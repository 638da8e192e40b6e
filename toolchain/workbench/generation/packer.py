"""How a formalism packs its strings. This way suits any, since it only asks its parser."""

from __future__ import annotations

from collections.abc import Iterable

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.lattice import Token
from toolchain.budget import Budget, StateLimitError
from toolchain.filtering.base import Polarized, Problem
from toolchain.ranking.options import PLAIN
from toolchain.workbench.formalisms import formalism_of
from toolchain.workbench.generation.draws import Draw
from toolchain.workbench.generation.queries import Pattern
from toolchain.workbench.generation.vocabulary import filler
from toolchain.workbench.generation.yields import Leaf, Node, Yields

_WORK_PER_DERIVATION = 200
_BYTES_PER_WAY = 600


class Packer:
    """Past the budget's states, the strings are not `complete`. The words of a pattern's own text
    are left out of them."""

    def __init__(self, formalism: Polarized) -> None:
        self._formalism = formalism

    def filling(self, draw: Draw, pattern: Pattern, budget: Budget) -> Yields:
        return self._parsed(draw, [pattern], len(pattern.blanks), budget)

    def free(self, draw: Draw, lengths: range, budget: Budget) -> Yields:
        """It may have shorter strings too."""
        return self._parsed(draw, map(Pattern.of_length, lengths), lengths[-1], budget)

    def problem(self, draw: Draw, pattern: Pattern, budget: Budget) -> Problem:
        return Problem(draw.grammar, draw.anchoring(pattern), self._formalism, budget=budget)

    def _parsed(
        self, draw: Draw, patterns: Iterable[Pattern], longest: int, budget: Budget
    ) -> Yields:
        yields, formalism = Yields(longest), formalism_of(draw.grammar)
        try:
            for pattern in patterns:
                problem = self.problem(draw, pattern, budget)
                found = formalism.parse(problem, problem.automaton(), PLAIN)
                yields.complete &= not found.note
                for done, derivation in enumerate(found):
                    budget.check(yields.size * _BYTES_PER_WAY, done * _WORK_PER_DERIVATION)
                    shown = formalism.present(derivation, draw.grammar)
                    _add(yields, [each.token for each in shown.dependencies()], shown.trees)
        except StateLimitError:
            yields.complete = False
        return yields.close(budget)


def _add(yields: Yields, tokens: list[Token], trees: Iterable[AnchoredTree]) -> None:
    """One derivation, as a chain of its words."""
    on: dict[Token | None, list[AnchoredTree]] = {token: [] for token in (None, *sorted(tokens))}
    for tree in trees:
        on[tree.token].append(tree)
    chain: Node = yields.nothing
    for token, own in on.items():
        before, chain = chain, yields.node()
        yields.add(chain, before, yields.node(Leaf.of(filler(token), own)))
    yields.add(yields.root, chain, yields.nothing)
