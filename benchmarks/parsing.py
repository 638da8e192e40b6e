"""The parser against TuLiPA and lem, and by the length of the sentence.

    python -m benchmarks.parsing [SECTION...] [--tulipa COMMAND] [--lem COMMAND]

TuLiPA's command starts de.tuebingen.ui.Interface. lem's is its nbest_parser.bin, followed by its
grammar file and its preference file.
"""

from __future__ import annotations

import argparse
import json
import re
import shlex
import subprocess
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import ExitStack
from functools import cache, partial
from math import log10
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from lxml.builder import ElementMaker
from lxml.etree import tostring

from benchmarks.loading import Job, ltag, medians, report
from benchmarks.measure import LTAG, ROOT, Cost, data, print_table, run, sentences, timed
from toolchain import Budget, Selection, load, parse, select
from toolchain.budget import collect_rarely
from toolchain.parsing.tag.kernel.reading import sentences as whole_sentences
from toolchain.parsing.tag.kernel.seeds import Material
from toolchain.parsing.tag.parser import filled_chart

BANDS = {"5–7": (5, 7), "8–12": (8, 12), "13–17": (13, 17), "18–22": (18, 22), "23–33": (23, 33)}
LEM_WORDS, LEM_SAMPLE = range(5, 11), 8
CLAUSE = "Bill opened the door"
PHRASES = ("with the key", "in the room", "with the cake")
LONGEST, LONGEST_FOR_TULIPA = 61, 25
TULIPA_SECONDS = 120


def stacked(words: int) -> str:
    """A clause with as many prepositional phrases as fit. They attach in every way."""
    count = (words - len(CLAUSE.split())) // 3
    return " ".join([CLAUSE, *(PHRASES[number % len(PHRASES)] for number in range(count))])


def start(folder: Path, arguments: argparse.Namespace) -> None:
    jobs: dict[str, Job] = {
        "python -c pass": partial(run, [sys.executable, "-c", "pass"]),
        "ltag --help": partial(ltag, folder, ["--help"], True),
    }
    report("Start-up", medians(jobs, 21), lambda _: "python -c pass", False)


def english(folder: Path, arguments: argparse.Namespace) -> None:
    # TuLiPA needs empty leaves and disjunctions spelled out, which our XMG writer does.
    ltag(
        folder,
        ["convert", "-g", data("xmg-english"), "--to", "xmg", "-o", folder / "english"],
        True,
    )
    short = [line.split("\t")[0] for line in sentences("xmg-english/tulipa.tsv")[1:]]
    long = [stacked(words) for words in range(10, LONGEST_FOR_TULIPA + 1, 3)]
    for title, lines in ("tulipa.tsv", short), ("13 words", long[1:2]), ("10 to 25 words", long):
        (suite := folder / "suite.txt").write_text("\n".join(lines) + "\n", encoding="utf-8")
        words = ["parse", "-g", data("xmg-english"), "-i", suite, "-j", 1, "--format", "jsonl"]
        jobs: dict[str, Job] = {}
        if arguments.tulipa:
            jobs["TuLiPA"] = partial(_tulipa, arguments.tulipa, folder, suite)
            if lines is not short:
                jobs["TuLiPA"] = cache(jobs["TuLiPA"])  # too slow to repeat
        jobs["counted"] = partial(ltag, folder, words, True, 1)
        if lines is not long:
            jobs["all printed"] = partial(ltag, folder, [*words, "-n", "all"], True, 1)
            jobs["counted, empty cache"] = partial(ltag, folder, words, False, 1)
        base = next(iter(jobs))
        report(f"xmg-english, {title}", medians(jobs, 3), lambda _, base=base: base, True)


def _tulipa(command: list[str], folder: Path, suite: Path) -> Cost:
    files = [folder / "english" / f"{name}.xml" for name in ("grammar", "lemma", "morph")]
    inputs = [word for pair in zip(("-g", "-l", "-m"), files, strict=True) for word in pair]
    for old in folder.glob("parses*"):
        old.unlink()
    batch = "-a", "s", "-b", suite, "-x", "-o", folder / "parses"
    cost = run(["timeout", TULIPA_SECONDS, *command, "-cyktag", *inputs, *batch])
    parsed = len(list(folder.glob("parses*")))
    if cost.status or not parsed:
        print(f"TuLiPA stopped with status {cost.status}, after {parsed} sentences\n")
    return cost


def web(folder: Path, arguments: argparse.Namespace) -> None:
    """One process, one core. A sentence's time is that of anchoring, the chart and the forest."""
    words = ["parse", "-g", data("xtag-english"), "-j", 1, "--format", "jsonl"]
    run([*LTAG, *words, "John sleeps"])
    cost = run([*LTAG, *words, "-i", data("suites/ewt.txt")], output := folder / "ewt.jsonl")
    records = list(map(json.loads, output.read_text(encoding="utf-8").splitlines()))
    rows = []
    for band, (least, most) in BANDS.items():
        own = [record for record in records if least <= len(record["tokens"]) <= most]
        times = [
            sum(stage["seconds"] for stage in (*each["stages"], each.get("chart", {"seconds": 0})))
            for each in own
        ]
        counts = [record["derivations"] or 0 for record in own]
        rows.append(
            [band, len(own), f"{median(times):.3f}", f"{max(times):.2f}", f"{max(counts):,}"]
        )
    print_table(("Words", "Sentences", "Median s", "Slowest s", "Most derivations"), rows)
    verdicts = dict(Counter(record["status"] for record in records))
    print(f"{verdicts} in {cost.wall:.0f} s and {cost.megabytes:.0f} MB\n")


def lem(folder: Path, arguments: argparse.Namespace) -> None:
    """lem gets the trees that our anchoring selects. Its time is its own figure for the chart."""
    if not arguments.lem:
        return
    grammar = load(data("xtag-english"))
    grammar.empty_anchors = False  # as in lem's preferences
    times: dict[int, list[tuple[float, float, bool]]] = defaultdict(list)
    for sentence in sentences("suites/ewt.txt"):
        size = len(sentence.split())
        if size in LEM_WORDS and len(times[size]) < LEM_SAMPLE:
            ours, seconds = timed(partial(select, grammar, sentence, "skeleton"))
            text = "".join(_lem_lines(select(grammar, sentence, "none")))
            theirs = subprocess.run(arguments.lem, input=text, capture_output=True, text=True)
            spent = float(re.findall(r"time\(CPU\): (\S+)", theirs.stderr)[0])
            times[size].append((spent, seconds, ("start:" in theirs.stdout) == bool(ours.trees)))
    rows = []
    for size, each in times.items():
        medians_ = (f"{median(row[column] for row in each):.3f}" for column in (0, 1))
        ratio = median(theirs / ours for theirs, ours, _ in each)
        rows.append(
            [size, *medians_, f"{ratio:.1f}", f"{sum(row[2] for row in each)} of {len(each)}"]
        )
    print_table(("Words", "lem s", "`skeleton` s", "Median ratio", "Same verdict"), rows)


def _lem_lines(selection: Selection) -> Iterator[str]:
    rows = set()
    for tree in selection.trees:
        for node, form in tree.words:
            tokens = [token for token in selection.lattice.tokens if form in token.forms]
            for token in [tree.token] if node == tree.anchor else tokens:
                if node in tree.instance.filled:
                    name = tree.schema.nodes[node].name.replace("_", "")
                    rows.add((token.position, token.text, "-", name, tree.schema.name, -1))
    yield f'sent="{" ".join(selection.tokens)}"\n'
    yield from (" ".join(map(str, row)) + "\n" for row in sorted(rows))
    yield "end\n"


def length(folder: Path, arguments: argparse.Namespace) -> None:
    """Each sentence is parsed twice, and the second time counts."""
    curves, rows = {}, []
    for name in "xtag-english", "xmg-english", "english":
        grammar = load(name if name == "english" else data(name))
        curves[name] = []
        for words in range(4, LONGEST + 1, 3):
            sentence = stacked(words).replace("Bill", "John" if name == "english" else "Bill")
            parse(grammar, sentence, budget=Budget(megabytes=4000))
            result, seconds = timed(
                partial(parse, grammar, sentence, budget=Budget(megabytes=4000))
            )
            if not result.count:
                sys.exit(f"failed: {name} gives {result.status} for {sentence!r}")
            curves[name].append((words, seconds))
        selection = result.selection
        material = Material(
            selection.automaton, selection.problem.anchoring.choices, selection.wordless
        )
        rows.append([name, f"{result.count:.1e}", *_recognising_and_counting(grammar, material)])
    columns = "Derivations", "Recognising s", "Building the forest s", "Counting s"
    print_table((f"{LONGEST} words", *columns), rows)
    (ROOT / "docs/measurements/length.svg").write_bytes(_plot(curves))


def _recognising_and_counting(grammar, material: Material) -> list[str]:
    with ExitStack() as stack:
        filling = filled_chart(material, Budget(megabytes=4000))
        chart, recognising = timed(partial(stack.enter_context, filling))
        axiom = chart.states.axiom(grammar.axiom, grammar.start)
        forest, building = timed(partial(whole_sentences, chart, axiom))
        counting = timed(forest.recount)[1]
    return [f"{seconds:.3f}" for seconds in (recognising, building - counting, counting)]


def _plot(curves: dict[str, list[tuple[int, float]]]) -> bytes:
    svg = ElementMaker(namespace=(uri := "http://www.w3.org/2000/svg"), nsmap={None: uri})

    def place(words: float, seconds: float) -> tuple[int, int]:
        return round(60 + 7.5 * words), round(90 - 60 * log10(max(seconds, 0.001)))

    def label(text: str, x: int, y: int, **style: str) -> object:
        return svg.text(text, x=str(x), y=str(y), **style)

    parts = [svg.rect(width="640", height="310", fill="white"), label("words", 540, 292)]
    for seconds in 0.001, 0.01, 0.1, 1, 10:
        x, y = place(0, seconds)
        parts += [svg.path(d=f"M{x} {y}h465", stroke="#ddd"), label(f"{seconds:g} s", 8, y + 4)]
    parts += [label(str(words), place(words, 1)[0] - 6, 292) for words in range(10, 61, 10)]
    for (name, points), colour in zip(
        curves.items(), ("#0072b2", "#d55e00", "#009e73"), strict=True
    ):
        places = [place(*point) for point in points]
        course = " ".join(f"{x},{y}" for x, y in places)
        parts.append(svg.polyline(points=course, fill="none", stroke=colour))
        parts.append(label(name, places[-1][0] + 8, places[-1][1] + 4, fill=colour))
    return (
        tostring(svg.svg(*parts, width="640", height="310", style="font: 13px sans-serif")) + b"\n"
    )


SECTIONS = {each.__name__: each for each in (start, english, web, lem, length)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sections", nargs="*", help=", ".join(SECTIONS))
    parser.add_argument("--tulipa", type=shlex.split, metavar="COMMAND")
    parser.add_argument("--lem", type=shlex.split, metavar="COMMAND")
    arguments = parser.parse_args()
    collect_rarely()
    with TemporaryDirectory() as scratch:
        for name in arguments.sections or SECTIONS:
            SECTIONS[name](Path(scratch), arguments)


if __name__ == "__main__":
    main()
