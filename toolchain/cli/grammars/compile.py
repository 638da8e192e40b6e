"""ltag compile"""

from __future__ import annotations

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from toolchain.cli import options
from toolchain.cli.options.batch import add_force
from toolchain.cli.terminal import Progress, complain, printable
from toolchain.metagrammar.compiler import MAX_MODELS
from toolchain.reasons import Cause
from toolchain.workbench.compilation import Metagrammar
from toolchain.workbench.outputs.guard import claim, write_outputs


def configure(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("file", type=Path, metavar="FILE.mg", help="the metagrammar with the `value` lines")
    add("-o", "--output", type=Path, metavar="FILE.xml", help="write here, not to standard output")
    add(
        "--family",
        action="append",
        default=[],
        metavar="NAME,...",
        help="compile only these classes, with or without a `value` line; may be repeated",
    )
    add("-j", "--jobs", type=options.positive, metavar="N", help="processes (default: one a core)")
    add(
        "--max-models",
        type=options.positive,
        default=MAX_MODELS,
        metavar="N",
        help=f"trees that one description may have (default: {MAX_MODELS})",
    )
    add("--strict", action="store_true", help="make a fault of types an error, not a warning")
    add("--no-types", action="store_true", help="ignore the types, as XMG-2's --notype does")
    add("--encoding", metavar="NAME", help="of files that are not UTF-8")
    add_force(parser)


def run(arguments: Namespace) -> int:
    metagrammar = Metagrammar(arguments.file, arguments.encoding, not arguments.no_types)
    if arguments.output:
        claim(arguments.output, metagrammar.files, arguments.force)
    asked = [name.strip() for names in arguments.family for name in names.split(",") if name]
    if arguments.strict:
        metagrammar.check_strictly(asked)
    for warning in metagrammar.warnings:
        complain("warning", warning)
    progress = Progress(len(set(asked or metagrammar.families)), noun="families")
    try:
        xml, summary, empty = metagrammar.compile(
            asked, jobs=arguments.jobs, max_models=arguments.max_models, on_family=progress.advance
        )
    finally:
        Progress.clear()
    # Published metagrammars have families with no tree, so those fail only when they are asked for.
    failed = not xml or bool(asked and any(each.cause is Cause.NO_TREE for each in empty))
    for reason in empty:
        complain("error" if failed else "warning", reason)
    if failed:
        return 1
    if arguments.output:
        write_outputs({arguments.output: xml}, metagrammar.files, arguments.force)
        summary += f", written to {arguments.output}"
    else:
        sys.stdout.buffer.writelines(xml)
    print(printable(summary), file=sys.stderr)
    return 0
