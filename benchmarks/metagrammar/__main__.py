"""The metagrammar compiler against XMG-2: the same trees, the CPU time, and the time after an edit.

python -m benchmarks.metagrammar [--xmg "xmg compile synsem {} --force"] [--release "PATH/ltag"]
"""

from __future__ import annotations

import argparse
import os
import shlex
import shutil
from collections.abc import Sequence
from itertools import count
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks.measure import LTAG, data, print_table, run, timed
from benchmarks.metagrammar.trees import families
from toolchain import load
from toolchain.workbench.parse import parse

# Each grammar's main file, and the CPU seconds that the data's README gives for XMG-2.
GRAMMARS = {"xmg-english": ("valuation.mg", 416), "xmg-french": ("valuation-all.mg", 520)}
RUNS = 5
SENTENCE, FRAMED_SENTENCE = "Jean aime Marie", "Queequeg breaks the window"
# In the class CanonicalObject, which every transitive family uses.
EDITED_FILE, EDITED_TEXT = "PredArgs.mg", "neg-nom = ?fK,func=obj"


def compare(name: str, folder: Path, xmg: str | None) -> tuple[list[object], float]:
    main, peer = GRAMMARS[name]
    source = shutil.copytree(data(name) / "source", folder / name, copy_function=shutil.copyfile)
    output = folder / f"{name}.xml"
    costs = [run([*LTAG, "compile", source / main, "-o", output, "-j", 1]) for _ in range(RUNS)]
    assert not any(cost.status for cost in costs)
    if xmg:
        theirs = run([word.replace("{}", str(source / main)) for word in shlex.split(xmg)])
        assert theirs.status == 0
        peer = theirs.cpu
    ours, reference = families(output), families(data(name) / "grammar.xml.gz")
    names = ours.keys() | reference.keys()
    same = sum(ours.get(each, {}).keys() == reference.get(each, {}).keys() for each in names)
    cpu = median(cost.cpu for cost in costs)
    row = [name, sum(map(len, ours.values())), f"{same} of {len(names)}", f"{cpu:.2f} s"]
    return [*row, f"{costs[0].megabytes:.0f} MB", f"{peer:.0f} s", f"{peer / cpu:.0f}"], cpu


def after_an_edit(source: Path, release: str | None) -> dict[str, float]:
    """CPU seconds to a new answer. Each edit is new to the cache, and turns the answer round."""
    path, lexicon = source / EDITED_FILE, data("xmg-french")
    original, serial = path.read_text(encoding="utf-8"), count()
    assert original.count(EDITED_TEXT) == 1
    files = {
        "trees": source / GRAMMARS["xmg-french"][0],
        "lemmas": lexicon / "lemma.xml",
        "morphs": lexicon / "morph.xml",
    }

    def edit() -> bool:
        """Whether the sentence should parse now. The object, Marie, is singular."""
        number = next(serial)
        added = f",num={('sg', 'pl')[number % 2]},idx={number}"
        path.write_text(original.replace(EDITED_TEXT, EDITED_TEXT + added), encoding="utf-8")
        return number % 2 == 0

    def in_process() -> float:
        parses = edit()
        result, seconds = timed(lambda: parse(load(**files), SENTENCE))
        assert result.count == parses
        return seconds

    def command(parses: bool, ltag: Sequence[str] = LTAG) -> float:
        own = {} if ltag is LTAG else {"XDG_CACHE_HOME": str(source.parent / "earlier-cache")}
        flags = [f"--{layer}={file}" for layer, file in files.items()]
        cost = run([*ltag, "parse", SENTENCE, *flags], **own)
        assert cost.status == (0 if parses else 1)
        return cost.cpu

    in_process()
    running = median(in_process() for _ in range(RUNS))
    times = {"reload and parse in a running process, as the workbench does": running}
    commands = {"a new `ltag parse`": LTAG}
    if release:
        commands["the same, by the earlier release"] = shlex.split(release)
    # They take turns, and the first turn fills the caches.
    turns = [[command(edit(), each) for each in commands.values()] for _ in range(2 * RUNS)][1:]
    times |= zip(commands, map(median, zip(*turns, strict=True)), strict=True)
    parses = edit()
    command(parses)
    return times | {"the same command, with no edit": median(command(parses) for _ in range(RUNS))}


def small_project(folder: Path) -> float:
    """CPU seconds from an edit to a hierarchy to the new verdict, in a running process."""
    shutil.copytree(data("frames/ciaisa"), folder, copy_function=shutil.copyfile)
    names = "syn_dimension", "frame_dimension", "lemma", "morph"
    layers = zip(("trees", "frames", "lemmas", "morphs"), names, strict=True)
    files = {layer: folder / f"{name}.mg" for layer, name in layers}
    path = folder / "type_hierarchy.mg"
    original, seconds = path.read_text(encoding="utf-8"), []
    for number in range(RUNS + 1):
        added = f"ftype extra{number} " + "fconstraint person -> - " * (number % 2)
        path.write_text(f"{added}\n{original}", encoding="utf-8")
        result, cpu = timed(lambda: parse(load(**files), FRAMED_SENTENCE))
        assert bool(result.count) == (number % 2 == 0)
        seconds.append(cpu)
    return median(seconds[1:])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--xmg", help="a command that runs XMG-2 on the file {}")
    parser.add_argument("--release", help="the `ltag` command of an earlier release")
    arguments = parser.parse_args()
    xmg = arguments.xmg
    with TemporaryDirectory() as name:
        folder = Path(name)
        os.environ["XDG_CACHE_HOME"] = str(folder / "cache")
        results = {grammar: compare(grammar, folder, xmg) for grammar in GRAMMARS}
        columns = ["Grammar", "Trees", "Equal families", "CPU", "Memory", "XMG-2", "Ratio"]
        print_table(columns, (row for row, _ in results.values()))
        whole = results["xmg-french"][1]
        times = after_an_edit(folder / "xmg-french", arguments.release).items()
        rows = ((way, f"{cpu:.2f} s", f"{cpu / whole:.2f}") for way, cpu in times)
        print_table(["After an edit", "CPU", "Share of a whole compilation"], rows)
        small = small_project(folder / "small")
        print(f"From an edit to a small project's hierarchy to the new verdict: {small:.2f} s")


if __name__ == "__main__":
    main()
