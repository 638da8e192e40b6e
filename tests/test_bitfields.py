import doctest

from hypothesis import given
from hypothesis import strategies as st

from toolchain import bitfields

VECTORS = st.lists(st.integers(-5, 5), min_size=3, max_size=3)


def test_the_worked_example():
    assert doctest.testmod(bitfields) == (0, 4)


@given(VECTORS, VECTORS)
def test_packed_vectors_compare_field_by_field(first, second):
    packing = bitfields.Packing(3, 5)
    a, b = packing.pack(first), packing.pack(second)
    assert packing.unpack(packing.minimum(a, b)) == tuple(map(min, first, second))
    assert packing.unpack(packing.maximum(a, b)) == tuple(map(max, first, second))
    assert packing.not_less(a, b) == packing.guards_of(map(int.__ge__, first, second))
