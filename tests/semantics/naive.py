"""Frames as sets of facts, and unification as their deductive closure: slow, and plainly right."""

from itertools import count, product
from typing import NamedTuple

from toolchain.errors import Source
from toolchain.semantics.descriptions import Frame, FrameNode
from toolchain.semantics.hierarchy import Constraint, Declaration, HasType, Hierarchy, SameNode

TYPES, ATTRIBUTES = "pqrst", "ab"


class EndlessError(Exception):
    pass


class Facts(NamedTuple):
    """A variable is a number, and an atom a text."""

    nodes: set
    types: set
    edges: set


def closure(frame, atoms, constraints, most=40):
    """The facts that follow, or None. `atoms` has the value of the cells that have one."""

    def term(cell):
        return atoms.get(cell, cell)

    nodes = {term(node.cell) for node in frame.nodes}
    types = {(term(node.cell), name) for node in frame.nodes for name in node.types}
    edges = {(term(n.cell), name, term(to)) for n in frame.nodes for name, to in n.attributes}
    fresh = count(1000)

    def end(start, path, make=False):
        for name in path:
            found = [to for at, label, to in edges if (at, label) == (start, name)]
            if not found and not make:
                return None
            if not found:
                nodes.add(start)
                edges.add((start, name, onward := next(fresh)))
            start = found[0] if found else onward
        return start

    def holds(node, condition):
        if isinstance(condition, SameNode):
            return end(node, condition.left) == end(node, condition.right) is not None
        found = end(node, condition.path)
        if condition.type == "-":
            return bool(condition.path) and found is None
        return found is not None and (condition.type == "+" or (found, condition.type) in types)

    while True:
        if any(isinstance(node, str) for node in nodes):
            return None
        if len(edges) > most:
            raise EndlessError
        equal = next(
            ((x, y) for (*a, x), (*b, y) in product(edges, edges) if a == b and x != y), None
        )
        unmet = (
            (node, each)
            for node in sorted(nodes)
            for antecedent, consequent, _ in constraints
            if all(holds(node, condition) for condition in antecedent)
            for each in consequent
            if not holds(node, each)
        )
        if not equal:
            node, wanted = next(unmet, (None, None))
            if wanted is None:
                return Facts(nodes, types, edges)
            if isinstance(wanted, SameNode):
                equal = end(node, wanted.left, True), end(node, wanted.right, True)
            elif wanted.type == "-":
                return None
            elif wanted.type == "+":
                end(node, wanted.path, True)
            else:
                nodes.add(found := end(node, wanted.path, True))
                types.add((found, wanted.type))
        if equal:
            old, new = sorted(
                equal, key=lambda x: (isinstance(x, str), -x if type(x) is int else 0)
            )
            if isinstance(old, str) and old != new:
                return None
            for facts in nodes, types, edges:
                renamed = {_renamed(fact, old, new) for fact in facts}
                facts.clear()
                facts.update(renamed)


def _renamed(fact, old, new):
    if isinstance(fact, tuple):
        return tuple(_renamed(part, old, new) for part in fact)
    return new if fact == old else fact


def random_constraints(random):
    """Of every kind that XMG-2 has. Some are recursive."""

    def path():
        return tuple(random.choices(ATTRIBUTES, k=random.choice([1, 1, 2])))

    def own():
        return HasType((), random.choice(TYPES))

    def below(*others):
        return HasType(path(), random.choice([*TYPES, *others]))

    def same():
        return SameNode(path(), path())

    def side(*kinds):
        return tuple(random.choice(kinds)() for _ in range(random.choice([1, 1, 1, 2])))

    found = [((HasType((), x), HasType((), y)), (HasType((), "-"),)) for x, y in ("pq", "rs")]
    for _ in range(random.randint(1, 5)):
        antecedent = side(own, own, own, lambda: below("+", "+"), same)
        found.append((antecedent, side(own, own, lambda: below("+", "-"), same)))
    return [Constraint(*sides, Source("types", line)) for line, sides in enumerate(found, 1)]


def hierarchy_of(constraints):
    return Hierarchy(tuple(Declaration(name, Source("types")) for name in TYPES), (*constraints,))


def random_frame(random, variables=5):
    """Also the atoms of its cells. Nodes repeat, share values and loop."""
    nodes = [
        FrameNode(
            random.randrange(variables),
            tuple(random.sample(TYPES, random.choice([0, 1, 1]))),
            tuple(
                (name, random.randrange(variables + 2 * (random.random() < 0.3)))
                for name in random.sample(ATTRIBUTES, random.randint(0, 2))
            ),
        )
        for _ in range(random.randint(1, 4))
    ]
    return Frame(tuple(nodes)), {variables: "x", variables + 1: "y"}
