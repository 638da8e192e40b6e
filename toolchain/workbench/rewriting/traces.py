"""What the rules did, in words: to one graph step by step, and to a corpus in counts."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from toolchain.errors import counted
from toolchain.rewriting.graphs import Edge, Graph
from toolchain.rewriting.labels import Notation, as_text
from toolchain.rewriting.steps import Step, mention
from toolchain.rewriting.strategies import Outcome, Rewriter

_STEPS_OF_A_RUNAWAY = 50


class Path(NamedTuple):
    """The steps that led to a result, to a normal form that was dropped, or to an error."""

    title: str
    steps: list[Step]
    left_out: int = 0


def paths(outcome: Outcome) -> list[Path]:
    def steps(last: Step | None) -> list[Step]:
        return last.history() if last else []

    total = len(outcome.results)
    found = [
        Path(f"result {n} of {total}", steps(r.last)) for n, r in enumerate(outcome.results, 1)
    ]
    found += [Path(f"dropped: {each}", steps(each.result.last)) for each in outcome.dropped]
    if outcome.error or not found:
        taken = steps(outcome.latest)
        most = _STEPS_OF_A_RUNAWAY if len(taken) > 10 * _STEPS_OF_A_RUNAWAY else len(taken)
        found.append(
            Path("stopped" if outcome.error else "no result", taken[:most], len(taken) - most)
        )
    return found


def changes(step: Step) -> Iterator[str]:
    """Each starts with -, + or ~."""
    before, after, notation = step.before, step.after, step.rule.pattern.notation
    yield from (f"- {_edge(before, e, notation)}" for e in before.edges if e not in after.edges)
    yield from (f"- {mention(before, n)}" for n in before.features if n not in after.features)
    for node, new in after.features.items():
        if (old := before.features.get(node)) is None:
            values = "".join(f" {name}={as_text(value)}" for name, value in new.items())
            yield f"+ {mention(after, node)}{values}"
        elif old != new:
            said = [f"no {name}" for name in old if name not in new]
            said += [
                f"{name}={as_text(value)}" + (f" (was {as_text(old[name])})" if name in old else "")
                for name, value in new.items()
                if old.get(name) != value
            ]
            yield f"~ {mention(before, node)}: {', '.join(said)}"
    yield from (f"+ {_edge(after, e, notation)}" for e in after.edges if e not in before.edges)
    kept = before.features.keys() & after.features.keys()
    if [n for n in before.order if n in kept] != [n for n in after.order if n in kept]:
        yield f"~ order: {' '.join(map(after.word, after.order))}"


def _edge(graph: Graph, edge: Edge, notation: Notation) -> str:
    return f"{mention(graph, edge[0])} -[{notation.write(edge[1])}]-> {mention(graph, edge[2])}"


def without_result(outcome: Outcome) -> str:
    return f"no result: {outcome.dead_end.message}" if outcome.dead_end else "no result"


class Usage:
    """How often each rule applied, by its number, and in how many sentences."""

    def __init__(self) -> None:
        self.total = 0
        self.steps: Counter[int] = Counter()
        self.sentences: Counter[int] = Counter()

    def add(self, applied: Iterable[int]) -> None:
        self.total += 1
        self.steps.update(own := Counter(applied))
        self.sentences.update(own.keys())

    def report(self, rewriter: Rewriter) -> Iterator[str]:
        rules, reachable = rewriter.system.rules, set(rewriter.reachable)
        yield f"{counted(self.steps.total(), 'step')} in {counted(self.total, 'sentence')}"
        yield f"\n{'steps':>9} {'sentences':>9}  rule"
        for number, steps in sorted(self.steps.items(), key=lambda each: (-each[1], each[0])):
            yield f"{steps:>9,} {self.sentences[number]:>9,}  {rules[number]}"
        declared = {id(member) for _, member in rewriter.system.top.walk()}
        unused = [rule for rule in rules if id(rule) in declared and not self.steps[rule.number]]
        for title, reached in ("never applied", True), ("outside the strategy", False):
            if listed := [rule for rule in unused if (rule in reachable) == reached]:
                yield f"\n{counted(len(listed), 'rule')} {title}"
                yield from (f"  {rule}" for rule in listed)
