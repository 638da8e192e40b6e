"""ltag coverage"""

from __future__ import annotations

import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing
from dataclasses import replace
from functools import partial
from pathlib import Path

from toolchain.cli import options
from toolchain.cli.options.batch import add_force, resume_if_proven
from toolchain.cli.options.ranking import add_weights, open_weights
from toolchain.cli.reports.coverage import coverage_report
from toolchain.cli.terminal import Screen, complain, json_line
from toolchain.errors import LtagError, Source
from toolchain.formats.files.text import MAX_BYTES, TextFile, normalise
from toolchain.workbench.batch.records import RecordFile
from toolchain.workbench.coverage import Outcome, Run, make_run, run_item, with_axioms
from toolchain.workbench.coverage.fields import Record
from toolchain.workbench.coverage.reports.csv import csv_report
from toolchain.workbench.coverage.reports.html import html_report
from toolchain.workbench.coverage.reports.junit import junit_report
from toolchain.workbench.coverage.running import DEFAULT_TIMEOUT, has_bad, outcome_of
from toolchain.workbench.coverage.saved import outcome_json, read_outcome, run_text
from toolchain.workbench.outputs.guard import claim, write_outputs
from toolchain.workbench.suites import Item, Suite, read_suite, suite_from

_WRITERS = {"json": run_text, "csv": csv_report, "junit": junit_report, "html": html_report}
_BY_SUFFIX = {".json": "json", ".csv": "csv", ".xml": "junit", ".html": "html", ".txt": "text"}
# The items are compared one by one, and the reports are made at the end.
_FREE_ON_RESUME = (
    "run",
    "category",
    "phenomenon",
    "axiom_for",
    "format",
    "drafts",
    "all",
    "exit_zero",
)
_ROWS = 10
_FILE_WIDTH = 120


def configure(parser: ArgumentParser) -> None:
    options.add_grammar(parser)
    add = (group := parser.add_argument_group("suite")).add_argument
    formats = "plain text, CSV, TSV, YAML, CoNLL-U or an [incr tsdb()] folder; - is standard input"
    add("-i", "--input", required=True, metavar="SUITE", help=formats)
    add("--fit", action="store_true", help="an item of CoNLL-U passes only if it fits its tree")
    add_weights(group)
    for name in "category", "phenomenon":
        meaning = f"only the items of this {name}; may be repeated"
        add(f"--{name}", type=normalise, action="append", default=[], metavar="NAME", help=meaning)
    meaning = "the start category for the items of a category; may be repeated"
    add("--axiom-for", type=_pair, action="append", default=[], metavar="NAME=CAT", help=meaning)
    add = parser.add_argument_group("report").add_argument
    add("--format", choices=("text", *_WRITERS), help="default: by the name of FILE, or text")
    meaning = f"write a report ({', '.join(_BY_SUFFIX)}); may be repeated"
    add("-o", "--output", type=Path, action="append", default=[], metavar="FILE", help=meaning)
    add("--drafts", type=Path, metavar="FILE", help="write drafted entries for all missing words")
    add("--all", action="store_true", help=f"list every row of a text report, not {_ROWS}")
    add("--no-why", action="store_true", help="look for no cause but unknown words; quicker")
    add("--resume", action="store_true", help="go on with an interrupted run that had -o")
    add("--exit-zero", action="store_true", help="exit with status 0 even if items fail")
    add_force(parser)
    options.add_jobs(parser, output=False)
    options.add_budget(parser, DEFAULT_TIMEOUT)


def run(arguments: Namespace) -> int:
    reports = {path: _format(path, arguments) for path in arguments.output}
    journal = next(
        (_journal(path) for path in reports if path.is_file() or not path.exists()), None
    )
    if arguments.resume and not journal:
        raise LtagError("--resume needs the -o FILE of the run that was interrupted")
    suite = _suite(arguments)
    grammar = options.open_grammar(arguments)
    items = list(with_axioms(grammar, suite.items, dict(arguments.axiom_for)))
    inputs = [*options.inputs(arguments, grammar), *suite.files]
    inputs += filter(None, (arguments.weights, grammar.weights))
    ranking = Namespace(**vars(arguments) | {"output": None})
    weights, arguments.weights = open_weights(ranking, grammar), ranking.weights
    _check_targets(
        [*arguments.output, *filter(None, (arguments.drafts, journal))], inputs, arguments
    )

    with ExitStack() as stack:
        records = None
        outcomes: list[Outcome] = []
        if journal:
            deciding = {k: v for k, v in vars(arguments).items() if k not in _FREE_ON_RESUME}
            settings = options.run_settings(Namespace(**deciding), grammar)
            records = stack.enter_context(RecordFile(journal, settings, arguments.resume, True))
            resume_if_proven(records)
            outcomes += _kept(records, items)
        job = partial(
            run_item,
            timeout=arguments.timeout,
            megabytes=arguments.max_memory,
            why=not arguments.no_why,
            weights=weights,
            needs=has_bad(items),
        )
        done = len(outcomes)
        results = options.run_each(arguments, job, items[done:], grammar, len(items), done)
        for item, result in stack.enter_context(closing(results)):
            outcomes.append(outcome_of(item, result))
            if records:
                records.append(json_line(outcome_json(outcomes[-1])))
        finished = make_run(grammar, suite, outcomes, None if arguments.drafts else _ROWS)
        _write(finished, reports, arguments, inputs)
    # A report that went to a device, such as /dev/stdout, must stand alone there.
    if journal or not reports:
        kind = "text" if reports else arguments.format or "text"
        print(_text(finished, kind, arguments, Screen.detect()), end="")
    return int(bool(finished.total.failed) and not arguments.exit_zero)


def _pair(text: str) -> tuple[str, str]:
    category, _, axiom = normalise(text).rpartition("=")
    if not (category and axiom):
        raise ArgumentTypeError(f"expected a category and a start category, as in NP=n: {text!r}")
    return category, axiom


def _format(path: Path, arguments: Namespace) -> str:
    if arguments.format and len(arguments.output) > 1:
        raise LtagError("with several -o, each name gives the format; leave out --format")
    if kind := arguments.format or _BY_SUFFIX.get(path.suffix.lower()):
        return kind
    message = f"give --format, or end the name in one of {', '.join(_BY_SUFFIX)}"
    raise LtagError(message, Source(str(path)))


def _journal(report: Path) -> Path:
    """Has the outcomes so far, until the reports are written."""
    return report.with_name(f"{report.name}.partial")


def _suite(arguments: Namespace) -> Suite:
    if arguments.input == "-":
        data = sys.stdin.buffer.read(MAX_BYTES + 1) if sys.stdin else b""
        suite = suite_from(TextFile("standard input", data, arguments.encoding), arguments.fit)
    else:
        suite = read_suite(arguments.input, arguments.encoding, fit=arguments.fit)
    for warning in suite.warnings[: None if arguments.all else _ROWS]:
        complain("warning", warning)
    if len(suite.warnings) > _ROWS and not arguments.all:
        complain("warning", f"{len(suite.warnings) - _ROWS:,} more in the suite; --all lists them")
    # Refuses a category that no item has.
    suite.only([category for category, _ in arguments.axiom_for])
    return suite.only(arguments.category, arguments.phenomenon)


def _check_targets(targets: Sequence[Path], inputs: Sequence[str], arguments: Namespace) -> None:
    for number, target in enumerate(targets):
        claim(target, inputs, arguments.force)
        if target.resolve() in (earlier.resolve() for earlier in targets[:number]):
            raise LtagError("two outputs have this name", Source(str(target)))


def _kept(records: RecordFile, items: Sequence[Item]) -> Iterator[Outcome]:
    rows = records.kept(item.sentence for item in items)
    for number, row in enumerate(rows):
        source, item = Source(str(records.path), number + 1), items[number]
        outcome = read_outcome(Record(row, source))
        if len({(e.axiom, e.grammatical, e.constraints) for e in (outcome.item, item)}) > 1:
            problem = f"{item.sentence!r} had another judgement, analysis or start category"
            raise LtagError(f"cannot resume: {problem}; leave out --resume to start afresh", source)
        yield replace(outcome, item=item)


def _text(finished: Run, kind: str, arguments: Namespace, screen: Screen) -> str:
    if kind in _WRITERS:
        return _WRITERS[kind](finished)
    return screen.render(coverage_report(finished, None if arguments.all else _ROWS))


def _write(
    finished: Run, reports: dict[Path, str], arguments: Namespace, inputs: list[str]
) -> None:
    plain = Screen(_FILE_WIDTH, colour=False)
    texts = {path: _text(finished, kind, arguments, plain) for path, kind in reports.items()}
    # Without the mark, Excel reads the file in the system's old code page.
    texts |= {path: "\ufeff" + texts[path] for path, kind in reports.items() if kind == "csv"}
    if arguments.drafts and finished.drafts.words:
        texts[arguments.drafts] = finished.drafts.yaml
    elif arguments.drafts:
        complain("note", f"no entry was drafted, so {arguments.drafts} is not written")
    contents = {path: text.encode(errors="replace") for path, text in texts.items()}
    write_outputs(contents, inputs, arguments.force)
