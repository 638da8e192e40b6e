"""Many small fields in one integer, so that one operation serves them all.

Each field lies under a *guard bit*, which catches its carry or its borrow. With two fields of
three bits, and `|` for the guards' places:

    Which fields are full?  Add one to each.     Where is a at least b?  Set the guards, subtract.
                   |     |                                      |     |
        fields     0 111 0 101                      a + guards  1 010 1 110      (2, 6)
      + ones       0 001 0 001                    - b           0 101 0 011      (5, 3)
      =            1 000 0 110                    =             0 101 1 011
      & guards     1 000 0 000   the first        & guards      0 000 1 000      the second

>>> fields = Fields()
>>> low, high = fields.add(3), fields.add(3)
>>> f"{fields.full(0b111 << high | 0b101 << low):08b}"
'10000000'
>>> f"{fields.not_less(2 << high | 6 << low, 5 << high | 3 << low):08b}"
'00001000'

A hot loop may inline `full` or `not_less`; a comment then names the operation.
"""

from __future__ import annotations

from collections.abc import Iterable


class Fields:
    """Fields of any widths, from the lowest bit up."""

    def __init__(self) -> None:
        self.ones = 0
        self.guards = 0

    def add(self, width: int) -> int:
        """Make room for one more field, and give the place of its lowest bit."""
        shift = self.guards.bit_length()
        self.ones |= 1 << shift
        self.guards |= 1 << shift + width
        return shift

    def full(self, packed: int) -> int:
        """The guards of the fields whose bits are all set."""
        return packed + self.ones & self.guards

    def not_less(self, first: int, second: int) -> int:
        """The guards of the fields where `first` is at least `second`."""
        return (first | self.guards) - second & self.guards


class Packing(Fields):
    """For vectors of `length` values between -`bound` and `bound`, each stored plus `bound`."""

    def __init__(self, length: int, bound: int) -> None:
        super().__init__()
        self.length = length
        self.bound = bound
        self.bits = (2 * bound).bit_length()
        for _ in range(length):
            self.add(self.bits)
        self.zero = self.ones * bound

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
        """The bits of those fields, and not their guards."""
        guards = (first | self.guards) - second & self.guards  # not_less
        return guards - (guards >> self.bits)
