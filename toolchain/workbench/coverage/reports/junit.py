"""A run as JUnit XML: a test suite for each phenomenon, and a test case for each item."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from toolchain.errors import short_path
from toolchain.formats.xmg.elements.reader import Element
from toolchain.formats.xmg.elements.writer import document
from toolchain.workbench.coverage.outcomes import Outcome, Verdict
from toolchain.workbench.coverage.reports.markup import element
from toolchain.workbench.coverage.run import Run

_TAGS = {Verdict.PASS: "", Verdict.UNJUDGED: "skipped", Verdict.UNDECIDED: "error"}


def junit_report(run: Run) -> str:
    groups: defaultdict[str, list[Outcome]] = defaultdict(list)
    for outcome in run.outcomes:
        groups[".".join([run.suite, *outcome.item.headings[:1]])].append(outcome)
    root = element(None, "testsuites", name=f"{run.grammar}: {run.suite}", **_counts(run.outcomes))
    for name, outcomes in groups.items():
        suite = element(root, "testsuite", name=name, **_counts(outcomes))
        for outcome in outcomes:
            _case(suite, name, outcome)
    return document(root).decode()


def _tag(outcome: Outcome) -> str:
    return "skipped" if outcome.untested else _TAGS.get(outcome.verdict, "failure")


def _counts(outcomes: Sequence[Outcome]) -> dict[str, object]:
    tags = list(map(_tag, outcomes))
    return {
        "tests": len(tags),
        "failures": tags.count("failure"),
        "errors": tags.count("error"),
        "skipped": tags.count("skipped"),
        "time": f"{sum(outcome.seconds for outcome in outcomes):.3f}",
    }


def _case(suite: Element, group: str, outcome: Outcome) -> None:
    item = outcome.item
    case = element(
        suite,
        "testcase",
        name=f"{item.id}: {item.marked}",
        classname=group,
        time=f"{outcome.seconds:.3f}",
        file=short_path(item.source.file) if item.source else None,
        line=item.source.line if item.source else None,
    )
    if outcome.failed:
        places = (f"{each.source}: {each.message}" for each in outcome.obstacles if each.source)
        message = outcome.explanation
        element(
            case, _tag(outcome), "\n".join(places) or message, message=message, type=outcome.verdict
        )
    elif tag := _tag(outcome):
        message = outcome.warnings[0] if outcome.untested else f"doubtful; {outcome.result}"
        element(case, tag, message=message)
    if outcome.remarks:
        element(case, "system-err", "\n".join(outcome.remarks))
