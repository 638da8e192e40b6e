"""The options that commands share: which grammar, which sentences, which filters."""

from __future__ import annotations

import io
import os
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections import Counter, deque
from collections.abc import Callable, Generator, Iterable, Iterator, Mapping
from contextlib import ExitStack, closing, contextmanager, suppress
from functools import partial
from itertools import chain
from pathlib import Path
from typing import IO, TypeAlias, TypeVar

from toolchain.budget import DEFAULT_MEGABYTES, Budget
from toolchain.cli.terminal import Progress, complain, json_line
from toolchain.errors import LtagError, short_path
from toolchain.filtering.base import DEFAULT_MAX_STATES
from toolchain.filtering.registry import FILTERS, NO_FILTER, filters_named
from toolchain.formats.files.output import check_output
from toolchain.formats.files.text import normalise, unreadable
from toolchain.formats.loader import bundled_manifests, load
from toolchain.grammar.grammar import Grammar
from toolchain.reasons import Cause, Reason
from toolchain.workbench.batch.input import stream_sentences
from toolchain.workbench.batch.runner import Failure, run_batch

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")
# Whether a job succeeded, its text, and any warnings: a worker's own standard error is not shown.
Printed: TypeAlias = tuple[bool, str, *tuple[str, ...]]
_WARNINGS_PER_CAUSE = 3
# The grammar is compared by its content and the input by its sentences, not by their names.
_FREE_ON_RESUME = {
    *("grammar", "trees", "lemmas", "morphs", "sentence", "input", "output", "no_cache", "quiet"),
    *("jobs", "scheduler", "resume", "timeout", "max_memory", "max_states"),
}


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
    """With `output`, also the options for the file that `print_each` writes."""
    add = parser.add_argument_group("batch").add_argument
    add("-j", "--jobs", type=positive, metavar="N", help="processes (default: one a core)")
    add("--scheduler", metavar="ADDRESS", help="run on the workers of this Dask scheduler")
    if output:
        add("-o", "--output", metavar="FILE", help="write here, not to standard output")
        add("--resume", action="store_true", help="go on from the JSON Lines that FILE has")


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


def grammar_loader(arguments: Namespace, absolute: bool = False) -> partial[Grammar]:
    """With `absolute`, it works from any folder, as a cluster's workers need."""
    if not arguments.grammar and not arguments.trees:
        raise LtagError("name a grammar with -g (try -g english), or its files with --trees")

    def place(name: str) -> str:
        return str(Path(name).expanduser().absolute()) if absolute else name

    name = arguments.grammar
    return partial(
        load,
        place(name) if name and absolute and name not in bundled_manifests() else name,
        trees=[*map(place, arguments.trees)],
        lemmas=[*map(place, arguments.lemmas)],
        morphs=[*map(place, arguments.morphs)],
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
    # Bytes that the locale cannot decode reach Python as lone surrogates. They may still be UTF-8.
    with suppress(UnicodeError):
        text = text.encode(errors="surrogateescape").decode()
    if not (sentence := normalise(text.encode(errors="replace").decode()).strip()):
        raise LtagError("the sentence is empty")
    return sentence


def read_sentences(arguments: Namespace) -> Iterator[str]:
    """Streams the input. Its start is read at once, so that a bad file is refused first."""
    if arguments.input is None:
        return iter([typed_sentence(arguments.sentence)])
    sentences = _stream(arguments, partial(complain, "warning"))
    return chain([next(sentences)], sentences)


def count_sentences(arguments: Namespace) -> int | None:
    """For the progress bar; None if there is no bar, or the input can be read only once."""
    if not Progress.wanted() or arguments.input in (None, "-"):
        return None
    if not Path(arguments.input).is_file():
        return None
    return sum(1 for _ in _stream(arguments, lambda _: None))


def inputs(arguments: Namespace, grammar: Grammar) -> list[str]:
    """The files that the run reads, which no output may replace."""
    given = getattr(arguments, "input", None)
    return [*grammar.files, *(["/dev/stdin" if given == "-" else given] if given else [])]


def protect(path: Path | str, arguments: Namespace, grammar: Grammar) -> None:
    check_output(Path(path), inputs(arguments, grammar))


def run_settings(arguments: Namespace, grammar: Grammar) -> dict[str, object]:
    """What decides the records of a run, and so must be the same when it is resumed."""
    import hashlib

    digest = hashlib.sha256()
    for file in filter(Path.is_file, map(Path, grammar.files)):
        with file.open("rb") as stream:
            digest.update(hashlib.file_digest(stream, "sha256").digest())
    settings: dict[str, object] = {"grammar": digest.hexdigest()}
    for name, value in vars(arguments).items():
        if name == "run":
            settings["command"] = value.__module__.rpartition(".")[2]
        elif name not in _FREE_ON_RESUME:
            settings[f"--{name.replace('_', '-')}"] = value
    return settings


def run_each(
    arguments: Namespace,
    job: Callable[[Grammar, _Item], _Result],
    items: Iterable[_Item],
    grammar: Grammar,
    total: int | None = None,
    done: int = 0,
) -> Generator[tuple[_Item, _Result | Failure], None, None]:
    """Each item with its result, in order, under a progress bar that starts from `done`."""
    waiting: deque[_Item] = deque()

    def noted() -> Iterator[_Item]:
        for item in items:
            waiting.append(item)
            yield item

    reload = None
    # A grammar that came through a pipe cannot be read again by a worker.
    if all(Path(file).is_file() and not file.startswith("/dev/") for file in grammar.files):
        reload = grammar_loader(arguments, absolute=True)
    elif arguments.scheduler:
        raise LtagError("--scheduler needs the grammar in files that the cluster can read")
    progress, same_screen = Progress(total, done), sys.stdout.isatty()
    results = run_batch(job, noted(), grammar, reload, arguments.jobs, arguments.scheduler)
    try:
        for result in results:
            if same_screen:
                progress.clear()
            yield waiting.popleft(), result
            progress.advance()
    finally:
        progress.clear()
        results.close()


def print_each(
    arguments: Namespace,
    job: Callable[[Grammar, str], Printed],
    blank: Mapping[str, object] | None = None,
    grammar: Grammar | None = None,
) -> int:
    """Print the job's text for each sentence. The status is 0 if the job succeeded on all.

    `blank` has the command's own JSON fields, for a sentence that the job gave nothing for.
    """
    as_json = getattr(arguments, "format", None) == "jsonl"
    if arguments.resume and not (arguments.output and as_json):
        raise LtagError("--resume needs -o FILE and --format jsonl")
    grammar = grammar or open_grammar(arguments)
    sentences = read_sentences(arguments)
    write, failed, done = _print, False, 0
    with ExitStack() as stack:
        if arguments.output:
            from toolchain.workbench.batch.records import RecordFile

            protect(path := Path(arguments.output), arguments, grammar)
            file = RecordFile(path, run_settings(arguments, grammar), arguments.resume)
            if as_json:
                stack.enter_context(resumable())
            write = stack.enter_context(file).append
            for record in file.kept(sentences):
                failed, done = failed or record.get("status") != "ok", done + 1
        results = run_each(arguments, job, sentences, grammar, count_sentences(arguments), done)
        for sentence, result in stack.enter_context(closing(results)):
            if isinstance(result, Failure):
                if result.refused and arguments.input is None:
                    raise LtagError(result.message)
                complain("error", f"{sentence!r}: {result.message}")
                result = False, json_line({**_lost(result), **(blank or {})}) if as_json else ""
            succeeded, text, *warnings = result
            for warning in warnings:
                complain("warning", f"{sentence!r}: {warning}")
            failed = failed or not succeeded
            if text:
                write(text)
    return int(failed)


@contextmanager
def resumable() -> Iterator[None]:
    try:
        yield
    except KeyboardInterrupt:
        complain("note", "stopped; the same command with --resume goes on from here")
        raise


def _print(text: str) -> None:
    print(text, end="", flush=True)


def _lost(failure: Failure) -> dict[str, object]:
    record = {"sentence": failure.item, "tokens": failure.item.split(), "status": "limit"}
    return record | {"unknown": [], "stages": [], "selected": [], "limit": failure.message}


def _stream(arguments: Namespace, warn: Callable[[Reason], None]) -> Iterator[str]:
    name, path = arguments.input, Path(arguments.input)
    try:
        if name != "-":
            stream: IO[bytes] = path.open("rb")
        elif sys.stdin is sys.__stdin__ and sys.stdin:
            # Python aborts at exit if a thread still waits on sys.stdin itself.
            stream = os.fdopen(os.dup(sys.stdin.fileno()), "rb")
        else:
            stream = io.BufferedReader(io.BytesIO(sys.stdin.buffer.read() if sys.stdin else b""))
    except OSError as error:
        raise unreadable(path, error) from None
    with stream:
        shown = "standard input" if name == "-" else name
        yield from stream_sentences(shown, stream, arguments.encoding, warn)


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
