"""`ltag select` on a large corpus: cost by its size, two cores against one, and resuming.

    python -m benchmarks.batch [--sentences N] [--grammar X --input FILE]

By default the sentences are short ones for the toy French grammar. They cost so little that any
overhead of the batch shows. A file's sentences are repeated up to N.
"""

from __future__ import annotations

import argparse
import hashlib
import re
import subprocess
import time
from collections.abc import Iterator
from itertools import cycle, islice
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from benchmarks.measure import LTAG, print_table, run

VERBS = "dort", "aime {}", "appelle {}", "est aimé par {}", "est appelée par {}", "dorment"


def french_sentences() -> Iterator[str]:
    """Some have no parse, and one in twenty has a new unknown word."""
    random = Random(0)

    def noun(depth: int) -> str:
        name = random.choice(["Jean", "Marie"])
        return f"{name} qui {verb(depth + 1)}" if depth < 3 and random.random() < 0.4 else name

    def verb(depth: int) -> str:
        return random.choice(VERBS).format(noun(depth))

    while True:
        subject = f"mot{random.getrandbits(32)}" if random.random() < 0.05 else noun(0)
        yield f"{subject} {verb(0)}"


def digest(records: Path) -> tuple[int, str]:
    """The number of records, and a hash of all but their timings."""
    hashed, number = hashlib.sha256(), 0
    with records.open("rb") as lines:
        for line in lines:
            hashed.update(re.sub(rb'"seconds": [\d.e-]+', b"", line))
            number += 1
    return number, hashed.hexdigest()


def kill_at(command: list[str], output: Path, size: float) -> None:
    with subprocess.Popen(command, stderr=subprocess.DEVNULL) as process:
        while process.poll() is None and not (output.exists() and output.stat().st_size > size):
            time.sleep(0.05)
        process.kill()


def measure(grammar: str, sentences: Iterator[str], size: int, folder: Path) -> None:
    corpus, output = folder / "corpus.txt", folder / "out.jsonl"
    lines = [f"{sentence}\n" for sentence in islice(sentences, size)]
    select = [*LTAG, "select", "-g", grammar, "--format=jsonl", f"-i{corpus}", f"-o{output}"]
    costs, digests = {}, {}
    for number, jobs in (1, 1), (size // 10, 1), (size // 10, 2), (size, 1), (size, 2):
        corpus.write_text("".join(lines[:number]), encoding="utf-8")
        costs[number, jobs] = run([*select, f"-j{jobs}"])
        digests[number, jobs] = digest(output)
    # The run of one sentence only filled the cache.
    print_table(
        ["Sentences", "Jobs", "Seconds", "CPU seconds", "Largest process, MB"],
        [
            (f"{number:,}", jobs, f"{cost.wall:.1f}", f"{cost.cpu:.1f}", f"{cost.megabytes:.0f}")
            for (number, jobs), cost in costs.items()
            if number > 1
        ],
    )
    third = output.stat().st_size / 3
    output.unlink()
    kill_at([*select, "-j2"], output, third)
    kill_at([*select, "-j2", "--resume"], output, 2 * third)
    kept = digest(output)[0]
    run([*select, "-j2", "--resume"])
    same = digest(output) == digests[size, 1] == digests[size, 2] and digest(output)[0] == size
    one, two, tenth = costs[size, 1], costs[size, 2], costs[size // 10, 1]
    print(f"Two jobs are {one.wall / two.wall:.2f} times faster than one,", end=" ")
    print(f"for {two.cpu / one.cpu:.2f} times the CPU.")
    print(f"Ten times the corpus takes {one.cpu / tenth.cpu:.1f} times the CPU.")
    print(f"Killed twice, last at {kept:,} records, and resumed:", end=" ")
    print("the same records." if same else "THE RECORDS DIFFER.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sentences", type=int, default=100_000)
    parser.add_argument("--grammar", default="french")
    parser.add_argument("--input", type=Path)
    arguments = parser.parse_args()
    sentences = french_sentences()
    if arguments.input:
        sentences = cycle(filter(str.strip, arguments.input.read_text("utf-8").splitlines()))
    with TemporaryDirectory() as folder:
        measure(arguments.grammar, sentences, arguments.sentences, Path(folder))


if __name__ == "__main__":
    main()
