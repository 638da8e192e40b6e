"""What a grammar said of one item, and how that compares with what the suite expects."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from toolchain.errors import Source, counted
from toolchain.reasons import Cause
from toolchain.workbench.coverage.parts import Part
from toolchain.workbench.selection import Status
from toolchain.workbench.suites import Item


class Verdict(StrEnum):
    PASS = "pass"
    MISSED = "missed"  # good, but not parsed
    OVERGENERATED = "overgenerated"  # bad, but parsed
    MISPARSED = "misparsed"  # parsed, but not as intended
    MISCOUNTED = "miscounted"  # parsed, but not in as many ways as expected
    UNDECIDED = "undecided"  # a limit was reached first
    UNJUDGED = "unjudged"  # the suite expects nothing


class Obstacle(NamedTuple):
    """A reason why a sentence does not parse. Those with one cause and subject need one edit."""

    cause: Cause
    subject: str
    message: str
    source: Source | None = None


class TreeName(NamedTuple):
    family: str
    tree: str

    def __str__(self) -> str:
        return self.tree if self.tree == self.family else f"{self.family}/{self.tree}"


@dataclass(frozen=True, slots=True)
class Outcome:
    """For an item with constraints, `derivations` counts the intended ones, of `unconstrained`."""

    item: Item
    status: Status
    derivations: int = 0
    trees: tuple[TreeName, ...] = ()  # those that some derivation uses
    obstacles: tuple[Obstacle, ...] = ()
    guessed: tuple[str, ...] = ()  # the words that no lexicon has, which got a default
    seconds: float = 0.0
    unconstrained: int | None = None
    first: bool = False  # whether the first derivation of all is an intended one
    remarks: tuple[str, ...] = ()  # what of the constraints could not be taken as written
    needs: frozenset[Part] | None = field(default=None, compare=False)  # None if not worked out

    @property
    def parsed(self) -> bool:
        return self.status is Status.OK

    @property
    def ambiguity(self) -> int:
        """How many derivations it has, intended or not."""
        return self.derivations if self.unconstrained is None else self.unconstrained

    @property
    def accepted(self) -> bool:
        """Whether it has the analysis that the judgement is about."""
        return self.parsed and bool(self.derivations or not self.item.constraints)

    @property
    def untested(self) -> bool:
        """A bad item that an unknown word stops says nothing of the grammar."""
        return self.item.grammatical is False and self.status is Status.UNKNOWN_WORD

    @property
    def warnings(self) -> tuple[str, ...]:
        """Why the verdict may not mean what it seems to."""
        if not self.untested:
            return self.remarks
        return f"it fails only on an unknown word: {self.explanation}", *self.remarks

    @property
    def verdict(self) -> Verdict:
        if self.item.grammatical is None:
            return Verdict.UNJUDGED
        if self.status is Status.LIMIT:
            return Verdict.UNDECIDED
        if not self.item.grammatical:
            return Verdict.OVERGENERATED if self.accepted else Verdict.PASS
        if not self.accepted:
            return Verdict.MISPARSED if self.parsed else Verdict.MISSED
        right = self.item.derivations in (None, self.ambiguity)
        return Verdict.PASS if right else Verdict.MISCOUNTED

    @property
    def failed(self) -> bool:
        return self.verdict not in (Verdict.PASS, Verdict.UNJUDGED)

    @property
    def result(self) -> str:
        """In a word or two."""
        if not self.parsed:
            return self.status.value
        total = counted(self.ambiguity, "derivation")
        if not self.item.constraints:
            return total
        return f"{total}, {self.derivations:,} intended" + ", first" * self.first

    @property
    def explanation(self) -> str:
        if self.verdict is Verdict.MISCOUNTED:
            return f"{counted(self.ambiguity, 'derivation')}, not {self.item.derivations:,}"
        return "; ".join(obstacle.message for obstacle in self.obstacles) or self.result
