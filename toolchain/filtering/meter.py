"""Holds a filter to its limits: on states, on memory and on time."""

from __future__ import annotations

from toolchain.budget import Budget, StateLimitError

# A large integer or a small tuple, with its slot in a table that has just grown.
_BYTES_AN_ENTRY = 160


class Meter:
    """Counts what one filter builds, over all its passes."""

    def __init__(self, max_states: int, budget: Budget) -> None:
        self.max_states = max_states
        self.budget = budget
        self.states = 0
        self._entries = 0

    def add(self, states: int, entries: int = 0) -> None:
        """`entries` are whatever else is kept beside the states, such as arcs."""
        self.states += states
        self._entries += states + entries
        if self.states > self.max_states:
            raise StateLimitError(f"it needs more than {self.max_states:,} states")
        self.budget.check(self._entries * _BYTES_AN_ENTRY)
