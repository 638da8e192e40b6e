"""What every parser gives."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterator
from typing import Generic, TypeVar

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.lattice import Token

D = TypeVar("D")


class Derivations(ABC, Generic[D]):
    """All the derivations of one sentence: derivation trees, models or proofs."""

    count = 0
    items = 0  # the size of the search, in the parser's own unit
    note = ""  # set if a bound may have lost derivations

    @abstractmethod
    def __iter__(self) -> Iterator[D]:
        """Lazily, and with weights the best first."""

    @property
    @abstractmethod
    def trees(self) -> Collection[AnchoredTree]:
        """The trees that some derivation uses."""

    @property
    def borrowed(self) -> Collection[Token]:
        """The tokens that fill a co-anchor or a fixed word in some derivation."""
        return ()

    def log_score(self, derivation: D) -> float | None:
        """None without weights."""
        return None
