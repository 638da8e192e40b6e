"""ltag why"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from functools import partial

from toolchain.cli import options
from toolchain.cli.options import ranking
from toolchain.cli.terminal import Screen, json_line
from toolchain.errors import LtagError
from toolchain.grammar.grammar import Grammar
from toolchain.ranking.weights import Weights
from toolchain.workbench.parse import parse
from toolchain.workbench.selection import Status
from toolchain.workbench.why import diagnose, fate


def configure(parser: ArgumentParser) -> None:
    options.add_grammar(parser)
    options.add_input(parser)
    add = parser.add_argument_group("the fate of one tree").add_argument
    add("--word", metavar="W", help="a word of the sentence, or its position from 0")
    add("--tree", metavar="T", help="the name of a tree, or of a family")
    add = parser.add_argument_group("output").add_argument
    add("--format", choices=("text", "jsonl"), default="text", help="(default: text)")
    add("--draw", action="store_true", help="draw the derivation that comes nearest")
    ranking.add_constraints(parser)
    ranking.add_weights(parser)
    options.add_budget(parser)
    options.add_jobs(parser)


def run(arguments: Namespace) -> int:
    if (arguments.word is None) != (arguments.tree is None):
        raise LtagError("--word and --tree go together; `ltag select --explain` lists every tree")
    if arguments.word is not None and arguments.input:
        raise LtagError("--word and --tree ask about one sentence, not about --input")
    if arguments.draw and arguments.format != "text":
        raise LtagError(f"--draw is for the text report, not for --format {arguments.format}")
    screen = Screen.detect() if arguments.format == "text" else None
    blank: dict[str, object] = {"derivations": None, "reasons": [], "alternatives": []}
    grammar = options.open_grammar(arguments)
    job = partial(_report, arguments, screen, ranking.open_weights(arguments, grammar))
    return options.print_each(arguments, job, blank, grammar, ranking.intended_sentences(arguments))


def _report(
    arguments: Namespace,
    screen: Screen | None,
    weights: Weights | None,
    grammar: Grammar,
    sentence: str,
) -> tuple[bool, str]:
    budget = options.budget(arguments)
    constraints = ranking.constraints_of(sentence)
    result = parse(grammar, str(sentence), budget=budget, weights=weights, constraints=constraints)
    if arguments.tree is None:
        diagnosis, subject = diagnose(result, budget), ""
    else:
        diagnosis = fate(result, arguments.word, arguments.tree, budget)
        is_position = arguments.word.isdigit() and arguments.word not in result.selection.tokens
        place = f"position {arguments.word}" if is_position else repr(arguments.word)
        subject = f"{arguments.tree} at {place}"
    if screen is None:
        text = json_line(diagnosis.to_json())
    else:
        from toolchain.cli.reports.why import why_report

        text = screen.render(why_report(diagnosis, subject, arguments.draw))
    return diagnosis.status is Status.OK, text
