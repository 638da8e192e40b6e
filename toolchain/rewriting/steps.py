"""Steps of rewriting: a rule applied at a match, counted against the limits on one graph."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product, repeat
from typing import NamedTuple

from toolchain.budget import Budget
from toolchain.errors import LimitError, LtagError
from toolchain.rewriting.commands import Site
from toolchain.rewriting.compilation import Match
from toolchain.rewriting.graphs import Graph
from toolchain.rewriting.index import ALL, Index
from toolchain.rewriting.systems import Rule

MAX_STEPS = 10_000
# The other limits on one graph grow with the limit on its steps.
STEPS_PER_GROWTH = 10
CANDIDATES_PER_STEP = 1_000
_LONGEST_LOOP = 50


class Step(NamedTuple):
    """`nodes` are those that the rule matched or added, by their names in it."""

    rule: Rule
    nodes: Mapping[str, int]
    before: Graph
    after: Graph
    previous: Step | None

    def history(self) -> list[Step]:
        """The steps that led to this one, and then itself."""
        steps = [self]
        while earlier := steps[-1].previous:
            steps.append(earlier)
        return steps[::-1]


@dataclass(slots=True)
class State:
    """A graph, with what the index knows of it. It has a `last` step only under tracing."""

    graph: Graph
    supplied: int
    awake: int = ALL
    last: Step | None = None

    def copy(self) -> State:
        return State(self.graph.copy(), self.supplied, self.awake, self.last)


class Stepper:
    """Applies rules to one graph and to what is made of it."""

    def __init__(
        self,
        rules: Sequence[Rule],
        index: Index,
        max_steps: int,
        safe: bool,
        tracing: bool,
        budget: Budget,
    ) -> None:
        self._rules, self._index, self._budget = rules, index, budget
        self._max_steps, self._safe, self._tracing = max_steps, safe, tracing
        self._fuel = repeat(True, max_steps * CANDIDATES_PER_STEP)
        self._growth = 0
        self.applied: list[Rule] = []
        self.changes = 0
        self.effective = False  # whether the latest step changed the graph, or set a feature
        # Under tracing: the latest step, and the rules that had a turn after each step.
        self.latest: Step | None = None
        self.turns: list[tuple[Step | None, int]] = []

    def tick(self) -> bool:
        if next(self._fuel, False):
            return True
        most = self._max_steps * CANDIDATES_PER_STEP
        raise LimitError(f"more than {most:,} partial matches were tried; link the pattern's nodes")

    def first(self, state: State, rules: int) -> bool:
        """Apply, in place, the last of these rules that has a match."""
        for rule in self._candidates(state, rules):
            try:
                match = rule.matcher.first(state.graph, self.tick)
            except LtagError as error:
                raise _in_rule(error, rule) from None
            if match is not None:
                cells = next(self._choices(rule, match)) if rule.pattern.lexicons else ()
                self._count(rule, branching=False)
                self._apply(state, rule, match, cells)
                return True
            state.awake &= ~(1 << rule.number)
        return False

    def every(self, state: State, rules: int) -> Iterator[State]:
        """The result of each rule at each match, with each choice from its lexicons."""
        for rule in self._candidates(state, rules):
            matched = False
            for match in self.matches(rule, state.graph):
                matched = True
                for cells in self._choices(rule, match):
                    self._count(rule, branching=True)
                    self._apply(result := state.copy(), rule, match, cells)
                    yield result
            if not matched:
                state.awake &= ~(1 << rule.number)

    def matches(self, rule: Rule, graph: Graph) -> Iterator[Match]:
        try:
            yield from rule.matcher.search(graph, self.tick)
        except LtagError as error:
            raise _in_rule(error, rule) from None

    def _candidates(self, state: State, rules: int) -> Iterator[Rule]:
        if self._tracing:
            self.turns.append((state.last, rules))
        needs, lacking, left = self._index.needs, ~state.supplied, rules & state.awake
        while left:
            left ^= (bit := 1 << (number := left.bit_length() - 1))
            if needs[number] & lacking:
                state.awake &= ~bit
            else:
                yield self._rules[number]

    def _choices(self, rule: Rule, match: Match) -> Iterator[tuple[str, ...]]:
        names = rule.matcher.names
        return product(*(match[names.index(f.owner)].values(f.name) for f in rule.lexical_fields))

    def _apply(self, state: State, rule: Rule, match: Match, cells: tuple[str, ...]) -> None:
        graph, matcher = state.graph, rule.matcher
        before = graph.copy() if self._tracing else graph
        nodes, edges = matcher.bound_nodes(match), matcher.bound_edges(match)
        site = Site(graph, nodes, edges, iter(cells), rule.pattern.notation)
        for action, text, source in rule.commands:
            try:
                if (idle := action.run(site)) and self._safe:
                    raise LtagError(idle)
            except LtagError as error:
                where = bindings(graph, nodes)
                message = f"`{text}` of rule {rule.name}{where and ', at '}{where}: {error.message}"
                raise type(error)(message, source) from None
        for change in graph.changes:
            woken, met = self._index.effect(change)
            state.awake |= woken
            state.supplied |= met
        self.changes += len(graph.changes)
        self.effective = bool(graph.changes) or rule.sets_features
        graph.changes.clear()
        if self._tracing:
            state.last = self.latest = Step(rule, nodes, before, graph.copy(), state.last)

    def _count(self, rule: Rule, branching: bool) -> None:
        self._budget.check()
        self.applied.append(rule)
        self._growth += rule.adds_nodes
        if len(self.applied) > self._max_steps:
            raise self._runaway(f"more than {self._max_steps:,} rewriting steps", branching)
        if self._growth > (most := max(self._max_steps // STEPS_PER_GROWTH, 1)):
            raise self._runaway(f"more than {most:,} rewriting steps that add nodes", branching)

    def _runaway(self, limit: str, branching: bool) -> LimitError:
        """Names the rules that the latest steps go round, or else the most frequent."""
        latest = self.applied[-4 * _LONGEST_LOOP :]
        periods = range(1, min(_LONGEST_LOOP, len(latest) // 2) + 1)
        period = next((n for n in periods if latest[n:] == latest[:-n]), 0)
        if period and not branching:
            rules = " → ".join(map(str, latest[-period:]))
            cause = f"rule {rules} keeps applying" if period == 1 else f"rules {rules} go round"
        else:
            counts = Counter(self.applied).most_common(3)
            cause = "most by " + ", ".join(f"{rule} × {times:,}" for rule, times in counts)
        advice = "Iter tries every order, and Onf one" if branching else "`without` stops a loop"
        return LimitError(f"{limit}: {cause}; {advice}, or raise --max-steps")


def _in_rule(error: LtagError, rule: Rule) -> LtagError:
    return type(error)(f"in the pattern of rule {rule.name}: {error.message}", rule.source)


def mention(graph: Graph, node: int) -> str:
    return f"{graph.word(node)}/{graph.name(node)}" if node in graph.features else graph.name(node)


def bindings(graph: Graph, nodes: Mapping[str, int]) -> str:
    return " ".join(f"{name}={mention(graph, node)}" for name, node in sorted(nodes.items()))
