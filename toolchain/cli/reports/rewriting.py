"""Rewriting as a report for people: a trace, or why a rule did not apply."""

from __future__ import annotations

from collections.abc import Iterator

from toolchain.cli.terminal import printable
from toolchain.drawing.graphs import draw_graph
from toolchain.drawing.model import Drawing
from toolchain.drawing.render import render
from toolchain.rewriting.explanation import explain
from toolchain.rewriting.labels import Notation
from toolchain.rewriting.steps import bindings
from toolchain.rewriting.strategies import Outcome
from toolchain.rewriting.systems import Rule
from toolchain.workbench.rewriting.traces import changes, paths


def trace(outcome: Outcome, notation: Notation, drawn: bool, features: bool) -> Iterator[str]:
    if drawn:
        yield from _drawing(draw_graph(outcome.seed, notation, features))
    found = paths(outcome)
    for title, steps, left_out in found:
        if len(found) > 1 or not outcome.results:
            yield printable(f"  {title}")
        for number, step in enumerate(steps, 1):
            alive = step.before.features
            matched = {name: node for name, node in step.nodes.items() if node in alive}
            yield printable(f"{number:>5}  {step.rule}  {bindings(step.before, matched)}".rstrip())
            yield from (printable(f"         {change}") for change in changes(step))
            if drawn:
                yield from _drawing(draw_graph(step.after, notation, features))
        if left_out or not steps:
            yield f"         and {left_out:,} more" if steps else "         no rule applied"


def why(rule: Rule, outcome: Outcome, at: str, drawn: bool, features: bool) -> Iterator[str]:
    found = explain(rule, outcome, at)
    yield printable(f"  {rule}: {found.verdict}")
    for text, source in found.remarks:
        yield printable(f"    {source}: {text}" if source else f"    {text}")
    if drawn:
        yield from _drawing(draw_graph(found.graph, rule.pattern.notation, features, found.nodes))


def _drawing(drawing: Drawing) -> list[str]:
    return ["", *(f"    {line}" for line in render(drawing).splitlines()), ""]
