"""The options of a batch, and the running of a job on each sentence."""

from __future__ import annotations

import json
import sys
from argparse import ArgumentParser, Namespace
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, closing, contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias, TypeVar

from toolchain.cli.options.grammar import grammar_loader, open_grammar
from toolchain.cli.options.sentences import count_sentences, read_sentences
from toolchain.cli.options.values import positive
from toolchain.cli.terminal import Progress, complain, json_line
from toolchain.errors import LtagError
from toolchain.grammar.grammar import Grammar
from toolchain.workbench.batch.runner import Failure, run_batch
from toolchain.workbench.batch.worker import file_times, reload_unchanged
from toolchain.workbench.formalisms import formalism_of
from toolchain.workbench.outputs.guard import claim

if TYPE_CHECKING:
    from toolchain.workbench.batch.records import RecordFile

_SAMPLES = 5
_Item = TypeVar("_Item")
_Result = TypeVar("_Result")
# Whether a job succeeded, its text, and any warnings: a worker's own standard error is not shown.
Printed: TypeAlias = tuple[bool, str, *tuple[str, ...]]
# The grammar is compared by its content and the input by its sentences, not by their names.
_FREE_ON_RESUME = {
    *("grammar", "trees", "lemmas", "morphs", "sentence", "input", "output", "no_cache", "quiet"),
    *("jobs", "scheduler", "resume", "timeout", "max_memory", "max_states", "force"),
    *("frames", "types"),
}


def add_jobs(parser: ArgumentParser, output: bool = True) -> None:
    """With `output`, also the options for the file that `print_each` writes."""
    add = parser.add_argument_group("batch").add_argument
    add("-j", "--jobs", type=positive, metavar="N", help="processes (default: one a core)")
    add("--scheduler", metavar="ADDRESS", help="run on the workers of this Dask scheduler")
    if output:
        add("-o", "--output", metavar="FILE", help="write here, not to standard output")
        add("--resume", action="store_true", help="go on from the JSON Lines that FILE has")
        add_force(parser)


def add_force(parser: ArgumentParser) -> None:
    meaning = "replace files that ltag did not write, or that were edited since"
    parser.add_argument("--force", action="store_true", help=meaning)


def inputs(arguments: Namespace, grammar: Grammar) -> list[str]:
    """The files that the run reads, which no output may replace."""
    given = getattr(arguments, "input", None)
    return [*grammar.files, *(["/dev/stdin" if given == "-" else given] if given else [])]


def protect(path: Path | str, arguments: Namespace, grammar: Grammar) -> None:
    claim(Path(path), inputs(arguments, grammar), getattr(arguments, "force", False))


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
        elif name == "filter":
            settings["--filter"] = value or formalism_of(grammar).parse_chain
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

    reload, tell = _reloader(arguments, grammar), partial(complain, "warning")
    progress, same_screen = Progress(total, done), sys.stdout.isatty()
    results = run_batch(
        job, noted(), grammar, reload, arguments.jobs, arguments.scheduler, tell=tell
    )
    try:
        for result in results:
            if same_screen:
                progress.clear()
            yield waiting.popleft(), result
            progress.advance()
    finally:
        progress.clear()
        results.close()


def _reloader(arguments: Namespace, grammar: Grammar) -> Callable[[], Grammar] | None:
    """How a worker gets this very grammar."""
    if arguments.scheduler:
        from toolchain.workbench.batch.parcel import Parcel

        return Parcel(grammar)
    # A grammar that came through a pipe cannot be read again.
    if not all(Path(file).is_file() and not file.startswith("/dev/") for file in grammar.files):
        return None
    return partial(
        reload_unchanged, grammar_loader(arguments, absolute=True), file_times(grammar.files)
    )


def print_each(
    arguments: Namespace,
    job: Callable[[Grammar, str], Printed],
    blank: Mapping[str, object] | None = None,
    grammar: Grammar | None = None,
    sentences: Iterator[str] | None = None,
    numbered: Callable[[int, str], str] = lambda _, text: text,
    around: Sequence[str] = ("", ""),
) -> int:
    """Print the job's text for each sentence. The status is 0 if the job succeeded on all.

    `blank` has the command's own JSON fields, for a sentence that the job gave nothing for.
    `sentences` stand in for the lines of the input, and reach the job untouched.
    `numbered` puts a sentence's rank into its text, which a job cannot know.
    `around` is what comes before all the texts and after them.
    """
    as_json = getattr(arguments, "format", None) == "jsonl"
    if arguments.resume and not (arguments.output and as_json):
        raise LtagError("--resume needs -o FILE and --format jsonl")
    grammar = grammar or open_grammar(arguments)
    total = count_sentences(arguments) if sentences is None else None
    sentences = read_sentences(arguments) if sentences is None else sentences
    write, failed, done = _print, False, 0
    with ExitStack() as stack:
        if arguments.output:
            from toolchain.workbench.batch.records import RecordFile

            protect(path := Path(arguments.output), arguments, grammar)
            file = RecordFile(path, run_settings(arguments, grammar), arguments.resume)
            if as_json:
                stack.enter_context(resumable())
            write = stack.enter_context(file).append
            samples: deque[dict[str, Any]] = deque(maxlen=_SAMPLES)
            for record in file.kept(sentences):
                failed, done = failed or record.get("status") != "ok", done + 1
                samples.extend([record] * (record.get("status") != "limit"))
            if file.unproven:
                _make_again(file, samples, partial(job, grammar))
        head, tail = around
        results = run_each(arguments, job, sentences, grammar, total, done)
        for rank, (sentence, result) in enumerate(stack.enter_context(closing(results)), done + 1):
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
                write(head + numbered(rank, text))
                head = ""
        if tail:
            write(head + tail)
    return int(failed)


def resume_if_proven(file: RecordFile) -> None:
    if file.unproven:
        complain("note", f"nothing says which grammar made {file.path}, so the run starts afresh")
        file.start_afresh()


def _make_again(
    file: RecordFile, records: Iterable[dict[str, Any]], job: Callable[[str], Printed]
) -> None:
    """Where the settings of the earlier run are lost, its last records must come out the same."""

    def gist(record: dict[str, Any]) -> object:
        trees = sorted(str(each.get("tree")) for each in record.get("selected") or ())
        fields = [name in record for name in ("stages", "derivations", "reasons", "parses")]
        return record.get("status"), record.get("derivations"), trees, fields

    for record in records:
        again = json.loads(job(record["sentence"])[1])
        if again["status"] != "limit" and gist(again) != gist(record):
            problem = f"another command or grammar made the record of {record['sentence']!r}"
            raise file.refusal(problem)
    checked = "only its last records could be checked against this run"
    complain("warning", f"{file.path}: nothing says which grammar made this file; {checked}")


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
