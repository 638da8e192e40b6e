from collections import Counter
from random import Random

import pytest

from tests.semantics import naive, stored
from tests.support import yaml_grammar
from toolchain.errors import LimitError, Source
from toolchain.formats.native.notation.frames import FrameNotation
from toolchain.semantics import unification
from toolchain.semantics.clashes import first_clash
from toolchain.semantics.resolved import resolve
from toolchain.semantics.types import TypeSystem
from toolchain.semantics.unification import FrameGraph


def unified(text, *constraints):
    """The frame, or else the clash."""
    types = yaml_grammar(f"types: {{constraints: {[*constraints, 'z -> +']}}}").types
    notation = FrameNotation()
    notation.frames(text, Source("frames", 1))
    graph = FrameGraph(types, notation.graph.cells)
    return first_clash(graph, notation.frame) or resolve(graph, [notation.frame])


def same(frame, text):
    return stored.of_json(frame.to_json()) == stored.of_json(unified(text).to_json())


def test_unification_equals_the_deductive_closure():
    outcomes = Counter()
    for seed in range(700):
        random = Random(seed)
        constraints = naive.random_constraints(random)
        frame, atoms = naive.random_frame(random)
        types = TypeSystem(naive.hierarchy_of(constraints))
        graph = FrameGraph(types, [None] * 5 + [frozenset(each) for each in atoms.values()])
        clash = first_clash(graph, frame)
        try:
            expected = naive.closure(frame, atoms, constraints, most=20)
        except naive.EndlessError:
            outcomes["endless"] += 1
            continue
        assert (clash is None) == (expected is not None), seed
        outcomes[clash is None] += 1
        if expected and not any(r.recursive for rules in types.rules.values() for r in rules):
            nodes = {node: (set(), {}) for node in expected.nodes}
            for node, name in expected.types:
                nodes[node][0].add(name)
            for node, name, to in expected.edges:
                nodes[node][1][name] = (to,) if isinstance(to, str) else to
            found = stored.of_json(resolve(graph, [frame]).to_json())
            assert found == stored.canonical(nodes, []), seed
            outcomes["compared"] += 1
    assert min(outcomes[True], outcomes[False], outcomes["compared"]) > 100
    assert outcomes["endless"]


@pytest.mark.parametrize(
    ("text", "constraints", "expected"),
    [
        ("[a & b]", ["a b <-> c"], "[a & b & c]"),
        ("[c]", ["a b <-> c"], "[a & b & c]"),
        ("[a]", ["a -> f.g:b h=f.g"], "[a, f=[g=?x[b]], h=?x]"),
        ("[f=[b]]", ["f:b -> c", "f:c -> d"], "[c, f=[b]]"),
        ("[f=?x, g=?x], [f=?y, g=?z]", ["f=g -> a"], "[a, f=?x, g=?x], [f=?y, g=?z]"),
        ("?x[f=?x], ?x[f=[a]]", [], "?x[a, f=?x]"),
        ("[?t & a], [?t & b, f=v]", [], "[a & b], [a & b, f=v]"),
        ("?x[f=u|v], ?x[f=v|w]", [], "[f=v]"),
        ("?x[f=?y], ?x[f=?z], r(?x, ?y), r(?x, ?z)", [], "?x[f=?y], r(?x, ?y)"),
    ],
)
def test_each_kind_of_constraint(text, constraints, expected):
    assert same(unified(text, *constraints), expected)


def test_recursive_constraints_end_and_still_hold_at_any_described_depth():
    family = ["person -> mother:person father:person", "person stone -> -"]
    assert len(unified("[person]", *family).values) == 7
    assert unified("[person, mother=[father=[mother=[mother=[stone]]]]]", *family).path == (
        "person.mother.father.mother.mother"
    )
    assert unified("[f=?x]", "f:+ -> f.f:+").values
    assert unified("[f=[t]]", "f:t -> g.f=f").values
    assert unified("[t]", "r -> f:t", "t -> q", "q -> r f=g").values
    assert unified("[p]", "p -> f:p", "f:p -> q").values
    chain = ["p -> f:p", "a -> f:b", "b -> f:c", "c -> f:d", "d p -> -"]
    assert unified("[p & a]", *chain).path.endswith(".f.f.f")


@pytest.mark.parametrize(
    ("text", "constraints", "message"),
    [
        (
            "[e, f=?x[cat]]\n?x[stone]",
            ["cat -> animal", "animal stone -> -"],
            "e.f cannot be both cat, a kind of animal (from the frame at frames:1) and stone "
            "(from the frame at frames:2): `animal stone -> -` at test.yaml:1 forbids it",
        ),
        (
            "?x[e, name=Kim]\n?x[name=Lee]",
            [],
            "e.name cannot be both Kim (from the frame at frames:1) and Lee "
            "(from the frame at frames:2)",
        ),
        (
            "[e, f=\n[b]]",
            ["f:+ -> f:a", "a b -> -"],
            "e.f cannot be both a (by `f:+ -> f:a` at test.yaml:1, from the frame at frames:1) "
            "and b (from the frame at frames:2): `a b -> -` at test.yaml:1 forbids it",
        ),
        (
            "[e, f=v]",
            ["e -> f:-"],
            "one node cannot be both e (from the frame at frames:1) and a node with f "
            "(from the frame at frames:1): `e -> f:-` at test.yaml:1 forbids it",
        ),
    ],
)
def test_a_clash_names_its_path_its_sides_and_its_constraint(text, constraints, message):
    assert str(unified(text, *constraints)) == message


CLIMBING = ["p -> f:p", "f:p -> q", "f:q -> r", "f:r -> s", "f:s -> t", "t u -> -"]


def test_blocking_hides_no_contradiction():
    """Each level of `f` adds one type to the top, so the clash needs four of them."""
    assert str(unified("[p & u]", *CLIMBING).constraint) == "t u -> -"
    assert unified("[p]", *CLIMBING).values
    # Folding makes `f` and `f.f` one node, which is no reason to fail.
    assert unified("[p]", "p -> f:p", "f=f.f -> -").values


def test_a_residue_keeps_a_node_that_waits_for_a_type_from_far_below():
    types = yaml_grammar(f"types: {{constraints: {[*CLIMBING, 'g:t h:u -> -']}}}").types
    graph = FrameGraph(types)
    graph.add_node([], {"g": graph.add_node(["p"]), "h": (shared := graph.add())})
    assert not graph.close()
    rest = FrameGraph(types)
    shared, *_ = rest.load(graph.residue([shared]))
    assert not rest.unify(shared, rest.add_node(["u"]))
    assert rest.close()


def test_a_frame_that_neither_folds_nor_fails_is_no_verdict(monkeypatch):
    monkeypatch.setattr(unification, "_MOST_SLACK", 1)
    with pytest.raises(LimitError, match=r"test.yaml:1: `p -> f:p` unfolds without end"):
        unified("[p]", "p -> f:p", "f=f.f -> -")


def test_a_type_written_as_an_atom_is_told_from_a_node():
    assert "the atom cat, which is not [cat]" in str(unified("[e, f=cat]", "e -> f:cat"))
    assert unified("?x[size=big], ?x[size=small]").path == "size"
