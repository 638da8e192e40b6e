"""This checkout against an earlier release, in new processes on one core, in CPU seconds.

    python -m benchmarks.release --release COMMAND [SECTION...] [--weights MODEL]

COMMAND is the release's `ltag`. Before every run, each side gets back a cache that has seen only
other sentences. The two sides take turns, and the figures are medians.
"""

from __future__ import annotations

import argparse
import gzip
import json
import re
import shlex
import shutil
import sys
import time
from collections.abc import Iterator, Sequence
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks.loading import SETTLING_SECONDS
from benchmarks.measure import LTAG, ROOT, Cost, data, print_table, run

XTAG = ("-q", "-g", ROOT / "benchmarks/xtag-guessing.yaml")
FRENCH = ("-q", "-g", ROOT / "benchmarks/french-tag.yaml")
RECORDS = ("-j", 1, "--format", "jsonl")


class Race:
    def __init__(self, folder: Path, arguments: argparse.Namespace) -> None:
        self.folder, self.arguments = folder, arguments
        self.commands = {"release": arguments.release, "now": LTAG}
        self.rows: list[list[object]] = []
        self._warmed: set[str] = set()
        every = web_sentences()
        self.sample = self.file("sample", every[arguments.offset :: arguments.every])
        self.others = self.file("others", every[arguments.offset + 1 :: 5 * arguments.every])

    def file(self, name: str, lines: Sequence[str]) -> Path:
        (path := self.folder / f"{name}.txt").write_text("\n".join(lines), encoding="utf-8")
        return path

    def warm(self, *words: object) -> None:
        if repr(words) not in self._warmed:
            self._warmed.add(repr(words))
            for side in self.commands:
                self._run(side, words, self.folder / f"{side}-warm")
            time.sleep(SETTLING_SECONDS)

    def once(self, side: str, *words: object) -> tuple[Cost, list[dict]]:
        shutil.rmtree(cache := self.folder / "cache", ignore_errors=True)
        shutil.copytree(self.folder / f"{side}-warm", cache)
        cost = self._run(side, words, cache)
        lines = (self.folder / "output").read_text(encoding="utf-8").splitlines()
        return cost, [json.loads(line) for line in lines if line.startswith("{")]

    def both(self, title: str, words: Sequence[object], rounds: int, *ours: object) -> list[list]:
        """Adds a row, and gives the records of each side. `ours` are more words for this side."""
        turns = [
            [self.once("release", *words), self.once("now", *words, *ours)] for _ in range(rounds)
        ]
        old, new = (
            Cost(*map(median, zip(*(cost for cost, _ in side), strict=True)))
            for side in zip(*turns, strict=True)
        )
        times = (f"{cost.cpu:.2f} s, {cost.megabytes:.0f} MB" for cost in (old, new))
        self.rows.append([title, *times, f"{old.cpu / new.cpu:.2f}"])
        return [records for _, records in turns[-1]]

    def _run(self, side: str, words: Sequence[object], cache: Path) -> Cost:
        cost = run(
            [*self.commands[side], *words],
            self.folder / "output",
            XDG_CACHE_HOME=str(cache),
            PYTHONDONTWRITEBYTECODE="",
            PYTHONPYCACHEPREFIX=str(self.folder / "bytecode"),
        )
        if cost.status not in (0, 1):
            sys.exit(f"failed: {side}: ltag {shlex.join(map(str, words))}")
        return cost


def web_sentences() -> list[str]:
    """Those of EWT's dev set with 5 to 25 words."""
    with gzip.open(data("treebanks/ewt-dev.conllu.gz"), "rt", encoding="utf-8") as file:
        blocks = file.read().strip().split("\n\n")
    sized = (block for block in blocks if 5 <= len(re.findall(r"(?m)^\d+\t", block)) <= 25)
    return [re.findall(r"(?m)^# text = (.*)", block)[0] for block in sized]


def parse(race: Race) -> Iterator[str]:
    race.warm("parse", *XTAG, *RECORDS, "-i", race.others)
    words = ["parse", *XTAG, *RECORDS, "-i", race.sample]
    old, new = race.both("`parse`, XTAG with guesses", words, race.arguments.rounds)
    same = sum(a["derivations"] == b["derivations"] for a, b in zip(old, new, strict=True))
    yield f"`parse` gives the same count for {same} of {len(new)} sentences."


def why(race: Race) -> Iterator[str]:
    race.warm("parse", *XTAG, *RECORDS, "-i", race.others)
    _, records = race.once("now", "parse", *XTAG, *RECORDS, "-i", race.sample)
    failing = [each["sentence"] for each in records if each["status"] == "no-parse"]
    costs = [
        [race.once(side, "why", *XTAG, "--", sentence)[0].cpu for side in race.commands]
        for sentence in failing
    ]
    for title, summary in ("in all", sum), ("the median", median):
        old, new = map(summary, zip(*costs, strict=True))
        race.rows.append([f"`why`, {title}", f"{old:.2f} s", f"{new:.2f} s", f"{old / new:.2f}"])
    yield f"`why` ran in a process of its own for each of the {len(failing)} that have no parse."


def beam(race: Race) -> Iterator[str]:
    if not race.arguments.weights:
        yield "The beam was left out: it needs --weights."
        return
    race.warm("parse", *XTAG, *RECORDS, "-i", race.others)
    words = ["parse", *XTAG, *RECORDS, "-n", 1, "-i", race.sample]
    ranked = "--weights", race.arguments.weights
    _, narrow = race.both("`parse --beam`", words, race.arguments.rounds, *ranked, "--beam")
    _, wide = race.once("now", *words, *ranked)
    pairs = [(a, b) for a, b in zip(wide, narrow, strict=True) if a["derivations"]]
    same = sum(a["parses"][0]["trees"] == b["parses"][0]["trees"] for a, b in pairs)
    yield f"The beam keeps the first derivation for {same} of the {len(pairs)} that parse."


def family(race: Race) -> Iterator[str]:
    race.warm("parse", *FRENCH, "Jean dort")
    words = ["parse", *FRENCH, *RECORDS, "Jean accorde une faveur à Marie"]
    old, new = race.both("A first sentence on a 1,519-tree family", words, race.arguments.rounds)
    yield f"That sentence has {old[0]['derivations']} and {new[0]['derivations']} derivations."


def small(race: Race) -> Iterator[str]:
    race.warm("parse", "-g", "english", "Mary sleeps")
    sentence = "John saw the man with a telescope"
    for words in ["--help"], *([name, "-g", "english", sentence] for name in ("select", "parse")):
        race.both(f"`ltag {' '.join(words[:3])}`", words, 5 * race.arguments.rounds)
    yield from ()


SECTIONS = {each.__name__: each for each in (small, parse, why, beam, family)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sections", nargs="*", help=", ".join(SECTIONS))
    parser.add_argument("--release", type=shlex.split, required=True, metavar="COMMAND")
    parser.add_argument("--weights", metavar="MODEL", help="from `ltag train`, for the beam")
    parser.add_argument("--every", type=int, default=10, help="take one sentence in so many")
    parser.add_argument("--offset", type=int, default=3, help="the first sentence to take")
    parser.add_argument("--rounds", type=int, default=3)
    arguments = parser.parse_args()
    with TemporaryDirectory() as scratch:
        race = Race(Path(scratch), arguments)
        notes = [note for name in arguments.sections or SECTIONS for note in SECTIONS[name](race)]
    print_table(("", "Release", "Now", "Times as fast"), race.rows)
    print(*notes, sep="\n")


if __name__ == "__main__":
    main()
