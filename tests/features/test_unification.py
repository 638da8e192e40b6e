"""Unification against its definition: the least closure of a set of path equations."""

from itertools import combinations

from hypothesis import given, settings
from hypothesis import strategies as st

from toolchain.errors import Source
from toolchain.features.graph import Graph
from toolchain.features.printing import show, show_sides
from toolchain.formats.native.notation.reader import Notation

SIZE = 7
CELLS = st.integers(0, SIZE - 1)
STRUCTURES = st.dictionaries(st.sampled_from("fgh"), CELLS)
ATOMS = st.frozensets(st.sampled_from(["a", "b", "c", "x y"]), min_size=1)
# Cells point at each other freely, so there is sharing and there are cycles.
GRAPHS = st.lists(st.none() | ATOMS | STRUCTURES, min_size=SIZE, max_size=SIZE)


def slowly_unified(cells, left, right):
    """The value of each cell's class, and the classes; None if the two cells clash."""
    classes = [frozenset([cell]) for cell in range(len(cells))]
    equal = [(left, right)]
    while equal:
        first, second = equal[0]
        merged = classes[first] | classes[second]
        classes = [merged if cell in merged else each for cell, each in enumerate(classes)]
        equal = [
            (cells[a][name], cells[b][name])
            for each in classes
            for a, b in combinations(each, 2)
            if isinstance(cells[a], dict) and isinstance(cells[b], dict)
            for name in cells[a].keys() & cells[b].keys()
            if classes[cells[a][name]] != classes[cells[b][name]]
        ]
    values = []
    for each in classes:
        atoms = [cells[cell] for cell in each if isinstance(cells[cell], frozenset)]
        structures = [cells[cell] for cell in each if isinstance(cells[cell], dict)]
        if atoms and (structures or not frozenset.intersection(*atoms)):
            return None
        features = {name: classes[cell] for one in structures for name, cell in one.items()}
        values.append(frozenset.intersection(*atoms) if atoms else features if structures else None)
    return values, classes


@settings(max_examples=300)
@given(GRAPHS, CELLS, CELLS)
def test_unification_is_the_closure(cells, left, right):
    graph, expected = Graph(cells), slowly_unified(cells, left, right)
    assert (graph.unify(left, right) is None) == (expected is not None)
    for cell, (value, members) in enumerate(zip(*expected, strict=True) if expected else ()):
        found = graph.value(cell)
        # Whether a single atom is shared can never be seen.
        if not (isinstance(value, frozenset) and len(value) == 1):
            assert members == {each for each in range(SIZE) if graph.find(each) == graph.find(cell)}
        if isinstance(found, dict):
            found = {name: expected[1][target] for name, target in found.items()}
        assert found == value


@given(GRAPHS, CELLS, CELLS)
def test_the_order_makes_no_difference_and_a_copy_is_independent(cells, left, right):
    before = repr(cells)
    one, other = Graph(cells), Graph(cells)
    if one.unify(left, right) is None:
        assert other.unify(right, left) is None
        assert one.freeze(range(SIZE)) == other.freeze(range(SIZE))
    assert repr(cells) == before


@given(GRAPHS, STRUCTURES)
def test_freezing_and_printing_lose_nothing(cells, structure):
    graph = Graph(cells)
    frozen = graph.freeze([root := graph.add(structure)])
    thawed, notation = Graph(cells), Notation()
    assert thawed.freeze(thawed.load(frozen)) == frozen
    assert notation.graph.freeze([notation.features(show(graph, root), Source(""))]) == frozen


def test_a_clash_names_its_path_and_both_values():
    notation = Notation()
    left, right = (notation.features(f"agr.num={n}, a=b", Source("")) for n in ("sg|du", "pl"))
    clash = notation.graph.unify(left, right)
    assert show_sides(notation.graph, clash) == ("agr.num=du|sg", "agr.num=pl")
