"""A whole run of a suite."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from toolchain.errors import Source
from toolchain.grammar.grammar import Grammar
from toolchain.workbench.coverage.causes import RankedCause, rank_causes
from toolchain.workbench.coverage.culprits import Culprit, rank_culprits
from toolchain.workbench.coverage.drafts import Drafts, draft_entries
from toolchain.workbench.coverage.outcomes import Outcome, TreeName, Verdict
from toolchain.workbench.coverage.running import with_needs
from toolchain.workbench.coverage.suspects import Suspect, find_suspects
from toolchain.workbench.coverage.tallies import Tally, tally
from toolchain.workbench.suites import Suite


class Unused(NamedTuple):
    """The trees of a family that no derivation of a good sentence uses, of `size` in all."""

    family: str
    trees: tuple[str, ...]
    size: int
    source: Source | None


@dataclass(frozen=True)
class Run:
    grammar: str
    suite: str
    outcomes: tuple[Outcome, ...]
    trees: int = 0  # the grammar's well-formed ones
    unused: tuple[Unused, ...] = ()
    drafts: Drafts = field(default_factory=Drafts)
    culprits: tuple[Culprit, ...] = ()  # the suspects of overgeneration

    @cached_property
    def total(self) -> Tally:
        return tally(self.outcomes)

    @cached_property
    def causes(self) -> list[RankedCause]:
        return rank_causes(self.outcomes)

    @cached_property
    def suspects(self) -> list[Suspect]:
        return find_suspects(self.outcomes)

    @property
    def trees_used(self) -> int:
        return self.trees - sum(len(family.trees) for family in self.unused)


def make_run(
    grammar: Grammar, suite: Suite, outcomes: Iterable[Outcome], drafts: int | None = 0
) -> Run:
    """`drafts` is how many missing words get a drafted entry; None is all."""
    done = tuple(outcomes)
    if any(each.verdict is Verdict.OVERGENERATED for each in done):
        done = tuple(with_needs(grammar, each) for each in done)
    used = {tree for outcome in done if outcome.item.grammatical for tree in outcome.trees}
    unused, total = [], 0
    for family in grammar.family_names():
        schemas = {each.name: each for each in grammar.family(family) if not each.defect}
        total += len(schemas)
        if idle := tuple(name for name in schemas if TreeName(family, name) not in used):
            unused.append(Unused(family, idle, len(schemas), schemas[idle[0]].source))
    drafted = draft_entries(grammar, rank_causes(done), drafts)
    culprits = tuple(rank_culprits(grammar, done))
    return Run(grammar.name, suite.name, done, total, tuple(unused), drafted, culprits)
