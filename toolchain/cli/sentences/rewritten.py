"""ltag parse --rewrite"""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any

from toolchain.budget import Budget
from toolchain.cli.options import Printed
from toolchain.cli.options.rules import optional_rules
from toolchain.cli.terminal import Screen, complain, json_line, printable
from toolchain.errors import LtagError
from toolchain.formats.grew.json_graphs import to_json
from toolchain.rewriting.graphs import Graph
from toolchain.workbench.parse import Parse
from toolchain.workbench.rewriting.corpora import with_numbers
from toolchain.workbench.rewriting.derivations import derivation_graph
from toolchain.workbench.rewriting.rules import Rules, RulesRequest
from toolchain.workbench.rewriting.traces import without_result
from toolchain.workbench.rewriting.writing import FORMATS, ONE_GRAPH_ONLY, write_graph

# A worker opens them for its first sentence.
_opened = lru_cache(maxsize=1)(RulesRequest.open)


def check_rules(arguments: Namespace) -> None:
    """Before any sentence is parsed."""
    _opened.cache_clear()
    if arguments.show or arguments.format not in (*FORMATS, "jsonl"):
        raise LtagError("--rewrite gives graphs: it takes no --show, nor a format for trees")
    for warning in _rules(arguments).warnings * (not arguments.quiet):
        complain("warning", warning)


def _rules(arguments: Namespace) -> Rules:
    request = optional_rules(arguments)
    assert request
    return _opened(request)


def rewritten(
    result: Parse,
    listed: Iterable[tuple[int, Any]],
    arguments: Namespace,
    screen: Screen | None,
    budget: Budget,
) -> Printed:
    """It succeeds if each derivation that is listed gives a graph."""
    rules, problems = _rules(arguments), []
    found: list[tuple[int, list[Graph]]] = []
    for number, derivation in listed:
        graph = derivation_graph(result, derivation, number, rules.configuration)
        outcome = rules.rewriter.rewrite(graph, budget=budget)
        graphs = outcome.graphs
        found.append((number, with_numbers(graphs, str(number)) if graphs[1:] else graphs))
        if not graphs:
            problems.append(f"derivation {number:,}: {outcome.error or without_result(outcome)}")
        elif graphs[1:] and arguments.format in ONE_GRAPH_ONLY:
            raise LtagError(f"--format {arguments.format} draws one graph; use Pick, or tikz")
    look = arguments.format, rules.configuration, arguments.features
    if arguments.format == "jsonl":
        record = result.to_json(arguments.derivations, arguments.first - 1)
        text = json_line(record | {"graphs": [list(map(to_json, each)) for _, each in found]})
    elif screen:
        from toolchain.cli.reports.parse import verdict

        drawings = [(number, [write_graph(g, *look) for g in graphs]) for number, graphs in found]
        text = screen.render(verdict(result)) + "".join(_titled(drawings, result.count))
    else:
        text = "".join(write_graph(graph, *look) for _, graphs in found for graph in graphs)
    return not problems, text, *problems


def _titled(drawings: list[tuple[int, list[str]]], count: int) -> Iterator[str]:
    for number, texts in drawings:
        for rank, text in enumerate(texts, 1):
            which = f", result {rank} of {len(texts)}" * (len(texts) > 1)
            yield f"\n  Derivation {number:,}{which}\n\n"
            yield from (f"  {printable(line)}\n" for line in text.splitlines())
    if more := count - drawings[-1][0]:
        yield f"\n  {more:,} more; -n and --from show them\n"
    yield "\n"
