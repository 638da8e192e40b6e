"""What the user says of a sentence's intended analysis, in terms that outlive a grammar."""

from __future__ import annotations

from dataclasses import dataclass

from toolchain.ranking.constraints.brackets import Bracket, read_brackets, write_brackets
from toolchain.ranking.constraints.decisions import Decision, read_decision
from toolchain.ranking.constraints.treebank import TreebankWord

__all__ = [
    "NO_CONSTRAINTS",
    "Bracket",
    "Constraints",
    "Decision",
    "TreebankWord",
    "read_brackets",
    "read_decision",
    "write_brackets",
]


@dataclass(frozen=True, slots=True)
class Constraints:
    """A derivation is *intended* if it has each bracket, agrees with each decision, and fits the
    dependency tree `fit`, if there is one."""

    brackets: tuple[Bracket, ...] = ()
    decisions: tuple[Decision, ...] = ()
    fit: tuple[TreebankWord, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.brackets or self.decisions or self.fit)

    def __add__(self, other: Constraints) -> Constraints:
        brackets, decisions = self.brackets + other.brackets, self.decisions + other.decisions
        return Constraints(brackets, decisions, other.fit or self.fit)


NO_CONSTRAINTS = Constraints()
