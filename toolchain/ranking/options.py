"""What the user asks of a parser, beyond the sentence."""

from __future__ import annotations

from dataclasses import dataclass, fields
from typing import TYPE_CHECKING

from toolchain.errors import LtagError
from toolchain.ranking.constraints import NO_CONSTRAINTS, Constraints

if TYPE_CHECKING:
    from toolchain.ranking.weights import Weights


@dataclass(frozen=True)
class ParseOptions:
    """A `threshold` between 0 and 1 prunes what scores less than that share of the best, and so
    may lose parses, as may a `beam`. A formalism that cannot honour an option refuses it, by the
    field's name. No `weights` means those that the grammar names; empty ones mean none."""

    weights: Weights | None = None
    threshold: float | None = None
    ignore_features: bool = False
    constraints: Constraints = NO_CONSTRAINTS
    beam: bool = False

    def __post_init__(self) -> None:
        check_threshold(self.threshold, bool(self.weights))
        if self.beam and not self.weights:
            raise LtagError("a beam needs weights; `ltag train` makes them")

    def given(self) -> list[str]:
        return [each.name for each in fields(self) if getattr(self, each.name)]


def check_threshold(threshold: float | None, weighted: bool) -> None:
    if threshold is not None and not weighted:
        raise LtagError("a threshold needs weights")
    if threshold is not None and not 0 < threshold <= 1:
        raise LtagError(f"the threshold is a share above 0 and at most 1, not {threshold:g}")


PLAIN = ParseOptions()
