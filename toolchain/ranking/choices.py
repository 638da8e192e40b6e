"""Derivations that can be narrowed by their facts."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Collection, Mapping
from typing import TYPE_CHECKING, Self

from toolchain.parsing.base import D, Derivations

if TYPE_CHECKING:
    from toolchain.parsing.facts import Fact, Test


class Choices(Derivations[D]):
    repeats = False  # whether `counts` may count a constituent twice in one derivation

    @abstractmethod
    def without(self, refuses: Test) -> Self:
        """Those with no fact that is refused."""

    @abstractmethod
    def having(self, holds: Test) -> Self:
        """Those with some fact that holds."""

    @abstractmethod
    def counts(self) -> Mapping[Fact, int]:
        """In how many each fact is true. A wordless tree's may be counted at each use."""

    def count_without(self, refuses: Test) -> int:
        return self.without(refuses).count

    def chances(self) -> Mapping[Fact, float] | None:
        """How likely each fact is, if there is a model to say."""
        return None

    @abstractmethod
    def facts(self, derivation: D) -> Collection[Fact]: ...
