"""The compiled matcher and the index, against a search that tries everything."""

import random
import re
from itertools import product

import pytest

from tests.rewriting.support import UD, graph_of, rewrite, rewriter
from toolchain.rewriting.graphs import Graph
from toolchain.rewriting.index import Index

LABELS = ("a", "b", "a:x")
# A clause on the nodes {0} and {1}, and what it means, written apart from the reader.
CLAUSES = {
    "{0} [f=p]": lambda g, x, y: g.features[x].get("f") == "p",
    "{0} [f<>p]": lambda g, x, y: g.features[x].get("f") == "q",
    "{0} [!h]": lambda g, x, y: "h" not in g.features[x],
    "{0} [f=q]|[h]": lambda g, x, y: g.features[x].get("f") == "q" or "h" in g.features[x],
    "{0} [h=p/f=q]": lambda g, x, y: (
        (g.features[x].get("h") or g.features[x].get("f", "").upper()) in ("p", "Q")
    ),
    '{0}.h = re"q\\|r"': lambda g, x, y: g.features[x].get("h") == "q",
    "{0}.f = {1}.h": lambda g, x, y: g.features[x].get("f", 0) == g.features[y].get("h", 1),
    "{0} -> {1}": lambda g, x, y: bool(between(g, x, y)),
    "{0} -[a]-> {1}": lambda g, x, y: "a" in between(g, x, y),
    "{0} -[1=a]-> {1}": lambda g, x, y: bool(between(g, x, y) - {"b"}),
    "{0} -[^a|b]-> {1}": lambda g, x, y: "a:x" in between(g, x, y),
    "{0} -[b]-> *": lambda g, x, y: any("b" in between(g, x, z) for z in g.features),
    "* -[!2]-> {0}": lambda g, x, y: any(between(g, z, x) - {"a:x"} for z in g.features),
    "{0} < {1}": lambda g, x, y: distance(g, x, y) == 1,
    "{0} << {1}": lambda g, x, y: distance(g, x, y) > 0,
    "length({0},{1}) >= 2": lambda g, x, y: abs(distance(g, x, y)) >= 2,
    "{0} ->> {1}": lambda g, x, y: reaches(g, x, y, len(g.features)),
}


def between(graph, x, y):
    return {UD.notation.write(label) for a, label, b in graph.edges if (a, b) == (x, y)}


def distance(graph, x, y):
    return graph.order.index(y) - graph.order.index(x) if {x, y} <= {*graph.order} else 0


def reaches(graph, x, y, steps):
    below = {b for a, _, b in graph.edges if a == x}
    return x == y or (steps > 0 and any(reaches(graph, z, y, steps - 1) for z in below))


def random_graph(chance):
    size = chance.randint(2, 5)
    nodes = [
        (str(n), {f: chance.choice("pq") for f in "fh" if chance.random() < 0.7})
        for n in range(size)
    ]
    ends = ((chance.randrange(size), chance.randrange(size)) for _ in range(2 * size))
    links = [(a, UD.notation.read(chance.choice(LABELS)), b) for a, b in ends]
    return Graph(nodes, links, chance.sample(range(size), size - chance.randint(0, 1)))


def random_pattern(chance):
    """Blocks: a keyword, the nodes that it declares, and its clauses."""
    kernel = chance.sample(["X", "Y", "Z", "W$"], chance.randint(1, 3))
    blocks = []
    for keyword in ["pattern", *chance.choices(["with", "without"], k=chance.randint(0, 2))]:
        own = kernel if keyword == "pattern" else chance.sample(["U", "V$"], chance.randint(0, 1))
        picks = chance.choices(list(CLAUSES), k=chance.randint(1, 2))
        blocks.append((keyword, own, [(c, *chance.choices(kernel + own, k=2)) for c in picks]))
    return blocks


def written(blocks):
    def block(keyword, own, clauses):
        parts = [clause.format(*nodes) for clause, *nodes in clauses] + [f"{n} []" for n in own]
        return f"{keyword} {{ {'; '.join(parts)} }}"

    return " ".join(block(*each) for each in blocks)


def extensions(graph, known, own, clauses):
    for nodes in product(graph.features, repeat=len(own)):
        full = known | dict(zip(own, nodes, strict=True))
        distinct = [node for name, node in full.items() if not name.endswith("$")]
        if len(set(distinct)) == len(distinct) and all(
            CLAUSES[clause](graph, full[x], full[y]) for clause, x, y in clauses
        ):
            yield full


def brute_force(graph, blocks):
    return {
        frozenset(match.items())
        for match in extensions(graph, {}, *blocks[0][1:])
        if all(any(extensions(graph, match, *b[1:])) == (b[0] == "with") for b in blocks[1:])
    }


def random_rules(chance):
    patterns = [random_pattern(chance) for _ in range(250)]
    text = "\n".join(f"rule r{n} {{ {written(p)} commands {{}} }}" for n, p in enumerate(patterns))
    return patterns, rewriter(text, "Empty").system.rules


def test_the_matcher_equals_brute_force():
    chance, matched = random.Random(1), 0
    for blocks, rule in zip(*random_rules(chance), strict=True):
        for graph in (random_graph(chance) for _ in range(4)):
            found = rule.matcher.search(graph, lambda: True)
            own = {frozenset(rule.matcher.bound_nodes(match).items()) for match in found}
            assert own == brute_force(graph, blocks), written(blocks)
            matched += bool(own)
    assert matched > 200


def change_at_random(graph, chance):
    x, y = chance.choices(list(graph.features), k=2)
    label = UD.notation.read(chance.choice(LABELS))
    chance.choice(
        [
            lambda: graph.set_feature(x, chance.choice("fh"), chance.choice(["p", "q", None])),
            lambda: graph.add_edge((x, label, y)),
            lambda: [graph.delete_edge(edge) for edge in graph.outgoing[x][:1]],
            lambda: graph.reorder(chance.sample(graph.order, len(graph.order))),
            lambda: graph.add_node("N") if chance.random() < 0.5 else graph.delete_node(x),
        ]
    )()


def test_the_index_never_hides_a_rule_that_matches():
    chance, gained = random.Random(2), 0
    rules = random_rules(chance)[1]
    index = Index(rules)
    for _ in range(120):
        graph = random_graph(chance)
        failed = [rule for rule in rules if not rule.matcher.first(graph, lambda: True)]
        woken, supplied = 0, index.supplies(graph)
        change_at_random(graph, chance)
        for wakes, supplies in map(index.effect, graph.changes):
            woken, supplied = woken | wakes, supplied | supplies
        for rule in failed:
            if rule.matcher.first(graph, lambda: True):
                assert woken >> rule.number & 1 and not index.needs[rule.number] & ~supplied
                gained += 1
    assert gained > 200


CROSSED = "a X 3 p; b X 4 q; c X 0 root; d X 3 r; e PUNCT 3 punct"


@pytest.mark.parametrize(
    ("clauses", "forms"),
    [
        ("e: A -[p]-> X; f: B -> C; e >< f", "a"),
        ("e: A -[r]-> X; f: A -[punct]-> C; e << f", "d"),
        ("e: A -> X; f: A -[p]-> C; e <> f", "d e"),
        ("e: A -[q]-> B; X []; X << e", "c"),
        ("e: A -> X; e.delta = -2", "a b"),
        ("X [upos]; proj_size(X) = 4", "c"),
        ("X [upos]; cont_proj_size(X) < proj_size(X)", "d"),
        ("X [upos]; height(X) = 2", "d"),
        ("X [form=a]; global.is_not_projective; global.is_tree", "a"),
        ("X [form=a]; global.is_cyclic", ""),
        ("X [form=a]; meta.sent_id", ""),
        ("X [form=/A|B/i]", "a b"),
        ('X [form=re"[a-c]\\(x\\|\\)"]; X.form <> b', "a c"),
        ("e: A -> X; f: A -> B; e.label <> f.label; B [form=e]", "a d"),
    ],
)
def test_clauses_on_order_and_shape(clauses, forms):
    (rule,) = rewriter(f"rule r {{ pattern {{ {clauses} }} commands {{}} }}", "r").system.rules
    graph, matcher = graph_of(CROSSED), rule.matcher
    found = {graph.word(matcher.bound_nodes(m)["X"]) for m in matcher.search(graph, lambda: True)}
    assert " ".join(sorted(found)) == forms


def test_a_pattern_that_explodes_is_stopped():
    nodes = "; ".join(f"X{n}$ []" for n in range(12))
    error = rewrite(
        f"rule r {{ pattern {{ {nodes} }} commands {{}} }}", "Onf(r)", max_steps=9
    ).error
    assert re.search(r"t\.grs:1: in the pattern of rule r: more than 9,000 partial", str(error))
