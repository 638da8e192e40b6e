"""The decisions about one sentence: those that its suite has, and the user's changes to them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import lru_cache
from pathlib import Path

from toolchain.ranking.constraints import NO_CONSTRAINTS, Constraints, Decision
from toolchain.tui.watching import stamp
from toolchain.workbench.suites import read_suite
from toolchain.workbench.suites.saving import save_decisions

Changes = Mapping[Decision, bool]  # whether each is made, or withdrawn


class Desk:
    """Only changes are kept, so a save never drops a decision that the user did not withdraw."""

    def __init__(self) -> None:
        self.changes: Changes = {}
        self._steps: list[Changes] = []

    def change(self, decisions: Iterable[Decision], made: bool = True) -> None:
        if step := dict.fromkeys(decisions, made):
            self._steps.append(step)
            self.changes = {**self.changes, **step}

    def undo(self) -> bool:
        if not self._steps:
            return False
        self.changes = {**self.changes, **{d: not made for d, made in self._steps.pop().items()}}
        return True


def changed(saved: Iterable[Decision], changes: Changes) -> tuple[Decision, ...]:
    return tuple(each for each, made in {**dict.fromkeys(saved, True), **changes}.items() if made)


def saved_for(suite: Path | None, sentence: str) -> Constraints:
    if suite is None or not suite.exists() or not suite.stat().st_size:
        return NO_CONSTRAINTS
    known = _good_items(suite, repr(stamp([str(suite)])))
    return known.get(" ".join(sentence.split()), NO_CONSTRAINTS)


def save(suite: Path, sentence: str, changes: Changes) -> int:
    """Gives the number of decisions that the sentence then has."""
    _good_items.cache_clear()
    decisions = changed(saved_for(suite, sentence).decisions, changes)
    save_decisions(suite, sentence, decisions)
    _good_items.cache_clear()
    return len(decisions)


@lru_cache(maxsize=1)
def _good_items(suite: Path, stamps: str) -> dict[str, Constraints]:
    """Of two items with one sentence, the one that a save would change."""
    items = sorted(read_suite(suite).items, key=lambda item: not item.grammatical)
    return {item.sentence: item.constraints for item in reversed(items)}
