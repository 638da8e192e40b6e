"""Coverage, overgeneration and ambiguity, in all and by phenomenon."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import asdict, dataclass
from statistics import median_low

from toolchain.workbench.coverage.outcomes import Outcome, Verdict
from toolchain.workbench.suites.items import PART

_LARGEST_FLOAT = 10**300


@dataclass(frozen=True, slots=True)
class Tally:
    """An item that reached a limit is `undecided`, and counts as not parsed."""

    items: int
    good: int
    parsed: int  # of the good ones
    bad: int
    accepted: int  # of the bad ones
    miscounted: int
    undecided: int
    failed: int
    # Derivations of a good sentence that parses
    median: int
    mean: float
    most: int
    untested: int  # the bad items that an unknown word stops
    constrained: int  # the good items that say which analysis is intended
    intended: int  # those of them that have it
    first: int  # and those that have it first
    misparsed: int

    @property
    def coverage(self) -> float | None:
        return self.parsed / self.good if self.good else None

    @property
    def overgeneration(self) -> float | None:
        return self.accepted / self.bad if self.bad else None

    def __str__(self) -> str:
        shares = [f"coverage {share(self.parsed, self.good)}"]
        if self.constrained:
            shares.append(f"as intended {share(self.intended, self.constrained)}")
            shares.append(f"first {share(self.first, self.constrained)}")
        return ", ".join((*shares, f"overgeneration {share(self.accepted, self.bad)}"))

    def to_json(self) -> dict[str, object]:
        return {"coverage": self.coverage, "overgeneration": self.overgeneration, **asdict(self)}


def tally(outcomes: Iterable[Outcome]) -> Tally:
    everything = list(outcomes)
    good = [each for each in everything if each.item.grammatical]
    bad = [each for each in everything if each.item.grammatical is False]
    counts = [each.ambiguity for each in good if each.parsed]
    constrained = [each for each in good if each.item.constraints]
    verdicts = [each.verdict for each in everything]
    return Tally(
        items=len(everything),
        good=len(good),
        parsed=len(counts),
        bad=len(bad),
        accepted=sum(each.accepted for each in bad),
        miscounted=verdicts.count(Verdict.MISCOUNTED),
        undecided=verdicts.count(Verdict.UNDECIDED),
        failed=sum(each.failed for each in everything),
        median=median_low(counts or [0]),
        mean=round(min(sum(counts), _LARGEST_FLOAT) / (len(counts) or 1), 2),
        most=max(counts, default=0),
        untested=sum(each.untested for each in bad),
        constrained=len(constrained),
        intended=sum(each.accepted for each in constrained),
        first=sum(each.first for each in constrained),
        misparsed=verdicts.count(Verdict.MISPARSED),
    )


def by_phenomenon(outcomes: Iterable[Outcome], parts: bool = False) -> dict[str, Tally]:
    """In the order of the suite. With `parts`, each phenomenon is followed by its parts."""
    groups: defaultdict[str, defaultdict[str, list[Outcome]]]
    groups = defaultdict(lambda: defaultdict(list))
    for outcome in outcomes:
        for name in outcome.item.headings:
            if parts or PART not in name:
                groups[name.split(PART)[0]][name].append(outcome)
    return {name: tally(members) for group in groups.values() for name, members in group.items()}


def share(part: int, whole: int) -> str:
    """`97.5% (39/40)`. Only all is 100.0%, and only none is 0.0%."""
    if not whole:
        return "-"
    percent = 100 * part / whole
    if 0 < part < whole:
        percent = min(max(percent, 0.1), 99.9)
    return f"{percent:.1f}% ({part:,}/{whole:,})"
