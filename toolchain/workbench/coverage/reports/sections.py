"""The tables of a report, as plain values: the terminal and the web page show the same ones."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from toolchain.errors import Source, counted, short_path
from toolchain.workbench.coverage.outcomes import Outcome
from toolchain.workbench.coverage.run import Run
from toolchain.workbench.coverage.tallies import by_phenomenon, share
from toolchain.workbench.suites.items import PART

_LONGEST_ID = 16


class Row(NamedTuple):
    cells: tuple[str, ...]
    outcomes: Sequence[Outcome] = ()  # the items that it counts


class Section(NamedTuple):
    """A column whose heading is among `figures` holds numbers."""

    name: str
    title: str
    columns: tuple[str, ...]
    rows: list[Row]
    figures: tuple[str, ...] = ()


def headline(run: Run) -> Iterator[tuple[str, str, str]]:
    """Each measure with its figure and a remark."""
    total, outcomes = run.total, run.outcomes
    if total.good:
        guessed = sum(bool(e.guessed and e.parsed and e.item.grammatical) for e in outcomes)
        remark = f"; {guessed:,} with a guessed word" if guessed else ""
        yield "Coverage", share(total.parsed, total.good), f"good items that parse{remark}"
    if total.constrained:
        remark = f"have their intended analysis; {total.misparsed:,} parse only otherwise"
        yield "As intended", share(total.intended, total.constrained), remark
        remark = f"have it first; {share(total.first, total.intended)} of those that have it"
        yield "Ranked first", share(total.first, total.constrained), remark
    if total.bad:
        remark = f"; {total.untested:,} fail by an unknown word" if total.untested else ""
        yield "Overgeneration", share(total.accepted, total.bad), f"bad items that parse{remark}"
    if total.parsed:
        remark = f"derivations of a good item; mean {total.mean:,.1f}, at most {total.most:,}"
        yield "Ambiguity", f"median {total.median:,}", remark
    for name, number, remark in (
        ("Wrong counts", total.miscounted, "items parse, but not in as many ways as expected"),
        ("Undecided", total.undecided, "items reached a limit, and count as not parsed"),
        ("Doubtful", total.items - total.good - total.bad, "items count for nothing"),
    ):
        if number:
            yield name, f"{number:,}", remark
    if run.trees:
        yield "Trees used", share(run.trees_used, run.trees), "by the good items"


def phenomena(run: Run, parts: bool) -> Section:
    members: dict[str, list[Outcome]] = {}
    for outcome in run.outcomes:
        for name in outcome.item.headings:
            members.setdefault(name, []).append(outcome)
    intended = ["As intended"] if run.total.constrained else []
    rows = [
        Row(
            (
                f"· {name.partition(PART)[2]}" if PART in name else name,
                share(each.parsed, each.good),
                share(each.accepted, each.bad),
                f"{each.median:,}" if each.parsed else "-",
                *[share(each.intended, each.constrained)] * len(intended),
            ),
            members[name],
        )
        for name, each in by_phenomenon(run.outcomes, parts).items()
    ]
    figures = ("Coverage", "Overgeneration", "Median derivations", *intended)
    return Section("phenomena", "Phenomena", ("Phenomenon", *figures), rows, figures)


def causes(run: Run) -> Section:
    rows = [
        Row(
            (
                each.advice,
                f"{len(each.outcomes):,}",
                f"{each.alone:,}",
                f"{each.cleared:,}",
                _shortest(each.outcomes),
                _place(each.source),
            ),
            each.outcomes,
        )
        for each in run.causes
    ]
    columns = ("Cause", "Sentences", "Alone", "Cleared", "Example", "Where")
    return Section(
        "causes", "Causes, by the good sentences they block", columns, rows, columns[1:4]
    )


def warnings(run: Run) -> Section:
    """The items whose pass means nothing come first."""
    warned = sorted((each for each in run.outcomes if each.warnings), key=lambda e: not e.untested)
    rows = [
        Row((short_id(each), each.item.marked, each.verdict, "; ".join(each.warnings)), [each])
        for each in warned
    ]
    return Section("warnings", "Items to look at", ("Id", "Sentence", "Verdict", "Warning"), rows)


def suspects(run: Run) -> Section:
    rows = [
        Row((words, share(failures, sentences), _shortest(outcomes)), outcomes)
        for words, failures, sentences, outcomes in run.suspects
    ]
    columns = ("Words", "Fail", "Example")
    return Section("suspects", "Known words whose sentences fail", columns, rows, ("Fail",))


def culprits(run: Run) -> Section:
    rows = [
        Row(
            (str(part), f"{len(bad):,}", f"{lost:,}", f"*{_shortest(bad)}", _place(part.source)),
            bad,
        )
        for part, bad, lost, _ in run.culprits
    ]
    columns = ("Suspect", "Gain", "Loss", "Example", "Where")
    title = "Suspects of overgeneration, with the bad and the good items that a ban would stop"
    return Section("overgeneration", title, columns, rows, columns[1:3])


def unused(run: Run, most_named: int | None = None) -> Section:
    rows = []
    for family, trees, size, source in sorted(run.unused, key=lambda e: len(e.trees) < e.size):
        shown = trees[:most_named]
        more = f" and {counted(len(trees) - len(shown), 'other')}" if shown != trees else ""
        rows.append(
            Row((family, f"{len(trees):,}/{size:,}", " ".join(shown) + more, _place(source)))
        )
    columns = ("Family", "Unused", "Trees", "Where")
    return Section("unused", "Trees that no parse used", columns, rows, ("Unused",))


def short_id(outcome: Outcome) -> str:
    """A treebank's ids may be as long as its sentences, and differ at their end."""
    name = outcome.item.id
    return name if len(name) <= _LONGEST_ID else f"…{name[1 - _LONGEST_ID :]}"


def _shortest(outcomes: Sequence[Outcome]) -> str:
    return min((outcome.item.sentence for outcome in outcomes), key=len)


def _place(source: Source | None) -> str:
    """A file outside the current folder goes by its name, which leaves room for the rest."""
    if source and (path := Path(short_path(source.file))).is_absolute():
        source = source._replace(file=path.name)
    return str(source or "")
