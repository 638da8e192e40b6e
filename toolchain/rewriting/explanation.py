"""Says why a rule did not apply: the clause that fails where its pattern comes nearest to a match.

The pattern is rebuilt a clause at a time. A clause that leaves it with no match is to blame, and is
set aside. That is done on each graph that the rule had a turn at, and the best attempt is told.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import count
from typing import Any, NamedTuple

from toolchain.errors import LimitError, LtagError, Source, did_you_mean
from toolchain.rewriting.compilation import compile_search
from toolchain.rewriting.graphs import Graph
from toolchain.rewriting.labels import Label, as_text
from toolchain.rewriting.patterns import Among, Call, Clause, Feature, Kind, Link, names, parts
from toolchain.rewriting.steps import Step, bindings, mention
from toolchain.rewriting.strategies import Outcome
from toolchain.rewriting.structure import identity
from toolchain.rewriting.systems import Rule

_MOST_GRAPHS = 200
_MOST_CANDIDATES = 1_000_000
_Bound = Mapping[str, Any]


class Remark(NamedTuple):
    text: str
    source: Source | None = None


class Explanation(NamedTuple):
    """`nodes` are those of `graph` that the remarks speak of."""

    verdict: str
    remarks: Sequence[Remark]
    graph: Graph
    nodes: Mapping[str, int]


class _Attempt(NamedTuple):
    rank: tuple[int, ...]  # the lower, the nearer; (0,) is a match
    remarks: list[Remark]
    nodes: dict[str, int]


def find_word(graph: Graph, word: str) -> list[int]:
    """The node with that ID, or else those with that form."""
    by_name = [node for node in graph.features if graph.name(node) == word]
    return by_name or [node for node in graph.features if graph.word(node).lower() == word.lower()]


def explain(rule: Rule, outcome: Outcome, at: str = "") -> Explanation:
    """`at` is a word that the match must have, or `X=word` for the node that it must be."""
    pins = _pins(rule, outcome.seed, at)
    steps = _all_steps(outcome)
    if done := [step for step in steps if step.rule is rule and _has_pin(step.nodes, pins)]:
        remarks = [Remark(f"step {len(s.history())}: {bindings(s.before, s.nodes)}") for s in done]
        return Explanation("it applied", remarks[:10], done[0].before, done[0].nodes)
    turns = {id(step): step for step, rules in outcome.turns if rules >> rule.number & 1}
    moments = list(turns.values())[:_MOST_GRAPHS] or [None]
    attempts = [(_nearest(rule, _after(step, outcome), pins), step) for step in moments]
    matched = [each for each in attempts if each[0].rank == (0,)]
    best, step = matched[-1] if matched else min(attempts, key=lambda each: each[0].rank)
    graph, remarks = _after(step, outcome), list(best.remarks)
    where = f"{_when(step)}{(best.nodes and ', at ') or ''}{bindings(graph, best.nodes)}"
    if not turns:
        state = "it would match" if matched else "nor would it match"
        verdict = f"the strategy never gives it a turn; {state} {where}"
    elif matched:
        verdict = f"it matched {where}, but was not chosen"
        for rival in [each for each in steps if each.previous is step][:1]:
            remarks.append(Remark(f"{rival.rule.name} went first", rival.rule.source))
            remarks += _nearest(rule, rival.after, [best.nodes]).remarks
    else:
        verdict = f"it never matched; it came nearest {where}"
        others = (each for each in (None, *steps[:_MOST_GRAPHS]) if id(each) not in turns)
        for other in others:
            if _nearest(rule, _after(other, outcome), pins).rank == (0,):
                remarks.append(Remark(f"it would match {_when(other)}, but has no turn then"))
                break
    return Explanation(verdict, remarks, graph, best.nodes)


def _pins(rule: Rule, graph: Graph, at: str) -> list[dict[str, int]]:
    """Each way to place the word in the pattern."""
    if not at:
        return [{}]
    own = [name for name, _ in rule.matcher.nodes]
    name, _, word = at.partition("=")
    if not (name and word):
        name, word = "", at
    if name and name not in own:
        raise LtagError(f"{rule.name} has no node {name}{did_you_mean(name, own)}")
    if not (nodes := find_word(graph, word)):
        raise LtagError(f"the sentence has no word {word!r}")
    return [{each: node} for node in nodes for each in ([name] if name else own)] or [{}]


def _has_pin(nodes: Mapping[str, int], pins: list[dict[str, int]]) -> bool:
    return any(pin.items() <= nodes.items() for pin in pins)


def _all_steps(outcome: Outcome) -> list[Step]:
    ends = [each.last for each in (*outcome.results, *(d.result for d in outcome.dropped))]
    found: dict[int, Step] = {}
    for step in (*ends, outcome.latest):
        branch = []
        while step and id(step) not in found:
            branch.append(step)
            step = step.previous
        found |= {id(each): each for each in reversed(branch)}
    return list(found.values())


def _after(step: Step | None, outcome: Outcome) -> Graph:
    return step.after if step else outcome.seed


def _when(step: Step | None) -> str:
    return f"after step {len(step.history())}" if step else "in the input"


def _nearest(rule: Rule, graph: Graph, pins: Sequence[Mapping[str, int]]) -> _Attempt:
    alive = [pin for pin in pins if graph.features.keys() >= set(pin.values())]
    gone = _Attempt((len(rule.pattern.clauses) + 2,), [Remark("the word is deleted by then")], {})
    attempts = (_attempt(rule, graph, tuple(pin.items())) for pin in alive)
    return min(attempts, key=lambda each: each.rank, default=gone)


def _attempt(rule: Rule, graph: Graph, pin: tuple[tuple[str, int], ...]) -> _Attempt:
    clauses, filters = rule.pattern.clauses, rule.pattern.filters
    kept: tuple[int, ...] = ()
    failed: list[Clause] = []
    bound: _Bound = dict(pin)
    pending = list(range(len(clauses)))
    while pending:
        # Joined to what is there, and not about an edge that is not.
        usable = [n for n in pending if not _edges_read(clauses[n]) - bound.keys()]
        if not usable:
            break
        joined = (n for n in usable if not bound.keys().isdisjoint(names(clauses[n].test)))
        pending.remove(number := next(joined, usable[0]))
        if (found := _first(rule, (*kept, number), 0, False, pin, graph)) is None:
            failed.append(clauses[number])
        else:
            kept, bound = (*kept, number), found
    if failed:
        remarks = [
            Remark(f"`{c.text}` fails{_facts(c, rule, graph, bound)}", c.source) for c in failed
        ]
        return _Attempt((1 + len(failed), -len(kept)), remarks, _nodes(bound))
    for number, each in enumerate(filters):
        if (found := _first(rule, kept, number + 1, False, pin, graph)) is None:
            text = f"`{each.text}` finds nothing"
            if not each.wanted:
                blocked = _first(rule, kept, number, True, pin, graph) or bound
                more = {n: node for n, node in _nodes(blocked).items() if n not in bound}
                bound = {name: blocked[name] for name in bound}
                text = f"`{each.text}` blocks it{(more and ', with ') or ''}{bindings(graph, more)}"
            return _Attempt((1, -number), [Remark(text, each.source)], _nodes(bound))
        bound = found
    return _Attempt((0,), [], _nodes(bound))


def _edges_read(clause: Clause) -> set[str]:
    return {p.owner for p in parts(clause.test) if isinstance(p, Feature) and p.kind is Kind.EDGE}


def _nodes(bound: _Bound) -> dict[str, int]:
    return {name: value for name, value in bound.items() if not isinstance(value, Label)}


def _first(
    rule: Rule,
    kept: tuple[int, ...],
    filters: int,
    extended: bool,
    pin: tuple[tuple[str, int], ...],
    graph: Graph,
) -> _Bound | None:
    """A match of these clauses and the first filters; if `extended`, by the next filter's too."""
    wanted, search = _search(rule, kept, filters, extended, pin)
    tried = count()

    def tick() -> bool:
        if next(tried) > _MOST_CANDIDATES:
            raise LimitError(f"the pattern of {rule.name} is too loose to explain", rule.source)
        return True

    return next((dict(zip(wanted, match, strict=True)) for match in search(graph, tick)), None)


@lru_cache(maxsize=1024)
def _search(
    rule: Rule,
    kept: tuple[int, ...],
    filters: int,
    extended: bool,
    pin: tuple[tuple[str, int], ...],
) -> tuple[list[str], Callable[..., Iterator[tuple[Any, ...]]]]:
    whole = rule.pattern
    clauses = [
        Clause(Among(Call(identity, (n,)), frozenset([at])), "", rule.source) for n, at in pin
    ]
    clauses += [whole.clauses[number] for number in kept]
    clauses += whole.filters[filters].clauses if extended else ()
    wanted = list(dict.fromkeys(name for clause in clauses for name in names(clause.test)))
    pattern = whole._replace(clauses=tuple(clauses), filters=whole.filters[:filters])
    return wanted, compile_search(pattern, wanted)


def _facts(clause: Clause, rule: Rule, graph: Graph, bound: _Bound) -> str:
    """What the graph has in place of what the clause asks for."""
    write, facts = rule.pattern.notation.write, []
    for part in parts(clause.test):
        if isinstance(part, Link) and (part.source in bound or part.target in bound):
            outward = part.source in bound
            node = bound[str(part.source if outward else part.target)]
            edges = graph.outgoing[node] if outward else graph.incoming[node]
            way = "to" if outward else "from"
            ends = [f"{write(e)} {way} {mention(graph, b if outward else a)}" for a, e, b in edges]
            facts.append(f"{mention(graph, node)} has {', '.join(ends) or 'no such edges'}")
        elif isinstance(part, Feature) and part.kind is Kind.META:
            facts.append(_has("the sentence", part.name, graph.metadatum(part.name)))
        elif isinstance(part, Feature) and part.owner in bound:
            if isinstance(owner := bound[part.owner], Label):
                facts.append(f"{part.owner} is {write(owner)}")
            else:
                value = graph.features[owner].get(part.name)
                facts.append(_has(mention(graph, owner), part.name, value))
    if not facts and bound.keys().isdisjoint(own := names(clause.test)) and own:
        return " everywhere"
    return f": {'; '.join(dict.fromkeys(facts))}" if facts else ""


def _has(owner: str, feature: str, value: str | float | None) -> str:
    return f"{owner} has " + (f"no {feature}" if value is None else f"{feature}={as_text(value)}")
