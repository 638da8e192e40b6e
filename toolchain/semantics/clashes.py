"""A contradiction in words: what clashes, where, who brought it, and what forbids it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from toolchain.errors import Source
from toolchain.features.printing import show_atoms
from toolchain.semantics.descriptions import Frame, FrameNode
from toolchain.semantics.hierarchy import TOP, Condition, Constraint, HasType
from toolchain.semantics.types import Rule, paths_of
from toolchain.semantics.unification import Contradiction, FrameGraph, Inference

_MOST_STEPS = 100


class Giver(NamedTuple):
    """Who gave a node of a frame: "'pizza'" or "the tree n0V", and the word's position."""

    name: str
    source: Source | None
    position: int | None = None


class Side(NamedTuple):
    """A type or a value; who brought it; and the constraints that led to it, the last first."""

    what: str
    givers: tuple[Giver, ...] = ()
    constraints: tuple[Constraint, ...] = ()

    def __str__(self) -> str:
        steps = [f"by `{each}` at {each.source}" for each in self.constraints]
        steps += [
            f"from {name}" + (f" at {source}" if source else "")
            for name, source, _ in self.givers
            if name or source
        ]
        return f"{self.what} ({', '.join(steps)})" if steps else self.what


class FrameClash(NamedTuple):
    """`path` starts with the type of a root. With no `constraint`, two values differ."""

    path: str
    sides: tuple[Side, ...]
    constraint: Constraint | None

    @property
    def sources(self) -> tuple[Source, ...]:
        """The constraint's place, then those of the sides."""
        rules = [each for side in self.sides for each in side.constraints]
        givers = [each for side in self.sides for each in side.givers]
        found = [each.source for each in (self.constraint, *givers, *rules) if each]
        return tuple(dict.fromkeys(filter(None, found)))

    def __str__(self) -> str:
        both = "both " if len(self.sides) == 2 else ""
        text = f"{self.path or 'one node'} cannot be {both}{' and '.join(map(str, self.sides))}"
        rule = self.constraint
        return f"{text}: `{rule}` at {rule.source} forbids it" if rule else text


def _anonymous(node: FrameNode) -> Giver:
    return Giver("the frame", node.source)


def explain(
    graph: FrameGraph,
    contradiction: Contradiction,
    giver: Callable[[FrameNode], Giver] = _anonymous,
    subtypes: bool = False,
) -> FrameClash:
    """`graph` is as the contradiction left it. With `subtypes`, steps to a supertype show too."""
    node, inference, clash = contradiction
    tracer, path = _Tracer(graph, giver, subtypes), _path_to(graph, graph.find(node))
    if clash is None:
        assert inference
        conditions = inference.antecedent or [HasType((), TOP)]
        sides = tuple(tracer.condition(node, each) for each in conditions)
        return FrameClash(".".join(path), sides, inference.constraint)
    if not path and clash.path and graph.types_of(node):
        path = [_name(graph, node)]
    sides = tuple(tracer.value(cell) for cell in (clash.left, clash.right))
    steps = [*path, *(name for name in clash.path if name.isprintable())]
    return FrameClash(".".join(steps), sides, inference and inference.constraint)


def first_clash(
    graph: FrameGraph, frame: Frame, giver: Callable[[FrameNode], Giver] = _anonymous
) -> FrameClash | None:
    """Add the frame to the graph and close it, or say why that fails."""
    found = graph.describe(frame) or graph.close()
    return found and explain(graph, found, giver)


def gravity(graph: FrameGraph) -> float:
    """How far a contradictory graph is from consistent. It is closed further to tell.

    Each node at fault counts one, and more if the types that clash there are high in the
    hierarchy: a hammer that must be sharp is a nearer miss than one that must be animate.
    """
    broken: set[tuple[int, Rule]] = set()
    stuck = graph.close(broken) is not None
    worst: dict[int, float] = {}
    for node, rule in broken:
        names = [each.type for each in rule.antecedent if isinstance(each, HasType)]
        weight = 1 + 1 / (1 + len(graph.types.supertypes(names)))
        worst[graph.find(node)] = max(weight, worst.get(graph.find(node), 0))
    return max(1, stuck + sum(worst.values()))


class _Tracer:
    def __init__(
        self, graph: FrameGraph, giver: Callable[[FrameNode], Giver], subtypes: bool
    ) -> None:
        self._graph, self._giver, self._subtypes = graph, giver, subtypes

    def condition(self, node: int, condition: Condition) -> Side:
        if not isinstance(condition, HasType) or condition.path:
            what = f"a node with {str(condition).removesuffix(f':{TOP}')}"
        else:
            what = "a node" if condition.type == TOP else condition.type
        origins = list(self._origins(node, condition))
        stated = [name for each in origins if isinstance(each, FrameNode) for name in each.types]
        if isinstance(condition, HasType) and not condition.path:
            types = self._graph.types
            kinds = [each for each in stated if what in types.supertypes([each])]
            if (kind := next(iter(types.most_specific(kinds)), what)) != what:
                what = f"{kind}, a kind of {what}"
        return self._side(what, origins)

    def value(self, cell: int) -> Side:
        value, graph = self._graph.value(cell), self._graph
        if isinstance(value, frozenset):
            origin = graph.origins.get(cell)
            shown = show_atoms(value)
            if any(each.name == shown for each in graph.types.hierarchy.types):
                shown = f"the atom {shown}, which is not [{shown}]"
            return self._side(shown, [origin] if origin else [])
        kinds = graph.types.most_specific(graph.types_of(cell))
        what = f"a node of type {' & '.join(kinds)}" if kinds else "a node"
        fact = graph.fact(cell, *kinds[:1])
        return self._side(what, list(self._trace(cell if fact is None else fact)))

    def _side(self, what: str, origins: list[FrameNode | Inference]) -> Side:
        givers = (self._giver(each) for each in origins if isinstance(each, FrameNode))
        # A step to a supertype is plain from "a kind of".
        steps = (
            each.constraint
            for each in origins
            if isinstance(each, Inference) and (self._subtypes or not each.constraint.is_subtyping)
        )
        return Side(what, tuple(dict.fromkeys(givers)), tuple(dict.fromkeys(steps)))

    def _origins(
        self, node: int, condition: Condition, seen: set[int] | None = None
    ) -> Iterator[FrameNode | Inference]:
        graph = self._graph
        for path in paths_of(condition):
            if isinstance(condition, HasType) and condition.type != TOP:
                end = graph.follow(node, path)
                yield from self._trace(
                    graph.fact(node if end is None else end, condition.type), seen
                )
                continue
            holder = graph.follow(node, path[:-1])
            stated = (
                each
                for each in graph.origins.values()
                if isinstance(each, FrameNode) and graph.find(each.cell) == holder
                if not path or path[-1] in dict(each.attributes)
            )
            if found := next(stated, None):
                yield found
            else:
                yield from self._trace(graph.fact(node), seen)

    def _trace(
        self, fact: int | None, seen: set[int] | None = None
    ) -> Iterator[FrameNode | Inference]:
        seen = set() if seen is None else seen
        if fact is None or fact in seen or (origin := self._graph.origins.get(fact)) is None:
            return
        seen.add(fact)
        yield origin
        if isinstance(origin, Inference) and len(seen) < _MOST_STEPS:
            for condition in origin.antecedent:
                yield from self._origins(origin.node, condition, seen)


def _name(graph: FrameGraph, node: int) -> str:
    return "&".join(graph.types.most_specific(graph.types_of(node))) or "[]"


def _path_to(graph: FrameGraph, target: int) -> list[str]:
    """The shortest from a root, which is named by its type. Empty for a root itself."""
    nodes = [n for n, cell in enumerate(graph.cells) if isinstance(cell, dict) and graph.is_node(n)]
    inner = {graph.find(to) for node in nodes for to in graph.attributes_of(node).values()}
    if target not in inner:
        return []
    for roots in [node for node in nodes if node not in inner], [n for n in nodes if n != target]:
        paths = {root: [_name(graph, root)] for root in roots}
        queue = list(paths)
        for node in queue:
            for name, cell in sorted(graph.attributes_of(node).items()):
                if (onward := graph.find(cell)) not in paths:
                    paths[onward] = [*paths[node], name]
                    queue.append(onward)
        if target in paths:
            return paths[target]
    return []
