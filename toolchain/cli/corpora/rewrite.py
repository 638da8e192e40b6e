"""ltag rewrite"""

from __future__ import annotations

import sys
from argparse import SUPPRESS, ArgumentParser, Namespace
from collections.abc import Iterable, Iterator
from contextlib import closing
from functools import partial
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from toolchain.budget import Budget
from toolchain.cli.options.rules import add_rule_options, rules_request
from toolchain.cli.options.values import positive, seconds
from toolchain.cli.terminal import Progress, complain, printable
from toolchain.errors import LtagError
from toolchain.formats.conllu.reader import Block
from toolchain.formats.conllu.sentences import COLUMNS
from toolchain.formats.conllu.writer import declaration
from toolchain.rewriting.strategies import Outcome
from toolchain.workbench.batch.runner import Failure, run_batch
from toolchain.workbench.rewriting import corpora
from toolchain.workbench.rewriting.rules import Rules
from toolchain.workbench.rewriting.traces import Usage, without_result
from toolchain.workbench.rewriting.writing import FORMATS, ONE_GRAPH_ONLY, write_graph


class _Done(NamedTuple):
    graphs: list[str]
    report: str
    applied: list[int]
    level: str  # of the complaint
    complaint: str


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("rules", nargs="?", metavar="RULES", help="a .grs file, or a bundled name")
    parser.add_argument("-grs", metavar="RULES", help=SUPPRESS)
    add_rule_options(parser)
    add = parser.add_argument_group("input and output").add_argument
    about = "CoNLL-U or Grew's JSON (default: standard input)"
    add("-i", "--input", action="append", default=[], metavar="FILE", help=about)
    add("--sentence", dest="only", metavar="ID", help="only this one: its sent_id, or its number")
    add("--encoding", help="of the files that are not UTF-8")
    add("-o", "--output", metavar="FILE", help="write the graphs here, not to standard output")
    add("--force", action="store_true", help="replace a file that ltag did not write")
    add("--format", choices=FORMATS, default="conllu", help="(default: conllu)")
    add("-json", dest="format", action="store_const", const="json", help=SUPPRESS)
    add("-dot", dest="format", action="store_const", const="dot", help=SUPPRESS)
    add("--features", action="store_true", help="draw the features of every node")
    add("-q", "--quiet", "-quiet", action="store_true", help="no warnings")
    add("-j", "--jobs", type=positive, metavar="N", help="processes (default: one a core)")
    add("--timeout", "-timeout", type=seconds, metavar="S", help="seconds for each sentence")
    about = "These print in place of the graphs. With --format text, they draw."
    add = parser.add_argument_group("debugging", about).add_argument
    add("--trace", action="store_true", help="each rule that applied, and what it changed")
    add("--why", metavar="RULE", help="why this rule did not apply: the clause and its line")
    add("--at", metavar="[NODE=]WORD", help="with --why: at this word, by its ID or form")
    add("--counts", action="store_true", help="how often each rule applied, and which never did")


def run(arguments: Namespace) -> int:
    if bool(arguments.rules) == bool(arguments.grs):
        raise LtagError("give one rule system: a .grs file, or the name of a bundled one")
    if arguments.at and not (arguments.why and arguments.only):
        raise LtagError("--at needs --why RULE and --sentence ID")
    if arguments.input[1:]:
        # Grew reads them all, so taking the last would lose sentences.
        raise LtagError("give one -i FILE; join several files, or pipe them in")
    if not arguments.input and sys.stdin.isatty():
        raise LtagError("give the graphs with -i FILE, or on standard input")
    request = rules_request(arguments, arguments.rules or arguments.grs)
    rules = request.open()
    if arguments.why:
        rules.rewriter.system.rule(arguments.why)

    def warn(message: object) -> None:
        if not arguments.quiet:
            complain("warning", message)

    for warning in rules.warnings:
        warn(warning)
    (file,) = arguments.input or ["-"]
    piped = file == "-"
    read = [*rules.files, "/dev/stdin" if piped else file]
    if arguments.output:
        from toolchain.workbench.outputs.guard import claim

        claim(Path(arguments.output), read, arguments.force)
    source = sys.stdin.buffer if piped else Path(file)
    items = _chosen(corpora.read_items(source, arguments.encoding, warn), arguments.only)
    first = next(items)
    columns = first.columns if isinstance(first, Block) else COLUMNS
    # Rules that came through a pipe cannot be read again by a worker.
    again = all(Path(each).is_file() and not each.startswith("/dev/") for each in rules.files)
    job = partial(_rewrite, arguments, columns)
    results = run_batch(
        job, chain([first], items), rules, request.open if again else None, arguments.jobs
    )
    tally = _Tally(arguments)
    with closing(results):
        texts = _document(tally.graphs(results), arguments.format, columns)
        if arguments.output:
            from toolchain.workbench.outputs.guard import write_outputs

            content = (text.encode(errors="replace") for text in texts)
            write_outputs({Path(arguments.output): content}, read, arguments.force)
        else:
            sys.stdout.writelines(text for text in texts if _writes_graphs(arguments))
    if arguments.counts:
        print(*map(printable, tally.usage.report(rules.rewriter)), sep="\n")
    return int(tally.failed)


def _writes_graphs(arguments: Namespace) -> bool:
    return bool(arguments.output) or not (arguments.trace or arguments.why or arguments.counts)


def _chosen(items: Iterator[corpora.Item], only: str | None) -> Iterator[corpora.Item]:
    if only is None:
        yield from items
        return
    by_number = None
    for item in items:
        if corpora.comment(item, "sent_id") == only:
            yield item
            return
        by_number = item if str(item.rank) == only else by_number
    if by_number is None:
        raise LtagError(f"no sentence has the sent_id or the number {only!r}")
    yield by_number


class _Tally:
    def __init__(self, arguments: Namespace) -> None:
        self._quiet = arguments.quiet
        self.usage, self.failed = Usage(), False

    def graphs(self, results: Iterable[_Done | Failure]) -> Iterator[str]:
        """Prints the reports and complaints on the way."""
        progress, same_screen = Progress(None), sys.stdout.isatty()
        try:
            for result in results:
                if isinstance(result, Failure):
                    result = _Done([], "", [], "error", _about(result.item, result.message))
                if same_screen:
                    progress.clear()
                sys.stdout.write(result.report)
                self.failed |= result.level == "error"
                if result.level == "error" or (result.level and not self._quiet):
                    complain(result.level, result.complaint)
                self.usage.add(result.applied)
                yield from result.graphs
                progress.advance()
        finally:
            progress.clear()


def _document(graphs: Iterator[str], to: str, columns: tuple[str, ...]) -> Iterator[str]:
    """As in Grew, JSON is a list unless there is exactly one graph."""
    if to == "conllu":
        yield declaration(columns)
    if to not in ("json", *ONE_GRAPH_ONLY):
        yield from graphs
        return
    first, second = next(graphs, ""), next(graphs, "")
    if to != "json":
        if second:
            raise LtagError(f"--format {to} draws one graph; use --sentence and Pick, or tikz")
        yield first
    elif second:
        yield f"[\n{first}"
        yield from (f",\n{graph}" for graph in chain([second], graphs))
        yield "\n]\n"
    else:
        yield f"{first or '[]'}\n"


def _name(item: corpora.Item) -> str:
    return f"sentence {corpora.comment(item, 'sent_id') or item.rank}"


def _about(item: corpora.Item, message: object) -> str:
    if str(message).startswith(str(item.source._replace(line=0))):
        return f"{message} ({_name(item)})"
    return f"{item.source}: {_name(item)}: {message}"


def _rewrite(
    arguments: Namespace, columns: tuple[str, ...], rules: Rules, item: corpora.Item
) -> _Done:
    tracing = bool(arguments.trace or arguments.why)
    graph = corpora.to_graph(item, rules.configuration)
    outcome = rules.rewriter.rewrite(graph, tracing, Budget(arguments.timeout))
    heading = f"{_name(item)}: {graph.metadatum('text') or ''}".removesuffix(": ")
    report = (
        "".join(f"{line}\n" for line in _report(arguments, rules, outcome, heading))
        if tracing
        else ""
    )
    texts = []
    if _writes_graphs(arguments):
        look = arguments.format, rules.configuration, arguments.features, columns
        texts = [write_graph(each, *look) for each in corpora.numbered(outcome.graphs, item)]
    if arguments.format == "text":
        texts = [f"{printable(heading)}\n\n{text}\n" for text in texts]
    applied = [rule.number for rule in outcome.applied] if arguments.counts else []
    if outcome.results:
        return _Done(texts, report, applied, "", "")
    level, problem = (
        ("error", outcome.error) if outcome.error else ("warning", without_result(outcome))
    )
    return _Done(texts, report, applied, level, _about(item, problem))


def _report(arguments: Namespace, rules: Rules, outcome: Outcome, heading: str) -> Iterator[str]:
    from toolchain.cli.reports import rewriting

    look = arguments.format == "text", arguments.features
    yield printable(heading)
    if arguments.trace:
        yield from rewriting.trace(outcome, rules.configuration.notation, *look)
    if arguments.why:
        rule = rules.rewriter.system.rule(arguments.why)
        yield from rewriting.why(rule, outcome, arguments.at or "", *look)
    yield ""
