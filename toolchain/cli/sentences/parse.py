"""ltag parse"""

from __future__ import annotations

import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from dataclasses import replace
from functools import partial
from typing import Any

from toolchain.anchoring.idle import idle_warnings
from toolchain.cli import options
from toolchain.cli.options import ranking
from toolchain.cli.options.rules import add_rule_options, optional_rules
from toolchain.cli.reports.derivations import listed, remarks, written
from toolchain.cli.terminal import Screen, complain, json_line
from toolchain.errors import LtagError
from toolchain.grammar.grammar import Grammar
from toolchain.ranking.options import ParseOptions
from toolchain.workbench.formalisms import formalism_of
from toolchain.workbench.formalisms.base import Formalism
from toolchain.workbench.parse import parse_selection
from toolchain.workbench.selection import Status, select_with

_DOCUMENTS = ("svg", "latex")
_UNDRAWN = ("jsonl", "brackets", "conllu", "xmg", "dmrs")
_FORMATS = ("text", *_UNDRAWN, *_DOCUMENTS, "tikz", "dot")
_LISTED = {"text": 3, "jsonl": 0, "xmg": sys.maxsize}
_MOST_LISTED = 100_000


def configure(parser: ArgumentParser) -> None:
    options.add_grammar(parser)
    options.add_input(parser)
    add = parser.add_argument_group("output").add_argument
    add("--format", choices=_FORMATS, default="text", help="(default: text)")
    add(
        "-n",
        "--derivations",
        type=_amount,
        metavar="N",
        help="how many to print, or `all` (default: 3 as text, 0 as jsonl, all as xmg, else 1)",
    )
    add("--from", dest="first", type=options.positive, default=1, metavar="K", help="from the Kth")
    add("--show", metavar="PART", help="draw only this: derivation, derived, or another part")
    add("--features", action="store_true", help="draw the features of every node")
    add("--direction", choices=("ltr", "rtl"), help="of drawn trees (default: as their words run)")
    ranking.add_constraints(parser)
    ranking.add_weights(weights := parser.add_argument_group("weights"))
    add = weights.add_argument
    add(
        "--beam", action="store_true", help="try each word's likely trees first; it can lose parses"
    )
    add(
        "--threshold",
        type=float,
        metavar="SHARE",
        help="prune what scores less than this share of the best; it can lose parses",
    )
    add_rule_options(parser, "print what it makes of each derivation")
    options.add_filters(parser, None)
    options.add_budget(parser)
    options.add_jobs(parser)


def run(arguments: Namespace) -> int:
    if arguments.derivations is None:
        wanted_one = arguments.first > 1 or bool(arguments.rewrite)
        arguments.derivations = max(_LISTED.get(arguments.format, 1), int(wanted_one))
    _check_call(arguments)
    grammar = options.open_grammar(arguments)
    _check_abilities(arguments, formalism_of(grammar))
    weights = ranking.open_weights(arguments, grammar)
    wanted = ParseOptions(weights, arguments.threshold, beam=arguments.beam)
    sentences = ranking.intended_sentences(arguments)
    if arguments.beam and sentences:
        raise LtagError("--beam could lose the intended analysis, so it takes no constraints")
    for name in ("threshold", "beam") if arguments.format != "text" else ():
        if getattr(arguments, name):
            complain("warning", f"--{name} can lose parses")
    screen = Screen.detect() if arguments.format == "text" else None
    job = partial(_report, arguments, screen, wanted)
    print_each = partial(
        options.print_each, arguments, job, {"derivations": None}, grammar, sentences
    )
    if arguments.format == "conllu":
        from toolchain.workbench.export.conllu import numbered

        return print_each(numbered=numbered)
    if arguments.format == "xmg":
        from toolchain.formats.xmg.parses import document

        return print_each(around=document(["\0"]).split("\0"))
    return print_each()


def _amount(text: str) -> int:
    if text != "all" and not (text.isascii() and text.isdigit()):
        raise ArgumentTypeError(f"expected a whole number or `all`, not {text!r}")
    return sys.maxsize if text == "all" else min(int(text), sys.maxsize)


def _check_call(arguments: Namespace) -> None:
    chosen = f"--format {arguments.format}"
    if optional_rules(arguments):
        from toolchain.cli.sentences.rewritten import check_rules

        check_rules(arguments)
    elif arguments.format == "dmrs":
        raise LtagError(f"{chosen} needs --rewrite, with rules such as english-to-dmrs")
    if arguments.format in _DOCUMENTS and (arguments.input or arguments.derivations != 1):
        raise LtagError(
            f"{chosen} draws one derivation of one sentence; "
            "choose it with --from, or use --format tikz or dot for several"
        )
    if arguments.format in _UNDRAWN and (arguments.show or arguments.features):
        raise LtagError(f"--show and --features are for drawings, and {chosen} has none")
    if arguments.format not in _LISTED and not arguments.derivations:
        raise LtagError(f"-n 0 only counts, and {chosen} has no count; use text or jsonl")
    if arguments.first > _MOST_LISTED:
        raise LtagError(f"only the first {_MOST_LISTED:,} derivations can be printed")


def _check_abilities(arguments: Namespace, formalism: Formalism[Any]) -> None:
    if arguments.format == "xmg":
        formalism.require("xmg", "--format xmg")
    if arguments.show not in (None, *formalism.section_names):
        parts = ", ".join(formalism.section_names)
        raise LtagError(f"--show takes {parts} for {formalism.title}, not {arguments.show!r}")


def _report(
    arguments: Namespace,
    screen: Screen | None,
    wanted: ParseOptions,
    grammar: Grammar,
    sentence: str,
) -> options.Printed:
    budget = options.budget(arguments)
    wanted = replace(wanted, constraints=ranking.constraints_of(sentence))
    selection = select_with(grammar, str(sentence), options.filtering(arguments), budget)
    warnings: list[str] = []
    if wanted.weights and wanted.weights.overlooks(sentence, len(selection.tokens)):
        warnings.append("the weights have no `# text =` with scores for it")
    result = parse_selection(selection, options=wanted)
    if not arguments.input and not arguments.quiet:
        warnings += map(str, idle_warnings(grammar, result.trees))
    if min(arguments.first - 1 + arguments.derivations, result.count) > _MOST_LISTED:
        raise LtagError(
            f"{result.count:,} derivations are too many to print; "
            f"choose among the first {_MOST_LISTED:,} with -n and --from"
        )
    if arguments.rewrite and (some := list(listed(result, arguments))):
        from toolchain.cli.sentences.rewritten import rewritten

        warnings += [] if arguments.format in _LISTED else remarks(result, arguments, budget)
        succeeded, text, *problems = rewritten(result, some, arguments, screen, budget)
        warnings += problems
        return succeeded, text, *warnings
    if arguments.format == "jsonl":
        text = json_line(result.to_json(arguments.derivations, arguments.first - 1))
    elif screen:
        from toolchain.cli.reports.parse import parse_report

        text = screen.render(parse_report(result, listed(result, arguments), arguments, budget))
    else:
        warnings += remarks(result, arguments, budget)
        return result.count >= arguments.first, written(result, arguments), *warnings
    return result.status is Status.OK, text, *warnings
