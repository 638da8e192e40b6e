"""Compiles a pattern to one generator expression, which yields its matches in a graph.

    pattern { e: V -[obj]-> N; N [upos=NOUN] } without { N -[det]-> D }

becomes, in effect,

    ((V, e, N) for V, e, N in edges if obj[e] if N != V if features[N].get("upos") in {"NOUN"}
               if not any(True for _, l, D in outgoing[N] if det[l] if D != V if D != N))

It is a join: start from the rarest thing, follow edges from what is bound, and make each test as
soon as its names are bound. Nothing that a user wrote enters the code: names are numbered, and
values are passed in as constants.
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterator, Sequence
from itertools import count
from typing import Any, TypeAlias

from toolchain.rewriting.graphs import Graph
from toolchain.rewriting.labels import Value, as_number, as_text
from toolchain.rewriting.patterns import (
    Absent,
    Among,
    Call,
    Compare,
    Either,
    Exists,
    Feature,
    Kind,
    Link,
    Listed,
    Matches,
    Next,
    Pattern,
    Term,
    Test,
    binds,
    fully_matches,
    names,
)

# A node for each node's name, a label for each edge's, and what is left of each lexicon.
Match: TypeAlias = tuple[Any, ...]
# The function that it is given is called in the deeper loops, and may raise to end a runaway.
Search: TypeAlias = Callable[[Graph, Callable[[], object]], Iterator[Match]]

_FREE_LOOPS = 2
_RARE_FEATURES = ("form", "lemma")
_INEQUALITIES = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_PROGRAM = """
def search(graph, tick):
    features, outgoing, incoming = graph.features, graph.outgoing, graph.incoming
    return (({}) for _ in [0] {})
"""


def compile_search(pattern: Pattern, wanted: Sequence[str]) -> Search:
    """A match has a place for each `wanted` name."""
    constants: dict[str, Any] = {"as_text": as_text, "fully_matches": fully_matches}
    join = _Join(pattern, constants, count())
    join.bound = {name: join.constant(lexicon) for name, lexicon in pattern.lexicons.items()}
    join.add([clause.test for clause in pattern.clauses])
    for each in pattern.filters:
        inner = join.nested()
        inner.add([clause.test for clause in each.clauses])
        join.code.append(f"if {'' if each.wanted else 'not '}({inner.existence()})")
    result = "".join(f"{join.bound[name]}, " for name in wanted)
    exec(_PROGRAM.format(result, " ".join(join.code)), constants)
    search: Search = constants["search"]
    return search


class _Join:
    def __init__(self, pattern: Pattern, constants: dict[str, Any], numbers: Iterator[int]) -> None:
        self._pattern, self._constants, self._numbers = pattern, constants, numbers
        self.bound: dict[str, str] = {}  # the variable of each name
        self.code: list[str] = []
        self._distinct: list[str] = []
        self._loops = 0

    def nested(self) -> _Join:
        inner = _Join(self._pattern, self._constants, self._numbers)
        inner.bound, inner._distinct = dict(self.bound), list(self._distinct)
        inner._loops = self._loops
        return inner

    def existence(self) -> str:
        if all(part.startswith("if ") for part in self.code):
            return " and ".join(f"({part[3:]})" for part in self.code) or "True"
        return f"[1 for _ in [0] {' '.join(self.code)}]"

    def constant(self, value: object) -> str:
        self._constants[name := self._fresh()] = value
        return name

    def add(self, tests: list[Test]) -> None:
        for test in tests:
            if isinstance(test, Link) and test.name:
                self.bound.pop(test.name, None)
        # An inequality fails aloud on a word, so it waits until the rest has matched.
        last = [t for t in tests if isinstance(t, Compare) and t.sign in _INEQUALITIES]
        pending = [(test, names(test)) for test in tests if not any(test is t for t in last)]
        while True:
            waiting = []
            for test, needed in pending:
                if all(map(self.bound.__contains__, needed)):
                    self._check(test)
                else:
                    waiting.append((test, needed))
            if not waiting:
                break
            chosen = min(waiting, key=lambda each: self._cost(each[0]))
            made = self._bind(*chosen)
            pending = [each for each in waiting if not (made and each is chosen)]
        for test in last:
            for node in names(test):
                if node not in self.bound:
                    self._bind(Exists(node), [node])
            self._check(test)

    def _cost(self, test: Test) -> int:
        """A guess at how many ways there are to go on through this test."""
        if isinstance(test, Next):
            return 0 if test.first in self.bound or test.second in self.bound else 8
        if isinstance(test, Link) and binds(test):
            if test.target in self.bound:
                return 1
            return 2 if test.source in self.bound else 4 if test.labels.selective else 7
        if isinstance(test, Among | Listed | Matches) and isinstance(test.term, Feature):
            if test.term.kind is Kind.EDGE:
                return 10
            if not test.negated:
                return 3 if test.term.name in _RARE_FEATURES else 5
        return 8 if isinstance(test, Exists) else 6 if isinstance(test, Link) else 9

    def _bind(self, test: Test, needed: list[str]) -> bool:
        """Add a loop that binds some of the test's names; true if that also makes the test."""
        if isinstance(test, Link) and test.source and test.target:
            self._follow(test, test.source, test.target)
            return True
        if isinstance(test, Next) and (test.first in self.bound or test.second in self.bound):
            forwards = test.first in self.bound
            known, new = test if forwards else test[::-1]
            at = f"graph.position[{self.bound[known]}]"
            span = f"{at} + 1:{at} + 2" if forwards else f"max({at} - 1, 0):{at}"
            self.code.append(f"if {self.bound[known]} in graph.position")
            self.code.append(f"for {(variable := self._fresh())} in graph.order[{span}]")
            self._node(new, variable)
            return True
        self._loop(variable := self._fresh(), "features")
        self._node(next(name for name in needed if name not in self.bound), variable)
        return False

    def _follow(self, link: Link, source: str, target: str) -> None:
        start, label, end = self._fresh(), self._fresh(), self._fresh()
        if target in self.bound:
            edges, ends = f"incoming[{self.bound[target]}]", [(source, start)]
        elif source in self.bound:
            edges, ends = f"outgoing[{self.bound[source]}]", [(target, end)]
        else:
            edges, ends = "graph.edges", [(source, start), (target, end)]
        passes = f" if {self.constant(link.labels)}[{label}]"
        self._loop(f"{start}, {label}, {end}", edges + passes)
        for name, variable in ends:
            self._node(name, variable)
        if link.name:
            self.bound[link.name] = label

    def _loop(self, variables: str, over: str) -> None:
        self._loops += 1
        self.code.append(f"for {variables} in {over}{' if tick()' * (self._loops > _FREE_LOOPS)}")

    def _node(self, name: str, variable: str) -> None:
        if name in self.bound:
            self.code.append(f"if {variable} == {self.bound[name]}")
            return
        self.bound[name] = variable
        if not name.endswith("$"):
            if self._distinct:
                self.code.append(f"if {variable} not in ({', '.join(self._distinct)},)")
            self._distinct.append(variable)

    def _check(self, test: Test) -> None:
        if isinstance(test, Listed):
            lexicon, left = test.field.owner, self._fresh()
            given = f"{self.constant(test.field.name)}, {self._term(test.term)}, {test.negated}"
            self.code.append(f"for {left} in [{self.bound[lexicon]}.where({given})] if {left}")
            self.bound[lexicon] = left
        elif not isinstance(test, Exists):
            self.code.append(f"if {self._condition(test)}")

    def _condition(self, test: Test) -> str:
        match test:
            case Among(term, values, False):
                return f"{self._term(term)} in {self.constant(values)}"
            case Among(term, values, True):
                return f"{self._term(term)} not in {self.constant(values | {None})}"
            case Absent(term):
                return f"{self._term(term)} is None"
            case Matches(term, regex, negated):
                value = self._term(term)
                matches = f"fully_matches({self.constant(regex)}, as_text({value}))"
                return f"({value} is not None and {matches} != {negated})"
            case Compare(term, sign, other):
                comparison = self.constant(_comparison(test, sign))
                return f"{comparison}({self._term(term)}, {self._term(other)})"
            case Either(alternatives):
                each = (" and ".join(map(self._condition, tests)) for tests in alternatives)
                return f"({' or '.join(conjunction or 'True' for conjunction in each)})"
            case Next(first, second):
                ends = f"({self.bound[first]}, {self.bound[second]})"
                at = f"graph.position.get({self.bound[first]}, 0)"
                return f"graph.order[{at}:{at} + 2] == {ends}"
            case Link(source, labels, target):
                passes = f"{self.constant(labels)}[edge[1]]"
                if target is None:
                    return f"[1 for edge in outgoing[{self.bound[str(source)]}] if {passes}]"
                passes += f" and edge[0] == {self.bound[source]}" if source else ""
                return f"[1 for edge in incoming[{self.bound[target]}] if {passes}]"
        assert isinstance(test, Call)
        return self._term(test)

    def _term(self, term: Term) -> str:
        if isinstance(term, Call):
            nodes = "".join(f", {self.bound[node]}" for node in term.nodes)
            return f"{self.constant(term.function)}(graph{nodes})"
        if not isinstance(term, Feature):
            return self.constant(term)
        name = self.constant(term.name)
        if term.kind is Kind.META:
            return f"graph.metadatum({name})"
        owner = self.bound[term.owner]
        if term.kind is Kind.NODE:
            return f"features[{owner}].get({name})"
        if term.name == "label":
            return f"{self.constant(self._pattern.notation.write)}({owner})"
        return f"{owner}.features.get({name})"

    def _fresh(self) -> str:
        return f"v{next(self._numbers)}"


def _comparison(test: Compare, sign: str) -> Callable[[Value | None, Value | None], bool]:
    if sign not in _INEQUALITIES:
        equal = sign == "=="
        return lambda left, right: None not in (left, right) and (left == right) == equal
    holds = _INEQUALITIES[sign]
    first, second = (t.name if isinstance(t, Feature) else "" for t in (test.term, test.other))
    return lambda left, right: (
        left is not None
        and right is not None
        and holds(as_number(left, first), as_number(right, second))
    )
