"""Frames: a batch beside TuLiPA's, an edit in the workbench, and the cost of the pass.

python -m benchmarks.frames [--tulipa "java -cp ... de.tuebingen.ui.Interface"]
"""

from __future__ import annotations

import asyncio
import shlex
import shutil
import time
from argparse import ArgumentParser
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from benchmarks.measure import LTAG, data, print_table, run, timed
from toolchain import load, parse
from toolchain.tui.app import Workbench
from toolchain.tui.session import Options

ALTERNATIONS = "syn_dimension", "frame_dimension", "lemma", "morph"
REPEATS = 5
LINKS = """ltag: 1
families:
  noun: {n: {tree: "(S[][i=?x] N@)", frame: "%s"}}
  link: {l: {tree: "(S[][i=?r] S*[i=?x] P@ S![i=?y])", frame: "%s"}}
lemmas: {n: N noun, p: P link}
forms: {n: N, p: P}
"""


class Project(NamedTuple):
    """`verdict` is a sentence that parses once `constraint` is gone from the file `types`."""

    name: str
    files: tuple[str, ...]  # of the trees, the frames, the lemmas and the forms
    types: str
    constraint: str
    verdict: str


PROJECTS = (
    Project(
        "cmciaa",
        ALTERNATIONS,
        "type_hierarchy.mg",
        "laughing translocation -> -,",
        "Queequeg laughed to Tashtego",
    ),
    Project("ciaisa", ALTERNATIONS, "type_hierarchy.mg", "soup solid -> -,", "the soup breaks"),
    Project(
        "pizza",
        ("pizza", "frames", "lemmas", "morphs"),
        "types.mg",
        "food person -> -,",
        "pizza eats John",
    ),
)


def batches(project: Project, folder: Path, tulipa: list[str]) -> Iterator[tuple[object, ...]]:
    """TuLiPA parses with what we compile. Both write every frame."""
    listed = folder / "example_sentences.txt"
    lines = (
        listed.read_text().splitlines() if listed.exists() else ["John eats pizza", project.verdict]
    )
    (work := folder.parent / f"{project.name}-compiled").mkdir()
    trees, frames, lemmas, forms = (work / f"{name}.xml" for name in project.files)
    for target in trees, frames:
        run([*LTAG, "compile", folder / f"{target.stem}.mg", "-o", target, "--more"])
    given = "-g", trees, "-f", frames, "-th", work / "more.mac"
    given += "-l", folder / lemmas.name, "-m", folder / forms.name
    grammar = load(folder)
    lines = [line for line in lines if not parse(grammar, line).selection.lattice.unknown]
    counts = [parse(grammar, line).count for line in lines]
    for times in 1, REPEATS:
        (batch := work / "batch.txt").write_text("".join(f"{line}\n" for line in lines * times))
        call = *LTAG, "parse", "-g", folder, "-i", batch, "--format", "jsonl", "-n", "all", "-j", 1
        ours = min(run(call).cpu for _ in range(2))
        row: tuple[object, ...] = project.name, len(lines) * times, f"{ours:.2f}"
        if tulipa:
            theirs = run(
                [*tulipa, "-cyktag", *given, "-a", "s", "-b", batch, "-xg", "-o", work / "o"]
            )
            written = (work / f"o_{number}.xml" for number in range(len(lines)))
            found = [each.read_text().count("<entry ") if each.exists() else 0 for each in written]
            same = sum(a == b for a, b in zip(counts, found, strict=True))
            row += f"{theirs.cpu:.2f}", f"{ours / theirs.cpu:.2f}", f"{same} of {len(lines)}"
        yield row


async def edit(project: Project, folder: Path) -> tuple[object, ...]:
    """From saving the file to the verdict on the screen, with the wait for the next look."""
    app = Workbench(Options(partial(load, folder), project.verdict))

    async def until(verdict: str) -> None:
        async with asyncio.timeout(60):
            while not any(verdict in each.text for each in app.screen._compositor.render_strips()):
                await asyncio.sleep(0.05)

    async with app.run_test(size=(120, 36)):
        await until("No parse")
        file = folder / project.types
        text = file.read_text().replace(project.constraint, "")
        wall, cpu = time.perf_counter(), time.process_time()
        file.write_text(text)
        await until("Parsed")
        return project.name, f"{time.perf_counter() - wall:.2f}", f"{time.process_time() - cpu:.2f}"


def growth(folder: Path) -> Iterator[tuple[object, ...]]:
    """Nouns joined by prepositions, which attach anywhere: a Catalan number of derivations."""
    for kind, link, lengths in (
        ("none", "", (5, 9, 20)),
        ("a relation", "?r[thing], near(?r, ?x, ?y)", (5, 9, 20)),
        ("attributes", "?r[thing, figure=?x, ground=?y]", (5, 7, 8)),
    ):
        (file := folder / "links.yaml").write_text(LINKS % (link and "?x[thing]", link))
        for length in lengths:
            result, seconds = timed(partial(parse, load(file), "n" + " p n" * length))
            yield kind, 2 * length + 1, f"{result.count:,}", f"{seconds:.3f}"


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--tulipa", default="", help="the command that starts TuLiPA")
    tulipa = shlex.split(parser.parse_args().tulipa)
    with TemporaryDirectory() as scratch:
        copies = [
            (
                each,
                shutil.copytree(
                    data(f"frames/{each.name}"),
                    Path(scratch, each.name),
                    copy_function=shutil.copyfile,
                ),
            )
            for each in PROJECTS
        ]
        columns = "Project", "Sentences", "ltag, CPU s", "TuLiPA, CPU s", "Ratio", "Equal counts"
        print_table(
            columns[: 6 if tulipa else 3],
            (row for each in copies for row in batches(*each, tulipa)),
        )
        rows = [asyncio.run(edit(*each)) for each in copies]
        print_table(("Project", "Edit to verdict, s", "CPU s"), rows)
        print_table(("Frames", "Words", "Derivations", "CPU s"), growth(Path(scratch)))


if __name__ == "__main__":
    main()
