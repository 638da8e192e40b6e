"""Where the nodes of an elementary tree begin and end along the parser's walk of it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from toolchain.anchoring.instances import Instance
from toolchain.features.graph import Atoms, atoms_of
from toolchain.grammar.trees import Kind, Schema
from toolchain.parsing.facts import category_text, head_category
from toolchain.parsing.tag.kernel.seeds import Seed
from toolchain.parsing.tag.kernel.walks import Action, Move, Role


class Variable(NamedTuple):
    """A category that the tree leaves open. The root's has the number 0."""

    number: int
    atoms: Atoms | None


Label: TypeAlias = str | Variable


class Close(NamedTuple):
    """A node is complete. If it is `aside`, the walk entered it from a sister and now leaves it.

    A node `over_foot` is on the spine of a tree that is parsed without its foot. With `bare`, it
    has nothing else under it.
    """

    label: Label
    aside: bool
    over_foot: bool
    bare: bool = False


@dataclass(frozen=True, slots=True, eq=False)
class Stop:
    """One move, with the number of nodes that begin with it and the nodes that it completes."""

    action: Action
    leftwards: bool
    label: Label  # of the node where the move is made
    site: str
    opens: int
    closes: tuple[Close, ...]
    branch: Plan | None
    next: Stop | None


class Plan(NamedTuple):
    closes: tuple[Close, ...]  # the nodes that are complete before the first move
    first: Stop | None


# Trees that end alike share their stops, and so the forest's items.
_stop = lru_cache(maxsize=50_000)(Stop)


def plan_of(seed: Seed) -> Plan:
    tree = seed.trees[0][0]
    labels = fixed_labels(tree.schema) or _labels(
        tree.schema, [each.instance for trees in seed.trees for each in trees]
    )
    return _plan(tree.schema, labels, tree.anchor, seed.moves, seed.role)


@lru_cache(maxsize=20_000)
def fixed_labels(schema: Schema) -> tuple[Label, ...] | None:
    labels: list[Label] = []
    for node in schema.nodes:
        atoms = frozenset([""]) if node.kind is Kind.WORD else atoms_of(schema.cells, node.label)
        if atoms is None or len(atoms) != 1:
            return None
        labels += atoms
    return tuple(labels)


def _labels(schema: Schema, instances: list[Instance]) -> tuple[Label, ...]:
    """Where the readings of one derivation differ in a category, it may be that of any."""
    numbers: dict[int, int] = {}
    labels: list[Label] = []
    for number, node in enumerate(schema.nodes):
        cell = node.label
        while isinstance(link := instances[0].cells[cell], int):
            cell = link
        each = [instance.categories(number) for instance in instances]
        atoms = None if None in each else frozenset[str]().union(*filter(None, each))
        variable = Variable(numbers.setdefault(cell, len(numbers)), atoms)
        fixed = category_text(atoms) if atoms and len(atoms) == 1 else variable
        labels.append("" if node.kind is Kind.WORD else fixed)
    return tuple(labels)


@lru_cache(maxsize=20_000)
def _plan(
    schema: Schema,
    labels: tuple[Label, ...],
    anchor: int | None,
    moves: tuple[Move, ...],
    role: Role,
    top: int = 0,
) -> Plan:
    nodes = schema.nodes
    start = top if anchor is None else anchor
    while nodes[start].children:
        start = nodes[start].children[0]
    foot = schema.foot if role in (Role.LEFT, Role.RIGHT) else None
    opens = [0] * len(moves)
    closes: list[list[Close]] = [[] for _ in range(len(moves) + 1)]
    branches = {move.node for move in moves if move.action is Action.BRANCH}

    def visit(number: int) -> set[int]:
        """Places the node's ends among the moves, after its children's. Gives all under it."""
        if number in branches and number != top:
            return {number}
        under = {number}.union(*map(visit, nodes[number].children))
        if nodes[number].kind in (Kind.SUBSTITUTION, Kind.FOOT):
            return under
        own = [
            index
            for index, move in enumerate(moves)
            if move.node in under and (move.node, move.action) != (number, Action.ADJOIN)
        ]
        close = Close(labels[number], start not in under, foot in under)
        if nodes[number].kind is Kind.WORD:
            return under
        if not close.aside:
            closes[own[-1] + 1 if own else 0].append(close)
        elif own:
            opens[own[0]] += 1
            closes[own[-1] + 1].append(close)
        elif close.over_foot:
            closes[0].insert(0, close._replace(aside=False, bare=True))
        return under

    visit(top)
    stop = None
    for index, move in reversed(list(enumerate(moves))):
        branch = None
        if move.action is Action.BRANCH:
            branch = _plan(schema, labels, None, move.branch, Role.BRANCH, move.node)
        site = "" if branch else head_category(schema, move.node)
        where = (move.action, move.leftwards, labels[move.node], site)
        stop = _stop(*where, opens[index], tuple(closes[index + 1]), branch, stop)
    return Plan(tuple(closes[0]), stop)
