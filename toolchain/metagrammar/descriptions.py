"""From an alternative to a problem for the solver, and from a model to its features."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple
from weakref import WeakKeyDictionary

from toolchain.errors import FormatError
from toolchain.features.graph import Clash, Graph
from toolchain.metagrammar.conflicts import Conflict, of_clash
from toolchain.metagrammar.fragments import Draft, Fragment, shifted
from toolchain.metagrammar.language.program import COLOUR, FEATURES, PROPERTIES, Program, Record
from toolchain.metagrammar.principles import Principles, Profile, facts_of
from toolchain.metagrammar.solver.problem import Link, Problem

MAX_NODES = 300
_HALVES = PROPERTIES, FEATURES


class Unified(NamedTuple):
    """The features of a description once its nodes are identified."""

    graph: Graph
    nodes: dict[int, tuple[dict[str, int], int]]  # the properties and features of each head
    records: list[Record]
    interface: int


class Failure(NamedTuple):
    """`nodes` are the two that could not be one; none if it is the interfaces that clash."""

    graph: Graph
    clash: Clash
    nodes: tuple[int, ...] = ()


class _Digest(NamedTuple):
    profiles: list[Profile]
    leaks: bool


class Describer:
    def __init__(self, program: Program) -> None:
        self._program = program
        self.principles = Principles(program.principles)
        self._digests: WeakKeyDictionary[Fragment, _Digest] = WeakKeyDictionary()

    def pose(self, fragments: Sequence[Fragment]) -> tuple[Sequence[Fragment], Problem | None]:
        """The problem, and the fragments whose nodes it numbers in order."""
        digests = [self._digests.get(each) or self._digest(each) for each in fragments]
        if len(fragments) > 1 and any(digest.leaks for digest in digests):
            whole = self.fuse(fragments)
            return (fragments, None) if isinstance(whole, Conflict) else self.pose([whole])
        profiles: list[Profile] = []
        links: list[Link] = []
        for fragment, digest in zip(fragments, digests, strict=True):
            base = len(profiles)
            links += [(op, base + a, base + b) for op, a, b, _ in fragment.relations]
            profiles += digest.profiles
        if len(profiles) > MAX_NODES:
            raise FormatError(f"a description has more than {MAX_NODES} nodes, which is the limit")
        return fragments, self.principles.problem(profiles, links) if profiles else None

    def fuse(self, fragments: Sequence[Fragment]) -> Fragment | Conflict:
        draft = Draft()
        for fragment in fragments:
            if clash := draft.absorb(fragment):
                return of_clash(self._program, draft.graph, clash, "two interfaces do not unify")
        return draft.seal(draft.graph.add())

    def _digest(self, fragment: Fragment) -> _Digest:
        profiles = [
            self.principles.profile(facts_of(fragment.cells, node.cell)) for node in fragment.nodes
        ]
        digest = self._digests[fragment] = _Digest(profiles, self.principles.leaks(fragment))
        return digest


def unify(fragments: Sequence[Fragment], heads: Sequence[int]) -> Unified | Failure:
    graph = Graph([{}])
    cells: list[int] = []
    records: list[Record] = []
    for fragment in fragments:
        base = fragment.add_to(graph)
        cells += range(base, base + len(fragment.nodes))
        if fragment.records:
            records += [shifted(record, base) for record in fragment.records]
        if fragment.interface is not None and (clash := graph.unify(0, base + fragment.interface)):
            return Failure(graph, clash)
    nodes: dict[int, tuple[dict[str, int], int]] = {}
    for node, (cell, head) in enumerate(zip(cells, heads, strict=True)):
        halves = graph.value(cell)
        assert isinstance(halves, dict)
        if len(halves) > len(_HALVES):
            # `?Node.f = v` and `?Node = [f = v]` speak of the node's features.
            dotted = graph.add({name: to for name, to in halves.items() if name not in _HALVES})
            if clash := graph.unify(halves[FEATURES], dotted):
                return Failure(graph, clash, (node, node))
        found = graph.value(halves[PROPERTIES])
        properties = found if isinstance(found, dict) else {}
        if node == head:
            nodes[node] = properties, halves[FEATURES]
            continue
        known, features = nodes[head]
        clash = graph.unify(features, halves[FEATURES])
        # Colours say which nodes may be one; they are not themselves unified.
        for name, value in properties.items():
            if not clash and name in known and name != COLOUR:
                clash = graph.unify(known[name], value)
                clash = clash and clash._replace(path=(name, *clash.path))
        if clash:
            return Failure(graph, clash, (head, node))
        nodes[head] = properties | known, features
    return Unified(graph, nodes, records, 0)
