"""A vector of small integers in one Python integer, so that one operation serves all its fields.

Each field holds its value plus a bias, under a guard bit. Subtracting two vectors, with the guards
of the first set, leaves a guard set exactly where the first field is the larger or equal.
"""

from __future__ import annotations

from collections.abc import Iterable


class Packing:
    """For vectors of `length` values between -`bound` and `bound`."""

    def __init__(self, length: int, bound: int) -> None:
        self.length = length
        self.bound = bound
        self.bits = (2 * bound).bit_length()
        self.zero = self.step([bound] * length)
        self.guards = self.step([1 << self.bits] * length)

    def step(self, values: Iterable[int]) -> int:
        """What to add to a packed vector to add `values` to it."""
        return sum(value << index * (self.bits + 1) for index, value in enumerate(values) if value)

    def pack(self, values: Iterable[int]) -> int:
        return self.zero + self.step(values)

    def unpack(self, packed: int) -> tuple[int, ...]:
        width, field = self.bits + 1, (1 << self.bits) - 1
        return tuple((packed >> index * width & field) - self.bound for index in range(self.length))

    def guards_of(self, chosen: Iterable[bool]) -> int:
        return self.step(flag << self.bits for flag in chosen)

    def minimum(self, first: int, second: int) -> int:
        return first ^ ((first ^ second) & self._where_not_less(first, second))

    def maximum(self, first: int, second: int) -> int:
        return second ^ ((first ^ second) & self._where_not_less(first, second))

    def _where_not_less(self, first: int, second: int) -> int:
        guards = ((first | self.guards) - second) & self.guards
        return guards - (guards >> self.bits)
