"""ltag tui"""

from __future__ import annotations

import sys
from argparse import ArgumentParser, Namespace

from toolchain.cli import options
from toolchain.cli.options.rules import add_rule_options, optional_rules
from toolchain.errors import LtagError
from toolchain.filtering.registry import NO_FILTER, listed
from toolchain.workbench.formalisms import check_filter_names

DEFAULT_GRAMMAR = "english"


def configure(parser: ArgumentParser) -> None:
    options.add_grammar(parser)
    parser.add_argument("sentence", nargs="?", metavar="SENTENCE", help="a sentence to start with")
    parser.add_argument("-i", "--input", metavar="SUITE", help="a test suite for the Coverage tab")
    add_rule_options(parser, "step through it in the Rewrite tab")
    options.add_filters(parser)
    options.add_budget(parser)


def run(arguments: Namespace) -> int:
    if not arguments.grammar and not arguments.trees:
        arguments.grammar = DEFAULT_GRAMMAR
    filters = tuple(name for name in listed(arguments.filter) if name != NO_FILTER)
    check_filter_names(filters)
    sentence = options.typed_sentence(arguments.sentence) if arguments.sentence else ""
    if not sys.stdin.isatty() or not sys.stdout.isatty():
        raise LtagError(
            "the workbench needs a terminal; in a script, use `ltag parse` or `ltag why`"
        )

    from toolchain.tui.app import Workbench
    from toolchain.tui.jobs import favour_keys
    from toolchain.tui.session import Options

    app = Workbench(
        Options(
            options.grammar_loader(arguments),
            sentence,
            filters,
            arguments.input or "",
            arguments.max_states,
            arguments.timeout,
            arguments.max_memory,
            rules=optional_rules(arguments),
        )
    )
    favour_keys()
    app.run()
    sys.stderr.writelines(dict.fromkeys(app.jobs.faults))
    if app.session.broken and not app.session.grammar:
        raise app.session.broken
    return app.return_code or 0
