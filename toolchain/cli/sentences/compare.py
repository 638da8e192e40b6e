"""ltag compare"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from contextlib import closing
from functools import partial
from math import inf
from pathlib import Path

from rich.console import RenderableType
from rich.text import Text

from toolchain.cli import options
from toolchain.cli.options.batch import add_force
from toolchain.cli.reports.selection import figure, table
from toolchain.cli.sentences.select import add_polarize
from toolchain.cli.terminal import Screen, complain, json_line
from toolchain.errors import LtagError, counted
from toolchain.filtering.registry import features_named, listed
from toolchain.grammar.grammar import Grammar
from toolchain.workbench.batch.runner import Failure
from toolchain.workbench.compare.ladder import Trial, by_filter, compare, summarise
from toolchain.workbench.compare.plot import plot
from toolchain.workbench.formalisms import check_filter_names, formalism_of
from toolchain.workbench.outputs.guard import write_outputs
from toolchain.workbench.selection import Status

# Lower than a single filter's, since several of the published ones pass any limit.
_MAX_STATES, _TIMEOUT = 100_000, 10
_BAR = 20


def configure(parser: ArgumentParser) -> None:
    options.add_grammar(parser)
    options.add_input(parser)
    add = parser.add_argument
    add(
        "--filter",
        dest="chains",
        action="append",
        metavar="NAME,...",
        help="one chain to compare; repeat it for more (default: each filter alone)",
    )
    add(
        "--max-states",
        type=options.positive,
        default=_MAX_STATES,
        metavar="N",
        help=f"the most states that a filter may build (default: {_MAX_STATES:,})",
    )
    add_polarize(parser)
    add("--no-parse", action="store_true", help="do not time the parser after each filter")
    add("--format", choices=("text", "jsonl"), default="text")
    add("--plot", type=Path, metavar="FILE.svg", help="also plot the figures by sentence length")
    add_force(parser)
    options.add_budget(parser, _TIMEOUT)
    options.add_jobs(parser, output=False)


def run(arguments: Namespace) -> int:
    for chain in arguments.chains or ():
        check_filter_names(listed(chain))
    features_named(arguments.polarize)
    if arguments.plot and arguments.plot.suffix.lower() != ".svg":
        raise LtagError(f"the plot is an SVG picture; call it {arguments.plot.stem or 'plot'}.svg")
    grammar = options.open_grammar(arguments)
    for chain in arguments.chains or ():
        formalism_of(grammar).chain(chain)
    if arguments.plot:
        options.protect(arguments.plot, arguments, grammar)
    sentences, total = options.read_sentences(arguments), options.count_sentences(arguments)
    results = options.run_each(arguments, partial(_trials, arguments), sentences, grammar, total)
    trials: list[Trial] = []
    skipped = False
    with closing(results):
        for sentence, result in results:
            if isinstance(result, Failure) or result[0].status is Status.UNKNOWN_WORD:
                why = result.message if isinstance(result, Failure) else "it has an unknown word"
                complain("warning", f"{sentence!r} is left out: {why}")
                skipped = True
                continue
            trials += result
            for each in result if arguments.format == "jsonl" else ():
                print(json_line({"sentence": sentence, **each.to_json()}), end="", flush=True)
    if trials and arguments.format == "text":
        print(Screen.detect().render(_report(trials)), end="")
    if trials and arguments.plot:
        picture = {arguments.plot: plot(trials).encode()}
        write_outputs(picture, options.inputs(arguments, grammar), arguments.force)
    return int(skipped)


def _trials(arguments: Namespace, grammar: Grammar, sentence: str) -> list[Trial]:
    return compare(
        grammar,
        sentence,
        list(dict.fromkeys(arguments.chains or ())),
        arguments.max_states,
        partial(options.budget, arguments),
        polarize=arguments.polarize,
        parsing=not arguments.no_parse,
    )


def _report(trials: list[Trial]) -> Iterator[RenderableType]:
    summaries = {name: summarise(own) for name, own in by_filter(trials).items()}
    most = max(summary.trees_a_word for summary in summaries.values()) or 1
    grid = table("Filter", ">Done", ">States", ">Sequences", ">ms", ">+ parse", ">Trees", "a word")
    for name, each in summaries.items():
        grid.add_row(
            Text(name, "bold"),
            str(each.finished),
            "limit" if each.states_built == inf else figure(int(each.states_built)),
            figure(each.sequences),
            f"{1000 * each.seconds:,.1f}",
            "" if each.total_seconds is None else f"{1000 * each.total_seconds:,.1f}",
            f"{each.trees_a_word:.1f}",
            Text("█" * round(_BAR * each.trees_a_word / most), "cyan"),
        )
    yield grid
    yield Text(
        f"\n{counted(len(trials) // len(summaries), 'sentence')}. States built and sequences left "
        "are medians; times are mean CPU time.\nA filter that is not done, within its limits, "
        "leaves its trees as they were."
    )
