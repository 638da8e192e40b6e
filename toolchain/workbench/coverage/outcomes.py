"""What a grammar said of one item, and how that compares with what the suite expects."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from toolchain.errors import Source, counted
from toolchain.reasons import Cause
from toolchain.workbench.selection import Status
from toolchain.workbench.suites import Item


class Verdict(StrEnum):
    PASS = "pass"
    MISSED = "missed"  # good, but not parsed
    OVERGENERATED = "overgenerated"  # bad, but parsed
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
    item: Item
    status: Status
    derivations: int = 0
    trees: tuple[TreeName, ...] = ()  # those that some derivation uses
    obstacles: tuple[Obstacle, ...] = ()
    guessed: tuple[str, ...] = ()  # the words that no lexicon has, which got a default
    seconds: float = 0.0

    @property
    def parsed(self) -> bool:
        return self.status is Status.OK

    @property
    def verdict(self) -> Verdict:
        if self.item.grammatical is None:
            return Verdict.UNJUDGED
        if self.status is Status.LIMIT:
            return Verdict.UNDECIDED
        if self.parsed != self.item.grammatical:
            return Verdict.OVERGENERATED if self.parsed else Verdict.MISSED
        right = self.item.derivations in (None, self.derivations)
        return Verdict.PASS if right else Verdict.MISCOUNTED

    @property
    def failed(self) -> bool:
        return self.verdict not in (Verdict.PASS, Verdict.UNJUDGED)

    @property
    def result(self) -> str:
        """In a word or two."""
        return counted(self.derivations, "derivation") if self.parsed else self.status.value

    @property
    def explanation(self) -> str:
        if self.verdict is Verdict.MISCOUNTED:
            return f"{self.result}, not {self.item.derivations:,}"
        return "; ".join(obstacle.message for obstacle in self.obstacles) or self.result
