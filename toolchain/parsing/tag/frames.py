"""Keeps the derivations of a forest whose frames unify, without listing them.

The chart knows nothing of frames. This pass goes through its forest bottom up, and splits each item
by its *residue*: the part of its frames and features that the rest of a derivation could still
contradict. Derivations with one residue stay packed, and one that fails is dropped at the first
item where it does. As in the chart, the readings of one tree walk together as the members of a
state, so a derivation is counted once; but trees that bring different frames walk apart.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.instances import Instance
from toolchain.automaton import members, union
from toolchain.budget import Budget
from toolchain.features.graph import Frozen
from toolchain.grammar.grammar import Grammar
from toolchain.parsing.tag.forest import Forest, Root
from toolchain.parsing.tag.kernel.seeds import Material, Seed
from toolchain.parsing.tag.kernel.states import State
from toolchain.parsing.tag.kernel.walks import Action, Move
from toolchain.parsing.tag.kernel.ways import Item, Way
from toolchain.semantics.descriptions import NO_FRAME
from toolchain.semantics.types import TypeSystem
from toolchain.semantics.unification import FrameGraph

_BYTES_PER_WAY = 120
_BYTES_PER_CELL = 150
# The roots of a finished tree are its label and top; an auxiliary tree's foot's bottom; and its
# root's bottom, if what adjoins at that root is stacked at the site that the tree adjoins to.
_STACKING = 4


class _Residue(NamedTuple):
    """`graph` has the label, top and bottom of each site that is left, then `arity` more roots."""

    sites: int
    arity: int
    graph: Frozen


# A branch does not know its tree, so it only lists what its sites took: None for no adjunction.
_Taken: TypeAlias = tuple[_Residue | None, ...]
# The number of a member of the chart's state, and what it has come to.
_Member: TypeAlias = tuple[int, _Residue | _Taken]
_Step: TypeAlias = tuple[State, State | None]


class _FramedForest(Forest):
    links: dict[_Step, list[tuple[int, int, int]]]  # a member of each state, and what they give

    def origins(
        self, before: State, taken: State | None, after: State, wanted: int
    ) -> Iterator[tuple[int, int]]:
        links = self.links[before, taken]
        return ((mine, theirs) for mine, theirs, result in links if wanted >> result & 1)


def has_frames(material: Material) -> bool:
    trees = (*material.choices, *material.wordless)
    return any(
        isinstance(tree, AnchoredTree) and tree.instance.frame is not NO_FRAME for tree in trees
    )


def with_frames(forest: Forest, grammar: Grammar, budget: Budget) -> Forest:
    return _Splitter(forest, grammar, budget).run()


class _Splitter:
    def __init__(self, forest: Forest, grammar: Grammar, budget: Budget) -> None:
        self._forest, self._grammar, self._budget = forest, grammar, budget
        self._states: dict[tuple[State, frozenset[_Member]], State] = {}
        self._members: dict[State, list[_Member]] = {}
        self._moves: dict[_Step, State | None] = {}
        self._links: dict[_Step, list[tuple[int, int, int]]] = {}
        self._bytes = 0

    def run(self) -> Forest:
        parts: dict[Item, list[Item]] = {}
        for item in self._forest.items:
            found: dict[State, Item] = {}
            for state, way in self._ways(item, parts):
                if state not in found:
                    found[state] = Item(state, item.start, item.end)
                found[state].ways.append(way)
                self._bytes += _BYTES_PER_WAY
            self._budget.check(self._bytes)
            parts[item] = list(found.values()) if item.ways else [item]
        roots = [
            Root(part, accepted)
            for root in self._forest.roots
            for part in parts[root.item]
            if (accepted := self._accepted(part.state, root.members))
        ]
        framed = object.__new__(_FramedForest)
        vars(framed).update(vars(self._forest), links=self._links)
        return framed.rebuilt([part for split in parts.values() for part in split], roots)

    def _ways(self, item: Item, parts: dict[Item, list[Item]]) -> Iterator[tuple[State, Way]]:
        for way in item.ways:
            if isinstance(way, Seed):
                yield from ((seed.state, seed) for seed in self._seeds(way))
                continue
            before, taken = way
            for left in parts[before]:
                self._budget.check(self._bytes)
                for right in parts[taken] if taken else [None]:
                    step = left.state, right.state if right else None
                    if step not in self._moves:
                        old = before.state, taken.state if taken else None
                        self._moves[step] = self._move(step, old, item.state)
                    if state := self._moves[step]:
                        yield state, (left, right)

    def _seeds(self, seed: Seed) -> Iterator[Seed]:
        if not seed.trees:
            empty: list[_Member] = [(number, ()) for number in range(len(seed.state.members))]
            yield seed._replace(state=self._state(seed.state, empty))
        bundles: dict[object, dict[_Member, list[AnchoredTree]]] = {}
        for number, trees in enumerate(seed.trees):
            for tree in trees:
                if residue := _start(tree.instance, seed.moves, self._grammar.types):
                    key = tree.schema.frame, *(c for c in tree.instance.classes if c.frame)
                    bundles.setdefault(key, {}).setdefault((number, residue), []).append(tree)
        for bundle in bundles.values():
            state = self._state(seed.state, bundle)
            readings = tuple(tuple(bundle[member]) for member in self._members[state])
            yield seed._replace(state=state, trees=readings)

    def _move(self, step: _Step, old: _Step, after: State) -> State | None:
        """`old` is the same step between the chart's states, which leads to `after`."""
        before, taken = step
        mine = self._members[before]
        theirs: list[_Member] = self._members.get(taken, [(0, ())]) if taken else [(0, (None,))]
        results: list[tuple[int, int, _Member]] = []
        for target in range(len(after.members)):
            allowed = set(self._forest.origins(*old, after, 1 << target))
            for i, (left, walk) in enumerate(mine):
                for j, (right, offered) in enumerate(theirs):
                    if (left, right) in allowed and (
                        onward := self._take(walk, offered)
                    ) is not None:
                        results.append((i, j, (target, onward)))
        if not results:
            return None
        state = self._state(after, (member for _, _, member in results))
        self._links[step] = [(i, j, self._members[state].index(each)) for i, j, each in results]
        return state

    def _take(
        self, walk: _Residue | _Taken, offered: _Residue | _Taken
    ) -> _Residue | _Taken | None:
        taken: _Taken = (offered,) if isinstance(offered, _Residue) else offered
        if not isinstance(walk, _Residue):
            return (*walk, *taken)
        for each in taken:
            if (onward := _attach(walk, each, self._grammar.types)) is None:
                return None
            self._bytes += _BYTES_PER_CELL * len(onward.graph.cells)
            walk = onward
        return walk

    def _state(self, old: State, given: Iterable[_Member]) -> State:
        distinct = list(dict.fromkeys(given))
        key = old, frozenset(distinct)
        if key not in self._states:
            own = tuple(old.members[number] for number, _ in distinct)
            state = self._states[key] = State(own, old.role, old.goal, old.trail)
            self._members[state] = distinct
        return self._states[key]

    def _accepted(self, state: State, allowed: int) -> int:
        """The members whose frames bear the axiom and the start features."""

        def fits(residue: _Residue | _Taken) -> bool:
            assert isinstance(residue, _Residue)
            graph = FrameGraph(self._grammar.types)
            label, top, *_ = graph.load(residue.graph)
            return not (
                graph.unify(label, graph.atom(self._grammar.axiom))
                or graph.unify(top, graph.load(self._grammar.start)[0])
                or graph.close()
            )

        numbers = set(members(allowed))
        found = enumerate(self._members[state])
        return union(1 << n for n, (old, residue) in found if old in numbers and fits(residue))


def _sites(moves: tuple[Move, ...]) -> Iterator[int]:
    for move in moves:
        if move.action in (Action.SUBSTITUTE, Action.ADJOIN):
            yield move.node
        yield from _sites(move.branch)


@lru_cache(maxsize=4096)
def _start(instance: Instance, moves: tuple[Move, ...], types: TypeSystem) -> _Residue | None:
    nodes, foot, sites = instance.schema.nodes, instance.schema.foot, list(_sites(moves))
    result = [nodes[0].label, nodes[0].top]
    if foot is not None:
        result.append(nodes[foot].bottom)
        result += [nodes[0].bottom] if nodes[0].adjoinable and 0 not in sites else []
    graph = FrameGraph(types, instance.cells)
    if graph.describe(instance.frame) or graph.close():
        return None
    roots = [cell for n in sites for cell in (nodes[n].label, nodes[n].top, nodes[n].bottom)]
    return _Residue(len(sites), len(result), graph.residue([*roots, *result]))


@lru_cache(maxsize=4096)
def _attach(host: _Residue, child: _Residue | None, types: TypeSystem) -> _Residue | None:
    """The walk after its next site has taken a tree, or with None, no adjunction."""
    graph = FrameGraph(types)
    label, top, bottom, *rest = graph.load(host.graph)[: 3 * host.sites + host.arity]
    pairs, sites = [(top, bottom)], host.sites - 1
    if child:
        theirs = graph.load(child.graph)
        pairs = list(zip((label, top, bottom), theirs[: child.arity], strict=False))
        if child.arity == _STACKING:
            rest, sites = [label, top, theirs[_STACKING - 1], *rest], host.sites
    if any(graph.unify(*pair) for pair in pairs) or graph.close():
        return None
    return _Residue(sites, host.arity, graph.residue(rest))
