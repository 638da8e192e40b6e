"""ltag diff"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path

from toolchain.cli import options
from toolchain.cli.options.lengths import lengths
from toolchain.cli.reports.difference import side_lines, side_records
from toolchain.cli.terminal import complain, json_line, printable
from toolchain.errors import LtagError
from toolchain.formats.files.text import TextFile
from toolchain.formats.loader import load
from toolchain.formats.registry import named_for
from toolchain.formats.request import bundled_manifests
from toolchain.workbench.coverage import Run
from toolchain.workbench.coverage.diff import Change, Kind, diff
from toolchain.workbench.coverage.saved import read_run
from toolchain.workbench.coverage.tallies import share
from toolchain.workbench.generation.difference import DEFAULT_TRIES, DIFF_LENGTHS, only_in
from toolchain.workbench.generation.generator import Generator
from toolchain.workbench.outputs.signs import is_records

_SHOWN_PER_KIND = 20
_TREES_NAMED = 5
_SENTENCES_SHOWN = 10
_SECONDS = 300


def configure(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("old", metavar="OLD", help="a run that `ltag coverage -o FILE.json` saved, or a grammar")
    add("new", metavar="NEW", help="a later one")
    add("--format", choices=("text", "jsonl"), default="text")
    add("--encoding", metavar="NAME", help="the encoding of files that are not Unicode")
    add("--all", action="store_true", help=f"list every change, not {_SHOWN_PER_KIND} of a kind")
    add("--strict", action="store_true", help="exit with status 1 on any change, not only a loss")
    add = parser.add_argument_group("for two grammars").add_argument
    span = f"{DIFF_LENGTHS[0]}-{DIFF_LENGTHS[-1]}"
    add(
        "--length", type=lengths, default=DIFF_LENGTHS, metavar="N", help=f"words (default: {span})"
    )
    meaning = f"sentences to try around the changes of each side (default: {DEFAULT_TRIES})"
    add("--tries", type=options.positive, default=DEFAULT_TRIES, metavar="N", help=meaning)
    add("--seed", type=int, default=0, metavar="N")
    options.add_budget(parser, _SECONDS, "limits for each grammar")


def run(arguments: Namespace) -> int:
    grammars = [name for name in (arguments.old, arguments.new) if _is_grammar(name)]
    if len(grammars) == 2:
        return _compare_grammars(arguments)
    if grammars and all(
        Path(name).exists() for name in {arguments.old, arguments.new} - {*grammars}
    ):
        raise LtagError(f"give two saved runs or two grammars, but only {grammars[0]} is a grammar")
    old, new = (_load(name, arguments.encoding) for name in (arguments.old, arguments.new))
    changes = diff(old, new)
    if arguments.format == "jsonl":
        print("".join(json_line(change.to_json()) for change in changes), end="")
    else:
        lines = *_changes(changes, arguments.all), *_summary(old, new, changes)
        print("\n".join(map(printable, lines)))
    return int(any(arguments.strict or change.kind is Kind.LOST for change in changes))


def _is_grammar(name: str) -> bool:
    """A run may have any name, and a grammar's is that of its format."""
    path = Path(name)
    if name in bundled_manifests() or path.is_dir():
        return True
    return (
        path.is_file() and path.suffix != ".json" and bool(named_for(path)) and not is_records(path)
    )


def _compare_grammars(arguments: Namespace) -> int:
    names = {"old": arguments.old, "new": arguments.new}
    grammars = (load(name, encoding=arguments.encoding) for name in names.values())
    old, new = (Generator(each, options.budget(arguments)) for each in grammars)
    most, status = None if arguments.all else _SENTENCES_SHOWN, False
    for only, own, other in ("new", new, old), ("old", old, new):
        how = arguments.length, arguments.tries, arguments.seed
        side = only_in(own, other, options.budget(arguments), *how)
        if arguments.format == "jsonl":
            print("".join(map(json_line, side_records(only, side, other.grammar, most))), end="")
        else:
            print("\n".join(map(printable, side_lines(names[only], side, other.grammar, most))))
        if side.limit:
            complain("warning", f"the search in {names[only]} stopped early: {side.limit}")
        status |= bool(side.limit or (side.sentences and (arguments.strict or only == "old")))
    return int(status)


def _load(name: str, encoding: str | None) -> Run:
    saved = read_run(file := TextFile.open(Path(name), encoding))
    for warning in file.warnings:
        complain("warning", warning)
    return saved


def _changes(changes: Sequence[Change], everything: bool) -> Iterator[str]:
    for kind, members in groupby(changes, lambda change: change.kind):
        group = list(members)
        shown = group if everything else group[:_SHOWN_PER_KIND]
        yield f"{kind.capitalize()} ({len(group):,})"
        for change in shown:
            yield from _change(change, None if everything else _TREES_NAMED)
        if hidden := len(group) - len(shown):
            yield f"  and {hidden:,} more; --all lists them"
        yield ""


def _change(change: Change, most_named: int | None) -> Iterator[str]:
    latest, sides = change.latest, [each for each in (change.old, change.new) if each]
    results = " -> ".join(dict.fromkeys(each.result for each in sides))
    verdicts = " -> ".join(dict.fromkeys(each.verdict for each in sides))
    yield f"  {latest.item.id}: {latest.item.marked}  [{results}; {verdicts}]"
    for obstacle in latest.obstacles if change.kind is Kind.LOST else ():
        place = f"{obstacle.source}: " if obstacle.source else ""
        yield f"      {place}{obstacle.message}"
    yield from (f"      {warning}" for warning in latest.warnings)
    for label, trees in ("now uses", change.trees_gained), ("no longer uses", change.trees_lost):
        if shown := trees[:most_named]:
            more = f" and {len(trees) - len(shown):,} more" if shown != trees else ""
            yield f"      {label} {', '.join(map(str, shown))}{more}"


def _summary(old: Run, new: Run, changes: Sequence[Change]) -> Iterator[str]:
    totals = old.total, new.total
    yield "Coverage        " + " -> ".join(share(each.parsed, each.good) for each in totals)
    if any(each.constrained for each in totals):
        yield "As intended     " + " -> ".join(share(e.intended, e.constrained) for e in totals)
        yield "Ranked first    " + " -> ".join(share(e.first, e.constrained) for e in totals)
    if any(each.bad for each in totals):
        yield "Overgeneration  " + " -> ".join(share(each.accepted, each.bad) for each in totals)
    yield "Mean ambiguity  " + " -> ".join(f"{each.mean:,.2f}" for each in totals)
    kinds = Counter(change.kind for change in changes)
    yield ", ".join(f"{number:,} {kind}" for kind, number in kinds.items()) or "No changes"
