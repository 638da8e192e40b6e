"""ltag diff"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path

from toolchain.cli.terminal import complain, json_line, printable
from toolchain.formats.files.text import TextFile
from toolchain.workbench.coverage import Run
from toolchain.workbench.coverage.diff import Change, Kind, diff
from toolchain.workbench.coverage.saved import read_run
from toolchain.workbench.coverage.tallies import share

_SHOWN_PER_KIND = 20
_TREES_NAMED = 5


def configure(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("old", metavar="OLD", help="a run that `ltag coverage -o FILE.json` saved")
    add("new", metavar="NEW", help="a later one")
    add("--format", choices=("text", "jsonl"), default="text")
    add("--encoding", metavar="NAME", help="the encoding of a run that is no longer Unicode")
    add("--all", action="store_true", help=f"list every change, not {_SHOWN_PER_KIND} of a kind")
    add("--strict", action="store_true", help="exit with status 1 on any change, not only a loss")


def run(arguments: Namespace) -> int:
    old, new = (_load(name, arguments.encoding) for name in (arguments.old, arguments.new))
    changes = diff(old, new)
    if arguments.format == "jsonl":
        print("".join(json_line(change.to_json()) for change in changes), end="")
    else:
        lines = *_changes(changes, arguments.all), *_summary(old, new, changes)
        print("\n".join(map(printable, lines)))
    return int(any(arguments.strict or change.kind is Kind.LOST for change in changes))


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
