"""The options that commands share: which grammar, which sentences, which filters."""

from __future__ import annotations

import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections import Counter
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import partial
from pathlib import Path

from toolchain.budget import DEFAULT_MEGABYTES, Budget
from toolchain.cli.terminal import complain
from toolchain.errors import LtagError, short_path
from toolchain.filtering.base import DEFAULT_MAX_STATES
from toolchain.filtering.registry import FILTERS, NO_FILTER, filters_named
from toolchain.formats.loader import load
from toolchain.formats.text import TextFile, normalise
from toolchain.grammar.grammar import Grammar
from toolchain.reasons import Cause, Reason
from toolchain.workbench.batch import run_batch

_WARNINGS_PER_CAUSE = 3


def positive(text: str) -> int:
    if not text.isascii() or not text.isdigit() or int(text) < 1:
        raise ArgumentTypeError(f"expected a whole number above 0, not {text!r}")
    return int(text)


def seconds(text: str) -> float:
    with suppress(ValueError):
        if float(text) > 0:
            return float(text)
    raise ArgumentTypeError(f"expected a number of seconds above 0, not {text!r}")


def add_grammar(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("grammar").add_argument
    add("-g", "--grammar", metavar="X", help="a bundled name, manifest, .gram file or folder")
    for flag, content in ("trees", "trees"), ("lemmas", "lemmas"), ("morphs", "forms"):
        add(f"--{flag}", action="append", default=[], metavar="FILE", help=f"a file of {content}")
    add("--axiom", metavar="CAT", help="the start category")
    add("--encoding", metavar="NAME", help="the encoding of files that are not Unicode")
    add("--no-cache", action="store_true", help="neither read nor write the compiled cache")
    add("-q", "--quiet", action="store_true", help="do not print warnings about the grammar")


def add_input(parser: ArgumentParser) -> None:
    add = (
        parser.add_argument_group("input").add_mutually_exclusive_group(required=True).add_argument
    )
    add("sentence", nargs="?", metavar="SENTENCE", help="one sentence, in quotes")
    add("-i", "--input", metavar="FILE", help="one sentence a line; - is standard input")


def add_jobs(parser: ArgumentParser, output: bool = True) -> None:
    parser.add_argument("-j", "--jobs", type=positive, default=1, metavar="N", help="processes")


def add_budget(parser: ArgumentParser, timeout: float | None = None) -> None:
    add = parser.add_argument_group("limits for each sentence").add_argument
    shown = "none" if timeout is None else f"{timeout:g}"
    add("--timeout", type=seconds, default=timeout, metavar="S", help=f"seconds (default: {shown})")
    add(
        "--max-memory",
        type=positive,
        default=DEFAULT_MEGABYTES,
        metavar="MB",
        help=f"megabytes (default: {DEFAULT_MEGABYTES})",
    )


def budget(arguments: Namespace) -> Budget:
    """A budget whose clock starts now, so make one for each sentence."""
    return Budget(arguments.timeout, arguments.max_memory)


def add_filters(parser: ArgumentParser, default: str = "auto") -> None:
    add = parser.add_argument_group("filtering").add_argument
    names = ", ".join((NO_FILTER, *FILTERS))
    add("--filter", default=default, metavar="NAME,...", help=f"{names} (default: {default})")
    add(
        "--max-states",
        type=positive,
        default=DEFAULT_MAX_STATES,
        metavar="N",
        help=f"the most states that a filter may build (default: {DEFAULT_MAX_STATES:,})",
    )


def grammar_loader(arguments: Namespace) -> partial[Grammar]:
    if not arguments.grammar and not arguments.trees:
        raise LtagError("name a grammar with -g (try -g english), or its files with --trees")
    return partial(
        load,
        arguments.grammar,
        trees=arguments.trees,
        lemmas=arguments.lemmas,
        morphs=arguments.morphs,
        axiom=arguments.axiom,
        encoding=arguments.encoding,
        cache=not arguments.no_cache,
    )


def open_grammar(arguments: Namespace, warn: bool = True) -> Grammar:
    if "filter" in arguments:
        filters_named(arguments.filter)
    grammar = grammar_loader(arguments)(on_compile=_announce)
    if warn and not arguments.quiet:
        _warn(grammar.warnings)
    return grammar


def typed_sentence(text: str) -> str:
    # Bytes that are not text reach Python as lone surrogates.
    if not (sentence := normalise(text.encode(errors="replace").decode()).strip()):
        raise LtagError("the sentence is empty")
    return sentence


def read_sentences(arguments: Namespace) -> Iterable[str]:
    if arguments.input is None:
        return [typed_sentence(arguments.sentence)]
    if arguments.input == "-":
        file = TextFile("standard input", sys.stdin.buffer.read(), arguments.encoding)
    else:
        file = TextFile.open(Path(arguments.input), arguments.encoding)
    # One pass first, so that a bad file is refused before any work is done.
    blank = True
    for number, line in file.lines():
        blank = False
        if "\0" in line:
            raise file.error("this is not text; expected one sentence a line", number)
    if blank:
        raise file.error("the file has no sentence")
    _warn(file.warnings)
    return (line for _, line in file.lines())


def print_each(arguments: Namespace, job: Callable[[Grammar, str], tuple[bool, str]]) -> int:
    """Print the job's text for each sentence. The status is 0 if the job succeeded on all."""
    sentences = read_sentences(arguments)
    grammar, reload = open_grammar(arguments), grammar_loader(arguments)
    failed = False
    for succeeded, text in run_batch(job, sentences, grammar, reload, arguments.jobs):
        print(text, end="", flush=True)
        failed = failed or not succeeded
    return int(failed)


def _announce(path: Path) -> None:
    if sys.stderr.isatty() and (path.suffix == ".gram" or path.stat().st_size > 2**20):
        complain("note", f"compiling {short_path(str(path))}; later runs use the cache")


def _warn(warnings: Iterable[Reason]) -> None:
    seen: Counter[Cause] = Counter()
    for warning in warnings:
        seen[warning.cause] += 1
        if seen[warning.cause] <= _WARNINGS_PER_CAUSE:
            complain("warning", warning)
    if hidden := sum(max(0, count - _WARNINGS_PER_CAUSE) for count in seen.values()):
        complain("warning", f"{hidden:,} more of those kinds; `ltag info` lists them all")
