"""Compiles one family: every alternative of its class, and every model of each."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import groupby, islice
from typing import NamedTuple, TypeVar

from toolchain.errors import FormatError, Source, counted
from toolchain.metagrammar.conflicts import Conflict
from toolchain.metagrammar.descriptions import Describer, Unified, unify
from toolchain.metagrammar.entries import EntryWriter, entry, with_frame
from toolchain.metagrammar.evaluation import Alternative, Evaluator
from toolchain.metagrammar.fragments import Fragment
from toolchain.metagrammar.frames import closures, frame_of, type_system
from toolchain.metagrammar.language.program import FRAME_RECORDS, Program
from toolchain.metagrammar.outline import Role
from toolchain.metagrammar.solver.arrangement import Tree
from toolchain.metagrammar.solver.models import Model, models
from toolchain.metagrammar.solver.problem import ExhaustedError, Problem, Steps
from toolchain.semantics.types import TypeSystem
from toolchain.semantics.unification import FrameGraph

MAX_MODELS = 2000
# The other limits grow with that one.
_TREES_PER_MODEL, _STEPS_PER_MODEL, _ALTERNATIVES_PER_MODEL = 10, 200, 500
_KEPT_PROBLEMS, _SHOWN_CONFLICTS = 20_000, 3


_Key = TypeVar("_Key", bound=Hashable)


class CompiledFamily(NamedTuple):
    """`xml` is its entries. If it has none, `failure` says why."""

    name: str
    trees: int
    xml: bytes
    failure: str
    frame_types: Mapping[str, Source]  # where each is first given


class Solution(NamedTuple):
    """One entry. It has no tree if it is a meaning, or a description of an Interaction Grammar."""

    unified: Unified
    tree: Tree | None
    closed: FrameGraph | None = None  # the same graph with its frames unified, if it has any
    description: str = ""  # as XML

    def xml(self) -> str:
        """Equal entries have equal texts."""
        unified = self.unified._replace(graph=self.closed) if self.closed else self.unified
        return self.description or EntryWriter(unified).tree(self.tree)


class Compiler:
    """Families compiled by one compiler share their classes' alternatives and solved problems."""

    def __init__(self, program: Program, max_models: int = MAX_MODELS) -> None:
        self.program = program
        self._max_models = max_models
        self._evaluator = Evaluator(program)
        self.describer = Describer(program)
        self._solved: dict[Problem, list[Model]] = {}
        # Of the class that was compiled last.
        self._frame_conflicts: dict[Conflict, None] = {}
        self._frame_types: dict[str, Source] = {}

    def family(self, name: str, role: Role = Role.TREES) -> CompiledFamily:
        traces = self.distinct(name, role, Solution.xml)
        if role is Role.MEANINGS or (self.program.hierarchy and not self.program.signed):
            traces = {with_frame(body): trace for body, trace in traces.items()}
        entries = [entry(name, number, *each) for number, each in enumerate(traces.items())]
        failure = "" if entries else self.why(name)
        xml = "".join(entries).encode()
        return CompiledFamily(name, len(entries), xml, failure, self._frame_types)

    def distinct(
        self, name: str, role: Role, form: Callable[[Solution], _Key]
    ) -> dict[_Key, tuple[str, ...]]:
        """The different forms of a class's solutions, each with the trace of the first."""
        solve = self._descriptions if self.program.signed else self._trees
        solve = self._meanings if role is Role.MEANINGS else solve
        traces: dict[_Key, tuple[str, ...]] = {}
        self._frame_conflicts, self._frame_types = {}, {}
        try:
            for alternative in self.alternatives(name):
                for solution in solve(alternative):
                    traces.setdefault(form(solution), alternative.context.trace)
                    if len(traces) > (most := self._max_models * _TREES_PER_MODEL):
                        raise FormatError(f"class {name} has more than {most:,} trees; {_RAISE}")
        except FormatError as error:
            source = error.source or self.program.classes[name].source
            raise FormatError(error.message, source, error.excerpt) from None
        return traces

    def alternatives(self, name: str) -> Iterator[Alternative]:
        definition = self.program.classes[name]
        if definition.alternatives > (most := self._max_models * _ALTERNATIVES_PER_MODEL):
            message = f"the disjunctions of class {name} make more than {most:,} descriptions"
            raise FormatError(f"{message}; split it, or {_RAISE}", definition.source)
        return iter(self._evaluator.alternatives(name))

    def why(self, name: str) -> str:
        """Why the class that was just compiled has no entry: the first few conflicts."""
        from toolchain.metagrammar.explanation import conflicts

        framed = self._frame_conflicts
        found = framed or conflicts(name, self.program, self._evaluator, self.describer)
        return "\n".join(map(str, found))

    def _trees(self, alternative: Alternative) -> Iterator[Solution]:
        fragments, problem = self.describer.pose(alternative.fragments)
        if problem is None:
            return
        found = self._solved.get(problem)
        if found is None:
            if len(self._solved) > _KEPT_PROBLEMS:
                self._solved.clear()
            found = self._solved[problem] = self._solve(problem, alternative, fragments)
        for heads, group in groupby(found, key=lambda model: model.heads):
            if isinstance(unified := unify(fragments, heads), Unified):
                trees = [model.tree for model in group]
                for closed in self._closures(unified):
                    yield from (Solution(unified, tree, closed) for tree in trees)

    def _meanings(self, alternative: Alternative) -> Iterator[Solution]:
        if isinstance(unified := unify(alternative.fragments, ()), Unified):
            yield from (Solution(unified, None, closed) for closed in self._closures(unified))

    def stated(self, name: str) -> Iterator[Solution]:
        """The alternatives of a class with no node, whether or not their frames unify."""
        for alternative in self.alternatives(name):
            if isinstance(unified := unify(alternative.fragments, ()), Unified):
                yield Solution(unified, None)

    def _descriptions(self, alternative: Alternative) -> Iterator[Solution]:
        from toolchain.metagrammar.polarized import DescriptionWriter, identifications

        whole = self.describer.fuse(alternative.fragments)
        if isinstance(whole, Conflict) or not (problem := self.describer.pose([whole])[1]):
            return
        if stray := next((each for each in whole.records if each.kind in FRAME_RECORDS), None):
            raise FormatError("an Interaction Grammar cannot have frames", stray.place.source)
        try:
            for heads in identifications(problem, Steps(self._max_models * _STEPS_PER_MODEL)):
                if isinstance(unified := unify([whole], heads), Unified):
                    text = DescriptionWriter(unified, whole, heads).description(problem)
                    yield Solution(unified, None, description=text)
        except ExhaustedError:
            raise FormatError(f"its white nodes can join too many black ones; {_RAISE}") from None

    def _closures(self, unified: Unified) -> Iterator[FrameGraph | None]:
        if not any(record.kind in FRAME_RECORDS for record in unified.records):
            yield None
            return
        frame = frame_of(unified.graph, unified.records)
        for node in frame.nodes:
            for name in node.types:
                self._frame_types.setdefault(name, node.source or Source(""))
        for found in closures(self._types, unified.graph, frame, unified.records):
            if not isinstance(found, Conflict):
                yield found
            elif len(self._frame_conflicts) < _SHOWN_CONFLICTS:
                self._frame_conflicts[found] = None

    @cached_property
    def _types(self) -> TypeSystem:
        return type_system(self.program.hierarchy)

    def _solve(
        self, problem: Problem, alternative: Alternative, fragments: Sequence[Fragment]
    ) -> list[Model]:
        most = self._max_models
        try:
            found = list(islice(models(problem, Steps(most * _STEPS_PER_MODEL)), most + 1))
            if len(found) <= most:
                return found
            fault = f"has more than {counted(most, 'model')}"
        except ExhaustedError:
            fault = "leaves too many trees to try"
        from toolchain.metagrammar.explanation import looseness

        name, *used = dict.fromkeys(alternative.context.trace)
        made_of = f" (with {', '.join(used)})" if used else ""
        advice = "relate or colour its nodes" if problem.whites is None else "relate its nodes"
        message = f"a description of class {name}{made_of} {fault}; {advice}, or {_RAISE}"
        raise FormatError(message, excerpt=str(looseness(fragments, problem)))


_RAISE = "raise `ltag compile --max-models`"
