"""Strategies: which rules apply when, and which of the graphs that they give are kept.

A strategy maps a graph to a set of graphs:

    a rule or package   each result of one step
    Seq(a, b)           b on each result of a
    Alt(a, b)           the results of both
    Pick(a)             the first result of a
    Try(a)              those of a, or else the graph itself
    If(a, b, c)         those of b if a can take a step, or else those of c
    Iter(a)             every normal form: what a leads to and then leaves alone
    Onf(a)              one normal form, by always taking the first step that a can take

A normal form that has a forbidden pattern of a package in `a` is dropped.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from toolchain.budget import Budget
from toolchain.errors import LimitError, LtagError, Source
from toolchain.rewriting.graphs import Graph
from toolchain.rewriting.index import Index
from toolchain.rewriting.steps import MAX_STEPS, State, Step, Stepper, bindings
from toolchain.rewriting.systems import Definition, Expression, Package, Reference, Rule, System

_RULES = "rules"
_TURNS_PER_STEP = 100
# For each graph that is no normal form: one that it leads to, and the rules that apply to it.
_Onward = dict[object, tuple[object, list[Rule]]]


@dataclass(eq=False, slots=True)
class _Plan:
    """A strategy with its names looked up. It is cyclic if the strategy calls itself."""

    operator: str
    source: Source | None = None
    title: str = ""  # of a rule, a package or a named strategy
    parts: list[_Plan] = field(default_factory=list)
    rules: int = 0
    forbidden: list[Rule] = field(default_factory=list)

    def walk(self) -> list[_Plan]:
        found = [self]
        seen = {self}
        for plan in found:
            found += (new := [part for part in dict.fromkeys(plan.parts) if part not in seen])
            seen.update(new)
        return found


class Result(NamedTuple):
    graph: Graph
    last: Step | None  # under tracing


class Dropped(NamedTuple):
    """A normal form, and the forbidden pattern that it has."""

    result: Result
    pattern: Rule
    where: str

    def __str__(self) -> str:
        return f"a normal form has the forbidden pattern {self.pattern} at {self.where}"


class Outcome(NamedTuple):
    """If an `error` ended the work, there are no results, and `latest` says how far it got.

    With neither an error nor a result, `dead_end` says where the last graph was lost.
    """

    seed: Graph
    results: list[Result]
    dropped: list[Dropped]
    error: LtagError | None
    dead_end: LtagError | None
    applied: list[Rule]
    latest: Step | None
    turns: list[tuple[Step | None, int]]

    @property
    def graphs(self) -> list[Graph]:
        return [result.graph for result in self.results]


class Rewriter:
    """A strategy of a system, ready for any number of graphs.

    With `safe`, a command that has no effect is an error.
    """

    def __init__(
        self, system: System, strategy: Expression, max_steps: int = MAX_STEPS, safe: bool = False
    ) -> None:
        self.system, self.max_steps, self.safe = system, max_steps, safe
        self._named: dict[int, _Plan] = {}
        self._plan = self._resolve(strategy, system.top)
        plans, reached = self._plan.walk(), 0
        self.warnings: list[LtagError] = []
        for plan in plans:
            reached |= plan.rules
            if plan.operator in ("Onf", "Iter"):
                inner = plan.parts[0].walk()
                modules = [each for each in inner if each.operator == _RULES]
                plan.forbidden = [rule for each in modules for rule in each.forbidden]
                self.warnings += _surprises(inner) if plan.operator == "Onf" else ()
        self.reachable = [rule for rule in system.rules if reached >> rule.number & 1]
        self._index = Index(self.reachable)

    def rewrite(self, graph: Graph, tracing: bool = False, budget: Budget | None = None) -> Outcome:
        limits = self.max_steps, self.safe, tracing, budget or Budget()
        stepper = Stepper(self.system.rules, self._index, *limits)
        run = _Run(graph, stepper, self.max_steps * _TURNS_PER_STEP)
        states: list[State] = []
        error = None
        try:
            states = run.every(self._plan, State(graph, self._index.supplies(graph)))
        except RecursionError:
            error = self._recursion()
        except LtagError as raised:
            error = raised
        results = [Result(state.graph, state.last) for state in states]
        traces = stepper.applied, stepper.latest, stepper.turns
        dead_end = None if results or error else run.dead_end()
        return Outcome(graph, results, run.dropped, error, dead_end, *traces)

    def _recursion(self) -> LtagError:
        named = [plan for plan in self._named.values() if plan in plan.parts[0].walk()]
        which = " or ".join(f"{plan.title} ({plan.source})" for plan in named[:3]) or "a strategy"
        return LtagError(f"{which} calls itself too deeply; repeat with Onf or Iter")

    def _resolve(self, expression: Expression, package: Package) -> _Plan:
        if not isinstance(expression, Reference):
            parts = [self._resolve(part, package) for part in expression.parts]
            return _Plan(expression.operator, expression.source, parts=parts)
        found = package.find(expression)
        if isinstance(found, Rule):
            return _Plan(_RULES, found.source, f"rule {found.name}", rules=1 << found.number)
        if isinstance(found, Definition):
            if id(found) not in self._named:
                plan = _Plan("Seq", found.source, f"strategy {expression.name}")
                self._named[id(found)] = plan
                plan.parts.append(self._resolve(found.expression, found.package))
            return self._named[id(found)]
        rules = sum(1 << each.number for each in found.members.values() if isinstance(each, Rule))
        title = f"package {found.name}"
        return _Plan(_RULES, found.source, title, rules=rules, forbidden=found.forbidden)


def _surprises(inside_onf: Iterable[_Plan]) -> list[LtagError]:
    """Where Grew departs from its manual. Rule systems are tuned to Grew, so we follow it."""
    remarks = {
        **dict.fromkeys(("Onf", "Iter", "Try"), "takes one step, and fails if it has none"),
        "If": "takes its last branch if the test succeeds, and its first if not",
    }
    return [
        LtagError(f"inside Onf, as in Grew, {each.operator} {remarks[each.operator]}", each.source)
        for each in inside_onf
        if each.operator in remarks
    ]


def _going_round(onward: _Onward) -> list[Rule]:
    """Every graph leads on, so a walk comes to a cycle. These rules apply to the graphs on it."""
    walked: dict[object, list[Rule]] = {}
    key = next(iter(onward))
    while key not in walked:
        following, walked[key] = onward[key]
        key = following
    cycle = list(walked.values())[list(walked).index(key) :]
    return list(dict.fromkeys(rule for rules in cycle for rule in rules))


class _Run:
    def __init__(self, seed: Graph, stepper: Stepper, turns: int) -> None:
        self._seed, self._stepper, self._turns = seed, stepper, turns
        self.dropped: list[Dropped] = []
        self._lost: _Plan | Dropped | LtagError | None = None

    def dead_end(self) -> LtagError | None:
        """Why the latest part of the strategy that gave nothing did so."""
        match lost := self._lost:
            case _Plan():
                return LtagError(f"{lost.title} ({lost.source}) has no match", lost.source)
            case Dropped():
                return LtagError(str(lost), lost.pattern.source)
        return lost

    def every(self, plan: _Plan, state: State) -> list[State]:
        """The results, each once and in Grew's order. The state's graph is left as it is."""
        self._turn(plan)
        parts = plan.parts
        match plan.operator:
            case "Seq":
                states = [state]
                for part in parts:
                    states = self._distinct(new for s in states for new in self.every(part, s))
                return states
            case "Onf":
                return self._allowed(plan, [self._one_normal_form(plan, state.copy())])
            case "Iter":
                return self._allowed(plan, self._normal_forms(plan, state))
            case "Alt":
                return self._distinct(new for part in parts for new in self.every(part, state))
            case "Pick":
                return self.every(parts[0], state)[:1]
            case "Try":
                return self.every(parts[0], state) or [state]
            case "If":
                return self.every(parts[1 if self._holds(parts[0], state.copy()) else 2], state)
        if not (states := self._distinct(self._stepper.every(state, plan.rules))):
            self._lost = plan
        return states

    def _turn(self, plan: _Plan) -> None:
        self._turns -= 1
        if self._turns < 0:
            raise LimitError("the strategy runs on without applying rules", plan.source)

    def _key(self, state: State) -> tuple[Any, ...]:
        return state.graph.difference(self._seed)

    def _distinct(self, states: Iterable[State]) -> list[State]:
        if len(found := list(states)) < 2:
            return found
        by_key = {self._key(state): state for state in reversed(found)}
        return [by_key[key] for key in sorted(by_key)]

    def _normal_forms(self, plan: _Plan, start: State) -> list[State]:
        pending, normal = [(self._key(start), start)], []
        seen, applied = {pending[0][0]}, self._stepper.applied
        onward: _Onward = {}
        while pending:
            key, state = pending.pop()
            before = len(applied)
            following = {self._key(each): each for each in self.every(plan.parts[0], state)}
            if following.keys() <= {key}:
                normal.append(state)
            elif not normal:
                onward[key] = next(each for each in following if each != key), applied[before:]
            pending += [each for each in following.items() if each[0] not in seen]
            seen.update(following)
        if not normal:
            rules = ", ".join(map(str, _going_round(onward)))
            self._lost = LtagError(
                f"Iter has no normal form: it goes round by {rules}", plan.source
            )
        return self._distinct(normal)

    def _one_normal_form(self, plan: _Plan, state: State) -> State:
        stepper = self._stepper
        while True:
            changes, steps = stepper.changes, len(stepper.applied)
            if not (following := self._step(plan.parts[0], state)):
                return state
            if stepper.changes == changes:
                rules = stepper.applied[steps:]
                what = f"rule {rules[0]}" if rules else "its strategy"
                message = f"Onf would never end: {what} applies again and again, to no effect"
                raise LimitError(f"{message}; stop it with `without`", plan.source)
            state = following

    def _step(self, plan: _Plan, state: State) -> State | None:
        """The first result of one step. The state may be changed, but not if there is none."""
        if plan.operator == _RULES:
            return state if self._stepper.first(state, plan.rules) else None
        self._turn(plan)
        match plan.operator:
            case "Alt":
                return next(filter(None, (self._step(part, state) for part in plan.parts)), None)
            case "Seq":
                current: State | None = state.copy() if len(plan.parts) > 1 else state
                for part in plan.parts:
                    current = current and self._step(part, current)
                return current
            case "If":
                holds = self._holds(plan.parts[0], state.copy())
                return self._step(plan.parts[2 if holds else 1], state)
        return self._step(plan.parts[0], state)

    def _holds(self, plan: _Plan, state: State) -> State | None:
        """The test of an If: a step that has an effect. The state is spent."""
        self._turn(plan)
        parts = plan.parts
        match plan.operator:
            case "Alt":
                return next(filter(None, (self._holds(p, state.copy()) for p in parts)), None)
            case "Seq":
                current: State | None = state
                for part in parts:
                    current = current and self._holds(part, current)
                return current
            case "Iter":
                while following := self._holds(parts[0], state.copy()):
                    state = following
                return state
            case "Try":
                return self._holds(parts[0], state.copy()) or state
            case "If":
                return self._holds(parts[2 if self._holds(parts[0], state.copy()) else 1], state)
            case "Onf" | "Pick":
                return self._holds(parts[0], state)
        rules = plan.rules
        while rules and self._stepper.first(state, rules):
            if self._stepper.effective:
                return state
            rules &= (1 << self._stepper.applied[-1].number) - 1
        return None

    def _allowed(self, plan: _Plan, states: list[State]) -> list[State]:
        before = len(self.dropped)
        allowed = [state for state in states if not self._drops(plan, state)]
        if states and not allowed:
            self._lost = self.dropped[before]
        return allowed

    def _drops(self, plan: _Plan, state: State) -> bool:
        for pattern in plan.forbidden:
            for match in self._stepper.matches(pattern, state.graph):
                where = bindings(state.graph, pattern.matcher.bound_nodes(match))
                self.dropped.append(Dropped(Result(state.graph, state.last), pattern, where))
                return True
        return False
