"""ltag export"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from toolchain.cli import options
from toolchain.cli.terminal import complain
from toolchain.workbench.export import EXPORTERS, export
from toolchain.workbench.selection import Selection, Status, select


def configure(parser: ArgumentParser) -> None:
    options.add_grammar(parser)
    options.add_input(parser)
    options.add_filters(parser)
    parser.add_argument("--to", choices=EXPORTERS, default="xmg", help="the format")
    parser.add_argument("-o", "--output", required=True, metavar="DIR", help="the folder to write")


def run(arguments: Namespace) -> int:
    sentences = options.read_sentences(arguments)
    grammar = options.open_grammar(arguments)
    failed = False

    def selections() -> Iterator[Selection]:
        nonlocal failed
        for sentence in sentences:
            selection = select(grammar, sentence, arguments.filter, arguments.max_states)
            if selection.status is not Status.OK:
                failed = True
                causes = [str(reason) for reason in selection.failures()]
                causes += (
                    [f"{selection.limit}; its trees so far are kept"] if selection.limit else []
                )
                complain("warning", f"{sentence!r}: {selection.status}: {'; '.join(causes)}")
            yield selection

    written = export(selections(), arguments.output, arguments.to)
    for path in written:
        print(path)
    if not written:
        complain("warning", "no tree is selected, so nothing is written")
    return int(failed)
