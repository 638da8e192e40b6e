"""Runs classes: each gives its alternatives, the descriptions that survive unification.

A class is run once, and its alternatives are shared by all that use it. A call that passes no
variable copies nothing: its fragments are only listed beside the caller's.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple, TypeAlias

from toolchain.features.graph import Clash
from toolchain.metagrammar.conflicts import Conflict, of_clash
from toolchain.metagrammar.fragments import Draft, Fragment, Node
from toolchain.metagrammar.language.program import (
    LEXICAL_RECORDS,
    Call,
    Choice,
    Class,
    Interface,
    Mention,
    Place,
    Program,
    Relate,
    Step,
    Unify,
)

# A class with more alternatives is run afresh at each call, so that memory stays bounded.
_MOST_KEPT = 3000
_KEPT_CONFLICTS = 3

_Todo: TypeAlias = "tuple[Step, _Todo] | None"


class Context(NamedTuple):
    """What an alternative holds besides its own fragment. The masks are of classes in mutexes."""

    others: tuple[Fragment, ...]
    trace: tuple[str, ...]
    present: int
    barred: int


class Alternative(NamedTuple):
    own: Fragment
    context: Context

    @property
    def fragments(self) -> tuple[Fragment, ...]:
        return (self.own, *self.context.others)


_State: TypeAlias = tuple[Draft, Context, _Todo]


class Evaluator:
    """`conflicts` has, for each class, the first few reasons why an alternative of it failed."""

    def __init__(self, program: Program) -> None:
        self._program = program
        self._kept: dict[str, list[Alternative]] = {}
        self.conflicts: dict[str, list[Conflict]] = {}
        self._bits: dict[str, int] = {}
        self._rivals: dict[str, int] = {}
        for members in program.mutexes.values():
            bits = {name: self._bits.setdefault(name, 1 << len(self._bits)) for name in members}
            for name, bit in bits.items():
                self._rivals[name] = self._rivals.get(name, 0) | sum(bits.values()) - bit

    def alternatives(self, name: str) -> Iterable[Alternative]:
        definition = self._program.classes[name]
        if definition.alternatives > _MOST_KEPT:
            return self._run(definition)
        if name not in self._kept:
            self._kept[name] = list(self._run(definition))
        return self._kept[name]

    def _run(self, definition: Class) -> Iterator[Alternative]:
        name = definition.name
        start = Draft(definition.cells)
        context = Context((), (name,), self._bits.get(name, 0), self._rivals.get(name, 0))
        # A draft is copied before it is changed, so a class that only calls seals just one.
        untouched: Fragment | None = None
        stack: list[Iterator[_State]] = [iter([(start, context, _before(definition.steps, None))])]
        while stack:
            for shared, context, todo in stack[-1]:
                draft = shared
                while todo:
                    step, todo = todo
                    if isinstance(step, Call):
                        stack.append(self._called(step, draft, context, todo))
                        break
                    if isinstance(step, Choice):
                        stack.append(_chosen(step, draft, context, todo))
                        break
                    draft = draft.copy() if draft is shared else draft
                    if not self._apply(step, draft):
                        break
                else:
                    if draft is start:
                        untouched = untouched or start.seal(definition.instance)
                        yield Alternative(untouched, context)
                    else:
                        yield Alternative(draft.seal(definition.instance), context)
                    continue
                break
            else:
                stack.pop()

    def _called(self, call: Call, draft: Draft, ours: Context, todo: _Todo) -> Iterator[_State]:
        for own, theirs in self.alternatives(call.name):
            if ours.barred & theirs.present:
                self._excluded(call.place, ours.trace, theirs.trace)
                continue
            others, joined = ours.others + theirs.others, draft
            # A lexicon's fields are kept in their order, since a later one can override another.
            lexical = own.records and own.records[0].kind in LEXICAL_RECORDS
            if call.instance is not None or lexical:
                joined = draft.copy()
                if clash := joined.absorb(own, call.instance):
                    self._clashed(joined, clash, f"it uses {call.name}", call.place)
                    continue
            elif own.nodes or own.records or own.interface is not None:
                others += (own,)
            present, barred = ours.present | theirs.present, ours.barred | theirs.barred
            yield joined, Context(others, ours.trace + theirs.trace, present, barred), todo

    def _apply(self, step: Step, draft: Draft) -> bool:
        assert not isinstance(step, Call | Choice)
        clash = None
        if isinstance(step, Unify):
            clash = draft.graph.unify(step.left, step.right)
            clash = clash and clash._replace(path=step.path + clash.path)
        elif isinstance(step, Mention):
            draft.nodes.append(Node(step.cell, step.name, step.place))
        elif isinstance(step, Relate):
            draft.relations.append(step)
        elif isinstance(step, Interface):
            clash = draft.share(step.cell)
        else:
            draft.records.append(step)
        if clash:
            self._clashed(draft, clash, "they are made equal", step.place)
        return not clash

    def _clashed(self, draft: Draft, clash: Clash, how: str, place: Place) -> None:
        known = self.conflicts.setdefault(place.owner, [])
        if len(known) < _KEPT_CONFLICTS:
            headline = "two values do not unify"
            known.append(of_clash(self._program, draft.graph, clash, headline, (how, place)))

    def _excluded(self, place: Place, ours: tuple[str, ...], theirs: tuple[str, ...]) -> None:
        known = self.conflicts.setdefault(place.owner, [])
        if len(known) < _KEPT_CONFLICTS:
            known.append(
                next(
                    Conflict(
                        f"the mutex {mutex} keeps two classes apart",
                        ((a, members[a]), (b, members[b]), ("both are used", place)),
                    )
                    for mutex, members in self._program.mutexes.items()
                    for a in members.keys() & ours
                    for b in members.keys() & theirs
                    if a != b
                )
            )


def _chosen(choice: Choice, draft: Draft, context: Context, todo: _Todo) -> Iterator[_State]:
    return ((draft, context, _before(branch, todo)) for branch in choice.branches)


def _before(steps: tuple[Step, ...], todo: _Todo) -> _Todo:
    for step in reversed(steps):
        todo = step, todo
    return todo
