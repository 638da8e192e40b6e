"""The figures of docs/measurements/filters.md: python -m benchmarks.filters [SECTION...] [--write]

With --write, each section replaces its own tables on that page.
"""

from __future__ import annotations

import io
import json
import re
from argparse import ArgumentParser
from collections.abc import Callable, Iterable
from contextlib import redirect_stdout
from math import inf
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks.filters import papers
from benchmarks.filters.trials import Trials, done, side_by_side, xtag
from benchmarks.measure import LTAG, ROOT, data, print_table, run, sentences
from toolchain import Status, select
from toolchain.budget import Budget, StateLimitError
from toolchain.filtering.base import DEFAULT_MAX_STATES
from toolchain.filtering.counting.construction import Counting
from toolchain.filtering.counting.counters import counter_system
from toolchain.filtering.counting.polarity import MATCHING
from toolchain.workbench.compare.ladder import LADDER, Summary, Trial, summarise, trial
from toolchain.workbench.compare.plot import plot
from toolchain.workbench.selection import refine

PAGE = ROOT / "docs/measurements/filters.md"
BANDS = {"5–7": range(5, 8), "15–33": range(15, 99)}
SAMPLE, SAMPLE_STATES = 5, 50_000
CLOSER_SAMPLE = 2
# The sentences come shortest first, so after this many limits in a row a filter is not tried again.
PATIENCE = 8
FEATURES = ("cat", "cat,wh", "cat,wh,case,mode")


def _row(summary: Summary) -> list[object]:
    return [
        f"{summary.finished}/{summary.sentences}",
        "limit" if summary.states_built == inf else f"{summary.states_built:,}",
        f"{summary.sequences:.1e}".replace("e+0", "e").replace("e+", "e"),
        f"{summary.trees_a_word:.1f}",
        f"{1000 * summary.seconds:,.0f}",
        f"{1000 * (summary.total_seconds or 0):,.0f}",
    ]


def ladder() -> None:
    suite = sentences("suites/ewt.txt")[::SAMPLE]
    trials = side_by_side(dict.fromkeys(LADDER, True), suite, SAMPLE_STATES)
    rows = [[f"`{name}`"] for name in trials]
    for lengths in BANDS.values():
        for row, each in zip(rows, trials.values(), strict=True):
            cells = _row(summarise([t for t in each if t and t.words in lengths]))
            row += cells[0], cells[3], cells[5]
    columns = ((f"{band} words: finished", "Trees a word", "ms") for band in BANDS)
    print_table(("", *(title for three in columns for title in three)), rows)
    picture = plot([each for own in trials.values() for each in own if each])
    PAGE.with_suffix(".svg").write_text(picture, encoding="utf-8")


def _cases(trials: Trials) -> list[dict[str, Trial]]:
    return [dict(zip(trials, row, strict=True)) for row in zip(*trials.values(), strict=True)]


def default() -> None:
    """`auto` against `lookahead` and `exact`, and the candidates for running before the parser."""
    suite = sentences("suites/ewt.txt")[::CLOSER_SAMPLE]
    chains = dict.fromkeys(("lookahead", "exact"), False)
    chains |= dict.fromkeys(("none", "qcp", "ucp", "auto"), True)
    cases = _cases(side_by_side(chains, suite, DEFAULT_MAX_STATES, PATIENCE))
    parsed = [case for case in cases if done(case["lookahead"]) and case["exact"].sequences]
    rows = []
    for name in "none", "lookahead", "ucp", "auto", "exact":
        own = [case[name] for case in parsed]
        halved = sum(2 * case[name].trees <= case["lookahead"].trees for case in parsed)
        quicker = sum(case[name].seconds < case["exact"].seconds for case in parsed)
        rows.append([f"`{name}`", *_row(summarise(own))[3:5], halved, quicker])
    columns = "Trees a word", "ms", "Sentences at half of `lookahead`", "Quicker than `exact`"
    print_table((f"{len(parsed)} sentences", *columns), rows)
    rows = [
        [f"`{name}`", *_row(summarise([case[name] for case in cases]))[3:]]
        for name, parsing in chains.items()
        if parsing
    ]
    print_table((f"All {len(cases)}", "Trees a word", "ms", "ms with parsing"), rows)


def published() -> None:
    """`lookahead` and `auto` against `left-context`, where that has work to do and finishes."""
    suite = [s for s in sentences("suites/ewt.txt") if len(s.split()) >= 8]
    chains = dict.fromkeys(("left-context", "lookahead", "auto"), False)
    every = _cases(
        side_by_side(chains, suite, DEFAULT_MAX_STATES, 3 * PATIENCE, until_first_stops=True)
    )
    cases = [c for c in every if done(c["left-context"]) and c["left-context"].states_built]

    def ratio(own: list[dict[str, Trial]], name: str, figure: str) -> str:
        ratios = (getattr(c["left-context"], figure) / getattr(c[name], figure) for c in own)
        return f"{median(ratios):,.1f}"

    rows = []
    for title, band in {"8–10": range(8, 11), "8 and more": range(8, 99)}.items():
        own = [case for case in cases if case["auto"].words in band]
        equal = sum(c["left-context"].sequences == c["lookahead"].sequences for c in own)
        ratios = ratio(own, "lookahead", "states_built"), ratio(own, "lookahead", "seconds")
        rows.append([title, len(own), equal, *ratios, ratio(own, "auto", "seconds")])
    gains = "`lookahead`: times fewer states", "times faster", "`auto`: times faster"
    print_table(("Words", "`left-context` finishes", "Same sequences", *gains), rows)


def questions() -> None:
    """ICP against left context, built alike; and polarities on more than the category."""
    suite = [s for s in sentences("suites/ewt.txt") if len(s.split()) <= 7][::2]
    pairs = []
    for sentence in suite:
        context = select(xtag(), sentence, "left-context")
        automaton, problem = context.stages[0].result.automaton, context.problem
        system = counter_system(problem.tables, automaton.choices(), MATCHING)
        try:
            icp = Counting(automaton, system, False, problem.meter())
        except StateLimitError:
            continue
        if context.status is Status.OK:
            stage = context.stages[-1]
            built = icp.states_built / stage.states_built
            pairs.append((built, icp.automaton.count() / stage.sequences))
    built, left = (f"{median(column):.2f}" for column in zip(*pairs, strict=True))
    columns = "Sentences", "States built, ICP over left context", "Sequences left, likewise"
    print_table(columns, [(f"{len(pairs)} of {len(suite)}", built, left)])
    rows = []
    for features in FEATURES:
        anchored = (select(xtag(), s, "none", polarize=features) for s in suite)
        own = [trial(each, "icp", Budget, False) for each in anchored]
        rows.append([f"`{features}`", *_row(summarise(own))[:5]])
    print_table(
        ("`--polarize`", "Finished", "States built", "Sequences", "Trees a word", "ms"), rows
    )


def reference() -> None:
    """The pairs that the XTAG reference uses in some parse must all survive."""
    records = map(json.loads, sentences("xtag-english/reference.jsonl"))
    tallies = {name: [0, 0, 0] for name in LADDER}
    for record in (each for each in records if each.get("used")):
        anchored = select(xtag(), record["sentence"], "none", SAMPLE_STATES)
        used = {tuple(pair) for pair in record["used"]}
        for name, tally in tallies.items():
            result = refine(anchored, name, Budget())
            if result.status is not Status.LIMIT:
                lost = used - {(tree.position, tree.schema.name) for tree in result.trees}
                tally[:] = tally[0] + 1, tally[1] + len(used), tally[2] + len(lost)
    losing = ", ".join(f"`{name}` {lost}" for name, (_, _, lost) in tallies.items() if lost)
    finished, pairs, _ = tallies["none"]
    fewest = min(tally[0] for tally in tallies.values())
    columns = "Sentences", "Finished by each filter", "Pairs", "Lost"
    print_table(columns, [(finished, f"{fewest} or more", f"{pairs:,}", losing or "none")])


def whole() -> None:
    """The command, with its defaults, on every sentence."""
    with TemporaryDirectory() as folder:
        output = Path(folder, "records.jsonl")
        words = "-g", data("xtag-english"), "-i", data("suites/ewt.txt"), "--format", "jsonl"
        cost = run([*LTAG, "select", *words, "--jobs", 1], output)
        statuses = [json.loads(line)["status"] for line in output.read_text("utf-8").splitlines()]
    names = "ok", "no-selection", "limit"
    row = len(statuses), *map(statuses.count, names), f"{cost.cpu:.0f}", f"{cost.megabytes:.0f}"
    print_table(("Sentences", *(f"`{name}`" for name in names), "CPU seconds", "Peak MB"), [row])


SECTIONS: dict[str, Callable[[], None]] = {
    "paper-2009": papers.paper_2009,
    "paper-2014": papers.paper_2014,
    "paper-2004": papers.paper_2004,
    **{
        section.__name__: section
        for section in (ladder, published, default, whole, questions, reference)
    },
}


def main(names: Iterable[str], write: bool) -> None:
    for name in names:
        with redirect_stdout(io.StringIO()) as tables:
            SECTIONS[name]()
        print(tables.getvalue(), end="", flush=True)
        if write:
            before, _, after = re.split(f"<!-- /?{name} -->", PAGE.read_text(encoding="utf-8"))
            section = f"<!-- {name} -->\n{tables.getvalue()}<!-- /{name} -->"
            PAGE.write_text(before + section + after, encoding="utf-8")


if __name__ == "__main__":
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("sections", nargs="*", metavar="SECTION", help=", ".join(SECTIONS))
    parser.add_argument("--write", action="store_true")
    arguments = parser.parse_args()
    if unknown := set(arguments.sections) - set(SECTIONS):
        parser.error(f"no section {min(unknown)}")
    main(arguments.sections or SECTIONS, arguments.write)
