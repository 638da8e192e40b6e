"""The plain way to narrow derivations: one at a time."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Generic, NamedTuple, Self

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.lattice import Token
from toolchain.parsing.base import D, Derivations
from toolchain.parsing.facts import COANCHOR, Attaches, Fact, Test
from toolchain.ranking.choices import Choices


class Analysis(NamedTuple, Generic[D]):
    derivation: D
    trees: Sequence[AnchoredTree]
    facts: Collection[Fact]
    log_score: float | None


class Listed(Choices[D]):
    """For a formalism with no forest of facts: its derivations, one by one."""

    def __init__(self, analyses: Sequence[Analysis[D]], origin: Derivations[D]) -> None:
        self._analyses, self._origin = analyses, origin
        self.count, self.items, self.note = len(analyses), origin.items, origin.note

    def __iter__(self) -> Iterator[D]:
        return (each.derivation for each in self._analyses)

    @property
    def trees(self) -> Collection[AnchoredTree]:
        return {tree for each in self._analyses for tree in each.trees}

    @property
    def borrowed(self) -> Collection[Token]:
        links = (fact for fact in self.counts() if isinstance(fact, Attaches))
        return {t for link in links if link.operation == COANCHOR and (t := link.child.token)}

    def log_score(self, derivation: D) -> float | None:
        return self._analysis(derivation).log_score

    def facts(self, derivation: D) -> Collection[Fact]:
        return self._analysis(derivation).facts

    def without(self, refuses: Test) -> Self:
        kept = [each for each in self._analyses if not any(map(refuses, each.facts))]
        return type(self)(kept, self._origin)

    def having(self, holds: Test) -> Self:
        kept = [each for each in self._analyses if any(map(holds, each.facts))]
        return type(self)(kept, self._origin)

    def counts(self) -> Mapping[Fact, int]:
        return Counter(fact for each in self._analyses for fact in each.facts)

    def _analysis(self, derivation: D) -> Analysis[D]:
        return next(each for each in self._analyses if each.derivation is derivation)
