"""ltag select"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from functools import partial

from toolchain.cli import options
from toolchain.cli.terminal import Screen, json_line
from toolchain.filtering.registry import features_named
from toolchain.grammar.grammar import Grammar
from toolchain.workbench.selection import Status, select_with


def configure(parser: ArgumentParser) -> None:
    options.add_grammar(parser)
    options.add_input(parser)
    options.add_filters(parser)
    add_polarize(parser)
    options.add_budget(parser)
    options.add_jobs(parser)
    parser.add_argument("--format", choices=("text", "jsonl"), default="text")
    parser.add_argument(
        "--explain", action="store_true", help="list every tree, and why each lost one was lost"
    )


def add_polarize(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--polarize",
        default="cat",
        metavar="FEATURE,...",
        help="what the counting filters count, as in cat,wh (default: cat)",
    )


def run(arguments: Namespace) -> int:
    features_named(arguments.polarize)
    screen = Screen.detect() if arguments.format == "text" else None
    return options.print_each(arguments, partial(_report, arguments, screen))


def _report(
    arguments: Namespace, screen: Screen | None, grammar: Grammar, sentence: str
) -> tuple[bool, str]:
    filtering = options.filtering(arguments)
    selection = select_with(grammar, sentence, filtering, options.budget(arguments))
    if screen is None:
        text = json_line(selection.to_json(reasons=arguments.explain))
    else:
        from toolchain.cli.reports.selection import selection_report

        text = screen.render(selection_report(selection, arguments.explain))
    return selection.status is Status.OK, text
