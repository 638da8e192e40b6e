"""What loading costs a whole process: against TuLiPA, with Lefff, and at ten times the size.

    python -m benchmarks.loading [--tulipa COMMAND] [--rounds N]

TuLiPA's command is the one that starts de.tuebingen.ui.Interface. Figures are medians of rounds
that take turns, so a busy machine slows all sides alike.
"""

from __future__ import annotations

import argparse
import gzip
import re
import shlex
import shutil
import sys
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks.measure import LTAG, Cost, data, print_table, run

FRENCH, ENGLISH = "Jean aime Marie", "Yossarian sleeps"
LEFFF = "lefff/lefff-3.4.mlex.gz"
# Past this the cache trusts a file's times, as it does for any file that was not just written.
SETTLING_SECONDS = 2

Job = Callable[[], Cost]


def ltag(folder: Path, words: Sequence[object], warm: bool, worst: int = 0) -> Cost:
    """With compiled bytecode, as an installed package has it. `worst` is the status allowed."""
    cache = folder / ("warm" if warm else "cold")
    if not warm:
        shutil.rmtree(cache, ignore_errors=True)
    environment = {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(folder / "bytecode")}
    cost = run([*LTAG, *words], XDG_CACHE_HOME=str(cache), **environment)
    if not 0 <= cost.status <= worst:
        sys.exit(f"failed: ltag {shlex.join(map(str, words))}")
    return cost


def tulipa(command: list[str], folder: Path, files: list[Path]) -> Cost:
    (folder / "sentence").write_text(f"{FRENCH}\n", encoding="utf-8")
    inputs = [word for pair in zip(("-g", "-l", "-m"), files, strict=True) for word in pair]
    batch = "-b", folder / "sentence", "-x", "-o", folder / "parses"
    cost = run([*command, "-cyktag", *inputs, "-a", "s", *batch])
    if not any(b"<parse" in path.read_bytes() for path in folder.glob("parses*")):
        sys.exit("failed: TuLiPA wrote no parse")
    return cost


def medians(jobs: dict[str, Job], rounds: int) -> dict[str, Cost]:
    """The first round only fills the caches."""
    time.sleep(SETTLING_SECONDS)
    costs = [[job() for job in jobs.values()] for _ in range(rounds + 1)][1:]
    columns = zip(*costs, strict=True)
    return {
        name: Cost(*map(median, zip(*column, strict=True)))
        for name, column in zip(jobs, columns, strict=True)
    }


def report(title: str, costs: dict[str, Cost], base: Callable[[str], str], inverse: bool) -> None:
    rows = []
    for name, cost in costs.items():
        pairs = zip(cost[:3], costs[base(name)][:3], strict=True)
        ratios = [f"{other / own if inverse else own / other:.1f}" for own, other in pairs]
        rows.append([name, f"{cost.wall:.2f}", f"{cost.cpu:.2f}", f"{cost.megabytes:.0f}", *ratios])
    ratio = "times less" if inverse else "ratio"
    measures = "Wall", "CPU", "Memory"
    print_table([title, "Wall s", "CPU s", "MB", *(f"{each} {ratio}" for each in measures)], rows)


def french(folder: Path, command: list[str] | None, rounds: int) -> None:
    files = [folder / "grammar.xml", folder / "lemma.xml", data("xmg-french/morph.xml")]
    with gzip.open(data("xmg-french/grammar.xml.gz")) as source, files[0].open("wb") as target:
        shutil.copyfileobj(source, target)
    # TuLiPA does not know the node `anc`, so both sides get the lemmas without those equations.
    lemmas = data("xmg-french/lemma.xml").read_bytes()
    files[1].write_bytes(re.sub(rb'(?s)<equation[^>]*"anc".*?</equation>', b"", lemmas))
    words = ["parse", "--trees", files[0], "--lemmas", files[1], "--morphs", files[2], FRENCH]
    jobs: dict[str, Job] = {"TuLiPA": partial(tulipa, command, folder, files)} if command else {}
    jobs["first run"] = partial(ltag, folder, words, warm=False)
    jobs["--no-cache"] = partial(ltag, folder, [*words, "--no-cache"], warm=False)
    jobs["cached"] = partial(ltag, folder, words, warm=True)
    report("xmg-french, one sentence", medians(jobs, rounds), lambda _: next(iter(jobs)), True)


def look_up(folder: Path, rounds: int) -> None:
    (folder / "tiny.mlex").write_text("dormait\tv\tdormir\tI3s\n", encoding="utf-8")
    jobs: dict[str, Job] = {
        name: partial(ltag, folder, ["lookup", "-g", "french", "--morphs", path, "dormait"], True)
        for name, path in (("one form", folder / "tiny.mlex"), ("Lefff", data(LEFFF)))
    }
    report("A cached look-up", medians(jobs, 5 * rounds), lambda _: "one form", False)


def enlarged(folder: Path, times: int) -> list[object]:
    """xmg-english with renamed copies of its trees, and made-up verbs in its lexicons."""
    trees, lemmas, forms = (folder / f"{times}.{suffix}" for suffix in ("xml", "lex", "mph"))
    xml = gzip.decompress(data("xmg-english/grammar.xml.gz").read_bytes())
    start, end = xml.index(b"<entry"), xml.rindex(b"</grammar>")
    with trees.open("wb") as stream:
        stream.write(xml[:end])
        for copy in range(1, times):
            names = rb'(<entry name="|<family>|<tree id=")'
            stream.write(re.sub(names, rb"\1c%d" % copy, xml[start:end]))
        stream.write(xml[end:])
    shutil.copy(data("xmg-english/lexicon.lex"), lemmas)
    shutil.copy(data("xmg-english/morph.mph"), forms)
    with lemmas.open("a") as entries, forms.open("a") as readings:
        for number in range(5000 * times):
            entries.write(
                f"\n*ENTRY: w{number}\n*CAT: v\n*FAM: n0V\n*FILTERS: [a=v{number % 50}]\n"
            )
            for ending in "", "s", "ed", "ing":
                readings.write(f"\nw{number}{ending} w{number} [pos=v; form=x{ending}]")
    return ["parse", "--trees", trees, "--lemmas", lemmas, "--morphs", forms, ENGLISH]


def scaling(folder: Path, rounds: int) -> None:
    # Elsewhere, since a child's peak memory is never reported as less than this process's.
    with ProcessPoolExecutor(1) as pool:
        sizes = {times: pool.submit(enlarged, folder, times).result() for times in (1, 10)}
    jobs: dict[str, Job] = {
        f"{state}, {times}x": partial(ltag, folder, words, warm=state == "cached")
        for state in ("first run", "cached")
        for times, words in sizes.items()
    }
    title = "948 trees, 5,000 lemmas, 20,000 forms"
    report(title, medians(jobs, rounds), lambda name: name.replace("10x", "1x"), False)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--tulipa", type=shlex.split, metavar="COMMAND")
    parser.add_argument("--rounds", type=int, default=3)
    arguments = parser.parse_args()
    with TemporaryDirectory() as scratch:
        french(Path(scratch), arguments.tulipa, arguments.rounds)
        look_up(Path(scratch), arguments.rounds)
        scaling(Path(scratch), arguments.rounds)


if __name__ == "__main__":
    main()
