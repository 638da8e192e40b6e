"""Keeps a wordless tree from occurring inside itself over the same words, which has no end."""

from __future__ import annotations

from typing import NamedTuple


class Trail(NamedTuple):
    name: str  # "" for a branch, and once the tree is finished
    worded: bool
    seen: frozenset[str]  # the wordless trees inside that cover all its words

    def joined(self, other: Trail) -> Trail:
        if self.worded == other.worded:
            return self._replace(seen=frozenset() if self.worded else self.seen | other.seen)
        return self if self.worded else other._replace(name=self.name)


WORDED = Trail("", True, frozenset())
SILENT = Trail("", False, frozenset())
