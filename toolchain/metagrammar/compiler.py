"""Compiles one family: every alternative of its class, and every model of each."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import groupby, islice
from typing import NamedTuple

from toolchain.errors import FormatError, counted
from toolchain.metagrammar.conflicts import Conflict
from toolchain.metagrammar.descriptions import Describer, Unified, unify
from toolchain.metagrammar.entries import UNNAMED, EntryWriter, quoted
from toolchain.metagrammar.evaluation import Alternative, Evaluator
from toolchain.metagrammar.fragments import Fragment
from toolchain.metagrammar.frames import solutions, type_system
from toolchain.metagrammar.language.program import FRAME_RECORDS, Program
from toolchain.metagrammar.polarized import DescriptionWriter, identifications
from toolchain.metagrammar.solver.models import Model, models
from toolchain.metagrammar.solver.problem import ExhaustedError, Problem, Steps
from toolchain.semantics.types import TypeSystem

MAX_MODELS = 2000
# The other limits grow with that one.
_TREES_PER_MODEL, _STEPS_PER_MODEL, _ALTERNATIVES_PER_MODEL = 10, 200, 500
_KEPT_PROBLEMS, _SHOWN_CONFLICTS = 20_000, 3


class CompiledFamily(NamedTuple):
    """`xml` is its entries. If it has none, `failure` says why."""

    name: str
    trees: int
    xml: bytes
    failure: str = ""


class Compiler:
    """Families compiled by one compiler share their classes' alternatives and solved problems."""

    def __init__(self, program: Program, max_models: int = MAX_MODELS) -> None:
        self.program = program
        self._max_models = max_models
        self._evaluator = Evaluator(program)
        self.describer = Describer(program)
        self._solved: dict[Problem, list[Model]] = {}
        self._frame_conflicts: dict[Conflict, None] = {}

    def family(self, name: str) -> CompiledFamily:
        """Its trees, or in an Interaction Grammar its descriptions."""
        return self._entries(name, self._descriptions if self.program.signed else self._trees)

    def meanings(self, name: str) -> CompiledFamily:
        """The entries of a class that has no node, as in a frame lexicon."""
        return self._entries(name, self._meanings)

    def _entries(self, name: str, bodies: Callable[[Alternative], Iterator[str]]) -> CompiledFamily:
        traces: dict[str, tuple[str, ...]] = {}
        self._frame_conflicts.clear()
        try:
            for alternative in self.alternatives(name):
                for body in bodies(alternative):
                    traces.setdefault(body, alternative.context.trace)
                if len(traces) > (most := self._max_models * _TREES_PER_MODEL):
                    raise FormatError(f"class {name} has more than {most:,} trees; {_RAISE}")
        except FormatError as error:
            source = error.source or self.program.classes[name].source
            raise FormatError(error.message, source, error.excerpt) from None
        entries = [_entry(name, number, *each) for number, each in enumerate(traces.items())]
        clashes = "\n".join(map(str, self._frame_conflicts))
        failure = "" if entries else clashes or self.why(name)
        return CompiledFamily(name, len(entries), "".join(entries).encode(), failure)

    def alternatives(self, name: str) -> Iterator[Alternative]:
        definition = self.program.classes[name]
        if definition.alternatives > (most := self._max_models * _ALTERNATIVES_PER_MODEL):
            message = f"the disjunctions of class {name} make more than {most:,} descriptions"
            raise FormatError(f"{message}; split it, or {_RAISE}", definition.source)
        return iter(self._evaluator.alternatives(name))

    def why(self, name: str) -> str:
        """Why a class has no tree: some lines for each of the first few conflicts."""
        from toolchain.metagrammar.explanation import conflicts

        return "\n".join(map(str, conflicts(name, self.program, self._evaluator, self.describer)))

    def _trees(self, alternative: Alternative) -> Iterator[str]:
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
                for framed in self._framed(unified):
                    yield from (EntryWriter(framed).tree(tree) for tree in trees)

    def _meanings(self, alternative: Alternative) -> Iterator[str]:
        if isinstance(unified := unify(alternative.fragments, ()), Unified):
            yield from (EntryWriter(framed).tree(None) for framed in self._framed(unified))

    def _descriptions(self, alternative: Alternative) -> Iterator[str]:
        whole = self.describer.fuse(alternative.fragments)
        if isinstance(whole, Conflict) or not (problem := self.describer.pose([whole])[1]):
            return
        if stray := next((each for each in whole.records if each.kind in FRAME_RECORDS), None):
            raise FormatError("an Interaction Grammar cannot have frames", stray.place.source)
        try:
            for heads in identifications(problem, Steps(self._max_models * _STEPS_PER_MODEL)):
                if isinstance(unified := unify([whole], heads), Unified):
                    yield DescriptionWriter(unified, whole, heads).description(problem)
        except ExhaustedError:
            raise FormatError(f"its white nodes can join too many black ones; {_RAISE}") from None

    def _framed(self, unified: Unified) -> Iterator[Unified]:
        if not any(record.kind in FRAME_RECORDS for record in unified.records):
            yield unified
            return
        for solution in solutions(self._types, unified.graph, unified.records):
            if not isinstance(solution, Conflict):
                yield unified._replace(graph=solution)
            elif len(self._frame_conflicts) < _SHOWN_CONFLICTS:
                self._frame_conflicts[solution] = None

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


def _entry(family: str, number: int, body: str, trace: tuple[str, ...]) -> str:
    name = quoted(f"{family}_{number}")
    classes = "".join([f"<class>{each}</class>" for each in dict.fromkeys(reversed(trace))])
    return (
        f'<entry name="{name}">\n<family>{family}</family>\n<trace>{classes}</trace>\n'
        f"{body.replace(UNNAMED, name, 1)}</entry>\n"
    )
