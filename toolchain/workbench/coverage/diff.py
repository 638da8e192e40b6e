"""What was gained, lost and changed between two runs of a suite."""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Callable, Hashable
from dataclasses import dataclass, replace
from enum import StrEnum

from toolchain.errors import LtagError
from toolchain.ranking.constraints import NO_CONSTRAINTS
from toolchain.workbench.coverage.outcomes import Outcome, TreeName
from toolchain.workbench.coverage.run import Run
from toolchain.workbench.selection import Status
from toolchain.workbench.suites import Item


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
            name: each and _side(each) for name, each in (("old", self.old), ("new", self.new))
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
            **({"warnings": self.latest.warnings} if self.latest.warnings else {}),
        }


def diff(old: Run, new: Run) -> list[Change]:
    """Items are matched by their sentence, so a suite may be reordered and renumbered."""
    earlier = _matched(old, new)
    if not earlier:
        raise LtagError(f"the runs have no sentence in common ({old.suite} and {new.suite})")
    gone = sorted(set(range(len(old.outcomes))) - set(earlier.values()))
    changes = [Change(Kind.REMOVED, old.outcomes[number], None) for number in gone]
    for number, outcome in enumerate(new.outcomes):
        before = old.outcomes[earlier[number]] if number in earlier else None
        if kind := _kind(before, outcome) if before else Kind.ADDED:
            changes.append(Change(kind, before, outcome))
    order = list(Kind)
    return sorted(changes, key=lambda change: order.index(change.kind))


def _matched(old: Run, new: Run) -> dict[int, int]:
    """The rank in the old run of each item of the new. One sentence may be there under several
    bracketings, so equal constraints are matched first."""
    pairs: dict[int, int] = {}
    keys: tuple[Callable[[Item], Hashable], ...] = (
        lambda item: (item.sentence, item.category, _intent(item)),
        lambda item: (item.sentence, item.category),
    )
    for key in keys:
        free, taken = defaultdict[Hashable, deque[int]](deque), set(pairs.values())
        for number, outcome in enumerate(old.outcomes):
            if number not in taken:
                free[key(outcome.item)].append(number)
        for number, outcome in enumerate(new.outcomes):
            if number not in pairs and (ranks := free[key(outcome.item)]):
                pairs[number] = ranks.popleft()
    return pairs


def _kind(old: Outcome, new: Outcome) -> Kind | None:
    same_intent = _intent(old.item) == _intent(new.item)
    if _analysis(old) == _analysis(new):
        expected = [(each.item.grammatical, each.item.derivations) for each in (old, new)]
        return None if same_intent and expected[0] == expected[1] else Kind.CHANGED
    if not same_intent:
        # The old run cannot say whether it had the analysis that is intended now.
        old, new = _unconstrained(old), _unconstrained(new)
    # Both are held to what the suite expects now: a corrected judgement is no regression.
    was, now = _merit(replace(old, item=new.item)), _merit(new)
    return Kind.CHANGED if was == now else Kind.LOST if now < was else Kind.GAINED


def _intent(item: Item) -> Hashable:
    constraints = item.constraints
    return frozenset(constraints.brackets), frozenset(constraints.decisions), constraints.fit


def _unconstrained(outcome: Outcome) -> Outcome:
    item = replace(outcome.item, constraints=NO_CONSTRAINTS)
    return replace(outcome, item=item, derivations=outcome.ambiguity)


def _analysis(outcome: Outcome) -> object:
    """Which stage rejects a sentence is no matter, unless the item then tests nothing."""
    states = outcome.parsed, outcome.status is Status.LIMIT, outcome.untested, outcome.first
    return states, outcome.derivations, outcome.ambiguity, set(outcome.trees)


def _merit(outcome: Outcome) -> tuple[bool, ...]:
    """Of a good sentence, a wrong count is better than a wrong analysis, and that than none."""
    good = bool(outcome.item.grammatical)
    return not outcome.failed, good and outcome.accepted, good and outcome.parsed


def _side(outcome: Outcome) -> dict[str, object]:
    side: dict[str, object] = {"verdict": outcome.verdict, "status": outcome.status}
    side["derivations"] = outcome.derivations
    if outcome.item.constraints:
        side |= {"unconstrained": outcome.ambiguity, "first": outcome.first}
    return side


def _only(one: Outcome | None, other: Outcome | None) -> list[TreeName]:
    if one and other and one.parsed and other.parsed:
        return sorted(set(one.trees) - set(other.trees))
    return []
