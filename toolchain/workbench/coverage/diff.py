"""What was gained, lost and changed between two runs of a suite."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import StrEnum

from toolchain.errors import LtagError
from toolchain.workbench.coverage.outcomes import Outcome, TreeName
from toolchain.workbench.coverage.run import Run
from toolchain.workbench.selection import Status

_Key = tuple[str, str, int]


class Kind(StrEnum):
    """In the order of a report."""

    LOST = "lost"
    GAINED = "gained"
    CHANGED = "changed"
    ADDED = "added"
    REMOVED = "removed"


@dataclass(frozen=True, slots=True)
class Change:
    """An item that is only in the new run has no `old`, and the other way round."""

    kind: Kind
    old: Outcome | None
    new: Outcome | None

    @property
    def latest(self) -> Outcome:
        latest = self.new or self.old
        assert latest
        return latest

    @property
    def trees_gained(self) -> list[TreeName]:
        return _only(self.new, self.old)

    @property
    def trees_lost(self) -> list[TreeName]:
        return _only(self.old, self.new)

    def to_json(self) -> dict[str, object]:
        item = self.latest.item
        sides = {
            name: each
            and {"verdict": each.verdict, "status": each.status, "derivations": each.derivations}
            for name, each in (("old", self.old), ("new", self.new))
        }
        return {
            "change": self.kind,
            "id": item.id,
            "sentence": item.sentence,
            "grammatical": item.grammatical,
            **sides,
            "explanation": self.latest.explanation,
            "trees_gained": self.trees_gained,
            "trees_lost": self.trees_lost,
        }


def diff(old: Run, new: Run) -> list[Change]:
    """Items are matched by their sentence, so a suite may be reordered and renumbered."""
    before, after = dict(_keyed(old)), dict(_keyed(new))
    if before.keys().isdisjoint(after):
        raise LtagError(f"the runs have no sentence in common ({old.suite} and {new.suite})")
    changes = [Change(Kind.REMOVED, each, None) for key, each in before.items() if key not in after]
    for key, outcome in after.items():
        if kind := _kind(before[key], outcome) if key in before else Kind.ADDED:
            changes.append(Change(kind, before.get(key), outcome))
    order = list(Kind)
    return sorted(changes, key=lambda change: order.index(change.kind))


def _keyed(run: Run) -> Iterator[tuple[_Key, Outcome]]:
    seen: Counter[tuple[str, str]] = Counter()
    for outcome in run.outcomes:
        key = outcome.item.sentence, outcome.item.category
        seen[key] += 1
        yield (*key, seen[key]), outcome


def _kind(old: Outcome, new: Outcome) -> Kind | None:
    if _analysis(old) == _analysis(new):
        expected = [(each.item.grammatical, each.item.derivations) for each in (old, new)]
        return None if expected[0] == expected[1] else Kind.CHANGED
    # Both are held to what the suite expects now: a corrected judgement is no regression.
    was, now = _merit(replace(old, item=new.item)), _merit(new)
    return Kind.CHANGED if was == now else Kind.LOST if now < was else Kind.GAINED


def _analysis(outcome: Outcome) -> object:
    """Which stage rejects a sentence is no matter."""
    return outcome.parsed, outcome.status is Status.LIMIT, outcome.derivations, set(outcome.trees)


def _merit(outcome: Outcome) -> tuple[bool, bool]:
    """A good sentence with the wrong number of derivations is still better than one with none."""
    return not outcome.failed, bool(outcome.item.grammatical) and outcome.parsed


def _only(one: Outcome | None, other: Outcome | None) -> list[TreeName]:
    if one and other and one.parsed and other.parsed:
        return sorted(set(one.trees) - set(other.trees))
    return []
