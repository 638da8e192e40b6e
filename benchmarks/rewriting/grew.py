"""Agreement, CPU time and memory beside Grew, on the five real runs or on other rule systems.

    python -m benchmarks.rewriting.grew --grew PATH [--repeats N] [RULES.grs:CONFIG:INPUT ...]

Without --grew, the outputs are compared with those that Grew gave when the data was made.
"""

from __future__ import annotations

import argparse
import gzip
import json
import tempfile
from collections.abc import Iterator
from pathlib import Path
from statistics import median

from benchmarks.measure import LTAG, data, print_table, run


def real_runs(folder: Path) -> Iterator[tuple[str, list[object], Path, bytes]]:
    for each in json.loads(data("grew/runs/runs.json").read_text()):
        given, expected = (
            gzip.decompress(data(f"grew/runs/{each['name']}.{kind}.conllu.gz").read_bytes())
            for kind in ("in", "grew")
        )
        (corpus := folder / "input.conllu").write_bytes(given)
        rules = ["-grs", data(f"grew/{each['grs']}"), "-strat", each["strat"]]
        yield each["name"], [*rules, "-config", each["config"]], corpus, expected


def other_runs(specifications: list[str]) -> Iterator[tuple[str, list[object], Path, bytes]]:
    for rules, config, corpus in (each.split(":") for each in specifications):
        yield Path(rules).stem, ["-grs", rules, "-config", config], Path(corpus), b""


def rows(arguments: argparse.Namespace, folder: Path) -> Iterator[list[object]]:
    ours, theirs, tenfold = folder / "ours", folder / "theirs", folder / "tenfold.conllu"
    command = [*LTAG, "rewrite", "-quiet", "-j", 1]
    for name, options, corpus, expected in (
        other_runs(arguments.runs) if arguments.runs else real_runs(folder)
    ):
        own, peer = [], []
        for _ in range(arguments.repeats):
            own.append(run([*command, *options, "-i", corpus], ours))
            if arguments.grew:
                peer.append(
                    run([arguments.grew, "transform", "-quiet", *options, "-i", corpus], theirs)
                )
                expected = theirs.read_bytes()
        found, wanted = ours.read_bytes().split(b"\n\n")[:-1], expected.split(b"\n\n")[:-1]
        same = sum(a == b for a, b in zip(found, wanted, strict=False))
        cpu = median(cost.cpu for cost in own)
        row = [name, f"{same} of {max(len(found), len(wanted))}", f"{cpu:.2f}", "", ""]
        if peer:
            other = median(cost.cpu for cost in peer)
            row[3:] = ("fails", "") if peer[0].status else (f"{other:.2f}", f"{cpu / other:.2f}")
        row.append(f"{own[0].megabytes:.0f}")
        if name in arguments.tenfold:
            tenfold.write_bytes(corpus.read_bytes() * 10)
            row[-1] += f", tenfold {run([*command, *options, '-i', tenfold]).megabytes:.0f}"
        yield row


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("runs", nargs="*")
    parser.add_argument("--grew", help="Grew's executable")
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--tenfold", nargs="*", default=["en_ud_to_sud"], metavar="RUN")
    with tempfile.TemporaryDirectory() as folder:
        columns = ["Run", "Identical", "CPU s", "Grew's", "Ratio", "Peak MB"]
        print_table(columns, rows(parser.parse_args(), Path(folder)))


if __name__ == "__main__":
    main()
