"""ltag parse"""

from __future__ import annotations

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from functools import partial
from itertools import islice
from pathlib import Path

from toolchain.cli import options
from toolchain.cli.terminal import Screen, complain, json_line
from toolchain.errors import LtagError, counted
from toolchain.filtering.registry import PARSE_CHAIN
from toolchain.formats.writing import check_output
from toolchain.grammar.grammar import Grammar
from toolchain.parsing.derivation import Derivation
from toolchain.parsing.notations import brackets, conllu
from toolchain.parsing.weights import Weights
from toolchain.workbench.parse import Parse, check_threshold, parse_selection
from toolchain.workbench.selection import Status, select

_DOCUMENTS = ("svg", "latex")
_FORMATS = ("text", "jsonl", "brackets", "conllu", *_DOCUMENTS, "tikz", "dot")
_LISTED = {"text": 3, "jsonl": 0}
_MOST_LISTED = 100_000


def configure(parser: ArgumentParser) -> None:
    options.add_grammar(parser)
    options.add_input(parser)
    add = parser.add_argument_group("output").add_argument
    add("--format", choices=_FORMATS, default="text")
    add(
        "-n",
        "--derivations",
        type=_amount,
        metavar="N",
        help="how many to print, or `all` (default: 3 as text, 0 as jsonl, else 1)",
    )
    add("--from", dest="first", type=options.positive, default=1, metavar="K", help="the first one")
    add("--show", choices=("derivation", "derived"), help="draw only this tree of the two")
    add("--features", action="store_true", help="draw the features of every node")
    add = parser.add_argument_group("weights").add_argument
    add("--weights", metavar="FILE", help="XTAG's unigram.data, or supertag scores: best first")
    add(
        "--threshold",
        type=float,
        metavar="SHARE",
        help="prune what scores less than this share of the best; it can lose parses",
    )
    options.add_filters(parser, PARSE_CHAIN)
    options.add_budget(parser)
    options.add_jobs(parser)


def run(arguments: Namespace) -> int:
    check_threshold(arguments.threshold, bool(arguments.weights))
    if arguments.derivations is None:
        arguments.derivations = _LISTED.get(arguments.format, 1)
    if arguments.format in _DOCUMENTS and (arguments.input or arguments.derivations != 1):
        raise LtagError(
            f"--format {arguments.format} draws one derivation of one sentence; "
            "choose it with --from, or use --format tikz or dot for several"
        )
    weights = None
    if arguments.weights:
        from toolchain.formats.weights import load_weights

        if arguments.output:
            check_output(Path(arguments.output), [arguments.weights])
        weights = load_weights(arguments.weights, arguments.encoding)
    if arguments.threshold and arguments.format != "text":
        complain("warning", "--threshold can lose parses")
    screen = Screen.detect() if arguments.format == "text" else None
    job = partial(_report, arguments, screen, weights)
    return options.print_each(arguments, job, blank={"derivations": None})


def _amount(text: str) -> int:
    return sys.maxsize if text == "all" else 0 if text == "0" else options.positive(text)


def _report(
    arguments: Namespace,
    screen: Screen | None,
    weights: Weights | None,
    grammar: Grammar,
    sentence: str,
) -> tuple[bool, str]:
    budget = options.budget(arguments)
    selection = select(grammar, sentence, arguments.filter, arguments.max_states, budget)
    result = parse_selection(selection, weights=weights, threshold=arguments.threshold)
    if min(arguments.derivations, result.count) > _MOST_LISTED:
        raise LtagError(f"{result.count:,} derivations are too many to print; give -n a number")
    if arguments.format == "jsonl":
        text = json_line(result.to_json(arguments.derivations, arguments.first - 1))
    elif screen:
        from toolchain.cli.parse_report import parse_report

        text = screen.render(parse_report(result, _listed(result, arguments), arguments, budget))
    else:
        if result.count < arguments.first:
            found = counted(result.count, "derivation") if result.count else result.status
            complain("warning", f"{sentence!r}: {result.limit or found}")
        text = "".join(_written(result, *each, arguments) for each in _listed(result, arguments))
        text += "\n" if arguments.format == "brackets" and arguments.input else ""
    return result.status is Status.OK, text


def _listed(result: Parse, arguments: Namespace) -> Iterator[tuple[int, Derivation]]:
    numbered = enumerate(result.derivations(), 1)
    return islice(islice(numbered, arguments.first - 1, None), arguments.derivations)


def _written(result: Parse, number: int, derivation: Derivation, arguments: Namespace) -> str:
    if arguments.format == "brackets":
        return brackets(result.derived(derivation)) + "\n"
    if arguments.format == "conllu":
        header = f"# text = {' '.join(result.sentence.split())}\n"
        header += f"# derivation = {number} of {result.count}\n"
        return header + conllu(derivation, result.selection.lattice) + "\n"
    from toolchain.drawing.render import render
    from toolchain.drawing.trees import derivation_tree, derived_tree

    if arguments.show == "derivation":
        return render(derivation_tree(derivation, arguments.features), arguments.format)
    return render(derived_tree(result.derived(derivation), arguments.features), arguments.format)
