"""ltag convert"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from toolchain.cli import options
from toolchain.cli.sentences.export import add_output, output_folder, report
from toolchain.workbench.export.targets import GRAMMAR_TARGETS
from toolchain.workbench.export.writing import convert


def configure(parser: ArgumentParser) -> None:
    options.add_grammar(parser)
    add_output(parser, GRAMMAR_TARGETS)


def run(arguments: Namespace) -> int:
    grammar, folder = options.open_grammar(arguments), output_folder(arguments)
    report(convert(grammar, folder, arguments.to, force=arguments.force))
    return 0
