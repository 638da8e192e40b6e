"""ltag compile"""

from __future__ import annotations

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from toolchain.cli import options
from toolchain.cli.options.batch import add_force
from toolchain.cli.terminal import Progress, complain, printable
from toolchain.errors import LtagError
from toolchain.metagrammar.compiler import MAX_MODELS
from toolchain.reasons import Cause
from toolchain.workbench.compilation import Compilation, Metagrammar
from toolchain.workbench.outputs.guard import claim, write_outputs

_MORE = "more.mac"
_FAULTS_OF_TYPES = (Cause.UNKNOWN_TYPE, Cause.CONTRADICTORY_TYPE)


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
    add("--types", type=Path, metavar="FILE", help="also write the frames' type hierarchy here")
    add("--more", action="store_true", help=f"as in XMG-2: --types {_MORE}, beside the output")
    add("--strict", action="store_true", help="make a fault of types an error, not a warning")
    add("--no-types", action="store_true", help="ignore the types, as XMG-2's --notype does")
    add("--encoding", metavar="NAME", help="of files that are not UTF-8")
    add_force(parser)


def run(arguments: Namespace) -> int:
    metagrammar = Metagrammar(arguments.file, arguments.encoding, not arguments.no_types)
    output, types = arguments.output, arguments.types
    if arguments.more and not types:
        types = output.with_name(_MORE) if output else Path(_MORE)
    if output and types and output.resolve() == types.resolve():
        raise LtagError("the hierarchy needs a file of its own; give --types another name")
    for target in filter(None, (output, types)):
        claim(target, metagrammar.files, arguments.force)
    asked = [name.strip() for names in arguments.family for name in names.split(",") if name]
    if arguments.strict:
        metagrammar.check_strictly(asked)
    for warning in metagrammar.warnings:
        complain("warning", warning)
    results: dict[Path | None, Compilation] = {types: metagrammar.hierarchy()} if types else {}
    progress = Progress(len(set(asked or metagrammar.families)), noun="families")
    try:
        results[output] = metagrammar.compile(
            asked, jobs=arguments.jobs, max_models=arguments.max_models, on_family=progress.advance
        )
    finally:
        Progress.clear()
    reasons = {str(each): each for result in results.values() for each in result.warnings}.values()
    for reason in reasons:
        if arguments.strict and reason.cause in _FAULTS_OF_TYPES:
            raise LtagError(reason.message, reason.source)
    # Published metagrammars have families with no tree, so those fail only when they are asked for.
    empty = [reason for reason in reasons if reason.cause is Cause.NO_TREE]
    failed = not results[output].xml or bool(asked and empty)
    for reason in reasons:
        complain("error" if failed and reason in empty else "warning", reason)
    if not failed:
        _write(results, metagrammar.files, arguments.force)
    return int(failed)


def _write(results: dict[Path | None, Compilation], inputs: list[str], force: bool) -> None:
    write_outputs({path: result.xml for path, result in results.items() if path}, inputs, force)
    for path, (xml, summary, _) in reversed(results.items()):
        if not path:
            sys.stdout.buffer.writelines(xml)
        print(printable(f"{summary}, written to {path}" if path else summary), file=sys.stderr)
