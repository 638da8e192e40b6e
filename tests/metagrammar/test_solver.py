"""The whole compiler against a brute-force search, on small random descriptions."""

from typing import NamedTuple

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.metagrammar import brute_force
from tests.metagrammar.support import COLOURS, compiler, entries, features_of, shapes

PRINCIPLES = "use rank with () dims (syn) use unicity with (unique) dims (syn)\n"
POSITIVE = ["->", "->+", "->*", "-L>", "-R>", ">>", ">>+", ">>*"]
OPERATORS = [*POSITIVE * 3, *(f"!{operator}" for operator in POSITIVE)]


class Node(NamedTuple):
    colour: str
    categories: frozenset
    rank: int
    unique: bool


@st.composite
def descriptions(draw):
    """Most are drawn from a hidden tree, so they have a model; a random relation may spoil it."""
    rng = draw(st.randoms(use_true_random=True))
    count, coloured = rng.choice([2, 3, 4, 4, 5, 5]), rng.random() < 0.6
    size = rng.randint(max(1, count - 2), count)
    places = list(brute_force.addresses(rng.choice(brute_force.forests(size - 1))))
    guests = rng.choices(places, k=count - size)
    hidden = [(at, "black" if at in guests else rng.choice(["red", "black"])) for at in places]
    hidden += [(at, "white") for at in guests]
    rng.shuffle(hidden)
    nodes = [
        Node(
            colour,
            frozenset(rng.choice(["abc", "abc", "ab", "bc", "a", "b"])),
            rng.choice([0, 0, 0, 1, 2]),
            rng.random() < 0.15,
        )
        for _, colour in hidden
    ]
    true = [
        (operator, a, b)
        for operator in OPERATORS
        for a in range(count)
        for b in range(count)
        if a != b and brute_force.holds(operator, hidden[a][0], hidden[b][0], places)
    ]
    relations = rng.sample(true, min(len(true), rng.randint(count - 1, 2 * count)))
    if rng.random() < 0.4:
        relations.append((rng.choice(OPERATORS), rng.randrange(count), rng.randrange(count)))
    return nodes, relations, coloured


def source(nodes, relations, coloured):
    statements = []
    for number, (colour, categories, rank, unique) in enumerate(nodes):
        properties = f"color={colour}" + f", rank={rank}" * bool(rank) + ", unique" * unique
        features = f"cat=@{{{','.join(sorted(categories))}}}, is{number}=+"
        statements.append(f"node ?N{number} ({properties}) [{features}]")
    statements += [f"?N{a} {operator} ?N{b}" for operator, a, b in relations]
    variables = " ".join(f"?N{number}" for number in range(len(nodes)))
    body = "; ".join(statements)
    return f"{COLOURS * coloured}{PRINCIPLES}class A declare {variables} {{ <syn> {{ {body} }} }}"


def placed(node, here=()):
    yield from ((name, here) for name in features_of(node.find("narg/fs")) if name != "cat")
    for position, child in enumerate(node.iterchildren("node")):
        yield from placed(child, (*here, position))


@settings(max_examples=400)
@given(descriptions())
def test_the_models_are_those_of_a_brute_force_search(description):
    found = [
        tuple(address for _, address in sorted(placed(entry.find("tree/node"))))
        for entry in entries(source(*description))
    ]
    assert sorted(found) == sorted(brute_force.models(*description))


@settings(max_examples=150)
@given(descriptions())
def test_a_conflict_is_reported_exactly_when_there_is_no_model(description):
    family = compiler(source(*description) + " value A").family("A")
    assert ("(class A, test.mg:" in family.failure) == (family.trees == 0)


def test_a_long_description_with_no_colours_needs_no_search():
    chain = "node { " * 60 + "node" + " }" * 60
    assert len(shapes(f"class A {{ <syn> {{ {chain} }} }}")) == 1
    loose = "; ".join(f"?N{number} ->+ ?N{number + 1}" for number in range(30))
    variables = " ".join(f"?N{number}" for number in range(31))
    assert len(shapes(f"class A declare {variables} {{ <syn> {{ {loose} }} }}")) == 1
